// Von Mises plasticity at one point.
#pragma once

#include <Eigen/Core>
#include <algorithm>
#include <cmath>
#include <span>

/** xx, yy, zz, xy */
using Tensor = Eigen::Array4d;

struct Law {
  double shear, bulk, kinematic;
  /** Plastic strain, yield stress and slope at the start of each segment. Empty when elastic. */
  std::span<const double> curve;
};

struct Response {
  Tensor deviator;
  double mean;
  /** The step's plastic strain, and its equivalent Δγ. */
  Tensor flow;
  double gamma;
  /** ∂σzz/∂εzz */
  double stiffnessZZ;

  Tensor stress() const { return deviator + mean * Tensor(1, 1, 1, 0); }
};

/** 3/2 s : s */
EIGEN_ALWAYS_INLINE double misesSquared(const Tensor& s) { return (s * s * Tensor(1.5, 1.5, 1.5, 3)).sum(); }

/** Solves q − (3μ + Hk) Δγ = σy(peeq + Δγ) exactly, by walking the curve's segments: Newton can cycle at a kink. */
EIGEN_ALWAYS_INLINE Response radialReturn(const Law& law, const Tensor& strain, const Tensor& plastic, double peeq) {
  const double volume = strain[0] + strain[1] + strain[2];
  const Tensor trial = 2 * law.shear * (strain - plastic - volume * Tensor(1.0 / 3, 1.0 / 3, 1.0 / 3, 0));
  Response r{trial, law.bulk * volume, Tensor::Zero(), 0, law.bulk + (4.0 / 3) * law.shear};
  if (law.curve.empty()) return r;

  const double* segment = law.curve.data();
  const double* last = segment + law.curve.size() - 3;
  const auto strength = [&] { return segment[1] + segment[2] * (peeq - segment[0]); };
  while (segment < last && segment[3] <= peeq) segment += 3;
  const Tensor relative = trial - (2.0 / 3) * law.kinematic * plastic;
  const double qSquared = misesSquared(relative);
  // A point left on the yield surface by the last step must not flow by rounding alone.
  if (qSquared <= strength() * strength() * (1 + 1e-13)) return r;

  const double q = std::sqrt(qSquared), stiffness = 3 * law.shear + law.kinematic;
  while (segment < last && q - stiffness * (segment[3] - peeq) > segment[4]) segment += 3;
  const double compliance = 1 / (stiffness + segment[2]), inverseSquared = 1 / qSquared;
  r.gamma = (q - strength()) * compliance;
  const double gammaOverQ = r.gamma * (q * inverseSquared);
  r.flow = 1.5 * gammaOverQ * relative;
  r.deviator -= 3 * law.shear * gammaOverQ * relative;
  const double normalSquared = 1.5 * relative[2] * relative[2] * inverseSquared;
  r.stiffnessZZ -= 6 * law.shear * law.shear * (gammaOverQ * (2.0 / 3 - normalSquared) + compliance * normalSquared);
  return r;
}

/** Finds strain[2] so that σzz = 0, by Newton's method inside a bracket, from the elastic answer. */
inline Response planeStressReturn(const Law& law, double strain[4], const Tensor& plastic, double peeq) {
  const auto respond = [&] {
    return radialReturn(law, Tensor(strain[0], strain[1], strain[2], strain[3]), plastic, peeq);
  };
  const double lambda = law.bulk - (2.0 / 3) * law.shear;
  strain[2] = (2 * law.shear * plastic[2] - lambda * (strain[0] + strain[1])) / (lambda + 2 * law.shear);
  Response r = respond();
  const auto stressZZ = [&] { return r.deviator[2] + r.mean; };
  if (r.gamma > 0) {
    // ∂σzz/∂εzz is never below the bulk modulus.
    const double farthest = strain[2] - stressZZ() / law.bulk;
    double low = std::min(strain[2], farthest), high = std::max(strain[2], farthest);
    for (int round = 0; round < 60 && std::abs(stressZZ()) > 1e-12 * law.curve[1]; round++) {
      const double newton = strain[2] - stressZZ() / r.stiffnessZZ;
      const double next = newton >= low && newton <= high && round < 10 ? newton : (low + high) / 2;
      if (next == strain[2]) break;
      strain[2] = next;
      r = respond();
      (stressZZ() > 0 ? high : low) = next;
    }
  }
  r.deviator[2] = -r.mean;
  return r;
}
