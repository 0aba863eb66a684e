// UMFPACK with METIS. It is under the GPL, so it is linked only into this benchmark, which is never distributed built.
#include <suitesparse/umfpack.h>

#include "peer.h"

struct Umfpack {
  double control[UMFPACK_CONTROL], report[UMFPACK_INFO];
  void* numeric = nullptr;

  Umfpack(const PeerMatrix& given, bool) {
    const Eigen::SparseMatrix<double, Eigen::ColMajor, SuiteSparse_long> matrix = given;
    const auto *starts = matrix.outerIndexPtr(), *rows = matrix.innerIndexPtr();
    umfpack_dl_defaults(control);
    control[UMFPACK_ORDERING] = UMFPACK_ORDERING_METIS;
    // One substitution each way and no refinement, as in the other solvers.
    control[UMFPACK_IRSTEP] = 0;
    void* symbolic = nullptr;
    umfpack_dl_symbolic(matrix.rows(), matrix.cols(), starts, rows, matrix.valuePtr(), &symbolic, control, report);
    const auto status = umfpack_dl_numeric(starts, rows, matrix.valuePtr(), symbolic, &numeric, control, report);
    umfpack_dl_free_symbolic(&symbolic);
    requireSuccess(status == UMFPACK_OK);
  }
  ~Umfpack() { umfpack_dl_free_numeric(&numeric); }

  void solve(ConstVector b, Vector x) {
    umfpack_dl_solve(UMFPACK_A, nullptr, nullptr, nullptr, x.data(), b.data(), numeric, control, nullptr);
  }
  double entries() const { return report[UMFPACK_LNZ] + report[UMFPACK_UNZ]; }
};

static Napi::Object registerPeer(Napi::Env env, Napi::Object exports) {
  return Peer<Umfpack>::registerIn(env, exports);
}
NODE_API_MODULE(peer, registerPeer)
