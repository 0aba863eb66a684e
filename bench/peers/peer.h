// Gives another library's sparse solver the `Factors` interface of src-main/solver/linear/factorise.ts.
#pragma once

#include <Eigen/Sparse>
#include <memory>
#include <stdexcept>

#include "../../native/support/arguments.h"

using PeerMatrix = Eigen::SparseMatrix<double>;
using ConstVector = Eigen::Map<const Eigen::VectorXd>;
using Vector = Eigen::Map<Eigen::VectorXd>;

inline void requireSuccess(bool hasSucceeded) {
  if (!hasSucceeded) throw std::runtime_error("The peer could not factorise the matrix.");
}

inline PeerMatrix peerMatrixOf(const Napi::Object& matrix) {
  const auto rowStarts = arrayOf<const std::uint32_t>(matrix["rowStarts"], "rowStarts");
  const Eigen::Index n = std::ssize(rowStarts) - 1;
  const auto columns = indicesOf(matrix["columns"], "columns", n);
  const auto values = arrayOf<const double>(matrix["values"], "values", columns.size());
  // Changing the storage order sorts the indices.
  return Eigen::Map<const Eigen::SparseMatrix<double, Eigen::RowMajor>>(
      n, n, rowStarts.back(), reinterpret_cast<const int*>(rowStarts.data()),
      reinterpret_cast<const int*>(columns.data()), values.data());
}

/** A Solver is made from (PeerMatrix, isSymmetric), and has solve(b, x) and entries(). */
template <class Solver>
class Peer : public Napi::ObjectWrap<Peer<Solver>> {
 public:
  explicit Peer(const Napi::CallbackInfo& info) : Napi::ObjectWrap<Peer>(info) {
    PeerMatrix matrix = peerMatrixOf(objectOf(info[0], "The matrix"));
    size = matrix.rows();
    solver = std::make_unique<Solver>(matrix, info[1].ToBoolean());
    info.This().As<Napi::Object>().Set("entries", static_cast<double>(solver->entries()));
  }

  static Napi::Object registerIn(Napi::Env env, Napi::Object exports) {
    exports.Set("Factors", Peer::DefineClass(env, "Factors",
                                             {Peer::InstanceMethod("solve", &Peer::solve),
                                              Peer::InstanceMethod("dispose", &Peer::dispose)}));
    return exports;
  }

 private:
  std::unique_ptr<Solver> solver;
  Eigen::Index size;

  void solve(const Napi::CallbackInfo& info) {
    if (!solver) throw std::runtime_error("The factors have been disposed of.");
    solver->solve(ConstVector(arrayOf<const double>(info[0], "b", size).data(), size),
                  Vector(arrayOf<double>(info[1], "x", size).data(), size));
  }

  void dispose(const Napi::CallbackInfo&) { solver.reset(); }
};
