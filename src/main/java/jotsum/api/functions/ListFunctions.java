package jotsum.api.functions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jotsum.value.Amount;
import jotsum.value.Arithmetic;
import jotsum.value.ListValue;
import jotsum.value.Operator;
import jotsum.value.Percent;
import jotsum.value.Text;
import jotsum.value.Unit;
import jotsum.value.Value;

/** Sums, counts, middles and extremes of several values or of a list. */
final class ListFunctions {
  private ListFunctions() {}

  static void declare(Family family) {
    family
        .function("sum", "values…", "Adds the values.")
        .example("sum(1, 2, 3)", "6")
        .direct(call -> sum(call, call.items()));
    family
        .function("prod product", "values…", "Multiplies the values.")
        .example("prod(2, 3, 4)", "24")
        .direct(ListFunctions::product);
    family
        .function("count", "values…", "How many values there are.")
        .example("count(4, 9, 14)", "3")
        .direct(call -> Amount.of(call.items().size()));
    family
        .function("mean average avg", "values…", "The sum divided by the count.")
        .example("mean(4, 9, 14)", "9")
        .direct(call -> mean(call, call.items(1)));
    family
        .function("median", "values…", "The middle value, or the mean of the middle two.")
        .example("median(3, 8, 20, 1)", "5.5")
        .overLists(ListFunctions::median);
    family
        .function("min minimum smaller_of", "values…", "The smallest value.")
        .example("min(4, 2, 9)", "2")
        .overLists(call -> extreme(call, -1));
    family
        .function("max maximum larger_of", "values…", "The largest value.")
        .example("max(4, 2, 9)", "9")
        .overLists(call -> extreme(call, 1));
    family
        .function("sort", "values…", "The values in a list, smallest first.")
        .example("sort(4, 2, 9)", "[2, 4, 9]")
        .overLists(call -> new ListValue(sorted(call, call.items())));
    family
        .function("reverse", "values…", "The values in a list, last first.")
        .example("reverse(1..3)", "[3, 2, 1]")
        .direct(ListFunctions::reverse);
  }

  static Value sum(Call call, List<Value> items) {
    return items.isEmpty() ? Amount.ZERO : fold(call, Operator.ADD, items);
  }

  private static Value product(Call call) {
    List<Value> items = call.items();
    return items.isEmpty() ? Amount.ONE : fold(call, Operator.MULTIPLY, items);
  }

  private static Value fold(Call call, Operator operator, List<Value> items) {
    Value result = items.get(0);
    call.require(!(result instanceof Text), "numbers, not text");
    for (Value item : items.subList(1, items.size())) {
      call.context().tick();
      result = Arithmetic.apply(operator, result, item, call.context());
    }
    return result;
  }

  static Value mean(Call call, List<Value> items) {
    return call.divide(sum(call, alike(call, items)), Amount.of(items.size()));
  }

  /**
   * The items as readings of one kind, in the first unit among them. A sum alone would take 68 °F
   * after 20 °C for a step, and 10% after 50 for a share of it.
   */
  static List<Value> alike(Call call, List<Value> items) {
    Unit unit = Unit.NONE;
    boolean amounts = false;
    for (Value item : items) {
      if (item instanceof Amount amount) {
        amounts = true;
        unit = unit.isNone() ? amount.unit() : unit;
      }
    }
    List<Value> readings = new ArrayList<>(items.size());
    for (Value item : items) {
      call.context().tick();
      if (item instanceof Amount amount && !amount.unit().equals(unit)) {
        if (!amount.isPlain() && !amount.unit().measures(unit.dimension())) {
          throw call.needs(
              "values of one kind, not " + unit.kind() + " and " + amount.description());
        }
        readings.add(
            amount.isPlain() ? Amount.of(amount.number(), unit) : amount.to(unit, call.context()));
      } else {
        call.require(!(amounts && item instanceof Percent), "amounts or percentages, not both");
        readings.add(item);
      }
    }
    return readings;
  }

  /** A bare number takes the unit of what it is compared with, so there must be only one. */
  private static List<Value> comparable(Call call, List<Value> items) {
    Set<Unit> units = new HashSet<>();
    for (Value item : items) {
      if (item instanceof Amount amount && !(amount.isPlain() && amount.number().isZero())) {
        units.add(amount.unit());
      }
    }
    call.require(
        units.size() <= 2 || !units.contains(Unit.NONE),
        "a unit on each number, when the units differ");
    return items;
  }

  static List<Value> sorted(Call call, List<Value> items) {
    List<Value> sorted = new ArrayList<>(comparable(call, items));
    try {
      sorted.sort(call::compare);
    } catch (IllegalArgumentException noOneOrder) {
      throw call.needs("values of one kind");
    }
    return sorted;
  }

  private static Value median(Call call) {
    List<Value> sorted = sorted(call, alike(call, call.items(1)));
    int middle = sorted.size() / 2;
    return sorted.size() % 2 == 1
        ? sorted.get(middle)
        : mean(call, sorted.subList(middle - 1, middle + 1));
  }

  private static Value reverse(Call call) {
    List<Value> items =
        new ArrayList<>(
            !call.has(1) && call.value(0) instanceof ListValue list
                ? list.items()
                : call.arguments());
    Collections.reverse(items);
    return new ListValue(items);
  }

  private static Value extreme(Call call, int side) {
    List<Value> items = comparable(call, call.items(1));
    Value best = items.get(0);
    for (Value item : items.subList(1, items.size())) {
      if (Integer.signum(call.compare(item, best)) == side) {
        best = item;
      }
    }
    return best;
  }
}
