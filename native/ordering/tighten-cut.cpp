#include <algorithm>

#include "ordering.h"

namespace {

/** The band reaches this many edges from the separator, and takes at most this share of either side. */
constexpr int BAND_DEPTH = 3;
constexpr double BAND_SHARE = 0.3;
constexpr int SOURCE = -2;

std::array<int, 3> countSides(const std::vector<Side>& sides) {
  std::array<int, 3> counts{};
  for (const Side side : sides) counts[side]++;
  return counts;
}

double costOf(const std::vector<Side>& sides) {
  const auto counts = countSides(sides);
  return cutCost(counts[LEFT], counts[RIGHT], counts[SEPARATOR]);
}

/** Widens the separator into a band, breadth first, and lists the band's vertices. */
std::vector<int> widen(const Graph& graph, std::vector<Side>& sides) {
  auto room = countSides(sides);
  for (int& count : room) count = static_cast<int>(count * BAND_SHARE);
  std::vector<int> band;
  for (int v = 0; v < graph.size(); v++) {
    if (sides[v] == SEPARATOR) band.push_back(v);
  }
  std::size_t next = 0;
  for (int depth = 0; depth < BAND_DEPTH; depth++) {
    for (const std::size_t end = band.size(); next < end; next++) {
      for (const int w : graph[band[next]]) {
        if (sides[w] == SEPARATOR || room[sides[w]]-- <= 0) continue;
        sides[w] = SEPARATOR;
        band.push_back(w);
      }
    }
  }
  return band;
}

/** Paths across the band that share no vertex. A search treats each vertex as an entrance and an exit. */
struct Paths {
  const Graph& graph;
  const std::vector<Side>& sides;
  struct Vertex {
    /** The vertex before this one on its path. */
    int previous = NONE;
    bool isEntered = false, isLeft = false;
  };
  std::vector<Vertex> vertices = std::vector<Vertex>(graph.size());
  /** The search came from the exit of steps[origin], through `entrance`, to `exit`. */
  struct Step {
    int origin, entrance, exit;
  };
  std::vector<Step> steps{};

  /** A free vertex is passed through; one on a path sends the search back along that path. */
  void enter(int v, int origin) {
    if (vertices[v].isEntered) return;
    vertices[v].isEntered = true;
    const int exit = vertices[v].previous == NONE ? v : vertices[v].previous;
    steps.push_back({origin, v, exit});
    if (exit != SOURCE) vertices[exit].isLeft = true;
  }

  void reroute(int last) {
    for (int i = last; i != NONE; i = steps[i].origin) {
      const int before = steps[i].origin == NONE ? SOURCE : steps[steps[i].origin].exit;
      vertices[steps[i].entrance].previous = before == steps[i].entrance ? NONE : before;
    }
    for (const Step& step : steps) {
      vertices[step.entrance].isEntered = false;
      if (step.exit != SOURCE) vertices[step.exit].isLeft = false;
    }
    // The start can always be entered from the left.
    vertices[steps[0].entrance].isEntered = true;
  }

  /** Adds a path from `start` if there is one. If not the marks stay, since no later path can pass that way. */
  void search(int start) {
    steps.clear();
    enter(start, NONE);
    for (int i = 0; i < std::ssize(steps); i++) {
      const int v = steps[i].exit;
      if (v == SOURCE) continue;
      for (const int w : graph[v]) {
        if (sides[w] == RIGHT) return reroute(i);
        if (sides[w] == SEPARATOR) enter(w, i);
      }
      enter(v, i);
    }
  }
};

}  // namespace

/**
 * Replaces the separator by the smallest one in a band around it, if that is cheaper. By Menger's theorem it has one
 * vertex on each of the most disjoint paths across the band: the vertices that a last search enters but cannot leave.
 */
void tightenCut(const Graph& graph, std::vector<Side>& sides) {
  // With nothing on the right, the smallest separator is empty and divides nothing.
  if (countSides(sides)[RIGHT] == 0) return;
  std::vector<Side> tightened = sides;
  const std::vector<int> band = widen(graph, tightened);
  Paths paths{graph, tightened};
  for (const int v : band) {
    const auto neighbours = graph[v];
    if (std::any_of(neighbours.begin(), neighbours.end(), [&](int w) { return tightened[w] == LEFT; })) paths.search(v);
  }
  for (const int v : band) {
    tightened[v] = paths.vertices[v].isLeft ? LEFT : paths.vertices[v].isEntered ? SEPARATOR : RIGHT;
  }
  if (costOf(tightened) < costOf(sides)) sides = std::move(tightened);
}
