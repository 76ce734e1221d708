package jotsum.bench;

import java.awt.Robot;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Presses the key of each code on its standard input. It is a process of its own because on X11 a
 * robot that shares the window's connection holds its key events back by up to 100 ms.
 */
public final class KeySender {
  private KeySender() {}

  static Process start() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new ProcessBuilder(
            java, "-cp", System.getProperty("java.class.path"), KeySender.class.getName())
        .start();
  }

  public static void main(String[] args) throws Exception {
    Robot robot = new Robot();
    for (int key; (key = System.in.read()) >= 0; ) {
      robot.keyPress(key);
      robot.keyRelease(key);
    }
    System.exit(0);
  }
}
