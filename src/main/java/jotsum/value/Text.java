package jotsum.value;

/** Words: a quoted argument, or an answer such as a weekday. */
public record Text(String text) implements Value {
  @Override
  public String description() {
    return "text";
  }
}
