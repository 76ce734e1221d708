package jotsum.preprocess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A kind of token. Rules are regexes over kinds, so each kind has a character that stands for it.
 * Every keyword and sign is a kind of its own.
 */
final class Kind {
  private static final char FIRST_CODE = 0x4E00;
  private static final Map<String, Kind> BY_NAME = new HashMap<>();
  private static final List<Kind> BY_CODE = new ArrayList<>();

  /** Any value that no narrower kind fits; what most rules give. */
  static final Kind VALUE = value("VALUE");

  static final Kind NUMBER = value("NUMBER");
  static final Kind QUANTITY = value("QUANTITY");
  static final Kind PERCENT = value("PERCENT");
  static final Kind NAME = value("NAME");
  static final Kind TEXT = value("TEXT");
  static final Kind DATE = value("DATE");
  static final Kind TIME = value("TIME");

  static final Kind UNIT = slot("UNIT");

  /** A currency that stands before its number. */
  static final Kind CURRENCY = slot("CURRENCY");

  /** A function with its opening bracket next. */
  static final Kind CALL = slot("CALL");

  /** A function without brackets. */
  static final Kind FUNCTION = slot("FUNCTION");

  static final Kind CONSTANT = slot("CONSTANT");
  static final Kind SCALE = slot("SCALE");

  /** An undefined x, y or z in a formula. */
  static final Kind UNKNOWN = slot("UNKNOWN");

  /** A word such as total, and the {@link #LINES} that it covers. */
  static final Kind TOTAL = slot("TOTAL");

  static final Kind LINES = slot("LINES");

  /** The "fourth root" of "fourth root of 16", as its number. */
  static final Kind DEGREE = slot("DEGREE");

  static final Kind INDEX = slot("INDEX");

  /** The name that a goal or a plot varies. */
  static final Kind DEPENDENCE = slot("DEPENDENCE");

  /** The text of what is plotted or put in a table. */
  static final Kind TITLE = slot("TITLE");

  /** What sets off a title or a varied name, and the words before the ends of a plot's range. */
  static final Kind LEADS = of("LEADS");

  static final Kind LOWER = of("LOWER");
  static final Kind UPPER = of("UPPER");

  /** Dates, times and places as written, before the clock gives them a meaning. */
  static final Kind WRITTEN_DATE = slot("WRITTEN_DATE");

  static final Kind WRITTEN_TIME = slot("WRITTEN_TIME");
  static final Kind WRITTEN_MOMENT = slot("WRITTEN_MOMENT");
  static final Kind WRITTEN_DAYS = slot("WRITTEN_DAYS");
  static final Kind WRITTEN_LENGTH = slot("WRITTEN_LENGTH");
  static final Kind WEEKDAY = slot("WEEKDAY");
  static final Kind MONTH = slot("MONTH");
  static final Kind PLACE = slot("PLACE");

  /** The "month" of "next month", and the "days" of "days until". */
  static final Kind PERIOD = slot("PERIOD");

  static final Kind MEASURE = slot("MEASURE");

  /** "Monthly" in a phrase of finance; a term with its rate; the number that shares a bill. */
  static final Kind FREQUENCY = slot("FREQUENCY");

  static final Kind TERMS = slot("TERMS");
  static final Kind SHARES = slot("SHARES");

  /** Common words, where they stand in a phrase about dates or bills. */
  static final Kind NEXT = of("NEXT");

  static final Kind PREVIOUS = of("PREVIOUS");
  static final Kind THIS = of("THIS");
  static final Kind FIRST_DAY = of("FIRST_DAY");
  static final Kind LAST_DAY = of("LAST_DAY");
  static final Kind HENCE = of("HENCE");
  static final Kind ZONE_GAP = of("ZONE_GAP");
  static final Kind HERE = of("HERE");
  static final Kind AMONG = of("AMONG");

  /** A word that has no meaning, or none here. */
  static final Kind WORD = of("WORD");

  /** Ignored words between two operands, which no rule bridges. */
  static final Kind GAP = of("GAP");

  static final Kind TAG = of("TAG");

  /** Before the first token and after the last. */
  static final Kind EDGE = of("EDGE");

  static final Kind OPEN = of("OPEN");
  static final Kind CLOSE = of("CLOSE");
  static final Kind OPEN_LIST = of("OPEN_LIST");
  static final Kind OPEN_INDEX = of("OPEN_INDEX");
  static final Kind CLOSE_LIST = of("CLOSE_LIST");
  static final Kind NEG = of("NEG");

  /** A slash or "per" that binds tightly to the unit after it. */
  static final Kind PER = of("PER");

  static final Kind QUESTION = of("QUESTION");

  /** The colon of {@code ? :}. */
  static final Kind OTHERWISE = of("OTHERWISE");

  static final Kind BAR = of("BAR");

  /** "And" and "or" in a line of words or amounts. */
  static final Kind ALSO = of("ALSO");

  static final Kind EITHER = of("EITHER");
  static final Kind TABLE = of("TABLE");

  static final Kind PLUS = of("+");
  static final Kind MINUS = of("-");
  static final Kind TIMES = of("*");
  static final Kind DIVIDE = of("/");
  static final Kind POWER = of("^");
  static final Kind MOD = of("mod");
  static final Kind PERCENT_SIGN = of("%");
  static final Kind BANG = of("!");
  static final Kind COMMA = of(",");
  static final Kind COLON = of(":");
  static final Kind EQUALS = of("=");
  static final Kind TILDE = of("~");
  static final Kind AT_SIGN = of("@");
  static final Kind AMPERSAND = of("&");
  static final Kind AND = of("and");
  static final Kind OR = of("or");
  static final Kind NOT = of("not");
  static final Kind IN = of("in");
  static final Kind TO = of("to");
  static final Kind AS = of("as");
  static final Kind OF = of("of");
  static final Kind FOR = of("for");

  private final String name;
  private final int index;
  private final boolean slot;
  private final boolean value;
  private final boolean keyword;

  private Kind(String name, boolean slot, boolean value) {
    this.name = name;
    this.index = BY_CODE.size();
    this.slot = slot;
    this.value = value;
    this.keyword = Character.isLetter(name.charAt(0)) && !Character.isUpperCase(name.charAt(0));
    BY_CODE.add(this);
    BY_NAME.put(name, this);
  }

  private static Kind value(String name) {
    return new Kind(name, true, true);
  }

  private static Kind slot(String name) {
    return new Kind(name, true, false);
  }

  /** The kind of a keyword or sign, or one of the above by its name. */
  static synchronized Kind of(String name) {
    Kind known = BY_NAME.get(name);
    return known != null ? known : new Kind(name, false, false);
  }

  static synchronized boolean exists(String name) {
    return BY_NAME.containsKey(name);
  }

  /** How many there are so far, to size sets of them. */
  static int count() {
    return BY_CODE.size();
  }

  static List<Kind> values() {
    return List.of(VALUE, NUMBER, QUANTITY, PERCENT, NAME, TEXT, DATE, TIME);
  }

  char code() {
    return (char) (FIRST_CODE + index);
  }

  int index() {
    return index;
  }

  /** Whether tokens of this kind carry something into a rule's slots. */
  boolean fillsSlot() {
    return slot;
  }

  /** Whether {@code VALUE} in a pattern matches this. */
  boolean isValue() {
    return value;
  }

  boolean isKeyword() {
    return keyword;
  }

  /** Whether this is a word that leads to a conversion's target. */
  boolean converts() {
    return this == IN || this == TO || this == AS;
  }

  boolean opens() {
    return this == OPEN || this == OPEN_LIST || this == OPEN_INDEX;
  }

  boolean closes() {
    return this == CLOSE || this == CLOSE_LIST;
  }

  @Override
  public String toString() {
    return name;
  }
}
