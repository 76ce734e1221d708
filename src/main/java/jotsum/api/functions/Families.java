package jotsum.api.functions;

import java.util.ArrayList;
import java.util.List;
import jotsum.api.Builtin;

/** Gathers the families of functions. Declaring them works nothing out. */
public final class Families {
  private Families() {}

  public static List<Builtin> declareAll() {
    List<Builtin> all = new ArrayList<>();
    NumberFunctions.declare(new Family("Numbers", all));
    PowerFunctions.declare(new Family("Powers and logarithms", all));
    CountingFunctions.declare(new Family("Whole numbers", all));
    BitFunctions.declare(new Family("Bits and bases", all));
    ListFunctions.declare(new Family("Lists", all));
    DateFunctions.declare(new Family("Dates and times", all));
    FinanceFunctions.declare(new Family("Money", all));
    Constants.declareMathematical(new Family("Mathematics", all));
    return all;
  }
}
