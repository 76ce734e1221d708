package jotsum.ui;

import static jotsum.ui.TestWindow.ask;

import java.awt.AWTException;
import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import jotsum.ui.look.Colours;

/** Looks at what is really on the screen. */
final class Pixels {
  private static final int NEAR = 40;

  private Pixels() {}

  /** The rows of the screen at which a part of a component shows a colour of the theme. */
  static List<Integer> rowsWith(JComponent component, Rectangle part, String colourKey) {
    Point origin = ask(component::getLocationOnScreen);
    Rectangle onScreen =
        new Rectangle(origin.x + part.x, origin.y + part.y, part.width, part.height);
    Color colour = Colours.of(colourKey);
    try {
      BufferedImage image = new Robot().createScreenCapture(onScreen);
      return IntStream.range(0, image.getHeight())
          .filter(
              y ->
                  IntStream.range(0, image.getWidth())
                      .anyMatch(x -> near(new Color(image.getRGB(x, y)), colour)))
          .mapToObj(y -> onScreen.y + y)
          .toList();
    } catch (AWTException e) {
      throw new AssertionError(e);
    }
  }

  /** The box around whatever differs, in a part of a component, from that part's first pixel. */
  static Rectangle ink(JComponent component, Rectangle part) {
    BufferedImage image = new BufferedImage(part.width, part.height, BufferedImage.TYPE_INT_RGB);
    TestWindow.perform(
        () -> {
          var g = image.createGraphics();
          g.translate(-part.x, -part.y);
          g.setClip(part);
          component.paint(g);
          g.dispose();
        });
    Rectangle box = new Rectangle(0, 0, -1, -1);
    for (int y = 0; y < part.height; y++) {
      for (int x = 0; x < part.width; x++) {
        if (image.getRGB(x, y) != image.getRGB(0, 0)) {
          box.add(new Rectangle(x, y, 1, 1));
        }
      }
    }
    return box;
  }

  private static boolean near(Color one, Color other) {
    return Math.abs(one.getRed() - other.getRed())
            + Math.abs(one.getGreen() - other.getGreen())
            + Math.abs(one.getBlue() - other.getBlue())
        < NEAR;
  }
}
