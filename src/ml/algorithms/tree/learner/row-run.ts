/** A short run of a node's rows with their label statistics, gathered once and then added to the bins of each feature. */
import type { Bag } from "./bags.ts";
import type { Bins } from "./binning.ts";

export const RUN_ROWS = 1024;
const USUAL_CAPACITY = 1 << 17;

/** Where the rows go: feature `j` has its column at `starts[j]` in `bins`, and its first bin at `offsets[j]`. */
export interface BinLayout {
  readonly bins: Bins;
  readonly stride: number;
  readonly starts: number[];
  readonly offsets: number[];
}

export type RowRun = ReturnType<typeof newRowRun>;

let current: RowRun | undefined;

/** This thread's run, with room for a histogram of `size` numbers. */
export function rowRunFor(size: number): RowRun {
  if (!current || current.into.length < size) current = newRowRun(Math.max(size, USUAL_CAPACITY));
  return current;
}

/** V8 compiles the constants of a closure that is made only once into its code, which spares each access its checks. */
function newRowRun(capacity: number) {
  const into = new Float64Array(capacity);
  const rows = new Int32Array(RUN_ROWS);
  /** The statistic of a bin to which each row adds its amount. */
  const slots = new Int32Array(RUN_ROWS);
  const amounts = new Float64Array(RUN_ROWS);
  /** For regression, the amount times the label, and that times the label. */
  const sums = new Float64Array(RUN_ROWS);
  const squares = new Float64Array(RUN_ROWS);

  const placeOf = (offset: number, bin: number, stride: number): number => (offset + Math.imul(bin, stride)) | 0;

  const addThree = (at: number, amount: number, sum: number, square: number): void => {
    into[at] += amount;
    into[(at + 1) | 0] += sum;
    into[(at + 2) | 0] += square;
  };

  return {
    into,

    /** Takes `length` rows of the bag, each with the number of times that it was drawn as its amount. */
    gatherRows({ rows: all, counts }: Bag, from: number, length: number): void {
      if (counts)
        for (let i = 0; i < length; i++) {
          const row = all[(from + i) | 0];
          rows[i] = row;
          amounts[i] = counts[row];
        }
      else
        for (let i = 0; i < length; i++) {
          rows[i] = all[(from + i) | 0];
          amounts[i] = 1;
        }
    },

    aimAt(slot: number, length: number): void {
      slots.fill(slot, 0, length);
    },

    gatherWeights(weights: Float64Array, length: number): void {
      for (let i = 0; i < length; i++) amounts[i] *= weights[rows[i]];
    },

    gatherClasses(classes: Bins, length: number): void {
      for (let i = 0; i < length; i++) slots[i] = classes[rows[i]];
    },

    gatherTargets(labels: Float64Array, length: number): void {
      for (let i = 0; i < length; i++) {
        const label = labels[rows[i]];
        const sum = amounts[i] * label;
        sums[i] = sum;
        squares[i] = sum * label;
      }
    },

    /** Adds the rows' amounts to their slots in feature `j`. */
    addAmountsToOne({ bins, stride, starts, offsets }: BinLayout, j: number, length: number): void {
      const start = starts[j];
      const offset = offsets[j] | 0;
      for (let i = 0; i < length; i++) into[placeOf(offset + slots[i], bins[start + rows[i]], stride)] += amounts[i];
    },

    /** Four features at a time share the reading of a row. */
    addAmountsToFour({ bins, stride, starts, offsets }: BinLayout, j: number, length: number): void {
      const a = starts[j];
      const b = starts[j + 1];
      const c = starts[j + 2];
      const d = starts[j + 3];
      const toA = offsets[j] | 0;
      const toB = offsets[j + 1] | 0;
      const toC = offsets[j + 2] | 0;
      const toD = offsets[j + 3] | 0;
      for (let i = 0; i < length; i++) {
        const row = rows[i];
        const slot = slots[i];
        const amount = amounts[i];
        into[placeOf(toA + slot, bins[a + row], stride)] += amount;
        into[placeOf(toB + slot, bins[b + row], stride)] += amount;
        into[placeOf(toC + slot, bins[c + row], stride)] += amount;
        into[placeOf(toD + slot, bins[d + row], stride)] += amount;
      }
    },

    /** Adds the three statistics of regression. */
    addMomentsToOne({ bins, stride, starts, offsets }: BinLayout, j: number, length: number): void {
      const start = starts[j];
      const offset = offsets[j] | 0;
      for (let i = 0; i < length; i++)
        addThree(placeOf(offset, bins[start + rows[i]], stride), amounts[i], sums[i], squares[i]);
    },

    addMomentsToFour({ bins, stride, starts, offsets }: BinLayout, j: number, length: number): void {
      const a = starts[j];
      const b = starts[j + 1];
      const c = starts[j + 2];
      const d = starts[j + 3];
      const toA = offsets[j] | 0;
      const toB = offsets[j + 1] | 0;
      const toC = offsets[j + 2] | 0;
      const toD = offsets[j + 3] | 0;
      for (let i = 0; i < length; i++) {
        const row = rows[i];
        const amount = amounts[i];
        const sum = sums[i];
        const square = squares[i];
        addThree(placeOf(toA, bins[a + row], stride), amount, sum, square);
        addThree(placeOf(toB, bins[b + row], stride), amount, sum, square);
        addThree(placeOf(toC, bins[c + row], stride), amount, sum, square);
        addThree(placeOf(toD, bins[d + row], stride), amount, sum, square);
      }
    },

    /** Adds every row to the bin at 0. */
    addToTotals(withMoments: boolean, length: number): void {
      if (withMoments) for (let i = 0; i < length; i++) addThree(0, amounts[i], sums[i], squares[i]);
      else for (let i = 0; i < length; i++) into[slots[i]] += amounts[i];
    },

    /** An unordered feature has a bin for each subset of its categories, numbered by the subset's bit mask less one. */
    addToSubsets({ bins, stride, starts, offsets }: BinLayout, j: number, numBins: number, length: number): void {
      const start = starts[j];
      const offset = offsets[j] | 0;
      for (let i = 0; i < length; i++) {
        const bit = 1 << bins[start + rows[i]];
        for (let mask = bit; mask <= numBins; mask = (mask + 1) | bit)
          into[placeOf(offset + slots[i], mask - 1, stride)] += amounts[i];
      }
    },
  };
}
