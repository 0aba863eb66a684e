// Passes over whole vectors that each iteration makes.
#include <Eigen/Core>

#include "../support/arguments.h"
#include "../support/team.h"
#include "kernels.h"

namespace {
constexpr std::size_t GRAIN = 4096;
}

/** largestMagnitude(x) = max |xᵢ|, and NaN if any is. */
Napi::Value largestMagnitude(const Napi::CallbackInfo& info) {
  const auto x = arrayOf<const double>(info[0], "x");
  Eigen::ArrayXd chunks = Eigen::ArrayXd::Zero(x.size() / GRAIN + 1);
  parallelFor(x.size(), GRAIN, [&](std::size_t begin, std::size_t end) {
    const auto part = Eigen::ArrayXd::Map(&x[begin], end - begin).abs();
    // The sum carries a NaN that the quick maximum may drop.
    chunks[begin / GRAIN] = part.maxCoeff() + 0 * part.sum();
  });
  return Napi::Number::New(info.Env(), chunks.maxCoeff<Eigen::PropagateNaN>());
}

/**
 * outOfBalance(loads, forces, scales, summed) turns `forces` into r = loads − forces, two entries for each scale.
 * Returns { largest: max |r| · scale, netX, netY }, where the net force is that on the first `summed` nodes.
 */
Napi::Value outOfBalance(const Napi::CallbackInfo& info) {
  const auto scales = arrayOf<const double>(info[2], "scales");
  const auto loads = arrayOf<const double>(info[0], "loads", 2 * scales.size());
  const auto forces = arrayOf<double>(info[1], "forces", 2 * scales.size());
  const double summed = numberOf(info[3], "summed");
  Eigen::Array3Xd chunks = Eigen::Array3Xd::Zero(3, scales.size() / GRAIN + 1);
  parallelFor(scales.size(), GRAIN, [&](std::size_t begin, std::size_t end) {
    double largestSquared = 0, netX = 0, netY = 0;
    for (std::size_t i = begin; i < end; i++) {
      const double x = loads[2 * i] - forces[2 * i], y = loads[2 * i + 1] - forces[2 * i + 1];
      forces[2 * i] = x, forces[2 * i + 1] = y;
      largestSquared = std::max(largestSquared, (x * x + y * y) * scales[i] * scales[i]);
      if (i < summed) netX += x, netY += y;
    }
    chunks.col(begin / GRAIN) << largestSquared, netX, netY;
  });
  Napi::Object result = Napi::Object::New(info.Env());
  result.Set("largest", std::sqrt(chunks.row(0).maxCoeff()));
  result.Set("netX", chunks.row(1).sum());
  result.Set("netY", chunks.row(2).sum());
  return result;
}
