/** The losses that boosting descends, and the step that takes rows from one tree to the next. */

import type { Kernel } from "../../../../scala/thread-pool/job.ts";
import { addScores, type Scorer } from "../routing.ts";
import type { Slice } from "../slices.ts";
import { type Placement, predictPlaced } from "./placement.ts";

export interface Loss {
  /** Its key in `LOSSES`. */
  readonly name: string;
  error(prediction: number, label: number): number;
  /** The negated gradient. */
  descent(prediction: number, label: number): number;
  /** The first tree's target. */
  target(label: number): number;
}

const signed = (label: number): number => 2 * label - 1;
const softPlus = (x: number): number => (x > 0 ? x + Math.log1p(Math.exp(-x)) : Math.log1p(Math.exp(x)));

export const LOSSES: Readonly<Record<string, Loss>> = {
  squared: {
    name: "squared",
    error: (prediction, label) => (label - prediction) * (label - prediction),
    descent: (prediction, label) => 2 * (label - prediction),
    target: (label) => label,
  },
  absolute: {
    name: "absolute",
    error: (prediction, label) => Math.abs(label - prediction),
    descent: (prediction, label) => (label < prediction ? -1 : 1),
    target: (label) => label,
  },
  logistic: {
    name: "logistic",
    error: (prediction, label) => 2 * softPlus(-2 * signed(label) * prediction),
    descent: (prediction, label) => (4 * signed(label)) / (1 + Math.exp(2 * signed(label) * prediction)),
    target: signed,
  },
};

interface Descent {
  readonly loss: string;
  readonly scorer: Scorer;
  /** Spares the rows their way down the tree. */
  readonly placement: Placement | undefined;
  readonly slices: readonly Slice[];
  readonly labels: Float64Array;
  /** The predictions without the tree, which are only read, so that a task can be repeated. */
  readonly before: Float64Array;
  readonly after: Float64Array;
  readonly targets: Float64Array;
}

/** A task is a slice: it adds a tree to the predictions of its rows, and sets the targets of the next tree. */
export const descend: Kernel<Descent, void> = {
  name: "tree.descend",
  run({ loss, scorer, placement, slices, labels, before, after, targets }, task) {
    const slice = slices[task];
    const start = slice.firstRow + slice.start;
    const end = slice.firstRow + slice.end;
    if (placement) predictPlaced(placement, start, end, after);
    else addScores([{ ...scorer, weight: 1 }], slice, after.fill(0, start, end), 1);
    const { descent } = LOSSES[loss];
    const { weight } = scorer;
    for (let row = start; row < end; row++) {
      const prediction = before[row] + after[row] * weight;
      after[row] = prediction;
      targets[row] = descent(prediction, labels[row]);
    }
  },
};
