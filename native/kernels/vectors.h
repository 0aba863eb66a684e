#pragma once

#include <cstddef>

#include "../support/instruction-set.h"

DECLARE_FOR_EACH_INSTRUCTION_SET(double dotProduct(const float* a, const double* x, std::size_t length);
                                 /** x −= factor · a */
                                 void subtractMultiple(double factor, const float* a, double* x, std::size_t length);)
