package jotsum.ui.tools;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import jotsum.preprocess.Span;
import jotsum.sheet.LineResult;
import jotsum.sheet.Problem;
import jotsum.store.tools.NamedValue;
import jotsum.store.tools.PersonalConstants;

/** Whether a name may be given to a personal constant or unit, which every sheet will then see. */
final class NameCheck {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_ ]{0,59}");

  private NameCheck() {}

  /** What is wrong with a constant's name, or nothing. */
  static String ofConstant(Calculator calculator, NamedValue constant) {
    String name = constant.name();
    String problem = common(calculator, name, Span.Reading.UNIT);
    if (problem.isEmpty()
        && !calculator.calculate(name + " = 42\n" + name).plainValue().equals("42")) {
      return "A sheet cannot use this as a name.";
    }
    return problem;
  }

  /** What is wrong with a unit's name or its definition, or nothing. */
  static String ofUnit(Calculator calculator, NamedValue unit) {
    String name = unit.name();
    String problem = common(calculator, name, Span.Reading.NAME);
    if (!problem.isEmpty() || unit.source().isEmpty()) {
      return problem;
    }
    String definition = PersonalConstants.unitLine(unit);
    Problem refusal = calculator.calculate(definition).problem();
    return refusal != null
        ? refusal.message()
        : Calculator.objection(calculator.calculate(definition + "\n2 " + name)).orElse("");
  }

  /**
   * A name that already means something would change the answers of existing sheets.
   *
   * @param rival how the user's own definitions of the other sort are read
   */
  private static String common(Calculator calculator, String name, Span.Reading rival) {
    if (!NAME.matcher(name).matches()) {
      return "Use letters, digits and spaces, and begin with a letter.";
    }
    Calculator bare = new Calculator(calculator.environment().withDefinitions(List.of()), "");
    boolean taken =
        bare.calculate(name).kind() == LineResult.Kind.VALUE
                && Calculator.objection(bare.calculate(name)).isEmpty()
            || readsAs(
                bare,
                "2 ",
                name,
                "",
                Set.of(Span.Reading.UNIT, Span.Reading.FUNCTION, Span.Reading.KEYWORD))
            || readsAs(bare, "2 ", name, " 2", Set.of(Span.Reading.KEYWORD, Span.Reading.OPERATOR))
            || readsAs(bare, "", name, "(2)", Set.of(Span.Reading.FUNCTION))
            || readsAs(
                bare,
                "",
                name,
                "",
                Set.of(Span.Reading.TOTAL, Span.Reading.KEYWORD, Span.Reading.LINE_REFERENCE))
            || readsAs(calculator, "2 ", name, "", Set.of(rival));
    return taken ? "“" + name + "” already has a meaning in sheets. Choose another name." : "";
  }

  private static boolean readsAs(
      Calculator calculator, String before, String name, String after, Set<Span.Reading> readings) {
    return calculator.calculate(before + name + after).spans().stream()
        .anyMatch(
            span ->
                span.start() <= before.length()
                    && span.end() >= before.length() + name.length()
                    && readings.contains(span.reading()));
  }
}
