// The paper's solver: Eigen's SparseLU with COLAMD, in double precision.
#include "peer.h"

struct EigenColamd {
  Eigen::SparseLU<PeerMatrix, Eigen::COLAMDOrdering<int>> lu;

  EigenColamd(const PeerMatrix& matrix, bool) : lu(matrix) { requireSuccess(lu.info() == Eigen::Success); }
  void solve(ConstVector b, Vector x) { x = lu.solve(b); }
  Eigen::Index entries() const { return lu.nnzL() + lu.nnzU(); }
};

static Napi::Object registerPeer(Napi::Env env, Napi::Object exports) {
  return Peer<EigenColamd>::registerIn(env, exports);
}
NODE_API_MODULE(peer, registerPeer)
