// Eigen's sparse solvers at their best: METIS's nested dissection, single precision, and no more pivoting than needed.
#include <iostream>

#include "../../native/support/denormals.h"
#include "peer.h"
// It needs <iostream> first.
#include <Eigen/MetisSupport>

/** SparseLU reads an ordering the other way round from the Cholesky solvers, for which Eigen's is written. */
struct InverseMetis : Eigen::MetisOrdering<int> {
  template <class Matrix>
  void operator()(const Matrix& matrix, PermutationType& order) {
    MetisOrdering::operator()(matrix, order);
    order = order.inverse().eval();
  }
};

struct EigenMetis {
  using Matrix = Eigen::SparseMatrix<float>;
  Eigen::SimplicialLLT<Matrix, Eigen::Lower, Eigen::MetisOrdering<int>> cholesky;
  Eigen::SparseLU<Matrix, InverseMetis> lu;
  bool isSymmetric;

  EigenMetis(const PeerMatrix& given, bool isSymmetric) : isSymmetric(isSymmetric) {
    const FlushDenormals flush;
    const Matrix matrix = given.cast<float>();
    lu.isSymmetric(true);
    lu.setPivotThreshold(1e-3f);
    if (isSymmetric) cholesky.compute(matrix);
    else lu.compute(matrix);
    requireSuccess((isSymmetric ? cholesky.info() : lu.info()) == Eigen::Success);
  }

  void solve(ConstVector b, Vector x) {
    const FlushDenormals flush;
    Eigen::VectorXf single = b.cast<float>();
    if (isSymmetric) single = cholesky.solve(single);
    else single = lu.solve(single);
    x = single.cast<double>();
  }

  Eigen::Index entries() const {
    return isSymmetric ? cholesky.matrixL().nestedExpression().nonZeros() : lu.nnzL() + lu.nnzU();
  }
};

static Napi::Object registerPeer(Napi::Env env, Napi::Object exports) {
  return Peer<EigenMetis>::registerIn(env, exports);
}
NODE_API_MODULE(peer, registerPeer)
