#pragma once

#include <cstdint>
#include <span>
#include <stdexcept>
#include <vector>

/** Compressed rows, in memory that JavaScript owns. Unknowns 2i and 2i + 1 belong to node i. */
struct SparseMatrix {
  std::span<const std::uint32_t> rowStarts, columns;
  std::span<const double> values;
  /** And positive definite. Both triangles are stored. */
  bool isSymmetric;

  int size() const { return static_cast<int>(rowStarts.size()) - 1; }
};

struct SingularMatrix : std::runtime_error {
  using runtime_error::runtime_error;
};

/** The matrix that is factorised is diag(rows) A diag(columns). */
struct Scales {
  std::vector<double> rows, columns;
};

Scales equilibrate(const SparseMatrix& matrix);
