// The two passes over Anderson's history: single-precision vectors of one length, end to end.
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
