package jotsum.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jotsum.value.CalcException;

/** Every built-in function and constant. */
public final class Catalogue {
  private static final List<Builtin> ALL = gather();
  private static final Map<String, Builtin> BY_NAME = new HashMap<>();

  static {
    for (Builtin builtin : ALL) {
      BY_NAME.put(builtin.name(), builtin);
    }
  }

  private Catalogue() {}

  private static List<Builtin> gather() {
    List<Builtin> all = new ArrayList<>();
    return List.copyOf(all);
  }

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
