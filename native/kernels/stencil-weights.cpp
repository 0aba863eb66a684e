#include <cmath>
#include <vector>

#include "../support/arguments.h"
#include "../support/team.h"
#include "kernels.h"
#include "weights.h"

namespace {

Basis basisOf(const Napi::Value& value) {
  const Napi::Object given = objectOf(value, "basis");
  const auto whole = [&](const char* name, int least, int most) {
    const double number = numberOf(given[name], name);
    if (!(number >= least && number <= most)) throw std::out_of_range(std::string(name) + " is out of range.");
    return static_cast<int>(number);
  };
  const int first = whole("firstOperator", 0, OPERATORS - 1);
  const Basis basis{whole("size", 3, 400), whole("degree", 1, 10), whole("order", 3, 15), first,
                    whole("operatorCount", 1, OPERATORS - first)};
  if (basis.size < basis.monomials()) throw std::out_of_range("The stencil has fewer nodes than monomials.");
  return basis;
}

}  // namespace

/**
 * stencilWeights(basis, coordinates, ends, columns, weights, norms), on stencils centred on their point and scaled to
 * unit radius. A node's operators are interleaved. `norms` gets Σ |w| of the first derivatives at that scale.
 */
Napi::Value stencilWeights(const Napi::CallbackInfo& info) {
  const Basis basis = basisOf(info[0]);
  const std::size_t n = basis.size, operators = basis.operatorCount;
  const auto coordinates = arrayOf<const double>(info[1], "coordinates");
  const auto ends = indicesOf(info[2], "ends", coordinates.size() / 2);
  const std::size_t count = ends.size() / 2;
  const auto columns = indicesOf(info[3], "columns", coordinates.size() / 2);
  if (columns.size() != count * n) throw std::out_of_range("Each point needs one whole stencil.");
  const auto weights = arrayOf<double>(info[4], "weights", count * n * operators);
  const auto norms = arrayOf<double>(info[5], "norms", count);
  const auto solve = FOR_THIS_PROCESSOR(solveWeights);

  parallelFor(count, 64 * LANES, [&](std::size_t begin, std::size_t end) {
    std::vector<Lanes> x(n), y(n), workspace(basis.workspace()), solved(n * operators);
    for (std::size_t first = begin; first < end; first += LANES) {
      double scales[LANES];
      for (std::size_t lane = 0; lane < LANES; lane++) {
        const std::size_t point = std::min(first + lane, end - 1), a = ends[2 * point], b = ends[2 * point + 1];
        double radiusSquared = 0;
        for (std::size_t i = 0; i < n; i++) {
          const std::size_t node = columns[point * n + i];
          const double dx = x[i].at[lane] = coordinates[2 * node] - (coordinates[2 * a] + coordinates[2 * b]) / 2;
          const double dy = y[i].at[lane] =
              coordinates[2 * node + 1] - (coordinates[2 * a + 1] + coordinates[2 * b + 1]) / 2;
          radiusSquared = std::max(radiusSquared, dx * dx + dy * dy);
        }
        scales[lane] = 1 / std::sqrt(radiusSquared);
        for (std::size_t i = 0; i < n; i++) x[i].at[lane] *= scales[lane], y[i].at[lane] *= scales[lane];
      }
      solve(basis, x.data(), y.data(), workspace.data(), solved.data());
      for (std::size_t lane = 0, point = first; lane < LANES && point < end; lane++, point++) {
        double norm = 0;
        for (std::size_t o = 0; o < operators; o++) {
          const std::size_t which = basis.firstOperator + o;
          const double scale = (which > 0 ? scales[lane] : 1) * (which > 2 ? scales[lane] : 1);
          for (std::size_t i = 0; i < n; i++) {
            weights[(point * n + i) * operators + o] = scale * solved[o * n + i].at[lane];
            if (which == 1 || which == 2) norm += std::abs(solved[o * n + i].at[lane]);
          }
        }
        norms[point] = norm;
      }
    }
  });
  return {};
}
