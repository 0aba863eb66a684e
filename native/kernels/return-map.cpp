#include <vector>

#include "../support/arguments.h"
#include "../support/team.h"
#include "kernels.h"
#include "von-mises.h"

/**
 * returnMap(law, strain, plastic, peeq, stress, commit) gives the stress at each point from its committed state, which
 * it advances only when `commit` is true. Returns { peakMises, peakPressure, isYielding }.
 */
Napi::Value returnMap(const Napi::CallbackInfo& info) {
  constexpr std::size_t GRAIN = 2048;
  const Napi::Object given = objectOf(info[0], "law");
  const Law law{numberOf(given["shearModulus"], "shearModulus"), numberOf(given["bulkModulus"], "bulkModulus"),
                numberOf(given["kinematicModulus"], "kinematicModulus"),
                arrayOf<const double>(given["curve"], "curve")};
  if (law.curve.size() % 3 != 0) throw std::invalid_argument("The curve needs three numbers for each segment.");
  const bool isPlaneStress = given.Get("isPlaneStress").ToBoolean(), commit = info[5].ToBoolean();
  const auto peeq = arrayOf<double>(info[3], "peeq");
  const auto strain = arrayOf<double>(info[1], "strain", 4 * peeq.size());
  const auto plastic = arrayOf<double>(info[2], "plastic", 4 * peeq.size());
  const auto stress = arrayOf<double>(info[4], "stress", 4 * peeq.size());

  struct Peaks {
    double misesSquared = 0, trace = 0, gamma = 0;
  };
  std::vector<Peaks> chunks(peeq.size() / GRAIN + 1);
  parallelFor(peeq.size(), GRAIN, [&](std::size_t begin, std::size_t end) {
    const Law local = law;
    Peaks peaks;
    for (std::size_t p = begin; p < end; p++) {
      const Response r = isPlaneStress ? planeStressReturn(local, &strain[4 * p], &plastic[4 * p], peeq[p])
                                       : radialReturn(local, &strain[4 * p], &plastic[4 * p], peeq[p]);
      const double* s = r.stress;
      const double a = s[0] - s[1], b = s[1] - s[2], c = s[2] - s[0];
      peaks.misesSquared = std::max(peaks.misesSquared, (a * a + b * b + c * c) / 2 + 3 * s[3] * s[3]);
      peaks.trace = std::max(peaks.trace, std::abs(s[0] + s[1] + s[2]));
      peaks.gamma = std::max(peaks.gamma, r.gamma);
      std::copy_n(s, 4, &stress[4 * p]);
      if (!commit || r.gamma == 0) continue;
      for (int k = 0; k < 4; k++) plastic[4 * p + k] += r.flow[k];
      peeq[p] += r.gamma;
    }
    chunks[begin / GRAIN] = peaks;
  });

  Peaks all;
  for (const Peaks& chunk : chunks)
    all = {std::max(all.misesSquared, chunk.misesSquared), std::max(all.trace, chunk.trace),
           std::max(all.gamma, chunk.gamma)};
  Napi::Object result = Napi::Object::New(info.Env());
  result.Set("peakMises", std::sqrt(all.misesSquared));
  result.Set("peakPressure", all.trace / 3);
  result.Set("isYielding", all.gamma > 0);
  return result;
}
