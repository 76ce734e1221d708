package jotsum.value;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A list of values; a list of equally long lists is a matrix. Operations go item by item. */
public final class ListValue implements Operand {
  private final List<Value> items;
  private final int weight;
  private final int depth;

  public ListValue(List<? extends Value> items) {
    long total = 0;
    int deepest = 0;
    for (Value item : items) {
      total += item instanceof ListValue inner ? Math.max(1, inner.weight) : 1;
      deepest = Math.max(deepest, item instanceof ListValue inner ? inner.depth : 0);
    }
    Limits.checkListSize(total);
    if (deepest >= Limits.NESTING) {
      throw CalcException.limit("Lists are nested too deeply: over " + Limits.NESTING + " levels");
    }
    this.items = List.copyOf(items);
    this.weight = (int) total;
    this.depth = deepest + 1;
  }

  public List<Value> items() {
    return items;
  }

  public ListValue map(UnaryOperator<Value> change, Context context) {
    List<Value> changed = new ArrayList<>(items.size());
    for (Value item : items) {
      context.tick();
      changed.add(change.apply(item));
    }
    return new ListValue(changed);
  }

  @Override
  public Rank rank() {
    return Rank.LIST;
  }

  @Override
  public Value apply(Operator operator, Value left, Value right, Context context) {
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
