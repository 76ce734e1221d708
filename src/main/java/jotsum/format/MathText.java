package jotsum.format;

import jotsum.value.Value;
import org.jspecify.annotations.Nullable;

/** Complex numbers, polynomials and the like as text. Each method gives null for other values. */
final class MathText {
  private MathText() {}

  static @Nullable String format(Value value, Formatter formatter) {
    return null;
  }

  static @Nullable String source(Value value) {
    return null;
  }
}
