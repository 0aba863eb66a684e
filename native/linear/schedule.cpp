#include <algorithm>

#include "analysis.h"

namespace {

/** A subtree is one branch when it holds under this share of the entries, or too few blocks to repay a hand-over. */
constexpr double BRANCH_SHARE = 1.0 / 32, SMALLEST_BRANCH = 20'000;

double blocksOf(const Supernodes& supernodes, int s) { return 1.0 * supernodes.width(s) * supernodes.height(s); }

std::vector<Schedule::Branch> cutIntoBranches(const Supernodes& supernodes) {
  const int count = supernodes.size();
  std::vector<double> subtree(count);
  double total = 0;
  for (int s = 0; s < count; s++) {
    subtree[s] += blocksOf(supernodes, s);
    (supernodes.parent[s] == NONE ? total : subtree[supernodes.parent[s]]) += subtree[s];
  }
  const double limit = std::max(total * BRANCH_SHARE, SMALLEST_BRANCH);
  std::vector<Schedule::Branch> branches;
  for (int s = 0, begin = 0; s < count; s++) {
    const int parent = supernodes.parent[s];
    if (parent != NONE && subtree[parent] <= limit) continue;
    const bool isChain = parent == s + 1 && subtree[s] > limit &&
                         subtree[parent] - subtree[s] - blocksOf(supernodes, parent) < SMALLEST_BRANCH;
    if (isChain) continue;
    branches.push_back({begin, s + 1, 0, {}, {}});
    begin = s + 1;
  }
  return branches;
}

/** The subtrees come first, all together; then the branches above them, deepest first. */
Lists<int> groupIntoWaves(const Supernodes& supernodes, const std::vector<Schedule::Branch>& branches) {
  const int count = static_cast<int>(branches.size());
  std::vector<int> depth(count), largestFirst(count);
  std::vector<double> size(count);
  int deepest = 0;
  for (int b = count - 1; b >= 0; b--) {
    for (const int child : branches[b].children) deepest = std::max(deepest, depth[child] = depth[b] + 1);
    for (int s = branches[b].begin; s < branches[b].end; s++) size[b] += blocksOf(supernodes, s);
    largestFirst[b] = b;
  }
  std::stable_sort(largestFirst.begin(), largestFirst.end(), [&](int a, int b) { return size[a] > size[b]; });
  return Lists<int>::collect(deepest + 1, [&](auto put) {
    for (const int b : largestFirst) put(branches[b].children.empty() ? 0 : deepest - depth[b], b);
  });
}

}  // namespace

Schedule schedule(const Supernodes& supernodes) {
  Schedule plan{cutIntoBranches(supernodes), {}, supernodes.border, supernodes.start(supernodes.size())};
  std::vector<int> branchOf(supernodes.size()), slotOf(plan.workSize);
  for (int b = 0; b < std::ssize(plan.branches); b++) {
    Schedule::Branch& branch = plan.branches[b];
    branch.firstSlot = plan.workSize;
    for (const int position : supernodes.border[branch.end - 1]) slotOf[position] = plan.workSize++;
    const auto target = [&, end = supernodes.start(branch.end)](int at) { return at < end ? at : slotOf[at]; };
    for (int s = branch.begin; s < branch.end; s++) {
      branchOf[s] = b;
      for (auto i = plan.targets.starts[s]; i < plan.targets.starts[s + 1]; i++) {
        plan.targets.items[i] = target(plan.targets.items[i]);
      }
      for (const int child : supernodes.children[s]) {
        if (child >= branch.begin) continue;
        branch.children.push_back(branchOf[child]);
        for (const int position : supernodes.border[child]) {
          plan.branches[branchOf[child]].inParent.push_back(target(position));
        }
      }
    }
  }
  plan.waves = groupIntoWaves(supernodes, plan.branches);
  return plan;
}
