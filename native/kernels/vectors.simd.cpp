#include "vectors.h"

namespace INSTRUCTION_SET {

double dotProduct(const float* a, const double* x, std::size_t length) {
  // Independent sums hide the latency of addition, and vectorise without reordering.
  constexpr std::size_t WIDTH = 16;
  double sums[WIDTH] = {}, total = 0;
  std::size_t i = 0;
  for (; i + WIDTH <= length; i += WIDTH) {
#pragma omp simd
    for (std::size_t lane = 0; lane < WIDTH; lane++) sums[lane] += a[i + lane] * x[i + lane];
  }
  for (; i < length; i++) total += a[i] * x[i];
  for (const double sum : sums) total += sum;
  return total;
}

void subtractMultiple(double factor, const float* a, double* x, std::size_t length) {
#pragma omp simd
  for (std::size_t i = 0; i < length; i++) x[i] -= factor * a[i];
}

}  // namespace INSTRUCTION_SET
