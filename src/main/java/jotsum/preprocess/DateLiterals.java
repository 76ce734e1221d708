package jotsum.preprocess;

import org.jspecify.annotations.Nullable;

/** Reads dates and times that are written in digits. */
final class DateLiterals {
  private DateLiterals() {}

  /** The date or time that starts at this digit or hash sign, or null. Asked for every number. */
  static @Nullable Token read(TokenLine line, int start) {
    return null;
  }
}
