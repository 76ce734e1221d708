package jotsum.ui;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import jotsum.ui.look.Labels;
import net.miginfocom.swing.MigLayout;

/** A bar for problems and questions, newest first. It never blocks typing. */
@SuppressWarnings("serial")
final class Notices extends JPanel {
  /** Work on files, whose failure has a message for the user. */
  interface FileWork {
    void run() throws IOException;
  }

  private record Notice(Object subject, String text, List<Command> choices) {}

  private final Deque<Notice> notices = new ArrayDeque<>();

  Notices() {
    super(new BorderLayout());
    setName("notices");
    getAccessibleContext().setAccessibleName("Notices");
  }

  void show(String text) {
    ask(text, text);
  }

  /** Does the work, and shows why if it fails. */
  void attempt(FileWork work) {
    try {
      work.run();
    } catch (IOException e) {
      show(String.valueOf(e.getMessage()));
    }
  }

  /** Shows a notice in place of any earlier one on the same subject. */
  void ask(Object subject, String text, Command... choices) {
    notices.removeIf(notice -> notice.subject().equals(subject));
    notices.push(new Notice(subject, text, List.of(choices)));
    rebuild();
  }

  void withdraw(Object subject) {
    if (notices.removeIf(notice -> notice.subject().equals(subject))) {
      rebuild();
    }
  }

  /** Removes the newest notice. */
  void dismiss() {
    notices.poll();
    rebuild();
  }

  /** The newest notice's choices, as commands that also remove it. */
  List<Command> replies() {
    Notice notice = notices.peek();
    if (notice == null) {
      return List.of();
    }
    List<Command> replies = new ArrayList<>();
    for (Command choice : notice.choices()) {
      Runnable reply =
          () -> {
            withdraw(notice.subject());
            choice.run();
          };
      replies.add(new Command((String) choice.getValue(Action.NAME), reply));
    }

    return replies;
  }

  private void rebuild() {
    removeAll();
    Notice notice = notices.peek();
    if (notice != null) {
      add(bar(notice));
    }
    revalidate();
    repaint();
  }

  private JPanel bar(Notice notice) {
    JPanel bar = new JPanel(new MigLayout("insets 8 16 8 8, fillx, gapy 6", "[grow][]", ""));
    bar.putClientProperty(
        FlatClientProperties.STYLE, "background: mix($Jotsum.warning,$Jotsum.card,14%)");
    JTextArea text =
        new JTextArea(
            notice.text() + (notices.size() > 1 ? "  (" + (notices.size() - 1) + " more)" : ""));
    text.setName("notice");
    text.getAccessibleContext().setAccessibleName(notice.text());
    text.setEditable(false);
    text.setFocusable(false);
    text.setOpaque(false);
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setBorder(BorderFactory.createEmptyBorder());
    text.setSize(Math.max(getWidth() * 4 / 5, 400), Short.MAX_VALUE);
    bar.add(text, "wmin 0, growx");
    List<Command> replies = replies();
    bar.add(Labels.iconButton("close", "Dismiss", this::dismiss), "top");
    for (int i = 0; i < replies.size(); i++) {
      JButton button = new JButton(replies.get(i));
      button.setRequestFocusEnabled(false);
      bar.add(button, i == 0 ? "newline, span, split" : "");
    }
    return bar;
  }
}
