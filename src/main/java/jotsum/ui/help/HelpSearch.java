package jotsum.ui.help;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import jotsum.sheet.HelpEntry;
import jotsum.ui.parts.Search;

/** Finds help entries, the best matches first. */
public final class HelpSearch {
  private HelpSearch() {}

  public static List<HelpEntry> find(List<HelpEntry> entries, String search) {
    String words = search.strip().toLowerCase(Locale.ROOT);
    return entries.stream()
        .filter(
            entry ->
                Search.matches(
                    words,
                    String.join(
                        " ",
                        entry.title(),
                        String.join(" ", entry.names()),
                        entry.topic(),
                        entry.summary(),
                        entry.example())))
        .sorted(Comparator.comparingInt(entry -> words.isEmpty() ? 0 : rank(entry, words)))
        .toList();
  }

  private static int rank(HelpEntry entry, String words) {
    List<String> names = entry.names().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    if (names.contains(words)) {
      return 0;
    }
    if (names.stream().anyMatch(name -> name.startsWith(words))) {
      return 1;
    }
    if (Search.matches(words, entry.title())) {
      return 2;
    }
    return Search.matches(words, entry.topic()) ? 3 : 4;
  }
}
