package jotsum.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import groovy.lang.GroovyShell;
import java.util.ArrayList;
import java.util.List;
import jotsum.api.CalculatorAPI;
import jotsum.format.PlainText;
import jotsum.value.Text;
import jotsum.value.Value;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.junit.jupiter.api.Test;

class ExplainTest {
  private static GroovyShell plainShell() {
    CompilerConfiguration configuration = new CompilerConfiguration();
    configuration.setScriptBaseClass(CalculatorAPI.class.getName());
    return new GroovyShell(configuration);
  }

  @Test
  void showsTheTokensAndTheGroovy() {
    Explanation explained = Sheet.explain(Cases.environment(), "10 meters to feet");
    assertThat(explained.tokens())
        .containsExactly("NUMBER 10", "UNIT meters", "TO to", "UNIT feet");
    assertThat(explained.groovy())
        .isEqualTo("a = number('10')\nb = unit('m')\nc = unit('ft')\nconvert(quantity(a, b), c)");
  }

  @Test
  void theGroovyOfEveryOneLineCaseGivesItsAnswerInAPlainShell() {
    GroovyShell shell = plainShell();
    List<String> wrong = new ArrayList<>();
    int run = 0;
    for (Cases.Case sheet : Cases.all()) {
      for (String line : sheet.lines()) {
        Explanation explained = Sheet.explain(sheet.environment(), line);
        LineResult result = explained.result();
        // A box or a failed condition zeroes a line after its Groovy has run.
        if (result.value() == null || result.state() != LineResult.State.ACTIVE) {
          continue;
        }
        run++;
        try {
          Value value = (Value) shell.evaluate(explained.groovy());
          if (!result.show(value).equals(result.answer())
              || !PlainText.source(value).equals(result.source())) {
            wrong.add("\n" + line + " gave " + result.show(value) + ", not " + result.answer());
          }
        } catch (RuntimeException failure) {
          wrong.add("\n" + line + " threw " + failure + "\n" + explained.groovy());
        }
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(run).isGreaterThan(500);
  }

  @Test
  void aUsersTextStaysTextInTheScript() {
    String caption = "'); throw new Error('x\\u0027 ${1} \\";
    Explanation explained = Sheet.explain(Cases.environment(), "show(6 * 7, \"" + caption + "\")");
    GroovyShell shell = plainShell();
    assertThat(shell.evaluate(explained.groovy())).isEqualTo(explained.result().value());
    assertThat(shell.getContext().getVariables()).containsValue(new Text(caption));
  }

  @Test
  void saysHowALineWasGrouped() {
    assertThat(Sheet.calculateOne(Cases.environment(), "1 + 2").reading()).isEqualTo("1 + 2");
    assertThat(Sheet.calculateOne(Cases.environment(), "about 1 + 2 apples * 3 in hex").reading())
        .isEqualTo("(1 + (2 * 3)) in hex");
  }
}
