package jotsum.cli;

import org.jspecify.annotations.Nullable;

/** A command line that makes no sense. */
final class WrongCall extends Exception {
  private static final long serialVersionUID = 1;

  private final Command command;

  WrongCall(Command command, @Nullable String message) {
    super(message);
    this.command = command;
  }

  Command command() {
    return command;
  }
}
