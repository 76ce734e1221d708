package jotsum.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import jotsum.value.Plot;
import org.junit.jupiter.api.Test;

class PlotTest {
  private static Plot plot(String... lines) {
    List<LineResult> results = new Sheet(Cases.environment()).calculate(List.of(lines));
    LineResult last = results.get(lines.length - 1);
    assertThat(last.value()).as(Cases.describe(last)).isInstanceOf(Plot.class);
    return (Plot) last.value();
  }

  /** The middle of each run of points without a height. */
  private static double[] gaps(Plot plot) {
    List<Double> middles = new ArrayList<>();
    Plot.Point first = null;
    for (Plot.Point point : plot.points()) {
      if (!Double.isNaN(point.y())) {
        first = null;
      } else if (first == null) {
        first = point;
        middles.add(point.x());
      } else {
        middles.set(middles.size() - 1, (first.x() + point.x()) / 2);
      }
    }
    return middles.stream().mapToDouble(Double::doubleValue).toArray();
  }

  @Test
  void aSmoothCurveHasItsValuesAndNoGaps() {
    Plot plot = plot("plot sin(x) from 0 to 2pi");
    assertThat(plot.points())
        .allSatisfy(point -> assertThat(point.y()).isCloseTo(Math.sin(point.x()), within(1e-12)));
    assertThat(plot.points().get(plot.points().size() - 1).x())
        .isCloseTo(2 * Math.PI, within(1e-12));
  }

  @Test
  void steepAndPointedCurvesStayWhole() {
    assertThat(gaps(plot("plot e^x from 0 to 50"))).isEmpty();
    assertThat(gaps(plot("plot cbrt(x) from -1 to 1.1"))).isEmpty();
    assertThat(gaps(plot("plot 1 / (1 + 5000x^2) from -1 to 1.1"))).isEmpty();
  }

  @Test
  void polesLeaveGapsAndDoNotSquashTheRest() {
    Plot tangent = plot("plot tan(x) from -2 to 2");
    assertThat(gaps(tangent))
        .containsExactly(new double[] {-Math.PI / 2, Math.PI / 2}, within(0.02));
    assertThat(tangent.points()).noneMatch(point -> Math.abs(point.y()) > 100);
    assertThat(gaps(plot("plot 1 / (x - 0.3137)^2 from -1 to 1")))
        .containsExactly(new double[] {0.3137}, within(0.02));
  }

  @Test
  void stepsAreNotJoined() {
    assertThat(gaps(plot("plot floor(x) from 0.5 to 2.7")))
        .containsExactly(new double[] {1, 2}, within(0.01));
  }

  @Test
  void whatNeedsWholeNumbersIsDrawnAtThem() {
    assertThat(plot("plot fib(x) from 0 to 7").points())
        .extracting(Plot.Point::y)
        .containsExactly(0.0, 1.0, 1.0, 2.0, 3.0, 5.0, 8.0, 13.0);
  }

  @Test
  void aNameIsVariedInItsUnit() {
    Plot plot =
        plot("price = $20", "profit = price * 400 - $5,400", "plot profit for price from 10 to 40");
    assertThat(plot.xLabel()).isEqualTo("price (USD)");
    assertThat(plot.yLabel()).isEqualTo("profit (USD)");
    assertThat(plot.points())
        .allSatisfy(point -> assertThat(point.y()).isCloseTo(point.x() * 400 - 5400, within(1e-6)));
  }

  @Test
  void aGroupGivesLabelledBarsInOneUnit() {
    Plot plot = plot("Walks:", "  Monday: 2 km", "  Friday: 500 m", "plot Walks");
    assertThat(plot.shape()).isEqualTo(Plot.Shape.BARS);
    assertThat(plot.yLabel()).isEqualTo("Walks (km)");
    assertThat(plot.points())
        .containsExactly(new Plot.Point(0, 2, "Monday"), new Plot.Point(1, 0.5, "Friday"));
  }
}
