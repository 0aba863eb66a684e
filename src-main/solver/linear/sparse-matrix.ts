/** Compressed rows: row i is `values[rowStarts[i] .. rowStarts[i + 1]]`, at `columns` in any order, each once. */
export interface SparseMatrix {
  rowStarts: Uint32Array;
  columns: Uint32Array;
  values: Float64Array;
}

/** y = A x */
export function multiply({ rowStarts, columns, values }: SparseMatrix, x: Float64Array, y: Float64Array): void {
  for (let row = 0; row < rowStarts.length - 1; row++) {
    let sum = 0;
    for (let k = rowStarts[row], end = rowStarts[row + 1]; k < end; k++) sum += values[k] * x[columns[k]];
    y[row] = sum;
  }
}
