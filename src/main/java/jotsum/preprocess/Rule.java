package jotsum.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import jotsum.value.FunctionValue;
import jotsum.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * One phrase of the language: a pattern over token kinds, the Groovy that it becomes, and an
 * example. {@link RulePattern} explains the patterns.
 *
 * <p>In the template, {@code a} to {@code f} are the matched operands in order, and {@code *b} is
 * that operand and all after it. In braces, <code>{ a }</code> is a closure to work out many times.
 */
public final class Rule {
  private static final List<String> TEMPLATES = new ArrayList<>();

  final Level level;
  final RulePattern pattern;
  private final String template;
  private final int shape;
  Kind result = Kind.VALUE;
  @Nullable Value boundFunction;
  private String topic = "";
  private String title = "";
  private String summary = "";
  private String example = "";
  private String answer = "";

  private Rule(Level level, String pattern, String template) {
    this.level = level;
    this.pattern = new RulePattern(pattern);
    this.template = template;
    this.shape = shapeOf(template);
  }

  private static synchronized int shapeOf(String template) {
    int known = TEMPLATES.indexOf(template);
    if (known < 0) {
      TEMPLATES.add(template);
    }
    return known < 0 ? TEMPLATES.size() - 1 : known;
  }

  static synchronized List<String> templates() {
    return List.copyOf(TEMPLATES);
  }

  /** Its template's place in {@link Grammar#templates}. */
  public int shape() {
    return shape;
  }

  static Rule rule(Level level, String pattern, String template) {
    return new Rule(level, pattern, template);
  }

  /** A plugin's phrase, such as {@code number before {n}}, which calls a function on its gaps. */
  public static Rule phrase(String wording, FunctionValue function) {
    // The built-in rules must number their templates first.
    Grammar.standard();
    StringJoiner pattern = new StringJoiner(" ");
    for (String part : wording.trim().split("\\s+", -1)) {
      if (!part.matches("\\{\\w+}|\\p{L}[\\p{L}\\p{M}]*")) {
        throw new IllegalArgumentException(
            "A phrase is made of words and {gaps}, but this has “" + part + "”");
      }
      pattern.add(part.startsWith("{") ? "VALUE" : Spelling.fold(part));
    }
    if (pattern.toString().matches("(VALUE ?)+") || pattern.toString().contains("VALUE VALUE")) {
      throw new IllegalArgumentException("A phrase needs a word, and one between any two {gaps}");
    }
    Rule rule = new Rule(Level.OPERAND, pattern.toString(), "apply(a, *b)");
    rule.boundFunction = function;
    return rule;
  }

  /** Sets the kind that the match becomes, for other rules to match. */
  Rule gives(Kind kind) {
    result = kind;
    return this;
  }

  /** A sheet that uses the rule, and what its last line shows. A test runs it. */
  Rule example(String sheet, String shown) {
    example = sheet;
    answer = shown;
    return this;
  }

  /** Lists the rule in the help and the reference. */
  Rule help(String heading, String text) {
    title = heading;
    summary = text;
    return this;
  }

  void setTopic(String name) {
    topic = name;
  }

  public String template() {
    return template;
  }

  public String topic() {
    return topic;
  }

  /** How the help lists it; nothing for a rule that is only plumbing. */
  public String title() {
    return title;
  }

  public String summary() {
    return summary;
  }

  public String exampleSheet() {
    return example;
  }

  public String exampleAnswer() {
    return answer;
  }

  @Override
  public String toString() {
    return pattern.toString();
  }
}
