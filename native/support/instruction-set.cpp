#include "instruction-set.h"

#include <algorithm>
#include <cstdlib>
#include <string_view>

#if defined(HAS_X86_INSTRUCTION_SETS) && defined(_MSC_VER)
#include <intrin.h>
#endif

namespace {

InstructionSet widestSupported() {
#if !defined(HAS_X86_INSTRUCTION_SETS)
  return InstructionSet::baseline;
#elif defined(_MSC_VER)
  const auto hasAll = [](unsigned long long bits, unsigned long long wanted) { return (bits & wanted) == wanted; };
  constexpr unsigned FMA_OSXSAVE_AVX = 1u << 12 | 1u << 27 | 1u << 28, AVX2_BMI = 1u << 3 | 1u << 5 | 1u << 8;
  constexpr unsigned AVX512_F_DQ_CD_BW_VL = 1u << 16 | 1u << 17 | 1u << 28 | 1u << 30 | 1u << 31;
  constexpr unsigned SAVES_YMM = 0x06, SAVES_ZMM = 0xe6;
  int basic[4], extended[4];
  __cpuid(basic, 1);
  if (!hasAll(basic[2], FMA_OSXSAVE_AVX) || !hasAll(_xgetbv(0), SAVES_YMM)) return InstructionSet::baseline;
  __cpuidex(extended, 7, 0);
  if (!hasAll(extended[1], AVX2_BMI)) return InstructionSet::baseline;
  const bool hasAvx512 = hasAll(extended[1], AVX512_F_DQ_CD_BW_VL) && hasAll(_xgetbv(0), SAVES_ZMM);
  return hasAvx512 ? InstructionSet::avx512 : InstructionSet::avx2;
#else
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return InstructionSet::baseline;
  const bool hasAvx512 =
      __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl");
  return hasAvx512 ? InstructionSet::avx512 : InstructionSet::avx2;
#endif
}

InstructionSet widestAllowed() {
  const char* setting = std::getenv("YIELDPOINT_INSTRUCTION_SET");
  const std::string_view name = setting ? setting : "";
  return name == "baseline" ? InstructionSet::baseline : name == "avx2" ? InstructionSet::avx2 : InstructionSet::avx512;
}

}  // namespace

InstructionSet instructionSet() {
  static const InstructionSet chosen = std::min(widestSupported(), widestAllowed());
  return chosen;
}
