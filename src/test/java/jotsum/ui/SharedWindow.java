package jotsum.ui;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Tests that share one window, which keeps them quick. Each starts with a sheet of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class SharedWindow {
  TestWindow app;

  @BeforeAll
  void openWindow(@TempDir Path home) {
    app = TestWindow.open(home);
  }

  @AfterAll
  void closeWindow() {
    app.close();
  }
}
