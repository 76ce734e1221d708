package jotsum.store.plugins;

import groovy.lang.Closure;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;
import jotsum.value.CalcException;
import jotsum.value.Rate;

/** A plugin's source of rates, whose answers are checked before any sheet rests on them. */
record RateSource(String file, Closure<?> closure, Consumer<String> problems) {
  /** A bare number is taken for the rate of today. */
  Optional<Rate> find(String code, LocalDate today) {
    try {
      Object found = PluginLoader.call(file, closure, code);
      if (found == null) {
        return Optional.empty();
      }
      Rate rate = found instanceof Rate dated ? dated : new Rate(decimal(found), today);
      if (rate.perEuro().signum() > 0) {
        return Optional.of(rate);
      }
      problems.accept(
          file + ": its rate for " + code + " is not a number above zero, and is not used");
    } catch (CalcException failure) {
      problems.accept(failure.getMessage());
    }
    return Optional.empty();
  }

  private static BigDecimal decimal(Object found) {
    try {
      return new BigDecimal(found.toString().strip());
    } catch (NumberFormatException e) {
      return BigDecimal.ZERO;
    }
  }
}
