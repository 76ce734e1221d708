package jotsum.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A list of equally long lists, as rows, with the algebra that goes with it. */
public final class Matrix {
  private final List<List<Value>> rows;

  private Matrix(List<List<Value>> rows) {
    this.rows = rows;
  }

  /** The value as a matrix, or null when it is none. */
  public static @Nullable Matrix of(Value value) {
    if (!(value instanceof ListValue list) || list.items().isEmpty()) {
      return null;
    }
    List<List<Value>> rows = new ArrayList<>();
    for (Value item : list.items()) {
      if (!(item instanceof ListValue row)
          || !isVector(row)
          || (!rows.isEmpty() && row.items().size() != rows.get(0).size())) {
        return null;
      }
      rows.add(row.items());
    }
    return new Matrix(rows);
  }

  public static boolean isVector(Value value) {
    return value instanceof ListValue list && !list.items().isEmpty() && list.isFlat();
  }

  public static ListValue identity(int size, Context context) {
    Limits.checkListSize((long) size * size);
    return table(
        size, size, (row, column) -> row.equals(column) ? Amount.ONE : Amount.ZERO, context);
  }

  private static ListValue table(
      int height, int width, BiFunction<Integer, Integer, Value> entry, Context context) {
    return ListValue.generate(
        height,
        row -> ListValue.generate(width, column -> entry.apply(row, column), context),
        context);
  }

  /** Products, quotients and powers with matrices; null for what goes item by item. */
  static @Nullable Value apply(Operator operator, Value left, Value right, Context context) {
    Matrix first = of(left);
    Matrix second = of(right);
    if (operator == Operator.POWER && (first != null || second != null)) {
      if (first == null
          || !(right instanceof Amount power && power.isPlain() && power.number().isInt())) {
        throw new CalcException("A matrix can only be raised to a whole power");
      }
      return first.power(left, power.number().toInt(), context);
    }
    if (operator == Operator.DIVIDE && second != null) {
      return Arithmetic.multiply(left, second.inverse(context), context);
    }
    if (operator != Operator.MULTIPLY) {
      return null;
    }
    if (first != null && second != null) {
      Limits.checkListSize((long) first.height() * second.width());
      return table(
          first.height(),
          second.width(),
          (row, column) -> dot(first.rows.get(row), second.column(column), context),
          context);
    }
    if (first != null && right instanceof ListValue vector && isVector(vector)) {
      return ListValue.generate(
          first.height(), row -> dot(first.rows.get(row), vector.items(), context), context);
    }
    if (second != null && left instanceof ListValue vector && isVector(vector)) {
      return ListValue.generate(
          second.width(), column -> dot(vector.items(), second.column(column), context), context);
    }
    return null;
  }

  public static Value dot(List<Value> row, List<Value> column, Context context) {
    if (row.size() != column.size()) {
      throw new CalcException(
          "The sizes do not match: rows of " + row.size() + " meet columns of " + column.size());
    }
    Value sum = Arithmetic.multiply(row.get(0), column.get(0), context);
    for (int i = 1; i < row.size(); i++) {
      context.tick();
      sum = Arithmetic.add(sum, Arithmetic.multiply(row.get(i), column.get(i), context), context);
    }
    return sum;
  }

  private int height() {
    return rows.size();
  }

  private int width() {
    return rows.get(0).size();
  }

  private List<Value> column(int index) {
    List<Value> column = new ArrayList<>(height());
    for (List<Value> row : rows) {
      column.add(row.get(index));
    }
    return column;
  }

  private int side() {
    if (height() != width()) {
      throw new CalcException(
          "The matrix must be square, but it is " + height() + " by " + width());
    }
    return height();
  }

  private Value power(Value matrix, int exponent, Context context) {
    ListValue identity = identity(side(), context);
    return exponent == 0
        ? identity
        : Arithmetic.repeatedProduct(
            exponent < 0 ? inverse(context) : matrix, Math.abs(exponent), context);
  }

  public ListValue transposed(Context context) {
    return table(width(), height(), (row, column) -> rows.get(column).get(row), context);
  }

  public List<Value> diagonal() {
    return IntStream.range(0, side()).mapToObj(i -> rows.get(i).get(i)).toList();
  }

  /** By Bareiss's elimination, whose divisions are exact, so that entries may be polynomials. */
  public Value determinant(Context context) {
    List<List<Value>> work = workingRows(false, context);
    Value previous = Amount.ONE;
    boolean flipped = false;
    for (int step = 0; step < work.size(); step++) {
      int found = pivotRow(work, step);
      if (found < 0) {
        return Amount.ZERO;
      }
      flipped ^= found != step;
      Collections.swap(work, step, found);
      List<Value> pivot = work.get(step);
      for (List<Value> row : work.subList(step + 1, work.size())) {
        for (int i = step + 1; i < row.size(); i++) {
          context.tick();
          Value kept = Arithmetic.multiply(row.get(i), pivot.get(step), context);
          Value taken = Arithmetic.multiply(row.get(step), pivot.get(i), context);
          row.set(
              i, Arithmetic.divide(Arithmetic.subtract(kept, taken, context), previous, context));
        }
      }
      previous = pivot.get(step);
    }
    return flipped ? Arithmetic.negate(previous, context) : previous;
  }

  public ListValue inverse(Context context) {
    List<List<Value>> work = workingRows(true, context);
    int side = work.size();
    for (int step = 0; step < side; step++) {
      int found = pivotRow(work, step);
      if (found < 0) {
        throw new CalcException("This matrix is singular, so it has no inverse");
      }
      Collections.swap(work, step, found);
      List<Value> pivot = work.get(step);
      Value scale = pivot.get(step);
      pivot.replaceAll(
          entry ->
              Arithmetic.isZero(entry) ? Amount.ZERO : Arithmetic.divide(entry, scale, context));
      for (int other = 0; other < side; other++) {
        List<Value> row = work.get(other);
        Value factor = row.get(step);
        for (int i = step; other != step && !Arithmetic.isZero(factor) && i < row.size(); i++) {
          context.tick();
          if (!Arithmetic.isZero(pivot.get(i))) {
            row.set(
                i,
                Arithmetic.subtract(
                    row.get(i), Arithmetic.multiply(factor, pivot.get(i), context), context));
          }
        }
      }
    }
    return table(side, side, (row, column) -> work.get(row).get(side + column), context);
  }

  /** Rows that may be changed, with those of the identity after them if asked. */
  private List<List<Value>> workingRows(boolean widened, Context context) {
    List<List<Value>> work = new ArrayList<>();
    for (int index = 0; index < side(); index++) {
      context.tick();
      List<Value> row = new ArrayList<>(rows.get(index));
      row.replaceAll(entry -> entry instanceof Operand ? entry : Arithmetic.asAmount(entry));
      for (int i = 0; widened && i < side(); i++) {
        row.add(i == index ? Amount.ONE : Amount.ZERO);
      }
      work.add(row);
    }
    return work;
  }

  private static int pivotRow(List<List<Value>> work, int step) {
    for (int row = step; row < work.size(); row++) {
      if (!Arithmetic.isZero(Tolerance.centreOf(work.get(row).get(step)))) {
        return row;
      }
    }
    return -1;
  }
}
