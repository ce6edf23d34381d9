/** This thread's instance of the kernels in `assembly/`, and the memory into which their data is copied. */
import { type Memory, newInstance, PAGE_BYTES } from "../../../scala/runtime/web-assembly.ts";
import type { Rows } from "../data/row-ranges.ts";

declare const SIMD_BINARY: string;

/** A byte's place in the instance's memory. */
export type At = number;

interface Kernels {
  readonly memory: Memory;
  readonly RUN: { readonly value: number };
  firstFreeByte(): At;
  expEach(start: At, end: At): void;
  logEach(start: At, end: At): void;
  setRows(offsets: At, values: At, indices: At): void;
  setLoss(kind: number, scale: number, setting: number, totals: At): void;
  setNetwork(sizes: At, layers: number, weights: At, inputs: At, outputs: At): void;
  trainBatch(rows: number, labels: At, shares: At, gradient: At): void;
  scoreBatch(rows: number, scores: At): void;
  addMomentsToFour(words: At, places: At, stats: At, rows: number, stride: number, a: At, b: At, c: At, d: At): void;
  addMomentsToOne(words: At, stats: At, rows: number, stride: number, first: At): void;
  assignRows(rows: number, size: number, strips: At, centres: At, count: number, labels: At, costs: At): void;
  sumClusters(rows: number, size: number, count: number, labels: At, costs: At, weights: At, sums: At): void;
}

const LINE_BYTES = 64;
/** An instance's memory cannot shrink, so one that has grown beyond this is not used again. */
const MOST_KEPT_BYTES = 64 << 20;
/** A batch is copied in at once, and should stay in the processor's cache until it is used. */
export const BATCH_ROWS = 1024;
const BATCH_VALUES = 1 << 13;
const MOST_BATCH_VALUES = 1 << 18;
/** Wider rows are not spread into strips, which would be too large. */
export const MOST_STRIPS = 4096;

let kept: Workspace | undefined;

export class Workspace {
  readonly kernels: Kernels;
  private readonly run: number;
  private doubles: Float64Array;
  private ints: Int32Array;
  private free: number;

  /** An instance of its own, for data that must stay. Other work shares `emptied`. */
  constructor() {
    this.kernels = newInstance<Kernels>(SIMD_BINARY);
    this.run = this.kernels.RUN.value;
    this.free = this.kernels.firstFreeByte();
    this.doubles = new Float64Array(this.kernels.memory.buffer);
    this.ints = new Int32Array(this.kernels.memory.buffer);
  }

  /** Whatever was put in before is given up. */
  static emptied(): Workspace {
    const space = kept ?? new Workspace();
    kept = space;
    space.free = space.kernels.firstFreeByte();
    return space;
  }

  /** Room for doubles, which holds anything. */
  reserve(count: number): At {
    const at = Math.ceil(this.free / LINE_BYTES) * LINE_BYTES;
    this.free = at + count * 8;
    if (this.free > this.doubles.byteLength) this.grow();
    return at;
  }

  strips(count: number): At {
    return this.reserve(count * this.run);
  }

  zeros(count: number): At {
    const at = this.reserve(count);
    this.view(at, count).fill(0);
    return at;
  }

  put(values: Float64Array): At {
    const at = this.reserve(values.length);
    this.doubles.set(values, at / 8);
    return at;
  }

  putInts(values: Int32Array): At {
    // Shared memory is copied a byte at a time unless both sides are aligned alike.
    const at = this.reserve((values.length >> 1) + 1) + (values.byteOffset & 4);
    this.ints.set(values, at / 4);
    return at;
  }

  /** A batch's part of a column, or ones if there is none, with zeros after it to the end of a run. */
  putColumn(column: Float64Array | undefined, start: number, rows: number): At {
    const at = this.reserve(rows + this.run);
    if (column) this.doubles.set(column.subarray(start, start + rows), at / 8);
    else this.doubles.fill(1, at / 8, at / 8 + rows);
    if (rows % this.run > 0) this.doubles.fill(0, at / 8 + rows, at / 8 + rows + this.run);
    return at;
  }

  /** Holds until more room is taken. */
  view(at: At, count: number): Float64Array {
    return this.doubles.subarray(at / 8, at / 8 + count);
  }

  /** Copies in some rows, a batch at a time. Room that `visit` takes lasts for its batch. */
  eachBatch(block: Rows, start: number, end: number, visit: (first: number, rows: number) => void): void {
    const { offsets, values, indices } = block;
    const { free, run } = this;
    const perRow = (offsets[end] - offsets[start]) / (end - start);
    const runs = Math.ceil(BATCH_VALUES / perRow / run);
    const step = Math.min(BATCH_ROWS, runs * run, Math.ceil(MOST_BATCH_VALUES / perRow));
    for (let first = start; first < end; first += step) {
      const last = Math.min(first + step, end);
      this.kernels.setRows(
        this.putInts(offsets.subarray(first, last + 1)),
        this.put(values.subarray(offsets[first], offsets[last])),
        indices ? this.putInts(indices.subarray(offsets[first], offsets[last])) : 0,
      );
      visit(first, last - first);
      this.free = free;
    }
  }

  private grow(): void {
    const { memory } = this.kernels;
    // An interrupt may come between growing and making the new views.
    const wasKept = kept === this;
    if (wasKept) kept = undefined;
    memory.grow(Math.max(0, Math.ceil((this.free - memory.buffer.byteLength) / PAGE_BYTES)) + 4);
    this.doubles = new Float64Array(memory.buffer);
    this.ints = new Int32Array(memory.buffer);
    if (wasKept && this.free <= MOST_KEPT_BYTES) kept = this;
  }
}
