package jotsum.ui.parts;

import java.util.Arrays;
import java.util.Locale;

/** What the search fields mean by a match. */
public final class Search {
  private Search() {}

  /** Whether every word of a search occurs in the text. */
  public static boolean matches(String search, String text) {
    String haystack = text.toLowerCase(Locale.ROOT);
    return Arrays.stream(search.toLowerCase(Locale.ROOT).split("\\s+", -1))
        .allMatch(haystack::contains);
  }
}
