package jotsum.value;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a unit measures, as powers of the base quantities. */
public final class Dimension {
  /** The base units' ids, in the order of the powers. Money has no unit of its own. */
  private static final List<String> BASES =
      List.of("m", "g", "s", "A", "K", "mol", "cd", "rad", "bit", "workday", "money");

  public static final Dimension NONE = new Dimension(new int[BASES.size()]);
  public static final Dimension LENGTH = base("m");
  public static final Dimension MASS = base("g");
  public static final Dimension TIME = base("s");
  public static final Dimension CURRENT = base("A");
  public static final Dimension TEMPERATURE = base("K");
  static final Dimension LIGHT = base("cd");
  public static final Dimension ANGLE = base("rad");
  public static final Dimension WORKDAYS = base("workday");
  public static final Dimension MONEY = base("money");

  private final int[] powers;

  private Dimension(int[] powers) {
    this.powers = powers;
  }

  static Dimension base(String unitId) {
    int[] powers = new int[BASES.size()];
    powers[BASES.indexOf(unitId)] = 1;
    return new Dimension(powers);
  }

  /** This times a power of another. */
  public Dimension times(Dimension other, int power) {
    int[] product = powers.clone();
    for (int i = 0; i < product.length; i++) {
      product[i] += other.powers[i] * power;
    }
    return new Dimension(product);
  }

  /** The power to which a base quantity, such as {@link #TIME}, occurs in this. */
  public int powerOf(Dimension base) {
    int power = 0;
    for (int i = 0; i < powers.length; i++) {
      power += powers[i] * base.powers[i];
    }
    return power;
  }

  /** The whole number n for which this is the other to the nth, or 0. */
  int asPowerOf(Dimension other) {
    for (int i = 0; i < powers.length; i++) {
      if (other.powers[i] != 0) {
        int power = powers[i] / other.powers[i];
        return equals(NONE.times(other, power)) ? power : 0;
      }
    }
    return 0;
  }

  /** How many base quantities occur. */
  int baseCount() {
    int count = 0;
    for (int power : powers) {
      count += power == 0 ? 0 : 1;
    }
    return count;
  }

  /** The SI unit made of base units. Not for money. */
  Unit baseUnit() {
    Unit unit = Unit.NONE;
    for (int i = 0; i < powers.length; i++) {
      if (powers[i] != 0) {
        unit = unit.times(Units.of(BASES.get(i).equals("g") ? "kg" : BASES.get(i)), powers[i]);
      }
    }
    return unit;
  }

  public boolean isNone() {
    return equals(NONE);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dimension o && Arrays.equals(powers, o.powers);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(powers);
  }
}
