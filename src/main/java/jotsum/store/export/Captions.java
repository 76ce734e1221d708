package jotsum.store.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import jotsum.preprocess.Span;
import jotsum.preprocess.Span.Reading;
import jotsum.sheet.LineResult;

/** What a report calls a line with an answer. */
final class Captions {
  private Captions() {}

  static String of(LineResult result) {
    boolean named =
        result.spans().stream()
            .map(Span::reading)
            .anyMatch(r -> r == Reading.LABEL || r == Reading.DEFINITION);
    if (named || result.role() == LineResult.Role.GROUP) {
      return result.caption();
    } else if (result.role() == LineResult.Role.TOTAL) {
      String word = result.formula().matches("[\\p{L} #]+") ? result.formula() : "total";
      return Character.toTitleCase(word.charAt(0)) + word.substring(1);
    }
    String words = result.problem() == null ? words(result) : "";
    return words.isEmpty() && result.problem() == null ? result.caption() : words;
  }

  /** At most so many chars, the last an ellipsis if any were cut. */
  static String shortened(String text, int longest) {
    return text.length() <= longest
        ? text
        : text.substring(0, text.offsetByCodePoints(longest, -1)) + "…";
  }

  /** "$60 for dinner + 15% tip" gives "dinner, tip". */
  private static String words(LineResult result) {
    List<String> phrases = new ArrayList<>();
    int start = -1;
    for (Span span : result.spans()) {
      if (span.reading() != Reading.IGNORED) {
        start = -1;
        continue;
      }
      if (start < 0) {
        start = span.start();
        phrases.add("");
      }
      phrases.set(phrases.size() - 1, result.input().substring(start, span.end()));
    }
    return phrases.stream()
        .map(phrase -> phrase.strip().replaceFirst("^(for|on|of) ", ""))
        .filter(phrase -> phrase.codePoints().anyMatch(Character::isLetter))
        .collect(Collectors.joining(", "));
  }
}
