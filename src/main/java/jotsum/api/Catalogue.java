package jotsum.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jotsum.api.functions.Families;
import jotsum.value.CalcException;

/** Every built-in function and constant. */
public final class Catalogue {
  private static final List<Builtin> ALL = List.copyOf(Families.declareAll());
  private static final Map<String, Builtin> BY_NAME = new HashMap<>();

  static {
    for (Builtin builtin : ALL) {
      BY_NAME.put(builtin.name(), builtin);
    }
  }

  private Catalogue() {}

  public static List<Builtin> all() {
    return ALL;
  }

  /** The function or constant whose usual name this is. */
  public static Builtin function(String name) {
    Builtin builtin = BY_NAME.get(name);
    if (builtin == null) {
      throw new CalcException("There is no function “" + name + "”");
    }
    return builtin;
  }
}
