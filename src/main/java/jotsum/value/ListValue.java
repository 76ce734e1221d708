package jotsum.value;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A list of values; a list of equally long lists is a matrix. Operations go item by item. */
public final class ListValue implements Operand {
  private static final int BITS_PER_ITEM = 128;

  private final List<Value> items;
  private final int weight;
  private final int depth;

  public ListValue(List<? extends Value> items) {
    long total = 0;
    int deepest = 0;
    for (Value item : items) {
      total += weightOf(item);
      deepest = Math.max(deepest, item instanceof ListValue inner ? inner.depth : 0);
    }
    Limits.checkListSize(items.size());
    checkWeight(total);
    if (deepest >= Limits.NESTING) {
      throw CalcException.limit("Lists are nested too deeply: over " + Limits.NESTING + " levels");
    }
    this.items = List.copyOf(items);
    this.weight = (int) total;
    this.depth = deepest + 1;
  }

  /** Builds a list, and stops as soon as it grows too large. */
  public static ListValue generate(int length, IntFunction<Value> item, Context context) {
    Limits.checkListSize(length);
    List<Value> items = new ArrayList<>(length);
    long total = 0;
    for (int i = 0; i < length; i++) {
      context.tick();
      items.add(item.apply(i));
      total += weightOf(items.get(i));
      checkWeight(total);
    }
    return new ListValue(items);
  }

  /** How many ordinary items take the room of this one. */
  static int weightOf(Value item) {
    if (Readings.has(item)) {
      return (int) Math.max(1, Readings.of(item).bits() / BITS_PER_ITEM);
    }
    if (item instanceof Complex z) {
      return (int) Math.max(1, (z.real().bits() + z.imaginary().bits()) / BITS_PER_ITEM);
    }
    if (item instanceof Tolerance tolerance) {
      return weightOf(Tolerance.centreOf(item)) + tolerance.sourceCount();
    }
    if (item instanceof Text text) {
      return Math.max(1, text.text().length() / BITS_PER_ITEM);
    }
    if (item instanceof Polynomial polynomial) {
      return polynomial.weight();
    }
    return item instanceof ListValue inner ? Math.max(1, inner.weight) : 1;
  }

  private static void checkWeight(long total) {
    if (total > Limits.LIST_SIZE) {
      throw CalcException.limit("This list is too large: it takes the room of over 100,000 items");
    }
  }

  /** Whether no item is a list. */
  public boolean isFlat() {
    return depth == 1;
  }

  public List<Value> items() {
    return items;
  }

  public ListValue map(UnaryOperator<Value> change, Context context) {
    return generate(items.size(), i -> change.apply(items.get(i)), context);
  }

  @Override
  public Rank rank() {
    return Rank.LIST;
  }

  @Override
  public Value apply(Operator operator, Value left, Value right, Context context) {
    Value algebra = Matrix.apply(operator, left, right, context);
    if (algebra != null) {
      return algebra;
    }
    if (!(left instanceof ListValue first)) {
      return map(item -> Arithmetic.apply(operator, left, item, context), context);
    }
    if (!(right instanceof ListValue second)) {
      return map(item -> Arithmetic.apply(operator, item, right, context), context);
    }
    if (first.items.size() != second.items.size()) {
      throw new CalcException(
          "These lists differ in length: " + first.items.size() + " and " + second.items.size());
    }
    Iterator<Value> others = second.items.iterator();
    return first.map(item -> Arithmetic.apply(operator, item, others.next(), context), context);
  }

  @Override
  public boolean equal(Value left, Value right, Context context) {
    if (!(left instanceof ListValue first && right instanceof ListValue second)) {
      throw Arithmetic.incomparable(left, right);
    }
    boolean same = first.items.size() == second.items.size();
    for (int i = 0; same && i < first.items.size(); i++) {
      same = Arithmetic.equal(first.items.get(i), second.items.get(i), context);
    }
    return same;
  }

  @Override
  public String description() {
    return "a list";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ListValue o && items.equals(o.items);
  }

  @Override
  public int hashCode() {
    return items.hashCode();
  }
}
