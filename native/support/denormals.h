#pragma once

#include "instruction-set.h"

#ifdef HAS_X86_INSTRUCTION_SETS
#include <xmmintrin.h>

/** While it lives, this thread takes denormal numbers as zero. Fill decays into them, and x86 is very slow on them. */
class FlushDenormals {
  static constexpr unsigned FLUSH_RESULTS_AND_OPERANDS = 0x8040;
  const unsigned before = _mm_getcsr();

 public:
  FlushDenormals() { _mm_setcsr(before | FLUSH_RESULTS_AND_OPERANDS); }
  ~FlushDenormals() { _mm_setcsr(before); }
};
#else
struct FlushDenormals {
  FlushDenormals() {}
};
#endif
