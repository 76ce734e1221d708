package jotsum.value;

import org.jspecify.annotations.Nullable;

/** A product of powers of the unknowns, ordered as terms are written: the highest degree first. */
public record Monomial(int x, int y, int z) implements Comparable<Monomial> {
  public static final String UNKNOWNS = "xyz";

  static final Monomial ONE = new Monomial(0, 0, 0);

  static Monomial of(char unknown, int power) {
    return new Monomial(
        unknown == 'x' ? power : 0, unknown == 'y' ? power : 0, unknown == 'z' ? power : 0);
  }

  public int degree() {
    return x + y + z;
  }

  public int powerOf(char unknown) {
    return unknown == 'x' ? x : unknown == 'y' ? y : z;
  }

  Monomial times(Monomial other) {
    return new Monomial(x + other.x, y + other.y, z + other.z);
  }

  /** The quotient, or null when it would have a negative power. */
  @Nullable Monomial over(Monomial other) {
    return x < other.x || y < other.y || z < other.z
        ? null
        : new Monomial(x - other.x, y - other.y, z - other.z);
  }

  @Override
  public int compareTo(Monomial other) {
    if (degree() != other.degree()) {
      return Integer.compare(other.degree(), degree());
    }
    return x != other.x ? Integer.compare(other.x, x) : Integer.compare(other.y, y);
  }
}
