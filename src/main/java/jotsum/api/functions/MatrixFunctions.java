package jotsum.api.functions;

import java.util.List;
import jotsum.value.Amount;
import jotsum.value.Limits;
import jotsum.value.ListValue;
import jotsum.value.Matrix;
import jotsum.value.Value;

/** Vectors and matrices, which are lists and lists of lists. */
final class MatrixFunctions {
  private MatrixFunctions() {}

  static void declare(Family family) {
    family
        .function("det determinant", "matrix", "The determinant of a square matrix.")
        .example("det([[1, 2], [3, 4]])", "-2")
        .direct(call -> matrix(call).determinant(call.context()));
    family
        .function("inverse inv", "matrix", "The matrix that undoes a square one.")
        .example("inverse([[2, 0], [0, 4]])", "[[0.5, 0], [0, 0.25]]")
        .direct(
            call ->
                call.value(0) instanceof ListValue
                    ? matrix(call).inverse(call.context())
                    : call.divide(Amount.ONE, call.value(0)));
    family
        .function("transpose", "matrix", "Swaps rows and columns.")
        .example("transpose([[1, 2], [3, 4]])", "[[1, 3], [2, 4]]")
        .direct(call -> matrix(call).transposed(call.context()));
    family
        .function("trace", "matrix", "The sum of a square matrix's diagonal.")
        .example("trace([[1, 2], [3, 4]])", "5")
        .direct(call -> ListFunctions.sum(call, matrix(call).diagonal()));
    family
        .function("identity", "size", "The square matrix with ones on its diagonal.")
        .example("identity(2)", "[[1, 0], [0, 1]]")
        .direct(
            call -> Matrix.identity(call.within(0, 1, Limits.LIST_SIZE, "size"), call.context()));
    family
        .function("dot", "a, b", "The dot product of two vectors.")
        .example("dot([1, 2, 3], [4, 5, 6])", "32")
        .direct(MatrixFunctions::dot);
    family
        .function("cross", "a, b", "The cross product of two vectors of three items.")
        .example("cross([1, 0, 0], [0, 1, 0])", "[0, 0, 1]")
        .direct(MatrixFunctions::cross);
  }

  /** A plain list is one row. */
  private static Matrix matrix(Call call) {
    Value value = call.value(0);
    Matrix matrix = Matrix.of(Matrix.isVector(value) ? new ListValue(List.of(value)) : value);
    if (matrix == null) {
      throw call.needs("a matrix: rows of equal length, such as [[1, 2], [3, 4]]");
    }
    return matrix;
  }

  private static List<Value> vector(Call call, int index) {
    if (call.value(index) instanceof ListValue list && Matrix.isVector(list)) {
      return list.items();
    }
    throw call.needs("two lists of numbers");
  }

  private static Value dot(Call call) {
    call.require(vector(call, 0).size() == vector(call, 1).size(), "lists of the same length");
    return Matrix.dot(vector(call, 0), vector(call, 1), call.context());
  }

  private static Value cross(Call call) {
    List<Value> a = vector(call, 0);
    List<Value> b = vector(call, 1);
    call.require(a.size() == 3 && b.size() == 3, "two lists of three items");
    return ListValue.generate(
        3,
        i ->
            call.subtract(
                call.multiply(a.get((i + 1) % 3), b.get((i + 2) % 3)),
                call.multiply(a.get((i + 2) % 3), b.get((i + 1) % 3))),
        call.context());
  }
}
