/** A set of cluster centres, and the distances from rows to them. */

import { AssertionError, requireThat } from "../../../scala/runtime/exceptions.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import type { Block } from "../data/row-ranges.ts";
import { dotRow, rowNorm, squaredNorm } from "../data/rows.ts";
import { type At, BATCH_ROWS, MOST_STRIPS, Workspace } from "../simd/workspace.ts";

/** Below this share of the squared norms, a distance found from a dot product has lost too many digits. */
const CANCELLATION = 1e-9;
const LEAST_STRIP_ROWS = 16;

export function requireDirection(norm: number): number {
  if (norm > 0) return norm;
  throw new AssertionError("assertion failed: A vector of zeros has no direction, so it has no cosine distance.");
}

export type PlainCentres = Pick<Centres, "values" | "size" | "cosine" | "count" | "norms">;

/** Gets the first cheapest centre of some rows from `first` on, and their costs there. It must not keep the arrays. */
export type AssignmentVisitor = (first: number, labels: Float64Array, costs: Float64Array) => void;

/** The cost of a row is its squared Euclidean distance from a centre, or one less the cosine of their angle. */
export class Centres {
  /** `values` holds the centres end to end. */
  constructor(
    readonly values: Float64Array,
    readonly size: number,
    readonly cosine: boolean,
    readonly count = values.length / size,
    readonly norms: Float64Array = Float64Array.from({ length: count }, (_, j) =>
      Math.sqrt(squaredNorm(values, j * size, size)),
    ),
  ) {}

  /** Centres lose their class on the way to another thread. */
  static revived({ values, size, cosine, count, norms }: PlainCentres): Centres {
    return new Centres(values, size, cosine, count, norms);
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

  cost(block: Block, row: number, j: number): number {
    if (this.cosine || block.sparse?.[row]) return this.costByDot(block, row, j, rowNorm(block, row));
    return squaredDistance(block.values, block.offsets[row], this.values, j * this.size, this.size);
  }

  /** Writes the row's cost at every centre. */
  costs(block: Block, row: number, out: Float64Array): void {
    if (this.cosine || block.sparse?.[row]) {
      const norm = rowNorm(block, row);
      for (let j = 0; j < this.count; j++) out[j] = this.costByDot(block, row, j, norm);
    } else for (let j = 0; j < this.count; j++) out[j] = this.cost(block, row, j);
  }

  private costByDot(block: Block, row: number, j: number, norm: number): number {
    const own = this.norms[j];
    const dot = dotRow(block, row, this.values, j * this.size);
    if (this.cosine) return 1 - dot / requireDirection(own) / requireDirection(norm);
    const squares = own * own + norm * norm;
    const cost = squares - 2 * dot;
    return cost >= CANCELLATION * squares ? cost : this.sparseDistance(block, row, j);
  }

  private sparseDistance({ offsets, values, indices }: Block, row: number, j: number): number {
    let sum = 0;
    for (let i = 0, k = offsets[row]; i < this.size; i++) {
      const gap = this.values[j * this.size + i] - (k < offsets[row + 1] && indices?.[k] === i ? values[k++] : 0);
      sum += gap * gap;
    }
    return sum;
  }

  /** Whether measuring many rows at once pays. Sparse rows are always measured alone, by Spark's dot products. */
  suitStrips({ sparse }: Block, start: number, end: number): boolean {
    if (this.cosine || this.size > MOST_STRIPS || end - start < LEAST_STRIP_ROWS) return false;
    let sparseRows = 0;
    if (sparse) for (let row = start; row < end; row++) sparseRows += sparse[row];
    return 2 * sparseRows < end - start;
  }

  assign(block: Block, start: number, end: number, visit: AssignmentVisitor): void {
    if (this.suitStrips(block, start, end)) {
      const space = Workspace.emptied();
      this.assignInStrips(space, block, start, end, (first, rows, labels, costs) =>
        visit(first, space.view(labels, rows), space.view(costs, rows)),
      );
      return;
    }
    const [labels, costs] = [new Float64Array(end - start), new Float64Array(end - start)];
    this.assignAlone(block, start, null, labels, costs);
    visit(start, labels, costs);
  }

  /** For rows that suit strips. `visit` gets each batch while it is in the workspace, and the places of its results. */
  assignInStrips(
    space: Workspace,
    block: Block,
    start: number,
    end: number,
    visit: (first: number, rows: number, labels: At, costs: At) => void,
  ): void {
    const [strips, centres] = [space.strips(this.size), space.put(this.values)];
    const [labels, costs] = [space.reserve(BATCH_ROWS), space.reserve(BATCH_ROWS)];
    space.eachBatch(block, start, end, (first, rows) => {
      space.kernels.assignRows(rows, this.size, strips, centres, this.count, labels, costs);
      if (block.sparse) this.assignAlone(block, first, block.sparse, space.view(labels, rows), space.view(costs, rows));
      visit(first, rows, labels, costs);
    });
  }

  /** Fills in the results for the rows from `first` on, or for those of them that `only` marks. */
  private assignAlone(
    block: Block,
    first: number,
    only: Uint8Array | null,
    labels: Float64Array,
    costs: Float64Array,
  ): void {
    const each = new Float64Array(this.count);
    for (let i = 0; i < labels.length; i++) {
      if (only && !only[first + i]) continue;
      this.costs(block, first + i, each);
      let best = 0;
      for (let j = 1; j < each.length; j++) if (each[j] < each[best]) best = j;
      labels[i] = best;
      costs[i] = each[best];
    }
  }

  nearest(block: VectorColumn): Assignment {
    this.check(block);
    const found = { labels: new Int32Array(block.length), costs: new Float64Array(block.length) };
    this.assign(block, 0, block.length, (first, labels, costs) => {
      found.labels.set(labels, first);
      found.costs.set(costs, first);
    });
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
