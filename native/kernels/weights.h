// RBF-FD weights, for several stencils at once: one in each lane of the processor's vectors.
#pragma once

#include <cstddef>

#include "../support/instruction-set.h"

constexpr int LANES = 8;

struct alignas(64) Lanes {
  double at[LANES];
};

/** The operators in order are the value, ∂x, ∂y, ∂xx, ∂xy and ∂yy. */
constexpr int OPERATORS = 6;

struct Basis {
  int size, degree, order;
  int firstOperator, operatorCount;

  int monomials() const { return (degree + 1) * (degree + 2) / 2; }
  std::size_t workspace() const { return static_cast<std::size_t>(size) * (size + monomials() + 3); }
};

DECLARE_FOR_EACH_INSTRUCTION_SET(
    /** Weights at the origin for nodes (x, y) within the unit circle; each operator's `size` weights follow the last's.
     */
    void solveWeights(const Basis& basis, const Lanes* x, const Lanes* y, Lanes* workspace, Lanes* weights);)
