package jotsum.ui;

import java.io.IOException;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;

/** Runs slow work on a thread of its own, and reports on the event thread. */
final class Background {
  /** Work whose failure has a message for the user. */
  interface Work<T> {
    T run() throws IOException;
  }

  private Background() {}

  static <T> void run(Work<T> work, Consumer<T> done, Consumer<String> failed) {
    Thread thread =
        new Thread(
            () -> {
              try {
                T result = work.run();
                SwingUtilities.invokeLater(() -> done.accept(result));
              } catch (IOException e) {
                SwingUtilities.invokeLater(() -> failed.accept(String.valueOf(e.getMessage())));
              } catch (RuntimeException | OutOfMemoryError e) {
                System.getLogger("jotsum")
                    .log(System.Logger.Level.ERROR, "Background work failed", e);
                SwingUtilities.invokeLater(
                    () ->
                        failed.accept(
                            "That did not work, because of a fault in Jotsum. Your sheet is unchanged."));
              }
            },
            "jotsum-background");
    thread.setDaemon(true);
    thread.start();
  }
}
