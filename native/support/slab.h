#pragma once

#include <cstddef>
#include <memory>
#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif

/** Uninitialised memory that is streamed through many times: aligned, and on large pages where the system has them. */
class Slab {
 public:
  /** Electron's allocator is reported to crash on allocations near 2 GB. */
  static constexpr std::size_t LARGEST = std::size_t{1} << 30;

  explicit Slab(std::size_t bytes) {
    constexpr std::size_t LARGE_PAGE = 2 << 20, CACHE_LINE = 64;
    const std::size_t alignment = bytes >= 2 * LARGE_PAGE ? LARGE_PAGE : CACHE_LINE;
    std::size_t room = bytes + alignment;
    memory.reset(new std::byte[room]);
    start = memory.get();
    std::align(alignment, bytes, start, room);
#ifdef __linux__
    if (alignment == LARGE_PAGE) madvise(start, bytes, MADV_HUGEPAGE);
#endif
  }

  template <class Element>
  Element* as() const {
    return static_cast<Element*>(start);
  }

 private:
  std::unique_ptr<std::byte[]> memory;
  void* start;
};
