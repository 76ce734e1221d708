package jotsum.value;

/** True or false; 1 or 0 in arithmetic. */
public enum Truth implements Value {
  FALSE,
  TRUE;

  public static Truth of(boolean holds) {
    return holds ? TRUE : FALSE;
  }

  @Override
  public String description() {
    return "a truth value";
  }
}
