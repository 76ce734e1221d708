package jotsum.api;

import jotsum.value.Value;

/** The operands of the step being run. Each is worked out when it is asked for. */
public interface Slots {
  Value at(int index);

  /** This operand and all after it. */
  Value[] from(int index);
}
