package jotsum.sheet;

import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import jotsum.value.CalcException;
import jotsum.value.Options;
import jotsum.value.Rate;
import jotsum.value.Rates;
import jotsum.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * What running a statement gave, with all that it rested on.
 *
 * @param inputs the slots, with values in place of references
 * @param time the moment that it read from the clock, if it did
 * @param seed the seed of its random values, or -1 if it drew none
 */
@SuppressWarnings("ArrayRecordComponent") // The slots are shared with the evaluator, unchanged.
record Outcome(
    @Nullable Value value,
    @Nullable CalcException error,
    @Nullable Value[] inputs,
    Options options,
    @Nullable Instant time,
    Map<String, Rate> usedRates,
    @Nullable Rates rates,
    long seed) {

  /** Whether running the statement again would give the same. */
  boolean holdsFor(
      @Nullable Value[] slots, Options now, Instant clock, Rates source, long nextSeed) {
    return (time == null || time.equals(clock))
        && (rates == null || rates == source)
        && (seed < 0 || seed == nextSeed)
        && options.equals(now)
        && Arrays.equals(inputs, slots);
  }
}
