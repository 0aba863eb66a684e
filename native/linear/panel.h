// How a supernode's columns of L, or of Uᵀ, are stored for solving.
//
// The columns are cut across into strips of eight rows, and a strip is stored column after column. With D the strip's
// 8 × 8 diagonal block and B what lies left of it, the strip holds D⁻¹ [−B  I], less the columns that the supernode
// does not have. Substitution is then one product for each strip, and reads memory in a single stream.
#pragma once

#include <algorithm>
#include <cstddef>

#include "../support/instruction-set.h"

constexpr int STRIP = 8;

/** The columns in the strip that starts at row `top` of a panel with this many columns. */
constexpr int stripWidth(int top, int columns) { return std::min(top + STRIP, columns); }

constexpr std::size_t panelSize(int rows, int columns) {
  std::size_t size = 0;
  for (int top = 0; top < rows; top += STRIP) size += STRIP * stripWidth(top, columns);
  return size;
}

/** Writes the lower trapezoid of a column-major factor as a panel. */
DECLARE_FOR_EACH_INSTRUCTION_SET(template <class Scalar>
                                 void packPanel(const double* factor, int rows, int columns, Scalar* panel);)
