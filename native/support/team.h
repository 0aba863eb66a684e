// Persistent helper threads for loops that last from microseconds to seconds.
#pragma once

#include <algorithm>
#include <cstddef>

/** Each JavaScript thread has its own team, of which it is a member. Helpers start when first needed. */
namespace team {

int size();
/** A size of 1 stops the helpers. */
void resize(int threads);
/** Stops the helpers and frees the team. */
void disband();
void run(int count, void (*task)(const void* context, int index), const void* context);

}  // namespace team

/**
 * Calls task(i) for i = 0 … count − 1, started in that order by whichever thread is free. The first exception skips
 * the tasks not yet started and is rethrown here. A task must not call Node-API; a nested loop runs serially.
 */
template <class Task>
void parallelTasks(int count, const Task& task) {
  team::run(count, [](const void* context, int i) { (*static_cast<const Task*>(context))(i); }, &task);
}

/**
 * Calls body(begin, end) over [0, count) in chunks of `grain`. The chunks do not depend on the team's size, so a sum
 * kept for each chunk (begin / grain) and added up in order is the same with any number of threads.
 */
template <class Body>
void parallelFor(std::size_t count, std::size_t grain, const Body& body) {
  parallelTasks(static_cast<int>((count + grain - 1) / grain),
                [&](int chunk) { body(chunk * grain, std::min(count, (chunk + 1) * grain)); });
}
