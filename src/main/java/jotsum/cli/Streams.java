package jotsum.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import jotsum.store.export.TerminalText;

/** Standard input, output and error: always UTF-8, and output buffered. */
final class Streams {
  /** Whatever read the output, such as {@code head}, has all it wants. */
  static final class ReaderGone extends IOException {
    private static final long serialVersionUID = 1;
  }

  private final InputStream in;
  private final OutputStream out;
  private final OutputStream err;
  private final BooleanSupplier terminal;

  Streams(InputStream in, OutputStream out, OutputStream err, BooleanSupplier terminal) {
    this.in = in;
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.err = err;
    this.terminal = terminal;
  }

  InputStream in() {
    return in;
  }

  /** Whether a person is at both the input and the output. */
  boolean isTerminal() {
    return terminal.getAsBoolean();
  }

  void print(CharSequence text) throws IOException {
    write(bytes(text));
  }

  void write(byte[] bytes) throws IOException {
    try {
      out.write(bytes);
    } catch (IOException e) {
      throw explained(e);
    }
  }

  void flush() throws IOException {
    try {
      out.flush();
    } catch (IOException e) {
      throw explained(e);
    }
  }

  void complain(String message) {
    printError("jotsum: " + message + "\n");
  }

  void printError(CharSequence text) {
    try {
      err.write(bytes(text));
    } catch (IOException e) {
      // There is nowhere left to say so.
    }
  }

  private static byte[] bytes(CharSequence text) {
    return TerminalText.harmless(text.toString()).getBytes(StandardCharsets.UTF_8);
  }

  private static IOException explained(IOException e) {
    String reason = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT);
    return reason.contains("pipe")
        ? new ReaderGone()
        : new IOException("Cannot write the output: " + reason, e);
  }
}
