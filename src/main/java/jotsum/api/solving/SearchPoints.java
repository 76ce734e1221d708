package jotsum.api.solving;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Where a search for roots looks first, and in what order. */
final class SearchPoints {
  private static final List<BigDecimal> MULTIPLES =
      decimals(
          "1e-15 1e-9 1e-6 1e-4 1e-3 3e-3 0.01 0.03 0.06 0.1 0.15 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9 1"
              + " 1.1 1.2 1.4 1.6 1.8 2 2.5 3 3.5 4 5 6 7 8 10 12 15 20 25 30 40 50 70 100 140 200"
              + " 300 500 1e3 2e3 5e3 1e4 3e4 1e5 1e6 1e7 1e8 1e10 1e12 1e15 1e20 1e30 1e50 1e100"
              + " 1e300");

  /** The shares of a landmark by which the points around it lie off. */
  private static final List<BigDecimal> OFFSETS = decimals("0 0.03 2e-3 1e-4 1e-6 1e-10");

  private static final MathContext ROUND = new MathContext(2);

  private SearchPoints() {}

  private static List<BigDecimal> decimals(String numbers) {
    return Stream.of(numbers.split(" ", -1)).map(BigDecimal::new).toList();
  }

  /** Round multiples of the start, of both signs, and points close around each landmark. */
  static List<BigDecimal> outwardFrom(BigDecimal start, List<BigDecimal> landmarks) {
    BigDecimal scale = start.signum() == 0 ? BigDecimal.ONE : start;
    SortedSet<BigDecimal> points = new TreeSet<>(List.of(BigDecimal.ZERO));
    for (BigDecimal multiple : MULTIPLES) {
      points.add(scale.multiply(multiple, ROUND));
      points.add(scale.multiply(multiple, ROUND).negate());
    }
    for (BigDecimal landmark : landmarks) {
      for (BigDecimal offset : OFFSETS) {
        points.add(landmark.add(landmark.multiply(offset), MathContext.DECIMAL64));
        points.add(landmark.subtract(landmark.multiply(offset), MathContext.DECIMAL64));
      }
    }
    List<BigDecimal> ordered = new ArrayList<>(points);
    ordered.sort(nearestFirst(start));
    return ordered;
  }

  /** Points of the start's own sign come first, by their ratio to it; then the rest, by size. */
  static Comparator<BigDecimal> nearestFirst(BigDecimal start) {
    return Comparator.comparing((BigDecimal point) -> point.signum() * start.signum() <= 0)
        .thenComparing(point -> distance(point, start))
        .thenComparing(Comparator.reverseOrder());
  }

  private static BigDecimal distance(BigDecimal point, BigDecimal start) {
    BigDecimal size = point.abs();
    return point.signum() * start.signum() <= 0
        ? size
        : size.max(start.abs()).divide(size.min(start.abs()), MathContext.DECIMAL64);
  }
}
