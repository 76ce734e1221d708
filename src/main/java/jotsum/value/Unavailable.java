package jotsum.value;

/** What a line would come to if its {@code only if} condition held. The sheet counts it as zero. */
public record Unavailable(Value wouldBe) implements Value {
  @Override
  public String description() {
    return "an unavailable line";
  }
}
