#include <algorithm>

#include "analysis.h"

namespace {

/** More nodes than this at one place make several vertices, lest useless coordinates give one dense matrix. */
constexpr int MOST_NODES_TOGETHER = 8;

/** For each node, the first node at its place. */
std::vector<int> firstAtSamePlace(std::span<const double> coordinates) {
  const int n = static_cast<int>(coordinates.size() / 2);
  std::vector<std::pair<std::pair<double, double>, int>> sorted(n);
  for (int i = 0; i < n; i++) sorted[i] = {{coordinates[2 * i], coordinates[2 * i + 1]}, i};
  std::sort(sorted.begin(), sorted.end());
  std::vector<int> first(n);
  for (int i = 0, run = 0; i < n; i++) {
    if (sorted[i].first != sorted[run].first || i - run == MOST_NODES_TOGETHER) run = i;
    first[sorted[i].second] = sorted[run].second;
  }
  return first;
}

/** The graph whose vertex v has the neighbours that `visit(v, add)` names, each once and without v itself. */
template <class Visit>
Graph distinctNeighbours(int count, const Visit& visit) {
  Graph graph;
  std::vector<int> lastSeenFrom(count, NONE);
  for (int v = 0; v < count; v++) {
    lastSeenFrom[v] = v;
    visit(v, [&](int w) {
      if (lastSeenFrom[w] != v) graph.items.push_back(w);
      lastSeenFrom[w] = v;
    });
    graph.endList();
  }
  return graph;
}

}  // namespace

NodeGraph nodeGraph(const SparseMatrix& matrix, std::span<const double> coordinates) {
  std::vector<int> vertexOf = firstAtSamePlace(coordinates);
  std::vector<Point> points;
  for (int i = 0; i < std::ssize(vertexOf); i++) {
    const bool isFirst = vertexOf[i] == i;
    vertexOf[i] = isFirst ? static_cast<int>(points.size()) : vertexOf[vertexOf[i]];
    if (isFirst) points.push_back({coordinates[2 * i], coordinates[2 * i + 1]});
  }
  const int count = static_cast<int>(points.size());
  auto nodes = Lists<int>::collect(count, [&](auto put) {
    for (int i = 0; i < std::ssize(vertexOf); i++) put(vertexOf[i], i);
  });

  const Graph outward = distinctNeighbours(count, [&](int v, auto add) {
    for (const int i : nodes[v]) {
      for (auto k = matrix.rowStarts[2 * i]; k < matrix.rowStarts[2 * i + 2]; k++) add(vertexOf[matrix.columns[k] / 2]);
    }
  });
  const Graph inward = Graph::collect(count, [&](auto put) {
    for (int v = 0; v < count; v++) {
      for (const int w : outward[v]) put(w, v);
    }
  });
  Graph graph = distinctNeighbours(count, [&](int v, auto add) {
    for (const int w : outward[v]) add(w);
    for (const int w : inward[v]) add(w);
  });
  return {std::move(graph), std::move(points), std::move(nodes)};
}
