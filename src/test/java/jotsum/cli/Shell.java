package jotsum.cli;

import java.awt.GraphicsEnvironment;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the command line in this process, with a fixed clock and its home in a test's folder. */
record Shell(Path folder) {
  static {
    // A command turns AWT headless unless that is settled already, and the window tests need it on.
    GraphicsEnvironment.isHeadless();
  }

  record Outcome(int status, String out, String err) {}

  Outcome run(String... arguments) {
    return feed("", arguments);
  }

  Outcome feed(String input, String... arguments) {
    List<String> all = new ArrayList<>(List.of(arguments));
    all.addAll(1, options());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    Status status = Main.run(all, new Streams(in, out, err, () -> false));
    return new Outcome(
        status.code(), out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  List<String> options() {
    return List.of(
        "--home=" + folder.resolve("home"),
        "--now=2026-03-10T14:30",
        "--zone=UTC",
        "--locale=en-US");
  }

  String write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toString();
  }
}
