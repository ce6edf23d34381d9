/** Adds runs of rows to a regression histogram in WebAssembly, where a bin's statistics take two additions and no check. */
import { Workspace } from "../../simd/workspace.ts";
import type { Bag } from "./bags.ts";
import type { Bins } from "./binning.ts";
import type { BinLayout } from "./row-run.ts";

/** The most numbers that its histogram can have. */
export const SIMD_CAPACITY = 1 << 17;
export const SIMD_RUN_ROWS = 256;
/** The most words of packed bins that it holds, which leaves room in the processor's second cache. */
export const HELD_WORDS = 1 << 15;

/** Fewer rows do not repay the loading of WebAssembly. */
const LEAST_ROWS = 4096;

export const suitsSimd = (bins: Bins, numRows: number): boolean => bins instanceof Uint8Array && numRows >= LEAST_ROWS;

export type SimdRun = ReturnType<typeof newSimdRun>;

let only: SimdRun | undefined;

export function simdRun(): SimdRun {
  only ??= newSimdRun();
  return only;
}

/** A closure for the same reason as in `row-run.ts`. */
function newSimdRun() {
  const space = new Workspace();
  const { kernels } = space;
  const intoAt = space.reserve(SIMD_CAPACITY);
  const statsAt = space.reserve(4 * SIMD_RUN_ROWS);
  const wordsAt = space.reserve(SIMD_RUN_ROWS / 2);
  const placesAt = space.zeros(SIMD_RUN_ROWS / 2 + 1);
  const inOrderAt = space.putInts(Int32Array.from({ length: SIMD_RUN_ROWS + 2 }, (_, i) => 4 * i));
  const heldAt = space.reserve(HELD_WORDS / 2 + 1);
  const into = space.view(intoAt, SIMD_CAPACITY);
  const stats = space.view(statsAt, 4 * SIMD_RUN_ROWS);
  const words = new Int32Array(into.buffer, wordsAt, SIMD_RUN_ROWS);
  const places = new Int32Array(into.buffer, placesAt, SIMD_RUN_ROWS);
  const held = new Int32Array(into.buffer, heldAt, HELD_WORDS + 1);
  const rows = new Int32Array(SIMD_RUN_ROWS);

  const gatherOne = (bins: Bins, start: number, length: number): void => {
    for (let i = 0; i < length; i++) words[i] = bins[start + rows[i]];
  };

  const gatherFour = ({ bins, starts }: BinLayout, j: number, length: number): void => {
    const a = starts[j];
    const b = starts[j + 1];
    const c = starts[j + 2];
    const d = starts[j + 3];
    for (let i = 0; i < length; i++) {
      const row = rows[i];
      words[i] = bins[a + row] | (bins[b + row] << 8) | (bins[c + row] << 16) | (bins[d + row] << 24);
    }
  };

  const gatherPacked = (packed: Int32Array, word: number, numWords: number, length: number): void => {
    for (let i = 0; i < length; i++) words[i] = packed[rows[i] * numWords + word];
  };

  /** Shared memory is copied a byte at a time unless both sides are aligned alike, so an odd start stays odd. */
  const heldPlaceOf = (firstWord: number): number => firstWord & 1;

  const placeRows = (firstRow: number, numWords: number, length: number): void => {
    const start = heldPlaceOf(firstRow * numWords);
    for (let i = 0; i < length; i++) places[i] = (Math.imul(rows[i] - firstRow, numWords) + start) << 2;
  };

  return {
    into,

    /** Copies in the packed bins of a block of rows. */
    hold(packed: Int32Array, numWords: number, firstRow: number, lastRow: number): void {
      held.set(packed.subarray(firstRow * numWords, lastRow * numWords), heldPlaceOf(firstRow * numWords));
    },

    gather(bag: Bag, from: number, length: number, labels: Float64Array, weights: Float64Array | undefined): void {
      const { rows: all, counts } = bag;
      for (let i = 0; i < length; i++) {
        const row = all[(from + i) | 0];
        const count = counts === undefined ? 1 : counts[row];
        const weight = weights === undefined ? count : count * weights[row];
        const label = labels[row];
        const sum = weight * label;
        const at = i << 2;
        rows[i] = row;
        stats[at] = weight;
        stats[at | 1] = sum;
        stats[at | 2] = sum * label;
        stats[at | 3] = count;
      }
    },

    /**
     * Adds to the histogram that starts at `origin`. With `packed`, the lanes must be neighbouring columns. `heldFrom` is
     * the first row of the block that is held, or -1 if the rows are not in it.
     */
    add(
      lanes: BinLayout,
      numLanes: number,
      withTotals: boolean,
      length: number,
      packed: Int32Array | undefined,
      numRows: number,
      origin: number,
      heldFrom: number,
    ): void {
      const { bins, starts, offsets } = lanes;
      const stride = 8 * lanes.stride;
      const first = intoAt + 8 * origin;
      const numWords = packed ? (packed.length / numRows) | 0 : 0;
      if (heldFrom >= 0) placeRows(heldFrom, numWords, length);
      let j = 0;
      for (; j + 4 <= numLanes; j += 4) {
        const column = (starts[j] / numRows) | 0;
        const a = first + 8 * offsets[j];
        const b = first + 8 * offsets[j + 1];
        const c = first + 8 * offsets[j + 2];
        const d = first + 8 * offsets[j + 3];
        if (heldFrom >= 0 && column % 4 === 0) {
          kernels.addMomentsToFour(heldAt + column, placesAt, statsAt, length, stride, a, b, c, d);
          continue;
        }
        if (packed && column % 4 === 0) gatherPacked(packed, column >> 2, numWords, length);
        else gatherFour(lanes, j, length);
        kernels.addMomentsToFour(wordsAt, inOrderAt, statsAt, length, stride, a, b, c, d);
      }
      for (; j < numLanes; j++) {
        gatherOne(bins, starts[j], length);
        kernels.addMomentsToOne(wordsAt, statsAt, length, stride, first + 8 * offsets[j]);
      }
      if (!withTotals) return;
      words.fill(0);
      kernels.addMomentsToOne(wordsAt, statsAt, length, stride, first);
    },
  };
}
