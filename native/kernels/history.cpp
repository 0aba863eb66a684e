// The passes over Anderson's history: single-precision vectors of one length, end to end.
#include <Eigen/Core>
#include <vector>

#include "../support/arguments.h"
#include "../support/team.h"
#include "kernels.h"
#include "vectors.h"

namespace {

/** A chunk of the double-precision vectors stays in the first-level cache while the history streams past it. */
constexpr std::size_t GRAIN = 2048;

std::span<const float> historyOf(const Napi::Value& value, std::size_t count, std::size_t length) {
  const auto history = arrayOf<const float>(value, "history");
  if (history.size() < count * length) throw std::out_of_range("The history is too short.");
  return history;
}

}  // namespace

/**
 * recordIterate(u, f, r, lastF, lastG, deltaF, deltaG) takes the plain step u = g = u + f, writes the differences from
 * the last f and g, and keeps the new ones. Returns { energy: f · r, overlap: lastF · r }.
 */
Napi::Value recordIterate(const Napi::CallbackInfo& info) {
  const auto u = arrayOf<double>(info[0], "u");
  const auto f = arrayOf<const double>(info[1], "f", u.size()), r = arrayOf<const double>(info[2], "r", u.size());
  const auto lastF = arrayOf<double>(info[3], "lastF", u.size()), lastG = arrayOf<double>(info[4], "lastG", u.size());
  const auto deltaF = arrayOf<float>(info[5], "deltaF", u.size()), deltaG = arrayOf<float>(info[6], "deltaG", u.size());
  std::vector<Eigen::Array2d> partial(u.size() / GRAIN + 1, Eigen::Array2d::Zero());
  parallelFor(u.size(), GRAIN, [&](std::size_t begin, std::size_t end) {
    const auto part = [&]<class Scalar>(std::span<Scalar> all) {
      return Eigen::Array<std::remove_const_t<Scalar>, Eigen::Dynamic, 1>::Map(&all[begin], end - begin);
    };
    partial[begin / GRAIN] = {(part(f) * part(r)).sum(), (part(lastF) * part(r)).sum()};
    part(u) += part(f);
    part(deltaF) = (part(f) - part(lastF)).cast<float>();
    part(deltaG) = (part(u) - part(lastG)).cast<float>();
    part(lastF) = part(f), part(lastG) = part(u);
  });
  Eigen::Array2d sums = Eigen::Array2d::Zero();
  for (const Eigen::Array2d& chunk : partial) sums += chunk;
  Napi::Object result = Napi::Object::New(info.Env());
  result.Set("energy", sums[0]);
  result.Set("overlap", sums[1]);
  return result;
}

/** historyProducts(history, x, products): products[k] = history[k] · x. */
Napi::Value historyProducts(const Napi::CallbackInfo& info) {
  const auto x = arrayOf<const double>(info[1], "x");
  const auto products = arrayOf<double>(info[2], "products");
  const std::size_t count = products.size();
  const auto history = historyOf(info[0], count, x.size());
  std::vector<double> partial(count * (x.size() / GRAIN + 1));
  const auto dot = FOR_THIS_PROCESSOR(dotProduct);
  parallelFor(x.size(), GRAIN, [&](std::size_t begin, std::size_t end) {
    for (std::size_t k = 0; k < count; k++) {
      partial[begin / GRAIN * count + k] = dot(&history[k * x.size() + begin], &x[begin], end - begin);
    }
  });
  std::fill(products.begin(), products.end(), 0.0);
  for (std::size_t i = 0; i < partial.size(); i++) products[i % count] += partial[i];
  return {};
}

/** subtractHistory(history, coefficients, x): x −= Σ coefficients[k] · history[k]. */
Napi::Value subtractHistory(const Napi::CallbackInfo& info) {
  const auto coefficients = arrayOf<const double>(info[1], "coefficients");
  const auto x = arrayOf<double>(info[2], "x");
  const auto history = historyOf(info[0], coefficients.size(), x.size());
  const auto subtract = FOR_THIS_PROCESSOR(subtractMultiple);
  parallelFor(x.size(), GRAIN, [&](std::size_t begin, std::size_t end) {
    for (std::size_t k = 0; k < coefficients.size(); k++) {
      subtract(coefficients[k], &history[k * x.size() + begin], &x[begin], end - begin);
    }
  });
  return {};
}
