package jotsum.sheet;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CasesTest {
  @ParameterizedTest(name = "{0}")
  @MethodSource("jotsum.sheet.Cases#all")
  void givesTheExpectedAnswers(Cases.Case sheet) {
    Cases.check(sheet);
  }
}
