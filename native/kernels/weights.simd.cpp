// Solves [Φ P; Pᵀ 0] [w; λ] = [Lφ; Lp] by the null-space method, which needs no pivoting and so no branch in any lane:
// with P = Q R and w = Q y, the head of y is R⁻ᵀ Lp, and its tail solves the definite block of Qᵀ Φ Q.
#include "weights.h"

#include <cmath>

namespace INSTRUCTION_SET {
namespace {

template <class Formula>
inline Lanes each(const Formula& formula) {
  Lanes result;
#pragma omp simd
  for (int l = 0; l < LANES; l++) result.at[l] = formula(l);
  return result;
}

inline Lanes all(double value) {
  return each([&](int) { return value; });
}
inline Lanes operator+(const Lanes& a, const Lanes& b) {
  return each([&](int l) { return a.at[l] + b.at[l]; });
}
inline Lanes operator-(const Lanes& a, const Lanes& b) {
  return each([&](int l) { return a.at[l] - b.at[l]; });
}
inline Lanes operator*(const Lanes& a, const Lanes& b) {
  return each([&](int l) { return a.at[l] * b.at[l]; });
}
inline Lanes operator/(const Lanes& a, const Lanes& b) {
  return each([&](int l) { return a.at[l] / b.at[l]; });
}
inline Lanes root(const Lanes& a) {
  return each([&](int l) { return std::sqrt(a.at[l]); });
}
inline Lanes logarithm(const Lanes& a) {
  return each([&](int l) { return std::log(a.at[l]); });
}

/** Never quite zero, so that log r and negative powers of r stay finite. */
inline Lanes distance(const Lanes& x, const Lanes& y) { return root(x * x + y * y + all(1e-60)); }

inline Lanes power(const Lanes& r, int exponent) {
  Lanes result = all(1);
  for (int i = 0; i < exponent; i++) result = result * r;
  return result;
}

inline Lanes dot(const Lanes* a, const Lanes* b, int begin, int end) {
  Lanes sum = all(0);
  for (int i = begin; i < end; i++) sum = sum + a[i] * b[i];
  return sum;
}

/** b = (I − v vᵀ) b, where v starts at `begin`. */
inline void reflect(const Lanes* v, Lanes* b, int begin, int end) {
  const Lanes share = dot(v, b, begin, end);
  for (int i = begin; i < end; i++) b[i] = b[i] - share * v[i];
}

/** φ = rᵏ for odd k, and rᵏ log r for even k. */
inline Lanes spline(const Lanes& r, int k) { return k % 2 ? power(r, k) : power(r, k) * logarithm(r); }

/** The operator applied at the origin to the spline about (x, y), by g = φ′/r and c = g′/r. */
Lanes splineDerivative(int which, const Lanes& x, const Lanes& y, int k) {
  const Lanes r = distance(x, y);
  if (which == 0) return spline(r, k);
  const Lanes g = power(r, k - 2) * (k % 2 ? all(k) : all(k) * logarithm(r) + all(1));
  if (which <= 2) return all(0) - g * (which == 1 ? x : y);
  const Lanes c = (all(k - 2) * g + (k % 2 ? all(0) : all(k) * power(r, k - 2))) / (r * r);
  return which == 4 ? c * x * y : g + c * (which == 3 ? x * x : y * y);
}

/** Householder QR. Column j keeps R above the diagonal and its reflector from the diagonal down. */
void factorMonomials(Lanes* p, Lanes* diagonal, int n, int m) {
  for (int j = 0; j < m; j++) {
    Lanes* v = p + j * n;
    const Lanes norm = root(dot(v, v, j, n));
    diagonal[j] = each([&](int l) { return std::copysign(norm.at[l], -v[j].at[l]); });
    v[j] = v[j] - diagonal[j];
    const Lanes scale = all(1) / root(all(0) - diagonal[j] * v[j]);
    for (int i = j; i < n; i++) v[i] = v[i] * scale;
    for (int later = j + 1; later < m; later++) reflect(v, p + later * n, j, n);
  }
}

/** Φ = Qᵀ Φ Q in the lower triangle, as far as the last n − m rows need it; then their square block becomes L D Lᵀ. */
void factorSplines(Lanes* phi, const Lanes* p, Lanes* scratch, int n, int m) {
  for (int j = 0; j < m; j++) {
    const Lanes* v = p + j * n;
    for (int i = 0; i < j; i++) scratch[i] = all(0);
    for (int i = j; i < n; i++) {
      const Lanes vi = v[i];
      scratch[i] = dot(phi + i * n, v, j, i + 1);
      for (int c = 0; c < i; c++) scratch[c] = scratch[c] + phi[i * n + c] * vi;
    }
    const Lanes half = all(0.5) * dot(v, scratch, j, n);
    for (int i = j; i < n; i++) scratch[i] = scratch[i] - half * v[i];
    for (int i = j + 1; i < n; i++) {
      const Lanes vi = v[i], si = scratch[i];
      for (int c = 0; c < j; c++) phi[i * n + c] = phi[i * n + c] - vi * scratch[c];
      for (int c = j; c <= i; c++) phi[i * n + c] = phi[i * n + c] - vi * scratch[c] - si * v[c];
    }
  }
  for (int i = m; i < n; i++) {
    Lanes* row = phi + i * n;
    for (int c = m; c < i; c++) {
      scratch[c] = row[c] - dot(scratch, phi + c * n, m, c);
      row[c] = scratch[c] * phi[c * n + c];
    }
    row[i] = all(1) / (row[i] - dot(scratch, row, m, i));
  }
}

}  // namespace

void solveWeights(const Basis& basis, const Lanes* x, const Lanes* y, Lanes* workspace, Lanes* weights) {
  const int n = basis.size, m = basis.monomials();
  Lanes *phi = workspace, *p = phi + n * n, *diagonal = p + n * m, *scratch = diagonal + n;
  for (int i = 0; i < n; i++) {
    for (int j = 0; j < i; j++) phi[i * n + j] = spline(distance(x[i] - x[j], y[i] - y[j]), basis.order);
    phi[i * n + i] = all(0);
    // 1, x, y, x², xy, y², …: the same order as the operators.
    p[i] = all(1);
    for (int degree = 1, j = 1; degree <= basis.degree; degree++) {
      for (int k = 0; k < degree; k++, j++) p[j * n + i] = p[(j - degree) * n + i] * x[i];
      p[j * n + i] = p[(j - degree - 1) * n + i] * y[i];
      j++;
    }
  }
  factorMonomials(p, diagonal, n, m);
  factorSplines(phi, p, scratch, n, m);

  for (int o = 0; o < basis.operatorCount; o++) {
    const int which = basis.firstOperator + o;
    Lanes* w = weights + o * n;
    for (int i = 0; i < n; i++) w[i] = splineDerivative(which, x[i], y[i], basis.order);
    for (int j = 0; j < m; j++) reflect(p + j * n, w, j, n);
    for (int j = 0; j < m; j++) {
      const double ofMonomial = j != which ? 0 : which == 3 || which == 5 ? 2 : 1;
      w[j] = (all(ofMonomial) - dot(p + j * n, w, 0, j)) / diagonal[j];
    }
    for (int i = m; i < n; i++) w[i] = w[i] - dot(phi + i * n, w, 0, i);
    for (int i = m; i < n; i++) w[i] = w[i] * phi[i * n + i];
    for (int i = n - 1; i > m; i--) {
      for (int c = m; c < i; c++) w[c] = w[c] - phi[i * n + c] * w[i];
    }
    for (int j = m - 1; j >= 0; j--) reflect(p + j * n, w, j, n);
  }
}

}  // namespace INSTRUCTION_SET
