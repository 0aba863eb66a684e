#include <algorithm>
#include <limits>

#include "ordering.h"

/**
 * The cheapest cut by a straight line, over every direction and every position that leaves a quarter on each side.
 * With the first t vertices of a sweep on the left, vertex v is in the separator when
 * (the lowest rank among its neighbours) < t ≤ rank(v), so one pass over the edges sizes all the separators.
 */
std::vector<Side> straightCut(const Graph& graph, const Sweeps& sweeps) {
  using Ranks = std::array<int, DIRECTIONS>;
  const int n = graph.size();
  std::vector<Ranks> rank(n), lowest(n), growth(n + 1);
  for (int d = 0; d < DIRECTIONS; d++) {
    for (int i = 0; i < n; i++) rank[sweeps[d][i]][d] = i;
  }
  for (int v = 0; v < n; v++) {
    Ranks low = rank[v];
    for (const int w : graph[v]) {
#pragma omp simd
      for (int d = 0; d < DIRECTIONS; d++) low[d] = rank[w][d] < low[d] ? rank[w][d] : low[d];
    }
    lowest[v] = low;
    for (int d = 0; d < DIRECTIONS; d++) growth[low[d] + 1][d]++;
  }

  double bestCost = std::numeric_limits<double>::infinity();
  int direction = 0, position = 0;
  Ranks separator{};
  for (int t = 1; t <= n - n / 4; t++) {
    for (int d = 0; d < DIRECTIONS; d++) separator[d] += growth[t][d] - 1;
    if (t < n / 4) continue;
    const int d = static_cast<int>(std::min_element(separator.begin(), separator.end()) - separator.begin());
    const double cost = cutCost(t, n - t - separator[d], separator[d]);
    if (cost < bestCost) bestCost = cost, direction = d, position = t;
  }

  std::vector<Side> sides(n);
  for (int v = 0; v < n; v++) {
    sides[v] = rank[v][direction] < position ? LEFT : lowest[v][direction] < position ? SEPARATOR : RIGHT;
  }
  return sides;
}
