package jotsum.ui;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import jotsum.store.FilePaths;
import jotsum.store.Kept;
import jotsum.store.OpenSheet;
import jotsum.store.Workspace;
import org.jspecify.annotations.Nullable;

/** Opening, saving and closing sheets, and what to do when their files change under them. */
final class FileCommands {
  private static final int LONGEST_MENU = 25;

  private final MainWindow window;
  private final Workspace workspace;

  FileCommands(MainWindow window) {
    this.window = window;
    workspace = window.workspace();
  }

  void openAtStart(List<Path> files) {
    OpenSheet active = workspace.active();
    if (active != null) {
      window.tabs().show(workspace.sheets(), active);
    }
    open(files);
    if (workspace.sheets().isEmpty() && workspace.isFirstRun()) {
      openWelcome();
    } else if (workspace.sheets().isEmpty()) {
      create();
    }
  }

  void create() {
    window.tabs().show(workspace.create("", ""));
  }

  void openWelcome() {
    try (InputStream in =
        Objects.requireNonNull(
            FileCommands.class.getResourceAsStream("/jotsum/examples/welcome.jotsum"))) {
      OpenSheet sheet =
          workspace.create("Welcome", new String(in.readAllBytes(), StandardCharsets.UTF_8));
      sheet.moveCaret(sheet.text().length());
      window.tabs().show(sheet);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void chooseAndOpen() {
    open(FileDialogs.toOpen(window.frame(), folder()));
  }

  void open(List<Path> files) {
    for (Path file : files) {
      attempt(
          () -> window.tabs().show(workspace.open(file, window.setup().environment().locale())));
    }
  }

  void save() {
    SheetTab tab = window.tabs().current();
    if (tab.sheet().path() == null) {
      saveAs();
    } else {
      tab.store();
      attempt(
          () -> {
            try {
              saved(tab, tab.sheet().save());
            } catch (OpenSheet.ChangedOutsideException e) {
              offerBoth(tab);
            }
          });
    }
  }

  void saveAs() {
    SheetTab tab = window.tabs().current();
    Path file =
        FileDialogs.toSave(window.frame(), "Save As", folder(), tab.sheet().title(), "jotsum");
    if (file != null) {
      tab.store();
      attempt(() -> saved(tab, tab.sheet().saveAs(file)));
      tab.editor().recalculate();
    }
  }

  private void saved(SheetTab tab, String note) {
    window.notices().withdraw(tab);
    window.tabs().retitle(tab);
    window.sheetChanged();
    window.status().say("Saved");
    if (!note.isEmpty()) {
      window.notices().ask(tab, note);
    }
  }

  /** Asks nothing, since unsaved text can be reopened. */
  void close(SheetTab tab) {
    tab.store();
    attempt(
        () -> {
          workspace.close(tab.sheet());
          if (workspace.sheets().isEmpty()) {
            create();
          }
          window.tabs().remove(tab);
          window.notices().withdraw(tab);
          if (tab.sheet().isDirty()) {
            window
                .status()
                .say(
                    "Closed "
                        + tab.sheet().title()
                        + ". File › Reopen Closed Sheet brings it back.");
          }
        });
  }

  void reopen() {
    List<Kept> closed = workspace.closedTabs();
    if (closed.isEmpty()) {
      window.status().say("No sheet has been closed");
    } else {
      restore(closed.get(0));
    }
  }

  List<Command> recentFiles() {
    return workspace.recentFiles().stream()
        .map(file -> new Command(FilePaths.text(file), () -> open(List.of(file))))
        .toList();
  }

  /** The newest, and a way to search among all of them. */
  List<Command> closedSheets() {
    List<Command> all = restorers(workspace.closedTabs());
    if (all.size() <= LONGEST_MENU) {
      return all;
    }
    List<Command> some = new ArrayList<>(all.subList(0, LONGEST_MENU));
    List<Menus.Entry> entries = all.stream().map(command -> new Menus.Entry("", command)).toList();
    some.add(new Command("All…", () -> new Navigation(window).palette(entries)));
    return some;
  }

  List<Command> versions() {
    return restorers(workspace.versions(window.tabs().current().sheet()));
  }

  private List<Command> restorers(List<Kept> kept) {
    DateTimeFormatter time =
        DateTimeFormatter.ofPattern("MMM d, yyyy, HH:mm:ss", Locale.US)
            .withZone(window.setup().environment().clock().getZone());
    return kept.stream()
        .map(one -> new Command(one.title() + " – " + time.format(one.time()), () -> restore(one)))
        .toList();
  }

  private void restore(Kept kept) {
    attempt(() -> window.tabs().show(workspace.restore(kept)));
  }

  /** Looks for another program's change to a tab's file. */
  void checkFile(SheetTab tab) {
    tab.store();
    String title = tab.sheet().title();
    switch (tab.sheet().checkFile()) {
      case RELOADED -> {
        tab.showStoredText();
        window.status().say("Reloaded " + title + ", which another program changed");
      }
      case CONFLICT -> offerBoth(tab);
      case MISSING ->
          window
              .notices()
              .ask(
                  tab,
                  "The file of “"
                      + title
                      + "” is gone or unreadable. Its text is still here: save it to keep it in a file.");
      case UNCHANGED -> {}
    }
    window.tabs().retitle(tab);
  }

  private void offerBoth(SheetTab tab) {
    OpenSheet sheet = tab.sheet();
    FileWork takeTheirs =
        () -> {
          sheet.takeTheirs();
          tab.showStoredText();
        };
    FileWork keepBoth =
        () -> {
          window.tabs().show(workspace.create(sheet.title() + " (on disk)", sheet.textOnDisk()));
          sheet.keepMine();
        };
    window
        .notices()
        .ask(
            tab,
            "Another program has changed “" + sheet.title() + "”, and so have you.",
            choice("Keep Mine", tab, sheet::keepMine),
            choice("Take Theirs", tab, takeTheirs),
            choice("Open Both", tab, keepBoth));
  }

  private Command choice(String name, SheetTab tab, FileWork work) {
    return new Command(
        name,
        () -> {
          tab.store();
          attempt(work);
          window.tabs().retitle(tab);
        });
  }

  /** Where a file dialog starts. */
  @Nullable Path folder() {
    Path file = window.tabs().current().sheet().path();
    return Stream.concat(Stream.ofNullable(file), workspace.recentFiles().stream())
        .findFirst()
        .map(Path::getParent)
        .orElse(null);
  }

  private void attempt(FileWork work) {
    try {
      work.run();
    } catch (IOException e) {
      window.notices().show(String.valueOf(e.getMessage()));
    }
  }

  private interface FileWork {
    void run() throws IOException;
  }
}
