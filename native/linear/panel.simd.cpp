#include "panel.h"

#include <Eigen/Core>

namespace INSTRUCTION_SET {

template <class Scalar>
void packPanel(const double* factor, int rows, int columns, Scalar* panel) {
  using Column = Eigen::Array<double, STRIP, 1>;
  const auto piece = [&](int top, int j) -> Column {
    const double* const from = factor + static_cast<std::size_t>(j) * rows + top;
    if (top >= j && top + STRIP <= rows) return Column::Map(from);
    Column column;
    for (int i = 0; i < STRIP; i++) column[i] = top + i >= j && top + i < rows ? from[i] : 0;
    return column;
  };
  for (int top = 0; top < rows; top += STRIP) {
    const int width = stripWidth(top, columns), left = std::min(top, width), own = width - left;
    const auto store = [&](int j, const Column& column) {
      Eigen::Array<Scalar, STRIP, 1>::Map(panel + STRIP * j) = column.template cast<Scalar>();
    };
    Eigen::Array<double, STRIP, STRIP> diagonal, inverse;
    for (int d = 0; d < own; d++) diagonal.col(d) = piece(top, top + d);
    for (int d = own - 1; d >= 0; d--) {
      // Column d of D⁻¹ D = I, solved for column d of D⁻¹. Columns of D that the supernode lacks are those of I.
      Column column;
      for (int i = 0; i < STRIP; i++) column[i] = i < own ? i == d : -diagonal(i, d);
      for (int e = d + 1; e < own; e++) column -= diagonal(e, d) * inverse.col(e);
      inverse.col(d) = column / diagonal(d, d);
      store(left + d, inverse.col(d));
    }
    for (int j = 0; j < left; j++) {
      const Column given = piece(top, j);
      Column column = -given;
      for (int d = 0; d < own; d++) column[d] = 0;
      for (int d = 0; d < own; d++) column -= given[d] * inverse.col(d);
      store(j, column);
    }
    panel += STRIP * width;
  }
}

template void packPanel(const double*, int, int, float*);
template void packPanel(const double*, int, int, double*);

}  // namespace INSTRUCTION_SET
