package jotsum.ui.tools;

import java.nio.file.Path;
import jotsum.ui.TestWindow;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** One real window for all tests of a class, with an empty sheet for each. */
public abstract class ToolWindowCase {
  @TempDir protected static Path home;
  protected static TestWindow window;
  protected static ToolDriver tools;

  @BeforeAll
  protected static void openWindow() {
    window = TestWindow.open(home);
    tools = new ToolDriver(window);
  }

  @AfterAll
  protected static void closeWindow() {
    window.close();
  }

  @BeforeEach
  protected void emptySheet() {
    window.showSheet("");
  }

  protected static void restart() {
    closeWindow();
    openWindow();
  }
}
