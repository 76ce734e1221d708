package jotsum.api.functions;

import java.util.ArrayList;
import java.util.List;
import jotsum.api.Builtin;
import jotsum.value.CalcException;
import jotsum.value.Context;
import jotsum.value.ListValue;
import jotsum.value.Value;

/** Extends a function of single values to lists, and puts its name into its errors. */
final class Lifted implements Builtin.Body {
  /** What is done for a function, so that its own code need not. */
  enum Reach {
    /** Nothing: it takes its arguments as they are. */
    DIRECT,
    /** It waits for the value of an unknown. */
    OVER_LISTS,
    /** Also, it is applied to each item of a list. */
    ITEMWISE,
    /** Also, its slope carries a tolerance through it. */
    SMOOTH
  }

  private final String name;
  private final Reach reach;
  private final Family.Work work;

  Lifted(String name, Reach reach, Family.Work work) {
    this.name = name;
    this.reach = reach;
    this.work = work;
  }

  @Override
  public Value apply(List<Value> arguments, Context context) {
    if (reach == Reach.ITEMWISE || reach == Reach.SMOOTH) {
      for (Value argument : arguments) {
        if (argument instanceof ListValue list) {
          return itemByItem(list.items().size(), arguments, context);
        }
      }
    }
    try {
      return work.apply(new Call(name, arguments, context));
    } catch (CalcException problem) {
      boolean named = problem.isLimit() || problem.getMessage().startsWith(name);
      throw named ? problem : new CalcException(name + ": " + problem.getMessage());
    }
  }

  private Value itemByItem(int length, List<Value> arguments, Context context) {
    List<Value> results = new ArrayList<>(length);
    for (int i = 0; i < length; i++) {
      context.checkTime();
      List<Value> single = new ArrayList<>(arguments.size());
      for (Value argument : arguments) {
        if (argument instanceof ListValue list && list.items().size() != length) {
          throw new CalcException(name + " needs lists of the same length");
        }
        single.add(argument instanceof ListValue list ? list.items().get(i) : argument);
      }
      results.add(apply(single, context));
    }
    return new ListValue(results);
  }
}
