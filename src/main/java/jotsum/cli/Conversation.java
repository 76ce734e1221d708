package jotsum.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import jotsum.sheet.HelpEntry;
import jotsum.sheet.LineResult;
import jotsum.sheet.Sheet;
import jotsum.store.Cells;
import jotsum.store.FilePaths;
import jotsum.store.Setup;
import jotsum.store.TextFile;
import jotsum.store.TextStyle;
import jotsum.store.export.ExportFormat;
import org.jspecify.annotations.Nullable;

/** The sheet that grows line by line in the repl, and the commands that act on it. */
final class Conversation {
  /** What a command has to say. */
  record Reply(boolean failed, String text) {}

  static final List<String> COMMANDS =
      List.of(":open", ":save", ":list", ":clear", ":help", ":quit");
  private static final int MOST_HELP_ENTRIES = 12;
  private static final String HELP =
      """
      Type a line to get its answer. Later lines can use earlier ones: by name, as ans, or as #2.
        :open FILE    start again from a sheet
        :save [FILE]  save the lines so far (:save! replaces another file)
        :list         show the lines with their answers
        :clear        forget them
        :help [WORD]  this, or help on a function, phrase or unit
        :quit         leave (also Ctrl+D)""";

  private final Setup setup;
  private final Sheet sheet;
  private final List<String> lines = new ArrayList<>();

  private @Nullable Path file;

  /** What the file held when it was last read or written. */
  private TextFile onDisk = new TextFile("", TextStyle.PLAIN);

  private boolean over;

  Conversation(Setup setup) {
    this.setup = setup;
    this.sheet = new Sheet(setup.environment());
  }

  /** A letter must follow the colon, since {@code ::0.75} is a calculation. */
  static boolean isCommand(String line) {
    String text = line.strip();
    return text.length() > 1 && text.charAt(0) == ':' && Character.isLetter(text.charAt(1));
  }

  int size() {
    return lines.size();
  }

  boolean isOver() {
    return over;
  }

  List<String> names() {
    return sheet.calculate(List.copyOf(lines)).stream()
        .map(LineResult::name)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Adds a line and answers it. If cancelled, it throws and the line is still there. */
  LineResult add(String line, BooleanSupplier cancelled) {
    lines.add(line);
    return sheet.calculateLast(lines, cancelled);
  }

  void dropLast() {
    lines.remove(lines.size() - 1);
  }

  Reply obey(String line) {
    String[] parts = line.strip().split("\\s+", 2);
    String rest = parts.length > 1 ? parts[1].replaceFirst("^([\"'])(.*)\\1$", "$2") : "";
    try {
      return new Reply(
          false,
          switch (parts[0]) {
            case ":open" -> open(path(rest));
            case ":save", ":save!" ->
                save(rest.isEmpty() && file != null ? file : path(rest), parts[0].endsWith("!"));
            case ":list" -> list();
            case ":clear" -> restart(null, new TextFile("", TextStyle.PLAIN), "Cleared");
            case ":help" -> rest.isEmpty() ? HELP : help(rest);
            case ":quit", ":q", ":exit" -> quit();
            default ->
                throw new IOException(
                    "There is no command " + parts[0] + ". Try " + String.join(", ", COMMANDS));
          });
    } catch (IOException e) {
      return new Reply(true, String.valueOf(e.getMessage()));
    }
  }

  private String open(Path source) throws IOException {
    TextFile content = Cells.read(source, setup.environment().locale());
    String said = "Opened " + FilePaths.name(source) + ": " + count(content.lines().size());
    return restart(Cells.isTable(source) ? null : source, content, said);
  }

  private String restart(@Nullable Path source, TextFile content, String said) {
    lines.clear();
    lines.addAll(content.lines());
    belongTo(source, content);
    return said;
  }

  private String save(Path target, boolean replace) throws IOException {
    if (!replace && Files.exists(target)) {
      boolean own = file != null && FilePaths.same(file, target);
      if (!own || !TextFile.read(target).text().equals(onDisk.text())) {
        String why = own ? " has been changed by another program" : " already exists";
        throw new IOException(FilePaths.name(target) + why + ". :save! replaces it");
      }
    }
    String text = lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    TextFile written = new TextFile(text, onDisk.style()).write(target);
    String moved = written.style().equals(onDisk.style()) ? "" : ", now as UTF-8";
    belongTo(target, written);
    return "Saved " + count(lines.size()) + " to " + FilePaths.name(target) + moved;
  }

  private void belongTo(@Nullable Path source, TextFile content) {
    file = source;
    onDisk = content;
    sheet.setEnvironment(setup.environmentFor(source));
    sheet.calculate(List.copyOf(lines));
  }

  private String list() {
    return ExportFormat.text(sheet.calculate(List.copyOf(lines))).stripTrailing();
  }

  private String help(String word) throws IOException {
    List<HelpEntry> all = Sheet.help(setup.environment());
    String wanted = word.toLowerCase(Locale.ROOT);
    List<HelpEntry> found =
        all.stream()
            .filter(entry -> entry.names().stream().anyMatch(word::equalsIgnoreCase))
            .toList();
    if (found.isEmpty()) {
      found =
          all.stream()
              .filter(
                  e ->
                      (e.title() + " " + e.topic() + " " + e.summary())
                          .toLowerCase(Locale.ROOT)
                          .contains(wanted))
              .toList();
    }
    if (found.isEmpty()) {
      throw new IOException("There is no help on '" + word + "'");
    }
    return found.stream()
        .limit(MOST_HELP_ENTRIES)
        .map(Conversation::describe)
        .collect(Collectors.joining("\n"));
  }

  private String quit() {
    over = true;
    return "";
  }

  private static String describe(HelpEntry entry) {
    String example =
        entry.example().isEmpty()
            ? ""
            : "\n" + (entry.example() + "  => " + entry.answer()).indent(4);
    return (entry.title() + "  " + entry.summary() + example).stripTrailing();
  }

  private static Path path(String name) throws IOException {
    if (name.isEmpty()) {
      throw new IOException("Name a file, as in :save budget.jotsum");
    }
    try {
      return FilePaths.of(
          name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name);
    } catch (InvalidPathException e) {
      throw new IOException("'" + name + "' is not a file's name", e);
    }
  }

  private static String count(int lines) {
    return lines + (lines == 1 ? " line" : " lines");
  }
}
