package jotsum.value;

import java.util.List;

/** The answer of {@code ! a, b}: names with their values and remarks. */
public record Table(List<Row> rows) implements Value {
  /** The remark is empty when the name's line has none. */
  public record Row(String name, Value value, String remark) {}

  @Override
  public String description() {
    return "a table";
  }
}
