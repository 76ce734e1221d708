package jotsum.value;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;

/** A source of exchange rates. It may be asked from any thread, and should answer at once. */
@FunctionalInterface
public interface Rates {
  /** The rate of the currency with this code, such as {@code USD}. Never asked for the euro. */
  Optional<Rate> find(String code);

  /** The rates that ship with Jotsum. */
  static Rates snapshot() {
    return RateSnapshot.INSTANCE;
  }

  /** Rates of one day, as amounts per euro by currency code. */
  static Rates of(LocalDate date, Map<String, BigDecimal> perEuro) {
    Map<String, BigDecimal> copy = Map.copyOf(perEuro);
    return code -> Optional.ofNullable(copy.get(code)).map(rate -> new Rate(rate, date));
  }

  /** These rates, and the fallback's for currencies that these lack. */
  default Rates over(Rates fallback) {
    return code -> find(code).or(() -> fallback.find(code));
  }
}
