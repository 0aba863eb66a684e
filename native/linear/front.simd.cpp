#include "front.h"

#include <Eigen/Core>
#include <cmath>
#include <numeric>

#include "../support/denormals.h"
#include "../support/team.h"

namespace INSTRUCTION_SET {
namespace {

using Block = Eigen::Ref<Eigen::MatrixXd>;
using Whole = Eigen::Map<Eigen::MatrixXd>;

/** Rows or columns in one thread's piece of a large front. */
constexpr int PIECE = 192;

/** C −= A Bᵀ. Nearly all the arithmetic is here, and using no other of Eigen's products keeps the build short. */
void subtractProduct(Block c, Block a, Block b) { c.noalias() -= a * b.transpose(); }

// These two are plain loops because Eigen's would round differently according to where the memory is aligned.
void subtractMultiple(double* __restrict y, double factor, const double* __restrict x, Eigen::Index count) {
  for (Eigen::Index i = 0; i < count; i++) y[i] -= factor * x[i];
}

void divide(double* x, double divisor, Eigen::Index count) {
  const double inverse = 1 / divisor;
  for (Eigen::Index i = 0; i < count; i++) x[i] *= inverse;
}

/** X ← X T⁻ᵀ for lower triangular T, by halves. */
void divideByTransposed(Block x, Block t) {
  const Eigen::Index n = t.cols(), half = (n + 7) / 16 * 8, rest = n - half;
  if (n > 12) {
    divideByTransposed(x.leftCols(half), t.topLeftCorner(half, half));
    subtractProduct(x.rightCols(rest), x.leftCols(half), t.bottomLeftCorner(rest, half));
    return divideByTransposed(x.rightCols(rest), t.bottomRightCorner(rest, rest));
  }
  for (int j = 0; j < n; j++) {
    for (int i = 0; i < j; i++) subtractMultiple(&x(0, j), t(j, i), &x(0, i), x.rows());
    divide(&x(0, j), t(j, j), x.rows());
  }
}

/** F = L Lᵀ, in place. */
bool cholesky(Block f) {
  const Eigen::Index n = f.cols();
  for (int j = 0; j < n; j++) {
    for (int i = 0; i < j; i++) subtractMultiple(&f(j, j), f(j, i), &f(j, i), n - j);
    if (!(f(j, j) > 0)) return false;
    divide(&f(j, j), std::sqrt(f(j, j)), n - j);
  }
  return true;
}

/** P F₁₁ = L₁₁ U₁₁ with partial pivoting among the front's own rows. */
bool pivotedLu(Block lower, Block upper, std::uint8_t* pivotRows) {
  const Eigen::Index n = lower.cols();
  std::iota(pivotRows, pivotRows + n, 0);
  for (int j = 0; j < n; j++) {
    double* const column = &lower(0, j);
    const auto best =
        std::max_element(column + j, column + n, [](double a, double b) { return a * a < b * b; }) - column;
    if (!(std::abs(column[best]) > 0)) return false;
    if (best != j) {
      std::swap(pivotRows[j], pivotRows[best]);
      for (int i = 0; i < n; i++) std::swap(lower(j, i), lower(best, i));
      std::swap_ranges(&upper(0, j), &upper(0, j) + upper.rows(), &upper(0, best));
    }
    for (int i = j; i < n; i++) upper(i, j) = lower(j, i);
    divide(column + j + 1, column[j], n - j - 1);
    column[j] = 1;
    for (int i = j + 1; i < n; i++) subtractMultiple(&lower(j, i) + 1, upper(i, j), column + j + 1, n - j - 1);
  }
  return true;
}

}  // namespace

bool eliminate(const Front& front, std::uint8_t* pivotRows, CancelFlag cancel) {
  const int k = front.pivots, m = front.size - k;
  const bool isSymmetric = front.isSymmetric();
  Whole lower(front.lower, front.size, k), upper(front.upper, front.size, k), update(front.update, m, m);
  if (!(isSymmetric ? cholesky(lower) : pivotedLu(lower, upper, pivotRows))) return false;

  parallelFor(m, PIECE, [&](std::size_t begin, std::size_t end) {
    const FlushDenormals flush;
    cancel.check();
    divideByTransposed(lower.middleRows(k + begin, end - begin), upper.topRows(k));
    if (!isSymmetric) divideByTransposed(upper.middleRows(k + begin, end - begin), lower.topRows(k));
  });
  // Narrow pieces waste less work above the diagonal.
  const int piece = isSymmetric ? std::clamp(m / 64 * 16, 32, PIECE) : PIECE;
  parallelFor(m, piece, [&](std::size_t begin, std::size_t end) {
    const FlushDenormals flush;
    cancel.check();
    const std::size_t top = isSymmetric ? begin : 0;
    subtractProduct(update.block(top, begin, m - top, end - begin), lower.bottomRows(m - top),
                    upper.middleRows(k + begin, end - begin));
  });
  return true;
}

}  // namespace INSTRUCTION_SET
