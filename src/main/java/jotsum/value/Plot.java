package jotsum.value;

import java.util.List;

/** The answer of {@code plot}: points ready to draw. Axis labels include their unit. */
public record Plot(Shape shape, String title, String xLabel, String yLabel, List<Point> points)
    implements Value {
  /** A curve joins its points; bars stand over their labels. */
  public enum Shape {
    CURVE,
    BARS
  }

  /** A {@code y} of NaN is a gap in a curve. Only bars have labels. */
  public record Point(double x, double y, String label) {}

  @Override
  public String description() {
    return "a plot";
  }
}
