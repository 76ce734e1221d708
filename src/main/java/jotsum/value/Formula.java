package jotsum.value;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * An expression in one unknown that is no polynomial, such as {@code sin(x)}. It is held as the
 * work still to do, so it can be solved or plotted but not shown.
 */
public final class Formula implements Operand {
  /** Work that can be done once no argument holds an unknown. */
  @FunctionalInterface
  public interface Work {
    Value apply(List<Value> arguments, Context context);
  }

  private final String unknown;
  private final List<Value> arguments;
  private final Work work;
  private final int depth;

  private Formula(List<Value> arguments, Work work) {
    this.unknown = unknownsOf(arguments);
    this.arguments = List.copyOf(arguments);
    this.work = work;
    this.depth = 1 + depthOf(arguments);
    if (unknown.length() > 1) {
      throw new CalcException(
          "Only a polynomial can have several unknowns: give all but one a value");
    }
    if (depth > 2 * Limits.NESTING) {
      throw CalcException.limit("This formula is too long: it has over 200 steps");
    }
  }

  private static int depthOf(List<Value> values) {
    int deepest = 0;
    for (Value value : values) {
      int inner = value instanceof ListValue list ? 1 + depthOf(list.items()) : 0;
      deepest = Math.max(deepest, value instanceof Formula formula ? formula.depth : inner);
    }
    return deepest;
  }

  /** Puts the work off until the unknown in the arguments has a value. */
  public static Value lift(List<Value> arguments, Work work) {
    return new Formula(arguments, work);
  }

  /** Does the work now if it can be done with the unknown as it is, and else puts it off. */
  public static Value applyOrLift(List<Value> arguments, Work work, Context context) {
    try {
      return work.apply(arguments, context);
    } catch (CalcException problem) {
      if (problem.isLimit() || unknownsOf(arguments).length() != 1) {
        throw problem;
      }
      return lift(arguments, work);
    }
  }

  static Value combining(Operator operator, Value left, Value right) {
    return lift(
        List.of(left, right),
        (both, context) -> Arithmetic.apply(operator, both.get(0), both.get(1), context));
  }

  static Value converting(Value value, Unit unit) {
    return lift(
        List.of(value),
        (one, context) ->
            one.get(0) instanceof Operand operand
                ? operand.to(unit, context)
                : Conversion.givenOrTaken(Arithmetic.asAmount(one.get(0)), unit, context));
  }

  /** Whether this is a formula or a polynomial, or a list that holds one. */
  public static boolean hasUnknown(Value value) {
    return value instanceof ListValue list
        ? anyUnknown(list.items())
        : value instanceof Formula || value instanceof Polynomial;
  }

  public static boolean anyUnknown(List<Value> values) {
    for (Value value : values) {
      if (hasUnknown(value)) {
        return true;
      }
    }
    return false;
  }

  /** The letters of the unknowns in these values. */
  public static String unknownsOf(List<Value> values) {
    String found = "";
    for (Value value : values) {
      String letters = "";
      if (value instanceof Formula formula) {
        letters = formula.unknown;
      } else if (value instanceof Polynomial polynomial) {
        letters = polynomial.unknowns();
      } else if (value instanceof ListValue list) {
        letters = unknownsOf(list.items());
      }
      for (int i = 0; i < letters.length(); i++) {
        found += found.indexOf(letters.charAt(i)) < 0 ? letters.substring(i, i + 1) : "";
      }
    }
    return found;
  }

  /** The polynomials that these values are built from. */
  public static Set<Polynomial> polynomialsIn(List<Value> values) {
    Set<Polynomial> found = new LinkedHashSet<>();
    Set<Value> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Value> waiting = new ArrayDeque<>(values);
    while (!waiting.isEmpty()) {
      Value value = waiting.remove();
      if (value instanceof Polynomial polynomial) {
        found.add(polynomial);
      } else if (value instanceof Formula formula && seen.add(formula)) {
        waiting.addAll(formula.arguments);
      }
    }
    return found;
  }

  /** The expression with its unknown replaced by a value. */
  public static Value bind(Value expression, Value value, Context context) {
    context.tick();
    if (expression instanceof Formula formula) {
      List<Value> known = new ArrayList<>(formula.arguments.size());
      for (Value argument : formula.arguments) {
        known.add(bind(argument, value, context));
      }
      return formula.work.apply(known, context);
    }
    if (expression instanceof ListValue list && hasUnknown(list)) {
      return list.map(item -> bind(item, value, context), context);
    }
    return expression instanceof Polynomial polynomial
        ? polynomial.at(List.of(value), context)
        : expression;
  }

  CalcException unanswered() {
    return new CalcException(
        "“"
            + unknown
            + "” has no value, and this is no polynomial (of degree up to 200): define "
            + unknown
            + ", or use solve or plot");
  }

  static CalcException unordered(Value expression) {
    String letter = unknownsOf(List.of(expression)).substring(0, 1);
    return new CalcException("“" + letter + "” has no value, so it cannot be compared");
  }

  @Override
  public Rank rank() {
    return Rank.FORMULA;
  }

  @Override
  public Value apply(Operator operator, Value left, Value right, Context context) {
    return combining(operator, left, right);
  }

  @Override
  public int compare(Value left, Value right, Context context) {
    throw unordered(this);
  }

  @Override
  public Value to(Unit unit, Context context) {
    return converting(this, unit);
  }

  @Override
  public String description() {
    return "a formula in " + unknown;
  }
}
