#include "team.h"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

namespace team {
namespace {

/** Memory bandwidth, not arithmetic, bounds most loops, so more threads gain little. */
constexpr int MOST_DEFAULT_THREADS = 8;
/** Longer than the gap between two kernels of one iteration, and far shorter than a time slice. */
constexpr std::chrono::microseconds SPIN_TIME{150};

thread_local bool isInsideTask = false;

/** Tasks are claimed, never assigned, so the caller does not wait for a helper that has no core to run on. */
class Team {
 public:
  int size = std::clamp(static_cast<int>(std::thread::hardware_concurrency()), 1, MOST_DEFAULT_THREADS);

  void run(int count, void (*task)(const void*, int), const void* context) {
    while (std::ssize(helpers) < size - 1) helpers.emplace_back([this] { help(); });
    job = {count, task, context};
    unfinished = count;
    unclaimed = count;
    wakeSleepers();
    work();
    // Yielding here would give away a whole time slice to wait a few microseconds.
    waitUntil([this] { return unfinished == 0; }, [] {});
    if (hasFailed.exchange(false)) std::rethrow_exception(std::exchange(failure, nullptr));
  }

  void stopHelpers() {
    isStopping = true;
    wakeSleepers();
    for (std::thread& helper : helpers) helper.join();
    helpers.clear();
    isStopping = false;
  }

 private:
  struct {
    int count;
    void (*task)(const void*, int);
    const void* context;
  } job{};
  std::atomic<int> unclaimed{0}, unfinished{0}, sleepers{0};
  std::atomic<bool> isStopping{false}, hasFailed{false};
  std::exception_ptr failure;
  std::mutex mutex;
  std::condition_variable changed;
  std::vector<std::thread> helpers;

  void help() {
    while (!isStopping) {
      work();
      waitUntil([this] { return unclaimed > 0 || isStopping; }, [] { std::this_thread::yield(); });
    }
  }

  /** The job is read only after a claim, which keeps it from being replaced. */
  void work() {
    for (int left = unclaimed; left > 0; left = unclaimed) {
      if (!unclaimed.compare_exchange_weak(left, left - 1)) continue;
      isInsideTask = true;
      try {
        if (!hasFailed) job.task(job.context, job.count - left);
      } catch (...) {
        if (!hasFailed.exchange(true)) failure = std::current_exception();
      }
      isInsideTask = false;
      if (--unfinished == 0) wakeSleepers();
    }
  }

  template <class Condition, class Pause>
  void waitUntil(Condition isMet, Pause pause) {
    const auto deadline = std::chrono::steady_clock::now() + SPIN_TIME;
    do {
      if (isMet()) return;
      pause();
    } while (std::chrono::steady_clock::now() < deadline);
    std::unique_lock lock(mutex);
    ++sleepers;
    changed.wait(lock, isMet);
    --sleepers;
  }

  void wakeSleepers() {
    if (sleepers == 0) return;
    std::lock_guard lock(mutex);
    changed.notify_all();
  }
};

// A plain pointer: joining threads from a thread-local destructor deadlocks on Windows.
thread_local Team* own = nullptr;

Team& ownTeam() { return *(own ? own : own = new Team); }

}  // namespace

int size() { return isInsideTask ? 1 : ownTeam().size; }

void resize(int threads) {
  if (threads < size()) ownTeam().stopHelpers();
  ownTeam().size = std::max(threads, 1);
}

void disband() {
  if (own) own->stopHelpers();
  delete std::exchange(own, nullptr);
}

void run(int count, void (*task)(const void*, int), const void* context) {
  if (count > 1 && size() > 1) return ownTeam().run(count, task, context);
  for (int i = 0; i < count; i++) task(context, i);
}

}  // namespace team
