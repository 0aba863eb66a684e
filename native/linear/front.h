#pragma once

#include <cstdint>

#include "../support/cancellation.h"
#include "../support/instruction-set.h"

/**
 * The dense matrix [F₁₁ F₁₂; F₂₁ F₂₂] in which one supernode is eliminated. All three parts are column-major. When it
 * is symmetric, `upper` is `lower`, and only the lower triangle counts.
 */
struct Front {
  int pivots, size;
  /** [F₁₁; F₂₁], which becomes [L₁₁; L₂₁]. */
  double* lower;
  /** [0; F₁₂ᵀ], which becomes [U₁₁ᵀ; U₁₂ᵀ]. */
  double* upper;
  /** F₂₂, which becomes F₂₂ − L₂₁ U₁₂. */
  double* update;

  bool isSymmetric() const { return upper == lower; }
};

/** P F₁₁ = L₁₁ U₁₁, where row i of P F₁₁ is row pivotRows[i] of F₁₁. False when a pivot is unusable. */
DECLARE_FOR_EACH_INSTRUCTION_SET(bool eliminate(const Front& front, std::uint8_t* pivotRows, CancelFlag cancel);)
