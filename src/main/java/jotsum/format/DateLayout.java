package jotsum.format;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.chrono.IsoChronology;
import java.time.chrono.IsoEra;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * How a locale writes dates. Showing and reading both go by this, so a shown date can be typed.
 *
 * @param date the pieces of a date written out, such as "April 6, 2027"
 * @param order the order of a numeric date: {@code mdy}, {@code dmy} or {@code ymd}
 * @param separator what stands between the numbers of a numeric date
 */
public record DateLayout(
    Locale locale, List<Piece> date, String order, char separator, boolean twelveHour) {

  /** What a piece of a written date holds. */
  public enum Field {
    YEAR,
    MONTH_NUMBER,
    MONTH_NAME,
    /** The month's name as it is without a day, which some languages inflect otherwise. */
    MONTH_ALONE,
    DAY,
    LITERAL
  }

  /** A field, or literal text. */
  public record Piece(Field field, String text) {}

  private static final Map<Locale, DateLayout> KNOWN = new ConcurrentHashMap<>();

  // The JDK's locale data is slow to load, and the commonest locale does not need it.
  private static final DateLayout AMERICAN =
      new DateLayout(Locale.US, pieces("MMMM d, y", Locale.US), "mdy", '/', true);

  public static DateLayout of(Locale locale) {
    return locale.equals(Locale.US) || locale.equals(Locale.ENGLISH)
        ? AMERICAN
        : KNOWN.computeIfAbsent(locale, DateLayout::read);
  }

  private static DateLayout read(Locale given) {
    Locale locale = NumberMarks.western(given);
    String numeric = pattern(FormatStyle.SHORT, null, locale).replaceAll("'[^']*'", "");
    int day = numeric.indexOf('d');
    int month = numeric.indexOf('M');
    String order = day < month ? "dmy" : numeric.indexOf('y') < month ? "ymd" : "mdy";
    char separator = numeric.contains("/") ? '/' : numeric.contains("-") ? '-' : '.';
    boolean twelveHour =
        isEnglish(locale) && pattern(null, FormatStyle.SHORT, locale).contains("a");
    List<Piece> date = pieces(pattern(FormatStyle.LONG, null, locale), locale);
    return new DateLayout(locale, date, order, separator, twelveHour);
  }

  private static String pattern(
      @Nullable FormatStyle date, @Nullable FormatStyle time, Locale locale) {
    return DateTimeFormatterBuilder.getLocalizedDateTimePattern(
        date, time, IsoChronology.INSTANCE, locale);
  }

  private static List<Piece> pieces(String pattern, Locale locale) {
    List<Piece> pieces = new ArrayList<>();
    StringBuilder literal = new StringBuilder();
    boolean quoted = false;
    int next;
    for (int i = 0; i < pattern.length(); i = next) {
      char c = pattern.charAt(i);
      next = i + 1;
      if (c == '\'') {
        quoted = !quoted;
      } else if (quoted || "yMLdGE".indexOf(c) < 0) {
        if (Character.getType(c) != Character.FORMAT) {
          literal.append(Character.isSpaceChar(c) ? ' ' : c);
        }
      } else {
        while (next < pattern.length() && pattern.charAt(next) == c) {
          next++;
        }
        if (c == 'G') {
          literal.append(IsoEra.CE.getDisplayName(TextStyle.SHORT, locale));
        } else if (c != 'E') {
          endLiteral(literal, pieces);
          Field month = next - i > 2 ? Field.MONTH_NAME : Field.MONTH_NUMBER;
          pieces.add(new Piece(c == 'y' ? Field.YEAR : c == 'd' ? Field.DAY : month, ""));
        }
      }
    }
    endLiteral(literal, pieces);
    return List.copyOf(pieces);
  }

  private static void endLiteral(StringBuilder literal, List<Piece> pieces) {
    if (!literal.isEmpty()) {
      pieces.add(new Piece(Field.LITERAL, literal.toString()));
      literal.setLength(0);
    }
  }

  private static boolean isEnglish(Locale locale) {
    return locale.getLanguage().equals("en");
  }

  public boolean isEnglish() {
    return isEnglish(locale);
  }

  /** The pieces of a month with its year: "April 2027", "2027年4月". */
  public List<Piece> month() {
    int day = date.indexOf(new Piece(Field.DAY, ""));
    int month = date.indexOf(new Piece(Field.MONTH_NUMBER, ""));
    return month >= 0 && date.indexOf(new Piece(Field.YEAR, "")) < month && month < day
        ? date.subList(0, day)
        : List.of(
            new Piece(Field.MONTH_ALONE, ""),
            new Piece(Field.LITERAL, " "),
            new Piece(Field.YEAR, ""));
  }

  String write(LocalDate day, List<Piece> pieces) {
    StringBuilder text = new StringBuilder();
    for (Piece piece : pieces) {
      text.append(
          switch (piece.field()) {
            // Four digits, or the year 50 would be read back as 2050.
            case YEAR -> Integer.toString(10_000 + day.getYear()).substring(1);
            case MONTH_NUMBER -> Integer.toString(day.getMonthValue());
            case MONTH_NAME -> name(day.getMonth(), TextStyle.FULL);
            case MONTH_ALONE -> name(day.getMonth(), TextStyle.FULL_STANDALONE);
            case DAY -> Integer.toString(day.getDayOfMonth());
            case LITERAL -> piece.text();
          });
    }
    return text.toString().strip();
  }

  public String name(Month month, TextStyle style) {
    if (isEnglish()) {
      return capitalized(month.name());
    }
    String name = month.getDisplayName(style, locale);
    // The JDK gives a bare number for a style that the locale lacks.
    return name.matches("\\d+") ? month.getDisplayName(style.asNormal(), locale) : name;
  }

  public String name(DayOfWeek weekday) {
    return isEnglish()
        ? capitalized(weekday.name())
        : weekday.getDisplayName(TextStyle.FULL, locale);
  }

  private static String capitalized(String name) {
    return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
  }
}
