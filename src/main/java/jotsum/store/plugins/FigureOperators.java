package jotsum.store.plugins;

import java.util.Map;
import java.util.Set;
import jotsum.sheet.Figure;
import org.codehaus.groovy.ast.ClassCodeExpressionTransformer;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.expr.ArgumentListExpression;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.StaticMethodCallExpression;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.codehaus.groovy.runtime.ScriptBytecodeAdapter;
import org.jspecify.annotations.Nullable;

/**
 * Lets a figure stand on either side of an operator in a plugin. Groovy asks only the left operand,
 * so {@code 3 * n} would fail, and {@code 0 == n} would quietly be false.
 */
public final class FigureOperators extends CompilationCustomizer {
  private static final Map<String, String> METHODS =
      Map.of(
          "+", "plus", "-", "minus", "*", "multiply", "/", "div", "%", "remainder", "**", "power");
  private static final Set<String> COMPARISONS = Set.of("==", "!=", "<", "<=", ">", ">=");

  FigureOperators() {
    super(CompilePhase.SEMANTIC_ANALYSIS);
  }

  /** What the rewritten operators call. Without a figure, they mean what they do in Groovy. */
  public static @Nullable Object apply(
      String operator, @Nullable Object left, @Nullable Object right) {
    Object first =
        left instanceof Number && right instanceof Figure figure ? figure.of(left) : left;
    if (operator.equals("==") || operator.equals("!=")) {
      boolean equal =
          first instanceof Figure figure
              ? figure.isEqualTo(right)
              : right instanceof Figure other
                  ? other.isEqualTo(first)
                  : ScriptBytecodeAdapter.compareEqual(first, right);
      return equal == operator.equals("==");
    }
    if (!COMPARISONS.contains(operator)) {
      return InvokerHelper.invokeMethod(first, METHODS.get(operator), new Object[] {right});
    }
    int order =
        first instanceof Figure figure && right != null
            ? figure.compareTo(right)
            : ScriptBytecodeAdapter.compareTo(first, right);
    return order == 0 ? operator.endsWith("=") : (order < 0) == operator.startsWith("<");
  }

  @Override
  public void call(SourceUnit source, GeneratorContext context, ClassNode node) {
    new Rewriter(source).visitClass(node);
  }

  private static final class Rewriter extends ClassCodeExpressionTransformer {
    private final SourceUnit source;

    Rewriter(SourceUnit source) {
      this.source = source;
    }

    @Override
    protected SourceUnit getSourceUnit() {
      return source;
    }

    @Override
    public @Nullable Expression transform(@Nullable Expression expression) {
      if (expression instanceof ClosureExpression closure) {
        closure.getCode().visit(this);
        return closure;
      }
      if (expression instanceof BinaryExpression binary) {
        String operator = binary.getOperation().getText();
        if (METHODS.containsKey(operator) || COMPARISONS.contains(operator)) {
          Expression arguments =
              new ArgumentListExpression(
                  new ConstantExpression(operator),
                  transform(binary.getLeftExpression()),
                  transform(binary.getRightExpression()));
          Expression call =
              new StaticMethodCallExpression(
                  ClassHelper.make(FigureOperators.class), "apply", arguments);
          call.setSourcePosition(binary);
          return call;
        }
      }
      return super.transform(expression);
    }
  }
}
