package jotsum.value;

import java.util.List;

/** A conversion target with several meanings, such as pounds: the amount converted decides. */
public record UnitChoice(List<Unit> meanings) implements Value {
  public Unit fitting(Dimension dimension) {
    for (Unit unit : meanings) {
      if (unit.measures(dimension)) {
        return unit;
      }
    }
    return meanings.get(0);
  }

  @Override
  public String description() {
    return meanings.get(0).description();
  }
}
