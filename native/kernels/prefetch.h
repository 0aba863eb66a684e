#pragma once

#include <cstdint>

/** Asks for memory well ahead of a stream, since the processor's own prefetching stops at each page. Never faults. */
inline void prefetchAhead([[maybe_unused]] const void* position) {
#ifdef __GNUC__
  __builtin_prefetch(reinterpret_cast<const void*>(reinterpret_cast<std::uintptr_t>(position) + 2048));
#endif
}
