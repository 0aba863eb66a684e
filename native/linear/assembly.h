// Gathers a supernode's front from the matrix and from its children's updates.
#pragma once

#include <algorithm>
#include <memory>

#include "analysis.h"
#include "front.h"

struct Entry {
  std::uint32_t row, index;
};

/** For each supernode, the entries of its columns in later supernodes' rows, which compressed rows do not give. */
inline Lists<Entry> entriesBelow(const SparseMatrix& matrix, const Supernodes& supernodes) {
  std::vector<int> supernodeOf(supernodes.positionOf.size());
  for (int s = 0; s < supernodes.size(); s++) {
    for (const int node : supernodes.nodes[s]) supernodeOf[node] = s;
  }
  return Lists<Entry>::collect(supernodes.size(), [&](auto put) {
    if (matrix.isSymmetric) return;
    for (std::uint32_t row = 0; row + 1 < matrix.rowStarts.size(); row++) {
      for (auto k = matrix.rowStarts[row]; k < matrix.rowStarts[row + 1]; k++) {
        const int s = supernodeOf[matrix.columns[k] / 2];
        if (s < supernodeOf[row / 2]) put(s, {row, k});
      }
    }
  });
}

/** One thread's workspace. */
class Assembler {
 public:
  Assembler(const SparseMatrix& matrix, const Scales& scales, const Supernodes& supernodes)
      : matrix(matrix), scales(scales), supernodes(supernodes), placeOf(new int[supernodes.positionOf.size()]) {}

  /** The front of supernode s, with the matrix's own entries in it. F₂₂ is allocated into `update`. */
  const Front& begin(int s, std::span<const Entry> below, std::unique_ptr<double[]>& update) {
    int place = 0;
    for (; place < supernodes.width(s); place++) placeOf[supernodes.start(s) + place] = place;
    for (const int position : supernodes.border[s]) placeOf[position] = place++;

    const int k = 2 * supernodes.width(s), size = 2 * place;
    const std::size_t panel = static_cast<std::size_t>(k) * size, m = size - k;
    panels.assign(matrix.isSymmetric ? panel : 2 * panel, 0);
    update.reset(new double[m * m]());
    front = {k, size, panels.data(), panels.data() + panels.size() - panel, update.get()};

    for (const int node : supernodes.nodes[s]) {
      for (const std::uint32_t row : {2 * node, 2 * node + 1}) {
        for (auto index = matrix.rowStarts[row]; index < matrix.rowStarts[row + 1]; index++) {
          if (supernodes.positionOf[matrix.columns[index] / 2] >= supernodes.start(s)) add({row, index});
        }
      }
    }
    for (const Entry entry : below) add(entry);
    return front;
  }

  /** Adds a child's update, whose rows and columns are a subset of the front's. */
  void extendAdd(int child, const double* update) {
    places.clear();
    for (const int position : supernodes.border[child]) places.push_back(2 * placeOf[position]);
    const int count = static_cast<int>(places.size()), k = front.pivots;
    const int pivotCount = static_cast<int>(std::lower_bound(places.begin(), places.end(), k) - places.begin());
    const std::ptrdiff_t size = front.size;
    for (int c = 0; c < 2 * count; c++, update += 2 * count) {
      const int j = places[c / 2] + c % 2;
      int r = matrix.isSymmetric ? c / 2 : 0;
      for (; j >= k && r < pivotCount; r++) {
        front.upper[places[r] * size + j] += update[2 * r];
        front.upper[(places[r] + 1) * size + j] += update[2 * r + 1];
      }
      double* const column = j < k ? front.lower + j * size : front.update + (j - k) * (size - k);
      for (const int top = j < k ? 0 : k; r < count; r++) {
        double* const pair = column + (places[r] - top);
        const double x = pair[0] + update[2 * r], y = pair[1] + update[2 * r + 1];
        pair[0] = x, pair[1] = y;
      }
    }
  }

 private:
  const SparseMatrix& matrix;
  const Scales& scales;
  const Supernodes& supernodes;
  /** For each position in the front, its place there. */
  std::unique_ptr<int[]> placeOf;
  std::vector<int> places;
  std::vector<double> panels;
  Front front{};

  void add(Entry entry) {
    const auto local = [&](std::uint32_t unknown) -> std::ptrdiff_t {
      return 2 * placeOf[supernodes.positionOf[unknown / 2]] + unknown % 2;
    };
    const std::uint32_t column = matrix.columns[entry.index];
    const auto i = local(entry.row), j = local(column);
    const bool isUpper = matrix.isSymmetric || j >= front.pivots;
    (isUpper ? front.upper[i * front.size + j] : front.lower[j * front.size + i]) +=
        scales.rows[entry.row] * matrix.values[entry.index] * scales.columns[column];
  }
};
