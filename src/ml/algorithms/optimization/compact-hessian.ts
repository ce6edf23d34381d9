/** The L-BFGS Hessian in compact form, `scale * I - W M W'` (Byrd, Lu, Nocedal and Zhu, 1995, section 3). */

import { addScaled, dot, minus, norm } from "../linalg/vector-math.ts";
import type { Point } from "./descent.ts";
import { REMEMBERED_STEPS } from "./inverse-hessian.ts";

const EPSILON = 2.2e-16;

/** Solves a small system, given by its rows, by elimination with partial pivoting. */
export function solve(matrix: readonly Float64Array[], right: Float64Array): Float64Array {
  const size = right.length;
  const rows = matrix.map((row, i) => Float64Array.of(...row, right[i]));
  for (let column = 0; column < size; column++) {
    let pivot = column;
    for (let i = column + 1; i < size; i++) if (Math.abs(rows[i][column]) > Math.abs(rows[pivot][column])) pivot = i;
    [rows[column], rows[pivot]] = [rows[pivot], rows[column]];
    for (let i = column + 1; i < size; i++) addScaled(rows[i], -rows[i][column] / rows[column][column], rows[column]);
  }
  const solution = new Float64Array(size);
  for (let i = size - 1; i >= 0; i--) solution[i] = (rows[i][size] - dot(solution, rows[i])) / rows[i][i];
  return solution;
}

export class CompactHessian {
  scale = 1;
  /** The columns of W: the changes in the gradient, then the steps times `scale`, each oldest first. */
  columns: Float64Array[] = [];
  /** The rows of M, which is symmetric. */
  middle: Float64Array[] = [];
  private steps: Float64Array[] = [];

  learn(from: Point, to: Point): void {
    const [step, change] = [minus(to.x, from.x), minus(to.gradient, from.gradient)];
    if (!(EPSILON * norm(change) < Math.abs(dot(step, change)))) return;
    const changes = [...this.columns.slice(0, this.steps.length), change].slice(-REMEMBERED_STEPS);
    const steps = [...this.steps, step].slice(-REMEMBERED_STEPS);
    const scale = dot(change, change) / dot(change, step);
    const count = steps.length;
    const entry = (row: number, column: number): number => {
      if (row < column) return entry(column, row);
      if (row < count) return row === column ? -dot(steps[row], changes[row]) : 0;
      if (column >= count) return scale * dot(steps[row - count], steps[column - count]);
      return row - count > column ? dot(steps[row - count], changes[column]) : 0;
    };
    const columns = [...changes, ...steps.map((old) => old.map((value) => value * scale))];
    const inverse = columns.map((_, row) => Float64Array.from(columns, (_, column) => entry(row, column)));
    const unit = (at: number): Float64Array => new Float64Array(columns.length).fill(1, at, at + 1);
    Object.assign(this, { scale, steps, columns, middle: columns.map((_, at) => solve(inverse, unit(at))) });
  }

  forget(): void {
    Object.assign(this, new CompactHessian());
  }

  /** W' times a vector. */
  project(vector: Float64Array): Float64Array {
    return Float64Array.from(this.columns, (column) => dot(column, vector));
  }

  /** M times a projection. */
  mix(projection: Float64Array): Float64Array {
    return Float64Array.from(this.middle, (row) => dot(row, projection));
  }

  /** Adds `factor` times W times a projection to `target`, and returns `target`. */
  addExpanded(target: Float64Array, factor: number, projection: Float64Array): Float64Array {
    for (const [k, column] of this.columns.entries()) addScaled(target, factor * projection[k], column);
    return target;
  }
}
