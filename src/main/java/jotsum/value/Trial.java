package jotsum.value;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The value that an unknown, or a name being varied, has for now. A search sets it and then works
 * the same expression out again.
 */
public final class Trial {
  private final Set<String> met = new TreeSet<>();
  private String name = "";
  private @Nullable Value value;

  Trial() {}

  /** Works an expression out with a value for an unknown or a name. */
  public Value with(String varied, Value tried, Supplier<Value> expression) {
    String outerName = name;
    Value outerValue = value;
    name = varied;
    value = tried;
    try {
      return expression.get();
    } finally {
      name = outerName;
      value = outerValue;
    }
  }

  /** An unknown's value on trial, or else the unknown itself. */
  public Value unknown(String letter) {
    if (value != null && name.equals(letter)) {
      return value;
    }
    met.add(letter);
    return Polynomial.unknown(Polynomial.letterFor(letter));
  }

  /** The unknowns that were asked for and had no value. */
  public Set<String> met() {
    return Collections.unmodifiableSet(met);
  }

  /** A name's value during the trial of one that it depends on; outside a trial, the dependence. */
  public Value follow(Dependence dependence) {
    return value != null && name.equals(dependence.input())
        ? dependence.function().apply(value)
        : dependence;
  }
}
