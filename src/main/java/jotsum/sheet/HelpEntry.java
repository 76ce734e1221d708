package jotsum.sheet;

import java.util.List;

/**
 * A function, constant, phrase, unit or the like, as completion, help and the reference show it.
 *
 * @param topic a heading such as "Trigonometry"; for a unit, its kind of quantity
 * @param names what can be typed, the usual spelling first; empty for a phrase
 * @param title how to list it: {@code sqrt(x)}, "A as % of B", "metres (m)"
 * @param example a sheet of one or a few lines, or nothing
 * @param answer what the example's last line shows in American English
 */
public record HelpEntry(
    Category category,
    String topic,
    List<String> names,
    String title,
    String summary,
    String example,
    String answer) {
  /** What sort of thing an entry describes. */
  public enum Category {
    FUNCTION,
    CONSTANT,
    PHRASE,
    UNIT,
    CURRENCY
  }
}
