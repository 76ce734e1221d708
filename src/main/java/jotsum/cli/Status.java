package jotsum.cli;

/** How a command ended. */
enum Status {
  FINE(0),
  LINE_ERROR(1),
  /** A wrong call, or a file that could not be read or written. */
  FAILED(2),
  /** The process lives on, and the window ends it. */
  WINDOW_OPEN(0);

  private final int code;

  Status(int code) {
    this.code = code;
  }

  int code() {
    return code;
  }

  Status orWorse(Status other) {
    return other.code > code ? other : this;
  }
}
