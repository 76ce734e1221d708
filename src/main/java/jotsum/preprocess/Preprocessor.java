package jotsum.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jotsum.api.OptionReader;
import jotsum.preprocess.ParsedLine.Form;
import jotsum.preprocess.Span.Reading;
import jotsum.value.CalcException;
import jotsum.value.Limits;
import jotsum.value.Options;
import org.jspecify.annotations.Nullable;

/**
 * Takes lines apart: {@code [marker] [label: ] [name =] expression [; remark]}. One thread at a
 * time.
 */
public final class Preprocessor {
  private static final Pattern HEADING = Pattern.compile("(#{1,6})(?: ++(.*)|$)");
  private static final Pattern DIRECTIVE = Pattern.compile("(?i)!(set|use)\\b *+(.*)");
  private static final Pattern BARE_OPTION = Pattern.compile("!(\\p{L}++) ");
  private static final Pattern STACK = Pattern.compile("@(\\p{L}[\\p{L}\\p{M}\\d_ ]*+)");
  private static final Pattern BOX =
      Pattern.compile("(?:\\[[ xX✓✔]]|\\[](?= \\p{L})|\\([ xX]\\))(?= ++[^-+*/^= ]| *+$)");
  private static final Pattern NUMBERED = Pattern.compile("\\d{1,3}[.)] ++(?=[^-+*/^= ])");
  private static final Pattern PICTURE =
      Pattern.compile("[\\p{So}&&[^°℃℉]][\\p{So}\\p{Sk}\\p{M}]*+ ++(?=\\p{L}{2})");
  private static final Pattern TIMES_LETTER = Pattern.compile("[xX] ++\\d");

  private static final Pattern BOLD =
      Pattern.compile("(?<!\\S)\\*\\*([^* ][^*]*+)(?<! )\\*\\*(?!\\S)");
  private static final Pattern RULER = Pattern.compile("[-=_*~+. ]{3,}+");

  private final Grammar grammar;
  private final Scanner scanner = new Scanner();

  public Preprocessor(Grammar grammar) {
    this.grammar = grammar;
  }

  /**
   * Takes a line apart.
   *
   * @param inComment whether a block comment is open at its start
   * @param answerAbove whether the line above has an answer that this one could go on from
   * @param listAbove whether the line above is a list item
   */
  public ParsedLine parse(
      String line,
      Options options,
      Names names,
      boolean inComment,
      boolean answerAbove,
      boolean listAbove) {
    try {
      return new Pass(line, options, names, answerAbove, listAbove, null).parse(inComment);
    } catch (RuntimeException | StackOverflowError unforeseen) {
      // A fault of Jotsum's own in one line must not cost the others their answers.
      Statement failed = new Statement();
      failed.error = new CalcException(CalcException.UNFORESEEN, unforeseen).at(0, line.length());
      ParsedLine parsed = new ParsedLine();
      parsed.statements = List.of(failed);
      return parsed;
    }
  }

  /** How far a line is indented, with a tab as four spaces. */
  public static int indentOf(String line) {
    int indent = 0;
    for (int i = 0;
        i < line.length() && (line.charAt(i) == '\t' || Character.isSpaceChar(line.charAt(i)));
        i++) {
      indent += line.charAt(i) == '\t' ? 4 : 1;
    }
    return indent;
  }

  /** Each token of a line as the rules see it: its kind, a space, and its text. */
  public List<String> describeTokens(String line, Options options, Names names) {
    List<String> tokens = new ArrayList<>();
    new Pass(line, options, names, false, false, tokens).parse(false);
    return tokens;
  }

  /** The work on one line. */
  private final class Pass {
    private final ParsedLine parsed = new ParsedLine();
    private final Spans spans = new Spans();
    private final String original;
    private final Options options;
    private final Names names;
    private final boolean answerAbove;
    private final boolean listAbove;
    private final @Nullable List<String> described;
    private String text = "";
    private int at;

    Pass(
        String line,
        Options options,
        Names names,
        boolean answerAbove,
        boolean listAbove,
        @Nullable List<String> described) {
      this.original = line;
      this.options = options;
      this.names = names;
      this.answerAbove = answerAbove;
      this.listAbove = listAbove;
      this.described = described;
    }

    ParsedLine parse(boolean inComment) {
      if (original.length() > Limits.LINE_LENGTH) {
        Statement refused = new Statement();
        refused.error =
            new CalcException("This line is too long: it has over 10,000 characters").at(0, 1);
        parsed.statements = List.of(refused);
        parsed.opensComment = inComment && !original.contains("*/");
        return parsed;
      }
      text = Tidy.line(original);
      skipSpaces();
      parsed.indent = at == 0 ? 0 : indentOf(original);
      if (at == text.length()) {
        parsed.form = inComment ? Form.COMMENT : Form.BLANK;
        parsed.opensComment = inComment;
      } else if (inComment || !readWholeLine()) {
        readContent(inComment);
      }
      parsed.spans = spans.toArray();
      return parsed;
    }

    private Matcher here(Pattern pattern) {
      return pattern.matcher(text).region(at, text.length());
    }

    /** Headings and {@code !use}, in which comments and quotes have no special sense. */
    private boolean readWholeLine() {
      char first = text.charAt(at);
      Matcher match = first == '#' ? here(HEADING) : first == '!' ? here(DIRECTIVE) : null;
      if (match == null || !match.matches() || match.group(1).equalsIgnoreCase("set")) {
        return false;
      }
      spans.add(at, text.length(), first == '#' ? Reading.HEADING : Reading.DIRECTIVE);
      if (first == '#') {
        parsed.form = Form.HEADING;
        parsed.level = match.group(1).length();
        parsed.label = match.group(2) == null ? "" : original.substring(match.start(2)).strip();
        return true;
      }
      int start = match.start(2);
      int close = text.startsWith("\"", start) ? text.indexOf('"', start + 1) : -1;
      parsed.form = Form.USE;
      parsed.argumentStart = start;
      parsed.argument =
          close < 0 ? original.substring(start).strip() : original.substring(start + 1, close);
      return true;
    }

    private void readContent(boolean inComment) {
      String tidy = text;
      boolean address = false;
      if (inComment || Comments.mayOccurIn(text)) {
        Comments comments = new Comments(text, inComment, spans);
        text = comments.strip();
        address = comments.hadAddress;
        parsed.opensComment = comments.inBlock;
        parsed.remark =
            comments.remarkStart < 0 ? "" : original.substring(comments.remarkStart).strip();
        skipSpaces();
      }
      if (text.contains("**")) {
        text = BOLD.matcher(text).replaceAll("  $1  ");
        skipSpaces();
      }
      if (at == text.length()) {
        parsed.form = address ? Form.CONTENT : Form.COMMENT;
      } else if (!readDirective(tidy)) {
        readMarkers();
        readLabel();
        readStatements();
      }
    }

    private void skipSpaces() {
      while (at < text.length() && text.charAt(at) == ' ') {
        at++;
      }
    }

    private boolean readDirective(String tidy) {
      char first = text.charAt(at);
      if (first == '@' && here(STACK).matches()) {
        parsed.form = Form.STACK;
        parsed.subject = text.substring(at + 1).strip();
        spans.add(at + 1, at + 1 + parsed.subject.length(), Reading.DEFINITION);
        return true;
      }
      Matcher word = first == '!' ? here(BARE_OPTION) : null;
      if (word != null && word.lookingAt() && isMeantAsDirective(word.group(1))) {
        Statement slip = new Statement();
        slip.error =
            new CalcException("A directive begins with !set or !use, as in !set decimals 2")
                .at(at, word.end(1));
        parsed.statements = List.of(slip);
        return true;
      }
      if (first != '!' || !here(DIRECTIVE).matches()) {
        return "-=_*~+".indexOf(first) >= 0 && here(RULER).matches();
      }
      int end = text.stripTrailing().length();
      String[] words = text.substring(at + 4).strip().split(" +", 2);
      parsed.form = Form.SET;
      parsed.subject = words[0];
      parsed.argumentStart = text.indexOf(words[0], at + 4);
      if (words[0].equalsIgnoreCase("prefix")) {
        at = parsed.argumentStart + words[0].length();
        spans.add(0, at, Reading.DIRECTIVE);
        parsed.statements = List.of(reader().prefix(at, end));
        return true;
      }
      // A format may be "#" or stand in quotes, which would otherwise be comments.
      String rest = words.length > 1 ? words[1] : tidy.substring(end).strip().replace("\"", "");
      parsed.argument = rest;
      spans.add(at, end, Reading.DIRECTIVE);
      return true;
    }

    /** "!decimals 2" or "!sett …" would otherwise pass for text, and silently do nothing. */
    private boolean isMeantAsDirective(String word) {
      String folded = Spelling.fold(word);
      boolean slip =
          OptionReader.NAMES.contains(folded)
              || Spelling.nearest("__" + folded, List.of("__set", "__use")) != null;
      return slip && !here(DIRECTIVE).matches() && names.probe(Spelling.key(word)) == 0;
    }

    private void readMarkers() {
      if (text.startsWith("? ", at)) {
        parsed.aside = true;
        mark(1, Reading.KEYWORD);
      }
      if (at < text.length()) {
        readListMarker(text.charAt(at));
      }
      char first = at < text.length() ? text.charAt(at) : ' ';
      if ((first == '[' || first == '(') && here(BOX).lookingAt()) {
        parsed.box = first;
        boolean empty = text.charAt(at + 1) == ']';
        parsed.ticked = !empty && text.charAt(at + 1) != ' ';
        mark(empty ? 2 : 3, Reading.BOX);
      } else if (first == '=' && !text.startsWith("==", at) && !text.startsWith("=>", at)) {
        parsed.form = Form.CLOSING;
        mark(1, Reading.OPERATOR);
      }
    }

    private void readListMarker(char first) {
      boolean spaced = text.startsWith(" ", at + 1);
      if (NumberReader.isDigit(first)) {
        int dot = at + 1;
        while (dot < at + 3 && dot < text.length() && NumberReader.isDigit(text.charAt(dot))) {
          dot++;
        }
        boolean marker = text.startsWith(". ", dot) || text.startsWith(") ", dot);
        if (marker && here(NUMBERED).lookingAt() && !reader().startsWithDate(at)) {
          parsed.listItem = true;
          mark(dot + 1 - at, Reading.LABEL);
        }
      } else if ("•◦▪‣".indexOf(first) >= 0 || (first == '>' && spaced)) {
        parsed.listItem = true;
        mark(1, Reading.LABEL);
      } else if (first > 127 && here(PICTURE).lookingAt()) {
        mark(text.indexOf(' ', at) - at, Reading.LABEL);
      } else if ((first == 'x' || first == 'X') && here(TIMES_LETTER).lookingAt()) {
        parsed.dependsOnAbove = true;
        parsed.continues = answerAbove;
      } else if (first == '/'
          || first == '^'
          || first == '*'
          || ((first == '+' || first == '-') && spaced)) {
        readContinuation(first, spaced);
      }
    }

    private void readContinuation(char sign, boolean spaced) {
      parsed.dependsOnAbove = true;
      boolean labelled = Labels.end(text, at) >= 0;
      boolean bullet =
          spaced && (sign == '-' || original.charAt(at) == '*' || original.charAt(at) == '·');
      if (bullet && (!answerAbove || listAbove || labelled || reader().startsWithWord(at + 1))) {
        parsed.listItem = true;
        mark(1, Reading.LABEL);
      } else if (labelled && sign == '+') {
        mark(1, Reading.LABEL);
      } else {
        parsed.continues = answerAbove && !labelled;
      }
    }

    private void mark(int length, Reading reading) {
      spans.add(at, at + length, reading);
      at += length;
      skipSpaces();
    }

    private void readLabel() {
      int colon = Labels.end(text, at);
      if (colon >= 0) {
        parsed.label = original.substring(at, colon).strip();
        parsed.tags = Labels.tags(text.substring(at, colon));
        mark(colon + 1 - at, Reading.LABEL);
        if (text.startsWith("* ", at) || text.startsWith("/ ", at)) {
          // "Each: / 4" can only go on from the answer above.
          parsed.dependsOnAbove = true;
          parsed.continues = answerAbove;
        }
      }
    }

    private StatementReader reader() {
      return new StatementReader(text, options, names, grammar, scanner, parsed, spans, described);
    }

    private void readStatements() {
      parsed.statements = reader().chain(at);
    }
  }
}
