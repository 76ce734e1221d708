package jotsum.sheet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import jotsum.value.CalcException;
import jotsum.value.Dependence;
import jotsum.value.Value;

/** Recalculates a sheet with one name given another value, leaving the sheet itself as it is. */
final class WhatIf {
  private WhatIf() {}

  /** How the output follows the input; its own value when it does not. */
  static Value dependence(
      Walk walk, Binding input, Binding output, String outputKey, Value current, Result line) {
    if (!input.isOwn() || input.rows != null) {
      throw new CalcException("“" + input.name + "” must be a name that a line of this sheet sets");
    }
    if (output.equals(input)) {
      return new Dependence(input.name, input.name, current, tried -> tried, List.of());
    }
    Result target = output.definition;
    if (!output.isOwn() || target == null || !dependsOn(walk, target, input.line)) {
      return walk.references.valueOf(output, line);
    }
    // A group is worked out, and an inner name gets its path, only after the group's last line.
    int end = output.rows != null || outputKey.contains("\\") ? line.index : output.line + 1;
    List<Object> basis = new ArrayList<>();
    for (Result between : walk.results.subList(input.line, end)) {
      basis.add(between.parsed);
      basis.add(Objects.requireNonNullElse(between.value, ""));
      basis.add(between.outcome == null ? "" : Arrays.asList(between.outcome.inputs()));
      basis.add(between.options);
    }
    UnaryOperator<Value> function =
        tried -> {
          Walk fork = walk.fork(input, tried, end);
          return fork.references.valueOf(
              Objects.requireNonNullElse(fork.scope.find(outputKey), output),
              fork.results.get(end - 1));
        };
    return new Dependence(input.name, output.name, current, function, basis);
  }

  private static boolean dependsOn(Walk walk, Result target, int line) {
    BitSet seen = new BitSet();
    Deque<Result> waiting = new ArrayDeque<>(List.of(target));
    while (!waiting.isEmpty()) {
      for (int used : waiting.pop().uses()) {
        if (!seen.get(used)) {
          seen.set(used);
          waiting.push(walk.results.get(used));
        }
      }
    }
    return seen.get(line);
  }
}
