// Von Mises plasticity at one point. Tensors are xx, yy, zz, xy.
#pragma once

#include <algorithm>
#include <cmath>
#include <span>

struct Law {
  double shear, bulk, kinematic;
  /** Plastic strain, yield stress and slope at the start of each segment. Empty when elastic. */
  std::span<const double> curve;
};

struct Response {
  double stress[4];
  /** The step's plastic strain, and its equivalent Δγ. */
  double flow[4], gamma;
  /** ∂σzz/∂εzz */
  double stiffnessZZ;
};

inline double squaredNorm(const double t[4]) { return t[0] * t[0] + t[1] * t[1] + t[2] * t[2] + 2 * t[3] * t[3]; }

/** Solves q − (3μ + Hk) Δγ = σy(peeq + Δγ) exactly, by walking the curve's segments: Newton can cycle at a kink. */
inline Response radialReturn(const Law& law, const double strain[4], const double plastic[4], double peeq) {
  const double volume = strain[0] + strain[1] + strain[2];
  Response r{.stress = {}, .flow = {}, .gamma = 0, .stiffnessZZ = law.bulk + (4.0 / 3) * law.shear};
  double relative[4];
  for (int c = 0; c < 4; c++) {
    const double onDiagonal = c < 3 ? volume : 0;
    const double deviator = 2 * law.shear * (strain[c] - plastic[c] - onDiagonal * (1.0 / 3));
    relative[c] = deviator - (2.0 / 3) * law.kinematic * plastic[c];
    r.stress[c] = deviator + law.bulk * onDiagonal;
  }
  if (law.curve.empty()) return r;

  const double* segment = law.curve.data();
  const double* last = segment + law.curve.size() - 3;
  const auto strength = [&] { return segment[1] + segment[2] * (peeq - segment[0]); };
  while (segment < last && segment[3] <= peeq) segment += 3;
  const double qSquared = 1.5 * squaredNorm(relative);
  // A point left on the yield surface by the last step must not flow by rounding alone.
  if (qSquared <= strength() * strength() * (1 + 1e-13)) return r;

  const double q = std::sqrt(qSquared), stiffness = 3 * law.shear + law.kinematic;
  while (segment < last && q - stiffness * (segment[3] - peeq) > segment[4]) segment += 3;
  const double compliance = 1 / (stiffness + segment[2]), inverseQ = 1 / q;
  r.gamma = (q - strength()) * compliance;
  for (int c = 0; c < 4; c++) {
    r.flow[c] = 1.5 * r.gamma * inverseQ * relative[c];
    r.stress[c] -= 2 * law.shear * r.flow[c];
  }
  const double normalSquared = 1.5 * relative[2] * relative[2] * inverseQ * inverseQ;
  r.stiffnessZZ -=
      6 * law.shear * law.shear * (r.gamma * inverseQ * (2.0 / 3 - normalSquared) + compliance * normalSquared);
  return r;
}

/** Finds strain[2] so that σzz = 0, by Newton's method inside a bracket, from the elastic answer. */
inline Response planeStressReturn(const Law& law, double strain[4], const double plastic[4], double peeq) {
  const double lambda = law.bulk - (2.0 / 3) * law.shear;
  strain[2] = (2 * law.shear * plastic[2] - lambda * (strain[0] + strain[1])) / (lambda + 2 * law.shear);
  Response r = radialReturn(law, strain, plastic, peeq);
  if (r.gamma > 0) {
    // ∂σzz/∂εzz is never below the bulk modulus.
    const double farthest = strain[2] - r.stress[2] / law.bulk;
    double low = std::min(strain[2], farthest), high = std::max(strain[2], farthest);
    for (int round = 0; round < 60 && std::abs(r.stress[2]) > 1e-12 * law.curve[1]; round++) {
      const double newton = strain[2] - r.stress[2] / r.stiffnessZZ;
      const double next = newton >= low && newton <= high && round < 10 ? newton : (low + high) / 2;
      if (next == strain[2]) break;
      strain[2] = next;
      r = radialReturn(law, strain, plastic, peeq);
      (r.stress[2] > 0 ? high : low) = next;
    }
  }
  r.stress[2] = 0;
  return r;
}
