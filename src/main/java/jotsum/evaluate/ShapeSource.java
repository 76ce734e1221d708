package jotsum.evaluate;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the rules' templates, with their slots empty, as one Groovy script. */
final class ShapeSource {
  /** A slot's letter, or a quoted text in which such a letter is no slot. */
  static final Pattern SLOT = Pattern.compile("'[^']*+'|(\\*)?(?<![\\w.])([a-f])(?![\\w(])");

  private ShapeSource() {}

  static String of(List<String> templates) {
    StringBuilder source =
        new StringBuilder("import jotsum.api.Slots\nimport jotsum.value.Value\n");
    source.append("int fingerprint() { ").append(templates.hashCode()).append(" }\n");
    source.append("Value shape(int id, Slots s) { ");
    dispatch(source, 0, templates.size());
    source.append(" }\n");
    for (int id = 0; id < templates.size(); id++) {
      source.append("final Value shape").append(id).append("(Slots s) { ");
      source.append(withSlots(templates.get(id))).append(" }\n");
    }
    return source.append("null\n").toString();
  }

  /** A binary search, since Groovy's switch tries its cases one by one. */
  private static void dispatch(StringBuilder source, int from, int to) {
    if (to - from == 1) {
      source.append("return shape").append(from).append("(s)");
      return;
    }
    int middle = (from + to) >>> 1;
    source.append("if (id < ").append(middle).append(") { ");
    dispatch(source, from, middle);
    source.append(" } else { ");
    dispatch(source, middle, to);
    source.append(" }\n");
  }

  /** A closure around a slot becomes a plain call, since closures would start Groovy's runtime. */
  private static String withSlots(String template) {
    return withEagerSlots(template).replaceAll("\\{ s\\.at(\\(\\d\\)) }", "s.later$1");
  }

  private static String withEagerSlots(String template) {
    return SLOT.matcher(template)
        .replaceAll(
            slot ->
                slot.group(2) == null
                    ? Matcher.quoteReplacement(slot.group())
                    : (slot.group(1) == null ? "s.at(" : "s.from(")
                        + (slot.group(2).charAt(0) - 'a')
                        + ")");
  }
}
