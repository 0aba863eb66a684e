#include <atomic>

#include "../support/denormals.h"
#include "../support/team.h"
#include "assembly.h"
#include "factors.h"
#include "panel.h"

namespace {

static_assert(2 * WIDEST_SUPERNODE <= 256, "A pivot's row must fit in a byte.");

std::size_t panelSizeOf(const Supernodes& supernodes, int s) {
  return panelSize(2 * supernodes.height(s), 2 * supernodes.width(s));
}

/** Room for one triangle, with as many branches to a slab as fit. */
template <class Scalar>
std::vector<std::span<Scalar>> allocateTriangle(const Analysis& analysis, Triangles<Scalar>& triangles) {
  std::vector<std::size_t> sizes;
  for (const Schedule::Branch& branch : analysis.schedule.branches) {
    sizes.push_back(0);
    for (int s = branch.begin; s < branch.end; s++) sizes.back() += panelSizeOf(analysis.supernodes, s);
  }
  std::vector<std::span<Scalar>> panels;
  while (panels.size() < sizes.size()) {
    std::size_t end = panels.size(), total = sizes[end++];
    while (end < sizes.size() && (total + sizes[end]) * sizeof(Scalar) <= Slab::LARGEST) total += sizes[end++];
    Scalar* next = triangles.slabs.emplace_back(total * sizeof(Scalar)).template as<Scalar>();
    for (; panels.size() < end; next += panels.back().size()) panels.emplace_back(next, sizes[panels.size()]);
    triangles.entries += total;
  }
  return panels;
}

}  // namespace

/**
 * Duff and Reid's multifrontal method: each supernode is eliminated in a dense front, and hands its parent the rest.
 * Fronts are always in double precision. Rounding only the finished factors to single costs about ε √κ in a solve,
 * where eliminating in single would cost ε κ.
 */
template <class Scalar>
std::optional<Triangles<Scalar>> multifrontal(const SparseMatrix& matrix, const Scales& scales,
                                              const Analysis& analysis, CancelFlag cancel) {
  const Supernodes& supernodes = analysis.supernodes;
  Triangles<Scalar> triangles;
  triangles.lower = allocateTriangle(analysis, triangles);
  triangles.upper = matrix.isSymmetric ? triangles.lower : allocateTriangle(analysis, triangles);
  if (!matrix.isSymmetric) triangles.pivotRows.resize(matrix.size());
  const Lists<Entry> below = entriesBelow(matrix, supernodes);
  std::vector<std::unique_ptr<double[]>> updates(supernodes.size());
  std::atomic<bool> hasBrokenDown = false;

  const auto eliminateBranch = [&](int b) {
    const FlushDenormals flush;
    Assembler assembler(matrix, scales, supernodes);
    const Schedule::Branch& branch = analysis.schedule.branches[b];
    std::size_t offset = 0;
    for (int s = branch.begin; s < branch.end && !hasBrokenDown; offset += panelSizeOf(supernodes, s++)) {
      cancel.check();
      const Front& front = assembler.begin(s, below[s], updates[s]);
      for (const int child : supernodes.children[s]) {
        assembler.extendAdd(child, updates[child].get());
        updates[child].reset();
      }
      std::uint8_t* const pivotRows = matrix.isSymmetric ? nullptr : &triangles.pivotRows[2 * supernodes.start(s)];
      if (!FOR_THIS_PROCESSOR(eliminate)(front, pivotRows, cancel)) hasBrokenDown = true;
      const auto pack = FOR_THIS_PROCESSOR(packPanel<Scalar>);
      pack(front.lower, front.size, front.pivots, &triangles.lower[b][offset]);
      if (!matrix.isSymmetric) pack(front.upper, front.size, front.pivots, &triangles.upper[b][offset]);
    }
  };

  for (int w = 0; w < analysis.schedule.waves.size(); w++) {
    const auto wave = analysis.schedule.waves[w];
    // Near the root there are too few branches to share out, and the threads share each front.
    if (2 * std::ssize(wave) <= team::size()) std::for_each(wave.begin(), wave.end(), eliminateBranch);
    else parallelTasks(static_cast<int>(wave.size()), [&](int i) { eliminateBranch(wave[i]); });
  }
  if (hasBrokenDown) return std::nullopt;
  return triangles;
}

template std::optional<Triangles<float>> multifrontal(const SparseMatrix&, const Scales&, const Analysis&, CancelFlag);
template std::optional<Triangles<double>> multifrontal(const SparseMatrix&, const Scales&, const Analysis&, CancelFlag);
