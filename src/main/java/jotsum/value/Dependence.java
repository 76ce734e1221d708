package jotsum.value;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a later name depends on an earlier one, for goals and plots.
 *
 * @param current the earlier name's value in the sheet
 * @param function the later name's value, were the earlier one given another
 * @param basis what the function rests on: with an equal basis it gives equal results
 */
public record Dependence(
    String input, String output, Value current, UnaryOperator<Value> function, List<Object> basis)
    implements Value {
  @Override
  public String description() {
    return "a pair of names";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dependence o
        && input.equals(o.input)
        && output.equals(o.output)
        && current.equals(o.current)
        && basis.equals(o.basis);
  }

  @Override
  public int hashCode() {
    return output.hashCode();
  }
}
