// One binary for every processor. The build compiles each *.simd.cpp once for each instruction set, with
// INSTRUCTION_SET naming a namespace: baseline everywhere, and also avx2 (with FMA) and avx512 on x86-64.
//
//   kernel.h         DECLARE_FOR_EACH_INSTRUCTION_SET(void kernel(float* x);)
//   kernel.simd.cpp  namespace INSTRUCTION_SET { void kernel(float* x) { … } }
//   the caller       FOR_THIS_PROCESSOR(kernel)(x);
#pragma once

enum class InstructionSet { baseline, avx2, avx512 };

/** The widest that the processor has, or a narrower one named by YIELDPOINT_INSTRUCTION_SET. */
InstructionSet instructionSet();

#if defined(__x86_64__) || defined(_M_X64)
#define HAS_X86_INSTRUCTION_SETS
#define DECLARE_FOR_EACH_INSTRUCTION_SET(...) \
  namespace baseline { __VA_ARGS__ }          \
  namespace avx2 { __VA_ARGS__ }              \
  namespace avx512 { __VA_ARGS__ }
#define FOR_THIS_PROCESSOR(name)                             \
  (instructionSet() == InstructionSet::avx512 ? avx512::name \
   : instructionSet() == InstructionSet::avx2 ? avx2::name   \
                                              : baseline::name)
#else
#define DECLARE_FOR_EACH_INSTRUCTION_SET(...) namespace baseline { __VA_ARGS__ }
#define FOR_THIS_PROCESSOR(name) baseline::name
#endif
