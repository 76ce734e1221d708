package jotsum.ui;

import static jotsum.ui.TestWindow.ask;
import static jotsum.ui.TestWindow.eventually;
import static jotsum.ui.TestWindow.perform;
import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import jotsum.ui.look.Themes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScaledWindowTest {
  @Test
  void answersStayLevelWithWrappedScrolledLinesAtScaleOneAndAHalf(@TempDir Path home) {
    // Each line begins with its own answer, so the two must ink the same rows of the screen.
    String sheet =
        IntStream.range(0, 60)
            .mapToObj(i -> "11 // " + (i % 4 == 0 ? "予算 " : "") + "some words ".repeat(i % 5 * 4))
            .collect(Collectors.joining("\n"));
    System.setProperty("flatlaf.uiScale", "1.5");
    try (TestWindow app = TestWindow.open(home)) {
      assertThat(UIScale.getUserScaleFactor()).isEqualTo(1.5f);
      perform(() -> app.frame().target().setBounds(0, 0, 1200, 760));
      app.showSheet(sheet);
      JComponent text = app.area();
      for (int y : new int[] {0, 1237, 4001}) {
        perform(
            () -> text.scrollRectToVisible(new Rectangle(0, y, 1, text.getVisibleRect().height)));
        expectLevel(app);
      }
      assertThat(ask(text::getVisibleRect).y).isEqualTo(4001);
      perform(() -> app.frame().target().setSize(960, 630));
      expectLevel(app);
    } finally {
      System.clearProperty("flatlaf.uiScale");
      perform(() -> Themes.apply(Themes.DEFAULT, home));
    }
  }

  private static void expectLevel(TestWindow app) {
    JComponent text = app.area();
    JComponent answers = app.part("answers");
    app.robot().waitForIdle();
    eventually(
        () -> {
          List<Integer> numbers =
              bottoms(Pixels.rowsWith(text, ask(text::getVisibleRect), "token.number"));
          assertThat(numbers).hasSizeBetween(2, 8);
          assertThat(bottoms(Pixels.rowsWith(answers, ask(answers::getVisibleRect), "answer")))
              .isEqualTo(numbers);
        });
  }

  private static List<Integer> bottoms(List<Integer> rows) {
    return rows.stream()
        .filter(y -> rows.stream().noneMatch(other -> other > y && other < y + 20))
        .toList();
  }
}
