/** A set of cluster centres, and the distances from rows to them. */
import { AssertionError, requireThat } from "../../scala/lang/exceptions.ts";
import type { VectorColumn } from "../../sql/columns/vector-column.ts";
import { dotRow, rowNorm, squaredNorm } from "./rows.ts";

/** Below this share of the squared norms, a distance found from a dot product has lost too many digits. */
const CANCELLATION = 1e-9;

export function requireDirection(norm: number): number {
  if (norm > 0) return norm;
  throw new AssertionError("assertion failed: A vector of zeros has no direction, so it has no cosine distance.");
}

/** The cost of a row is its squared Euclidean distance from a centre, or one less the cosine of their angle. */
export class Centres {
  readonly norms: Float64Array;

  /** `values` holds the centres end to end. */
  constructor(
    readonly values: Float64Array,
    readonly size: number,
    readonly cosine: boolean,
    readonly count = values.length / size,
  ) {
    this.norms = Float64Array.from({ length: count }, (_, j) => Math.sqrt(squaredNorm(values, j * size, size)));
  }

  static of(centres: readonly Float64Array[], cosine: boolean): Centres {
    const size = centres[0].length;
    const values = new Float64Array(centres.length * size);
    for (const [j, centre] of centres.entries()) values.set(centre, j * size);
    return new Centres(values, size, cosine, centres.length);
  }

  at(j: number): Float64Array {
    return this.values.subarray(j * this.size, (j + 1) * this.size);
  }

  all(): Float64Array[] {
    return Array.from({ length: this.count }, (_, j) => this.at(j).slice());
  }

  check({ sizes }: VectorColumn): void {
    const other = sizes.find((size) => size !== this.size);
    requireThat(other === undefined, () => `The centres have ${this.size} features, but a vector has ${other}.`);
  }

  cost(block: VectorColumn, row: number, j: number): number {
    if (this.cosine || block.sparse?.[row]) return this.costByDot(block, row, j, rowNorm(block, row));
    return squaredDistance(block.values, block.offsets[row], this.values, j * this.size, this.size);
  }

  /** Writes the row's cost at every centre. */
  costs(block: VectorColumn, row: number, out: Float64Array): void {
    if (this.cosine || block.sparse?.[row]) {
      const norm = rowNorm(block, row);
      for (let j = 0; j < this.count; j++) out[j] = this.costByDot(block, row, j, norm);
    } else squaredDistances(block.values, block.offsets[row], this.values, this.size, this.count, out);
  }

  private costByDot(block: VectorColumn, row: number, j: number, norm: number): number {
    const own = this.norms[j];
    const dot = dotRow(block, row, this.values, j * this.size);
    if (this.cosine) return 1 - dot / requireDirection(own) / requireDirection(norm);
    const squares = own * own + norm * norm;
    const cost = squares - 2 * dot;
    return cost >= CANCELLATION * squares ? cost : this.sparseDistance(block, row, j);
  }

  private sparseDistance({ offsets, values, indices }: VectorColumn, row: number, j: number): number {
    let sum = 0;
    for (let i = 0, k = offsets[row]; i < this.size; i++) {
      const gap = this.values[j * this.size + i] - (k < offsets[row + 1] && indices?.[k] === i ? values[k++] : 0);
      sum += gap * gap;
    }
    return sum;
  }

  /** Writes the first cheapest centre of each row in a range, and its cost, at `shift + row`. */
  assign(block: VectorColumn, from: number, to: number, labels: Int32Array, costs: Float64Array, shift = 0): void {
    const { count } = this;
    const each = new Float64Array(count);
    for (let row = from; row < to; row++) {
      this.costs(block, row, each);
      let best = 0;
      for (let j = 1; j < count; j++) if (each[j] < each[best]) best = j;
      labels[shift + row] = best;
      costs[shift + row] = each[best];
    }
  }

  nearest(block: VectorColumn): Assignment {
    this.check(block);
    const found = { labels: new Int32Array(block.length), costs: new Float64Array(block.length) };
    this.assign(block, 0, block.length, found.labels, found.costs);
    return found;
  }
}

export interface Assignment {
  readonly labels: Int32Array;
  readonly costs: Float64Array;
}

export function squaredDistance(a: Float64Array, aAt: number, b: Float64Array, bAt: number, size: number): number {
  let sum = 0;
  for (let i = 0; i < size; i++) {
    const gap = a[aAt + i] - b[bAt + i];
    sum += gap * gap;
  }
  return sum;
}

/** Four centres at a time, so that the additions overlap while each sum keeps its order. */
function squaredDistances(
  x: Float64Array,
  at: number,
  centres: Float64Array,
  size: number,
  count: number,
  out: Float64Array,
): void {
  let j = 0;
  for (; j + 4 <= count; j += 4) {
    let s0 = 0;
    let s1 = 0;
    let s2 = 0;
    let s3 = 0;
    for (let i = 0, c = j * size; i < size; i++, c++) {
      const value = x[at + i];
      const g0 = value - centres[c];
      const g1 = value - centres[c + size];
      const g2 = value - centres[c + 2 * size];
      const g3 = value - centres[c + 3 * size];
      s0 += g0 * g0;
      s1 += g1 * g1;
      s2 += g2 * g2;
      s3 += g3 * g3;
    }
    out[j] = s0;
    out[j + 1] = s1;
    out[j + 2] = s2;
    out[j + 3] = s3;
  }
  for (; j < count; j++) out[j] = squaredDistance(x, at, centres, j * size, size);
}
