/** The passes of k-means over one range of rows, which any thread can make. */

import type { Kernel } from "../../../scala/thread-pool/job.ts";
import { type Block, eachPiece, type SharedPoints } from "../data/row-ranges.ts";
import { addInto, addRow, rowNorm } from "../data/rows.ts";
import { Workspace } from "../simd/workspace.ts";
import { Centres, type PlainCentres, requireDirection } from "./centres.ts";

interface Step {
  readonly points: SharedPoints;
  readonly count: number;
  readonly centres: PlainCentres;
}

export interface CandidateStep extends Step {
  /** How many candidates came before these. */
  readonly known: number;
  /** Each row's nearest candidate so far, and its cost there. */
  readonly owners: Int32Array;
  readonly costs: Float64Array;
}

export const addCandidatesRange: Kernel<CandidateStep, void> = {
  name: "dense.addCandidates",
  run({ points, count, centres, known, owners, costs }, range) {
    const added = Centres.revived(centres);
    eachPiece(points, range, count, (block, start, end, shift) =>
      added.assign(block, start, end, (first, labels, found) => {
        for (let i = 0, row = shift + first; i < labels.length; i++, row++) {
          if (!(found[i] < costs[row])) continue;
          costs[row] = found[i];
          owners[row] = known + labels[i];
        }
      }),
    );
  },
};

/** What is known of each row that is measured alone. Bounds (Hamerly, 2010) spare most distances and change no result. */
export interface Bounds {
  readonly labels: Int32Array;
  /** No other centre is nearer to the row than this; 0 where nothing is known. */
  readonly clearances: Float64Array;
}

export interface LloydStep extends Step {
  readonly bounds: Bounds;
  /** No centre has moved farther than this since the last step. */
  readonly drift: number;
}

export const sizeOfSums = ({ values, count }: Centres): number => values.length + count + 1;

/** Keeps rounding from passing over a centre that ties. */
const SAFETY = 1 - 1e-6;

/** Updates the bounds of a row, held at `at`, and returns its cost. `each` has room for a cost at every centre. */
function reassign(
  centres: Centres,
  block: Block,
  row: number,
  at: number,
  step: LloydStep,
  each: Float64Array,
): number {
  const { labels, clearances } = step.bounds;
  const clearance = clearances[at] - step.drift;
  if (clearance > 0) {
    clearances[at] = clearance;
    const cost = centres.cost(block, row, labels[at]);
    if (cost < clearance * clearance * SAFETY) return cost;
  }
  centres.costs(block, row, each);
  let best = 0;
  let second = Infinity;
  for (let j = 1; j < each.length; j++) {
    if (each[j] < each[best]) {
      second = each[best];
      best = j;
    } else if (each[j] < second) second = each[j];
  }
  labels[at] = best;
  clearances[at] = Math.sqrt(second);
  return each[best];
}

function sumInStrips(
  centres: Centres,
  block: Block,
  start: number,
  end: number,
  shift: number,
  step: LloydStep,
): Float64Array {
  const { count, size } = centres;
  const space = Workspace.emptied();
  const sums = space.zeros(sizeOfSums(centres));
  centres.assignInStrips(space, block, start, end, (first, rows, labels, costs) => {
    const weights = space.putColumn(step.points.weights, shift + first, rows);
    space.kernels.sumClusters(rows, size, count, labels, costs, weights, sums);
  });
  return space.view(sums, sizeOfSums(centres));
}

function sumByBounds(
  centres: Centres,
  block: Block,
  start: number,
  end: number,
  shift: number,
  step: LloydStep,
): Float64Array {
  const { count, size, cosine } = centres;
  const { weights } = step.points;
  const [sums, each] = [new Float64Array(sizeOfSums(centres)), new Float64Array(count)];
  for (let row = start, at = shift + start; row < end; row++, at++) {
    const cost = reassign(centres, block, row, at, step, each);
    const label = step.bounds.labels[at];
    const weight = weights ? weights[at] : 1;
    addRow(block, row, cosine ? weight / requireDirection(rowNorm(block, row)) : weight, sums, label * size);
    sums[count * size + label] += weight;
    sums[count * size + count] += cost * weight;
  }
  return sums;
}

/** Gives each cluster's sum of rows, then each cluster's weight, then the cost. As in Spark, partitions are summed apart. */
export const lloydRange: Kernel<LloydStep, Float64Array> = {
  name: "dense.lloyd",
  run(step, range) {
    const centres = Centres.revived(step.centres);
    const sums = new Float64Array(sizeOfSums(centres));
    eachPiece(step.points, range, step.count, (block, start, end, shift) => {
      const sum = centres.suitStrips(block, start, end) ? sumInStrips : sumByBounds;
      addInto(sums, sum(centres, block, start, end, shift, step));
    });
    return sums;
  },
};
