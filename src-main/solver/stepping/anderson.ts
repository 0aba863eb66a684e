import { kernels } from '../native/kernels.ts';

const DEPTH = Number(process.env.DEPTH ?? 20);
/** Added to the unit diagonal of the normal equations. The history is in single precision. */
const REGULARISATION = Number(process.env.REG ?? 1e-7);

/**
 * Anderson acceleration of u ← g = u + f, with f = K⁻¹ r. It takes u = g − ΔG γ, where γ minimises f − ΔF γ in K's
 * energy norm. Since K f = r, the normal equations are ΔFᵀ ΔR γ = ΔFᵀ r, and each iteration adds just one row to them.
 */
export class Anderson {
  private readonly length: number;
  private readonly deltaF: Float32Array;
  private readonly deltaG: Float32Array;
  private readonly lastF: Float64Array;
  private readonly lastG: Float64Array;
  private readonly gram = new Float64Array(DEPTH * DEPTH);
  private readonly products = new Float64Array(DEPTH);
  private readonly lastProducts = new Float64Array(DEPTH);
  private added = 0;
  private hasLast = false;
  private lastEnergy = 0;

  constructor(length: number) {
    this.length = length;
    [this.deltaF, this.deltaG] = [new Float32Array(DEPTH * length), new Float32Array(DEPTH * length)];
    [this.lastF, this.lastG] = [new Float64Array(length), new Float64Array(length)];
  }

  reset(keep = false): void {
    if (!keep) this.added = 0;
    this.hasLast = false;
  }

  /** Moves u to the next iterate. */
  advance(u: Float64Array, f: Float64Array, r: Float64Array): void {
    const { length, lastF, lastG, gram, products, lastProducts } = this;
    const slot = this.added % DEPTH;
    const newF = this.deltaF.subarray(slot * length, (slot + 1) * length);
    const newG = this.deltaG.subarray(slot * length, (slot + 1) * length);
    const hasLast = this.hasLast;
    let energy = 0;
    let overlap = 0;
    for (let i = 0; i < length; i++) {
      const g = u[i] + f[i];
      energy += f[i] * r[i];
      overlap += lastF[i] * r[i];
      if (hasLast) {
        newF[i] = f[i] - lastF[i];
        newG[i] = g - lastG[i];
      }
      lastF[i] = f[i];
      u[i] = lastG[i] = g;
    }
    if (hasLast) this.added++;
    const count = Math.min(this.added, DEPTH);
    kernels().historyProducts(this.deltaF, r, products.subarray(0, count));
    if (hasLast) {
      for (let k = 0; k < count; k++) gram[slot * DEPTH + k] = gram[k * DEPTH + slot] = products[k] - lastProducts[k];
      gram[slot * DEPTH + slot] = energy - 2 * overlap + this.lastEnergy;
    }
    lastProducts.set(products);
    [this.lastEnergy, this.hasLast] = [energy, true];
    if (count === 0) return;
    const coefficients = solveNormalEquations(gram, products.slice(0, count));
    if (coefficients) kernels().subtractHistory(this.deltaG, coefficients, u);
    else {
      this.added = 0;
      if (process.env.TRACE) console.log('restart');
    }
  }
}

/** Cholesky's method, in place in b. Undefined when rounding has left the matrix indefinite. */
function solveNormalEquations(gram: Float64Array, b: Float64Array): Float64Array | undefined {
  const lower = gram.slice();
  for (let i = 0; i < b.length; i++) {
    lower[i * DEPTH + i] *= 1 + REGULARISATION;
    for (let j = 0; j <= i; j++) {
      let sum = lower[i * DEPTH + j];
      for (let k = 0; k < j; k++) sum -= lower[i * DEPTH + k] * lower[j * DEPTH + k];
      if (j === i && !(sum > 0)) return undefined;
      lower[i * DEPTH + j] = j === i ? Math.sqrt(sum) : sum / lower[j * DEPTH + j];
    }
    for (let k = 0; k < i; k++) b[i] -= lower[i * DEPTH + k] * b[k];
    b[i] /= lower[i * DEPTH + i];
  }
  for (let i = b.length - 1; i >= 0; i--) {
    for (let k = i + 1; k < b.length; k++) b[i] -= lower[k * DEPTH + i] * b[k];
    b[i] /= lower[i * DEPTH + i];
  }
  return b;
}
