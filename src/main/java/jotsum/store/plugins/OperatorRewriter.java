package jotsum.store.plugins;

import org.codehaus.groovy.ast.ClassCodeExpressionTransformer;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.expr.ArgumentListExpression;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.StaticMethodCallExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.ast.stmt.SwitchStatement;
import org.codehaus.groovy.ast.tools.GeneralUtils;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;
import org.jspecify.annotations.Nullable;

/** Turns a plugin's operators into calls to {@link FigureOperators} as it is compiled. */
final class OperatorRewriter extends ClassCodeExpressionTransformer {
  private final SourceUnit source;

  private OperatorRewriter(SourceUnit source) {
    this.source = source;
  }

  static CompilationCustomizer customizer() {
    return new CompilationCustomizer(CompilePhase.SEMANTIC_ANALYSIS) {
      @Override
      public void call(SourceUnit source, GeneratorContext context, ClassNode node) {
        new OperatorRewriter(source).visitClass(node);
      }
    };
  }

  @Override
  protected SourceUnit getSourceUnit() {
    return source;
  }

  @Override
  public void visitSwitch(SwitchStatement statement) {
    Expression subject = statement.getExpression();
    statement.setExpression(call("plain", subject, subject));
    super.visitSwitch(statement);
  }

  @Override
  public @Nullable Expression transform(@Nullable Expression expression) {
    if (expression instanceof ClosureExpression closure) {
      closure.getCode().visit(this);
      return closure;
    }
    Expression inner = super.transform(expression);
    return inner instanceof BinaryExpression binary ? rewritten(binary) : inner;
  }

  private static Expression rewritten(BinaryExpression binary) {
    String operator = binary.getOperation().getText();
    String assigned = operator.replaceFirst("=$", "");
    Expression left = binary.getLeftExpression();
    Expression right = binary.getRightExpression();
    if (FigureOperators.ARITHMETIC.containsKey(operator)
        || FigureOperators.TESTS.contains(operator)) {
      return call("apply", binary, new ConstantExpression(operator), left, right);
    } else if (FigureOperators.ARITHMETIC.containsKey(assigned)
        && left instanceof VariableExpression) {
      return GeneralUtils.assignX(
          left, call("apply", binary, new ConstantExpression(assigned), left, right));
    } else if (operator.equals("[") && right instanceof VariableExpression) {
      binary.setRightExpression(call("plain", right, right));
    }
    return binary;
  }

  private static Expression call(String method, Expression place, Expression... arguments) {
    Expression call =
        new StaticMethodCallExpression(
            ClassHelper.make(FigureOperators.class), method, new ArgumentListExpression(arguments));
    call.setSourcePosition(place);
    return call;
  }
}
