package org.talegraph.suggestion;

/**
 * A symmetric positive-definite matrix A, factored as UᵀU. The hot loops add a multiple of one
 * array to another at the same index, which is the form that the JIT turns into vector code.
 */
final class Cholesky {
  private final float[][] upper;

  /** Factors the matrix in place, and reads only its upper triangle. */
  Cholesky(float[][] matrix) {
    upper = matrix;
    for (int i = 0; i < upper.length; i++) {
      float[] row = upper[i];
      for (int earlier = 0; earlier < i; earlier++) {
        subtract(row, upper[earlier], upper[earlier][i], i);
      }
      float pivot = (float) Math.sqrt(row[i]);
      for (int j = i; j < row.length; j++) {
        row[j] /= pivot;
      }
    }
  }

  /** A⁻¹b. */
  float[] solve(float[] b) {
    float[] x = forward(b);
    for (int i = x.length - 1; i >= 0; i--) {
      float[] row = upper[i];
      float rest = x[i];
      for (int j = i + 1; j < x.length; j++) {
        rest -= row[j] * x[j];
      }
      x[i] = rest / row[i];
    }
    return x;
  }

  /** bᵀA⁻¹b. */
  double inverseSquare(float[] b) {
    double sum = 0;
    for (float value : forward(b)) {
      sum += value * value;
    }
    return sum;
  }

  private float[] forward(float[] b) {
    float[] x = b.clone();
    for (int i = 0; i < x.length; i++) {
      x[i] /= upper[i][i];
      subtract(x, upper[i], x[i], i + 1);
    }
    return x;
  }

  private static void subtract(float[] target, float[] row, float factor, int from) {
    if (factor != 0) {
      for (int j = from; j < target.length; j++) {
        target[j] -= factor * row[j];
      }
    }
  }
}
