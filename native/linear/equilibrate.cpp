#include <algorithm>
#include <cmath>
#include <string>

#include "sparse-matrix.h"

namespace {

void invert(std::vector<double>& sizes, const char* before, const char* after) {
  for (std::size_t i = 0; i < sizes.size(); i++) {
    if (!(sizes[i] > 0) || !std::isfinite(1 / sizes[i])) throw SingularMatrix(before + std::to_string(i) + after);
    sizes[i] = 1 / sizes[i];
  }
}

}  // namespace

/** Scales that free the matrix of its units: to a unit diagonal if symmetric, else to rows and columns that peak at 1.
 */
Scales equilibrate(const SparseMatrix& matrix) {
  const auto eachEntry = [&](auto visit) {
    for (int i = 0; i < matrix.size(); i++) {
      for (auto k = matrix.rowStarts[i]; k < matrix.rowStarts[i + 1]; k++)
        visit(i, matrix.columns[k], matrix.values[k]);
    }
  };
  std::vector<double> rows(matrix.size());
  if (matrix.isSymmetric) {
    eachEntry([&](int i, int j, double value) { rows[i] += i == j ? value : 0; });
    invert(rows, "The matrix is not positive definite: diagonal entry ", " is not positive.");
    for (double& scale : rows) scale = std::sqrt(scale);
    return {rows, rows};
  }
  eachEntry([&](int i, int, double value) { rows[i] = std::max(rows[i], std::abs(value)); });
  invert(rows, "The matrix is singular: row ", " is zero.");
  std::vector<double> columns(matrix.size());
  eachEntry([&](int i, int j, double value) { columns[j] = std::max(columns[j], rows[i] * std::abs(value)); });
  invert(columns, "The matrix is singular: column ", " is zero.");
  return {std::move(rows), std::move(columns)};
}
