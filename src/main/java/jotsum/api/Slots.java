package jotsum.api;

import java.util.function.Supplier;
import jotsum.value.Value;

/** The operands of the step being run. Each is worked out when it is asked for. */
public interface Slots {
  Value at(int index);

  /** This operand and all after it. */
  Value[] from(int index);

  /** An operand that is worked out anew each time it is asked for: a template's closure. */
  Supplier<Value> later(int index);
}
