#include <vector>

#include "../support/arguments.h"
#include "../support/team.h"
#include "kernels.h"
#include "prefetch.h"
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
    double misesSquared = 0, mean = 0, gamma = 0;
  };
  std::vector<Peaks> chunks(peeq.size() / GRAIN + 1);
  parallelFor(peeq.size(), GRAIN, [&](std::size_t begin, std::size_t end) {
    const Law local = law;
    Peaks peaks;
    const auto mapAll = [&](const auto& respond) {
      for (std::size_t p = begin; p < end; p++) {
        prefetchAhead(&strain[4 * p]), prefetchAhead(&plastic[4 * p]), prefetchAhead(&stress[4 * p]);
        const Response r = respond(&strain[4 * p], Tensor::Map(&plastic[4 * p]), peeq[p]);
        peaks.misesSquared = std::max(peaks.misesSquared, misesSquared(r.deviator));
        peaks.mean = std::max(peaks.mean, std::abs(r.mean));
        peaks.gamma = std::max(peaks.gamma, r.gamma);
        Tensor::Map(&stress[4 * p]) = r.stress();
        if (!commit || r.gamma == 0) continue;
        Tensor::Map(&plastic[4 * p]) += r.flow;
        peeq[p] += r.gamma;
      }
    };
    if (isPlaneStress) mapAll([&](double* e, const Tensor& p, double g) { return planeStressReturn(local, e, p, g); });
    else mapAll([&](double* e, const Tensor& p, double g) { return radialReturn(local, Tensor::Map(e), p, g); });
    chunks[begin / GRAIN] = peaks;
  });

  Peaks all;
  for (const Peaks& chunk : chunks)
    all = {std::max(all.misesSquared, chunk.misesSquared), std::max(all.mean, chunk.mean),
           std::max(all.gamma, chunk.gamma)};
  Napi::Object result = Napi::Object::New(info.Env());
  result.Set("peakMises", std::sqrt(all.misesSquared));
  result.Set("peakPressure", all.mean);
  result.Set("isYielding", all.gamma > 0);
  return result;
}
