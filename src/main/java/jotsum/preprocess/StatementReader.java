package jotsum.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jotsum.api.Builtin;
import jotsum.preprocess.Span.Reading;
import jotsum.preprocess.Statement.Purpose;
import jotsum.value.CalcException;
import jotsum.value.Monomial;
import jotsum.value.Num;
import jotsum.value.Options;
import jotsum.value.Unit;
import jotsum.value.UnitDef;
import org.jspecify.annotations.Nullable;

/** Reads the calculations of a line, each with whatever it defines before its equals sign. */
final class StatementReader {
  private static final String WORD = "[\\p{L}_][\\p{L}\\p{M}\\d_]*+";
  private static final Pattern NAME =
      Pattern.compile(
          "((?:(?:\\d++(?:st|nd|rd|th) ++)?"
              + WORD
              + "|(?:401k|403b|457b)\\b)(?:(?: ++|['&.\\\\]|(?<=\\p{L}{2})-(?=\\p{L})|-(?=\\p{L}{2}))[\\p{L}\\p{M}\\d_]++)*+) *+([-+*/]?):?");
  private static final Pattern FUNCTION =
      Pattern.compile("(" + WORD + ")\\( *+(" + WORD + "(?: *+[,;] *+" + WORD + ")*+)? *+\\) *+");
  private static final Pattern UNIT =
      Pattern.compile("(\\d++) ++(\\p{L}[\\p{L}\\p{M}_]*+(?: \\p{L}[\\p{L}\\p{M}_]*+)*+) *+");
  private static final Pattern ONE_COIN = Pattern.compile("([A-Z]{0,2}+\\p{Sc})1 *+");
  private static final Pattern CAPTION =
      Pattern.compile("\\p{L}{2}[\\p{L}\\p{M}\\d ]* \\([^()]*+\\) *+|\\p{L}{2}[\\p{L} ]*+% *+");
  private static final Pattern COMMAND = Pattern.compile("(?i)(?:solve|assert|if) .*|plot y");
  private static final Pattern LET = Pattern.compile("[Ll]et ++\\p{L}\\d?+(?!\\p{L})");
  private static final Pattern PREFIX = Pattern.compile(" *+(\\p{L}{2,}+) *+=? *+");

  /** "cos(x) = x" must not quietly give these a new meaning for the rest of the sheet. */
  private static final Set<String> ELEMENTARY = Set.of("sin", "cos", "tan", "exp", "ln", "log");

  private final LineReader source;
  private final String text;
  private final Options options;
  private final Grammar grammar;
  private final ExpressionReader expressions;
  private final ParsedLine parsed;
  private final Spans spans;

  private Names names;

  StatementReader(LineReader line) {
    source = line;
    text = line.text;
    options = line.options;
    names = line.names;
    grammar = line.grammar;
    expressions = new ExpressionReader(line);
    parsed = line.parsed;
    spans = line.spans;
  }

  Token firstWord(int from) {
    int start = skipSpaces(from, text.length());
    TokenLine line = new TokenLine(source, start, text.length(), names);
    return Character.isLetter(line.charAt(start)) ? Words.read(line, start) : Token.EDGE;
  }

  /** Whether a date starts here, as in "3. Mai", which English would write without the dot. */
  boolean startsWithDate(int from) {
    TokenLine line = new TokenLine(source, from, text.length(), names);
    return !options.locale().getLanguage().equals("en") && DateLiterals.startsAt(line, from);
  }

  /** Whether an unknown word, a definition or a box comes next, as after a list marker. */
  boolean startsWithWord(int from) {
    Token word = firstWord(from);
    Meaning meaning = word.meaning;
    boolean operand =
        word.kind != Kind.WORD
            || word.named != 0
            || meaning.reference != null
            || meaning.reach != null
            || meaning.number != null
            || (meaning.builtin != null
                && (meaning.builtin.use() == Builtin.Use.CONSTANT
                    || text.startsWith("(", word.end)))
            || (!meaning.longName && word.mayBeMoney());
    boolean box = text.startsWith(" [ ]", from) || text.startsWith(" [x]", from);
    return !operand || box || equalsSign(from, text.length()) >= 0;
  }

  /** The statements from here on, split at semicolons. */
  List<Statement> chain(int from) {
    if (text.indexOf(';', from) < 0) {
      Statement only = statement(from, text.length());
      return only == null ? List.of() : List.of(only);
    }
    List<Statement> statements = new ArrayList<>();
    LocalNames local = new LocalNames(names);
    int depth = 0;
    for (int start = from, i = from; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ';';
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (c == ';' && (depth <= 0 || i == text.length())) {
        names = local;
        Statement statement = statement(start, i);
        if (statement != null) {
          statements.add(statement);
          declare(local, statement);
        }
        start = i + 1;
      }
    }
    return List.copyOf(statements);
  }

  private static void declare(LocalNames local, Statement statement) {
    if (statement.purpose == Purpose.NAME || statement.purpose == Purpose.UNIT) {
      local.add(statement.name, statement.purpose == Purpose.NAME ? Names.VALUE : Names.UNIT);
    } else if (statement.purpose == Purpose.FUNCTION) {
      local.add(statement.name, Names.ofFunction(statement.parameters == 1));
    }
  }

  /** The rest of {@code !set prefix myria 10^4}. */
  Statement prefix(int from, int end) {
    Statement statement = new Statement();
    Matcher match = PREFIX.matcher(text).region(from, end);
    if (match.lookingAt()) {
      define(statement, Purpose.PREFIX, match);
      calculate(statement, match.end(), end, List.of(), "");
    }
    if (statement.root == null && statement.error == null) {
      statement.error =
          new CalcException("A prefix needs a name and a factor: !set prefix myria 10^4")
              .at(0, end)
              .unfinished();
    }
    return statement;
  }

  private int skipSpaces(int from, int end) {
    int at = from;
    while (at < end && text.charAt(at) == ' ') {
      at++;
    }
    return at;
  }

  @Nullable Statement statement(int from, int to) {
    int start = skipSpaces(from, to);
    int end = to;
    while (end > start
        && " =?".indexOf(text.charAt(end - 1)) >= 0
        && !text.startsWith("#?", end - 2)) {
      end--;
    }
    if (end == start) {
      return null;
    }
    Statement statement = new Statement();
    int equals = equalsSign(start, end);
    if (equals < 0
        || text.lastIndexOf(" only if ", equals) >= start
        || !definition(statement, start, equals, end)) {
      calculate(statement, start, end, List.of(), "");
    }
    return statement;
  }

  private int equalsSign(int start, int end) {
    int at = text.indexOf('=', start);
    boolean alone =
        at > start
            && at + 1 < end
            && "<>!".indexOf(text.charAt(at - 1)) < 0
            && "=>".indexOf(text.charAt(at + 1)) < 0;
    return alone ? at : -1;
  }

  private boolean definition(Statement statement, int start, int equals, int end) {
    if ((text.charAt(start) | 0x20) == 'l' && LET.matcher(text).region(start, equals).lookingAt()) {
      spans.add(start, start + "let".length(), Reading.KEYWORD);
      return definition(statement, skipSpaces(start + "let".length(), equals), equals, end);
    }
    int word = Words.atomEnd(text, start);
    if (word - start > 1
        && Character.isLetter(text.charAt(start))
        && skipSpaces(word, equals) == equals) {
      // Most names are one word, and need no regex.
      statement.purpose = Purpose.NAME;
      statement.name = text.substring(start, word);
      spans.add(start, word, Reading.DEFINITION);
      calculate(statement, equals + 1, end, List.of(), "");
      return true;
    }
    Matcher match = NAME.matcher(text).region(start, equals);
    if (match.matches()) {
      if (match.group(1).indexOf(' ') > 0 && COMMAND.matcher(match.group(1)).matches()) {
        return false;
      }
      if (match.group(2).isEmpty() && isOwnUnknown(match.group(1), equals, end)) {
        return false;
      }
      define(statement, Purpose.NAME, match);
      calculate(statement, equals + 1, end, List.of(), match.group(2));
    } else if (match.usePattern(FUNCTION).region(start, equals).matches()) {
      return function(statement, match, equals, end);
    } else if (match.usePattern(UNIT).region(start, equals).matches()) {
      return unit(statement, match, equals, end);
    } else if (match.usePattern(ONE_COIN).region(start, equals).matches()) {
      return rate(statement, match, equals, end);
    } else if (match.usePattern(CAPTION).region(start, equals).matches()
        && grammar
                .lexicon(options.locale())
                .lookUp(text.substring(start, Words.atomEnd(text, start)))
                .builtin
            == null) {
      return caption(statement, start, equals, end);
    } else {
      return false;
    }
    return true;
  }

  /** With x undefined, "x = 2x - 3" is an equation; but in "x = 3 x 4" the second x multiplies. */
  private boolean isOwnUnknown(String name, int equals, int end) {
    if (name.length() > 2 && name.charAt(1) == ' ') {
      return name.matches("[xyz] (?:mod|plus|minus|times|divided|squared|cubed|percent)\\b.*");
    }
    return name.length() == 1
        && Monomial.UNKNOWNS.contains(name)
        && (names.probe(name) & Names.VALUE) == 0
        && Pattern.compile("(?<![\\p{L}_])" + name + "(?![\\p{L}_]| *+[\\p{L}\\d\\p{Sc}(.])")
            .matcher(text)
            .region(equals, end)
            .find();
  }

  private void define(Statement statement, Purpose purpose, Matcher match) {
    int group = purpose == Purpose.UNIT || purpose == Purpose.RATE ? 2 : 1;
    statement.purpose = purpose;
    statement.name = match.group(group);
    spans.add(match.start(group), match.end(group), Reading.DEFINITION);
  }

  /** What cannot be a name is a label: "Hotel (2 nights) = $180". */
  private boolean caption(Statement statement, int start, int equals, int end) {
    parsed.label = text.substring(start, equals).strip();
    spans.add(start, equals + 1, Reading.LABEL);
    calculate(statement, equals + 1, end, List.of(), "");
    return true;
  }

  private boolean function(Statement statement, Matcher match, int equals, int end) {
    List<String> parameters =
        match.group(2) == null ? List.of() : List.of(match.group(2).split(" *[,;] *", -1));
    String body = text.substring(equals + 1, end);
    boolean builtIn = grammar.lexicon(options.locale()).lookUp(match.group(1)).builtin != null;
    // sin(x) = 0.5 is an equation, not a new sine.
    if (builtIn && !parameters.isEmpty() && parameters.stream().noneMatch(body::contains)) {
      return false;
    }
    if (ELEMENTARY.contains(match.group(1)) && parameters.equals(List.of("x"))) {
      statement.error =
          new CalcException(match.group(1) + " is built in: to solve this, put solve in front")
              .at(match.start(1), match.end(1))
              .suggesting("solve " + match.group(1));
      return true;
    }
    define(statement, Purpose.FUNCTION, match);
    statement.parameters = parameters.size();
    Names outer = names;
    LocalNames local = new LocalNames(outer);
    declare(local, statement);
    parameters.forEach(parameter -> local.add(parameter, Names.VALUE));
    names = local;
    List<String> keys = parameters.stream().map(Spelling::key).toList();
    calculate(statement, equals + 1, end, keys, "");
    names = outer;
    if (Set.copyOf(keys).size() < keys.size()) {
      statement.root = null;
      statement.error =
          new CalcException("Two parameters have the same name").at(match.start(2), match.end(2));
    }
    return true;
  }

  private boolean unit(Statement statement, Matcher match, int equals, int end) {
    String name = match.group(2);
    Token word = firstWord(match.start(2));
    boolean known =
        (word.named & Names.VALUE) != 0
            || word.meaning.builtin != null
            || word.meaning.scale != null
            || name.matches("[xyz]\\b.*");
    boolean asks =
        text.substring(equals + 1, end).chars().noneMatch(Character::isDigit)
            && word.meaning.isUnit();
    if (known || asks) {
      return false;
    }
    if (!match.group(1).equals("1") && !word.meaning.isUnit() && word.named == 0) {
      // "2024 sales = 500" is a name that starts with digits.
      statement.purpose = Purpose.NAME;
      statement.name = text.substring(match.start(), match.end(2));
      spans.add(match.start(), match.end(2), Reading.DEFINITION);
      calculate(statement, equals + 1, end, List.of(), "");
      return true;
    }
    UnitDef def =
        word.meaning.units.isEmpty() || word.end != match.end(2)
            ? null
            : word.meaning.units.get(0).single();
    boolean currency = def != null && def.isCurrency();
    statement.count = Num.parse(match.group(1));
    if (!statement.count.isOne()
        && (!currency || statement.count.isZero() || isSameCurrency(name, equals, end))) {
      return false;
    }
    spans.add(match.start(1), match.end(1), Reading.NUMBER);
    define(statement, currency ? Purpose.RATE : Purpose.UNIT, match);
    statement.name = def != null && currency ? def.id() : name;
    calculate(statement, equals + 1, end, List.of(), "");
    return true;
  }

  /** "100 USD = 40 USD + 60 USD" is a claim, and sets no rate. */
  private boolean isSameCurrency(String name, int equals, int end) {
    return text.substring(equals, end).contains(name);
  }

  /** {@code €1 = $1.10} says the same as {@code 1 EUR = 1.10 USD}. */
  private boolean rate(Statement statement, Matcher match, int equals, int end) {
    List<Unit> units = grammar.lexicon(options.locale()).lookUp(match.group(1)).units;
    if (units.isEmpty() || text.substring(equals, end).chars().noneMatch(Character::isDigit)) {
      return false;
    }
    statement.purpose = Purpose.RATE;
    statement.name = units.get(0).id();
    spans.add(match.start(), match.end(1) + 1, Reading.DEFINITION);
    calculate(statement, equals + 1, end, List.of(), "");
    return true;
  }

  private void calculate(
      Statement statement, int from, int end, List<String> parameters, String operator) {
    TokenLine line = new TokenLine(source, skipSpaces(from, end), end, names);
    expressions.read(line, statement, parameters, operator);
  }
}
