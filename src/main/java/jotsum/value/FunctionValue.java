package jotsum.value;

import java.util.List;

/** Something that can be called: a built-in function, a sheet's own, or a plugin's. */
public interface FunctionValue extends Value {
  String name();

  Value call(List<Value> arguments, Context context);

  /** Whether it takes exactly one argument, so that {@code 1,200} in its brackets is a number. */
  boolean takesOneArgument();

  @Override
  default String description() {
    return "the function " + name();
  }

  static CalcException wrongCount(String name, int wanted, int given) {
    return new CalcException(
        name
            + " takes "
            + wanted
            + (wanted == 1 ? " value" : " values")
            + ", but was given "
            + given);
  }
}
