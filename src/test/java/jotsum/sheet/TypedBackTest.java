package jotsum.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.IntRange;

/** What is shown, typed back in, means what it showed. */
class TypedBackTest {
  private static final String SEED = "20260310";
  private static final long FIRST_DAY = LocalDate.of(1, 1, 1).toEpochDay();
  private static final long LAST_DAY = LocalDate.of(9999, 12, 31).toEpochDay();

  @Provide
  Arbitrary<Locale> locales() {
    return Arbitraries.of(
            "en-US", "en-GB", "en-IN", "de-DE", "de-CH", "fr-FR", "es-ES", "pt-BR", "ru-RU",
            "sv-SE", "tr-TR", "ar-EG", "zh-CN", "ja-JP")
        .map(Locale::forLanguageTag);
  }

  /** With six digits and at most two decimals, showing a number rounds nothing away. */
  @Provide
  Arbitrary<BigDecimal> amounts() {
    return Arbitraries.integers()
        .between(-999_999, 999_999)
        .withDistribution(RandomDistribution.uniform())
        .flatMap(
            digits ->
                Arbitraries.integers()
                    .between(-3, 2)
                    .map(scale -> BigDecimal.valueOf(digits, scale)));
  }

  @Provide
  Arbitrary<String> currencies() {
    return Arbitraries.of(
        "USD", "EUR", "GBP", "CHF", "INR", "RUB", "CNY", "BRL", "SEK", "CAD", "TRY", "EGP");
  }

  @Provide
  Arbitrary<String> units() {
    return Arbitraries.of(
        "m", "km", "kg", "g", "L", "h", "s", "day", "year", "km/h", "m^2", "degC", "kWh", "lb",
        "ft", "GB");
  }

  @Provide
  Arbitrary<LocalDate> days() {
    return Arbitraries.oneOf(
            Arbitraries.longs().between(FIRST_DAY, LAST_DAY),
            Arbitraries.longs().between(0, 30_000))
        .map(LocalDate::ofEpochDay);
  }

  @Property(seed = SEED, tries = 300, edgeCases = EdgeCasesMode.NONE)
  void numbers(
      @ForAll("locales") Locale locale,
      @ForAll("amounts") BigDecimal amount,
      @ForAll @IntRange(min = -20, max = 35) int power) {
    checkAmount(locale, amount.scaleByPowerOfTen(power), "");
  }

  @Property(seed = SEED, tries = 300, edgeCases = EdgeCasesMode.NONE)
  void money(
      @ForAll("locales") Locale locale,
      @ForAll("amounts") BigDecimal amount,
      @ForAll("currencies") String currency) {
    checkAmount(locale, amount, currency);
  }

  @Property(seed = SEED, tries = 300, edgeCases = EdgeCasesMode.NONE)
  void quantities(
      @ForAll("locales") Locale locale,
      @ForAll("amounts") BigDecimal amount,
      @ForAll("units") String unit) {
    checkAmount(locale, amount, unit);
  }

  @Property(seed = SEED, tries = 300, edgeCases = EdgeCasesMode.NONE)
  void dates(@ForAll("locales") Locale locale, @ForAll("days") LocalDate day) {
    assertThat(fault(locale, day.toString(), day.toString(), "")).isEmpty();
  }

  @Property(seed = SEED, tries = 300, edgeCases = EdgeCasesMode.NONE)
  void timesOnAndOffToday(
      @ForAll("locales") Locale locale,
      @ForAll @IntRange(min = -170_000, max = 300_000) int seconds) {
    // From the noon of the tests' today, and clear of the clock change before it.
    LocalDateTime time = LocalDateTime.of(2026, 3, 10, 12, 0).plusSeconds(seconds);
    String value = DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
    assertThat(fault(locale, "12:00 + (" + seconds + " s)", value, "America/New_York")).isEmpty();
  }

  @Example
  void everyLanguageOfTheJdk() {
    Map<String, Locale> distinct = new TreeMap<>();
    for (Locale locale : Locale.getAvailableLocales()) {
      // Reading a locale's words is slow, so each language and script is tried in one country.
      distinct.merge(
          locale.getLanguage() + locale.getScript(),
          locale,
          (one, other) -> one.toString().compareTo(other.toString()) > 0 ? one : other);
    }
    List<String> faults = new ArrayList<>();
    for (Locale locale : distinct.values()) {
      for (int month = 1; month <= 12; month++) {
        String day = LocalDate.of(2027, month, month + 5).toString();
        faults.add(fault(locale, day, day, ""));
      }
      faults.add(fault(locale, "April 2027", "2027-04-01", ""));
      faults.add(fault(locale, "2027-04-06T21:05", "2027-04-06T21:05:00", "America/New_York"));
      faults.add(fault(locale, "-12345675/10", "-1234567.5", ""));
      faults.add(fault(locale, "(-12345675/10) EUR", "-1234567.5", "EUR"));
    }
    assertThat(distinct).hasSizeGreaterThan(100);
    assertThat(faults.stream().filter(fault -> !fault.isEmpty())).isEmpty();
  }

  private static void checkAmount(Locale locale, BigDecimal amount, String unit) {
    String typed = "(" + amount.unscaledValue() + " * 10^(" + -amount.scale() + ")) " + unit;
    assertThat(fault(locale, typed, amount.stripTrailingZeros().toPlainString(), unit)).isEmpty();
  }

  /** What is wrong with the answer to a line, once shown and typed back; nothing if all is well. */
  private static String fault(Locale locale, String line, String value, String unit) {
    Environment environment = Cases.environment().withLocale(locale);
    String shown = Sheet.calculateOne(environment, line).answer();
    LineResult again = Sheet.calculateOne(environment, shown);
    return again.plainValue().equals(value) && again.plainUnit().equals(unit)
        ? ""
        : "\n"
            + locale.toLanguageTag()
            + ": "
            + line
            + " showed "
            + shown
            + ", which gave "
            + Cases.describe(again);
  }
}
