package jotsum.preprocess;

/** Marks the names of a goal, a plot or a table, which stand for more than their values. */
final class Goals {
  private Goals() {}

  static void apply(TokenLine line) {
    String first = line.at(0).word();
    boolean solve = first.equals("solve");
    if ((solve || first.equals("plot")) && line.at(2).kind == Kind.FOR) {
      if (line.at(1).value instanceof Reference.Name a
          && line.at(3).value instanceof Reference.Name b) {
        Reference dependence =
            solve
                ? new Reference.Dependence(a.key(), b.key())
                : new Reference.Dependence(b.key(), a.key());
        line.merge(1, 3, Kind.DEPENDENCE, dependence);
      }
    } else if (line.at(0).kind == Kind.TABLE || (first.equals("plot") && line.size() == 2)) {
      for (int i = 1; i < line.size(); i++) {
        boolean alone =
            (i == 1 || line.at(i - 1).kind == Kind.COMMA)
                && (i + 1 == line.size() || line.at(i + 1).kind == Kind.COMMA);
        if (alone && line.at(i).value instanceof Reference.Name name) {
          line.at(i).value = new Reference.Described(name.key());
        } else if (alone && line.at(i).isProse()) {
          throw Slips.unknown(line, line.at(i));
        }
      }
    }
  }
}
