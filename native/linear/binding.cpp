#include "binding.h"

#include <Eigen/SparseLU>
#include <memory>

#include "../support/arguments.h"

namespace {

class Factors : public Napi::ObjectWrap<Factors> {
 public:
  explicit Factors(const Napi::CallbackInfo& info) : ObjectWrap(info) {
    const auto starts = arrayOf<const std::uint32_t>(info[0], "rowStarts");
    const int n = static_cast<int>(starts.size()) - 1;
    const auto columns = indicesOf(info[1], "columns", n);
    const auto values = arrayOf<const double>(info[2], "values", columns.size());
    std::vector<Eigen::Triplet<double>> entries;
    scale.setZero(n);
    for (int i = 0; i < n; i++) {
      for (auto k = starts[i]; k < starts[i + 1]; k++) scale[i] = std::max(scale[i], std::abs(values[k]));
      for (auto k = starts[i]; k < starts[i + 1]; k++) entries.emplace_back(i, columns[k], values[k] / scale[i]);
    }
    Eigen::SparseMatrix<double> matrix(n, n);
    matrix.setFromTriplets(entries.begin(), entries.end());
    lu->compute(matrix);
    if (lu->info() != Eigen::Success) throw Napi::Error::New(info.Env(), "The matrix is singular.");
  }

  void solve(const Napi::CallbackInfo& info) {
    const Eigen::Map<const Eigen::VectorXd> b(arrayOf<const double>(info[0], "b", scale.size()).data(), scale.size());
    Eigen::Map<Eigen::VectorXd> x(arrayOf<double>(info[1], "x", scale.size()).data(), scale.size());
    if (!lu) throw Napi::Error::New(info.Env(), "The factors have been disposed of.");
    x = lu->solve(b.cwiseQuotient(scale).eval());
  }

  void dispose(const Napi::CallbackInfo&) { lu.reset(); }

 private:
  using Lu = Eigen::SparseLU<Eigen::SparseMatrix<double>>;
  std::unique_ptr<Lu> lu = std::make_unique<Lu>();
  Eigen::VectorXd scale;
};

}  // namespace

void registerFactors(Napi::Env env, Napi::Object exports) {
  exports.Set("Factors", Factors::DefineClass(env, "Factors", {Factors::InstanceMethod("solve", &Factors::solve),
                                                               Factors::InstanceMethod("dispose", &Factors::dispose)}));
}
