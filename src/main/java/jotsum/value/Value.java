package jotsum.value;

/** Anything a line can give or a rule can be handed. Every implementation is immutable. */
public interface Value {
  /** What to call this in a message: "a date", "a length". */
  String description();
}
