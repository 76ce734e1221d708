package jotsum.bench;

import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Measures from starting a process until an answer is on the screen, by turns with a bare window.
 * The arguments are the command that opens Jotsum; the default is {@code ./jotsum}. It needs an
 * otherwise empty screen of at least 1180 by 740, at scale 1.
 */
public final class LaunchTime {
  /** The light theme's, which the bare window paints too. */
  static final int ANSWER_COLOUR = 0x0d7a45;

  private static final int RUNS = 9;

  private LaunchTime() {}

  public static void main(String[] args) throws Exception {
    List<String> jotsum = args.length > 0 ? List.of(args) : List.of("./jotsum");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> bare =
        List.of(java, "-cp", System.getProperty("java.class.path"), BareWindow.class.getName());
    Path home = Files.createTempDirectory("jotsum-bench");
    Robot robot = new Robot();
    double[] ours = new double[RUNS];
    double[] theirs = new double[RUNS];
    // The first round, which fills caches and may build, is overwritten.
    for (int i = -1; i < RUNS; i++) {
      ours[Math.max(0, i)] = secondsToAnswer(robot, jotsum, home);
      theirs[Math.max(0, i)] = secondsToAnswer(robot, bare, home);
    }
    Arrays.sort(ours);
    Arrays.sort(theirs);
    System.out.printf(
        Locale.ROOT,
        "Medians of %d: Jotsum %.2f s, bare window %.2f s, ratio %.2f%n",
        RUNS,
        ours[RUNS / 2],
        theirs[RUNS / 2],
        ours[RUNS / 2] / theirs[RUNS / 2]);
    System.exit(0);
  }

  private static double secondsToAnswer(Robot robot, List<String> command, Path home)
      throws Exception {
    while (showsAnswer(robot)) {
      Thread.sleep(50);
    }
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    builder.environment().put("JOTSUM_HOME", home.toString());
    long start = System.nanoTime();
    Process process = builder.start();
    try {
      while (!showsAnswer(robot)) {
        if (!process.isAlive()) {
          throw new IllegalStateException(command + " ended without showing a window");
        }
        Thread.sleep(10);
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      quit(robot, process);
      return seconds;
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
      process.waitFor();
    }
  }

  /** By key, since the launcher keeps its archive of classes only after a proper end. */
  private static void quit(Robot robot, Process process) throws InterruptedException {
    Thread.sleep(1000);
    robot.keyPress(java.awt.event.KeyEvent.VK_CONTROL);
    robot.keyPress(java.awt.event.KeyEvent.VK_Q);
    robot.keyRelease(java.awt.event.KeyEvent.VK_Q);
    robot.keyRelease(java.awt.event.KeyEvent.VK_CONTROL);
    process.waitFor(60, java.util.concurrent.TimeUnit.SECONDS);
  }

  /** Looks at the last digits of the answers, in a window of the first size and place. */
  private static boolean showsAnswer(Robot robot) {
    Point centre = GraphicsEnvironment.getLocalGraphicsEnvironment().getCenterPoint();
    BufferedImage strip =
        robot.createScreenCapture(new Rectangle(centre.x + 190, centre.y - 200, 40, 160));
    return Arrays.stream(
            strip.getRGB(0, 0, strip.getWidth(), strip.getHeight(), null, 0, strip.getWidth()))
        .anyMatch(pixel -> (pixel & 0xffffff) == ANSWER_COLOUR);
  }
}
