/** What any thread can do for a node: sum its histogram, choose its split, and part its rows between its children. */

import type { Kernel } from "../../../../scala/thread-pool/job.ts";
import type { Bins } from "./binning.ts";
import { Histogram, type NodeRows, type Training } from "./histogram.ts";
import { type BestSplit, type Limits, type Side, SplitSearch } from "./split-search.ts";

export interface ForestInput {
  readonly training: Training;
  readonly limits: Limits;
}

export interface NodeTask extends NodeRows {
  readonly depth: number;
  /** Whether its statistics are the histogram's totals. If not, they are those that its parent found, if it has one. */
  readonly fromTotals: boolean;
  readonly impurity: number | undefined;
  /** Its histogram, if that is made before its turn. */
  sums: Float64Array | undefined;
}

export interface NodeResult {
  /** Absent if what its parent found stands. */
  readonly stats: Side | undefined;
  /** No split met the limits; Spark then reports an impurity of -1. */
  readonly hasNoSplit: boolean;
  /** Absent for a leaf. */
  readonly choice: BestSplit | undefined;
  /** Where the left child's rows end, if either child grows. */
  readonly middle: number;
}

export const grows = (side: Side, depth: number, { maxDepth }: Limits): boolean =>
  depth < maxDepth && Math.abs(side.impurity) >= Number.EPSILON;

/** One thread's working memory. */
class NodeWorker {
  readonly histogram: Histogram;
  private readonly search: SplitSearch;
  private readonly goesLeft: Uint8Array;
  private spareRows = new Int32Array(0);

  constructor(private readonly growth: ForestInput) {
    this.histogram = new Histogram(growth.training);
    this.search = new SplitSearch(this.histogram, growth.limits);
    this.goesLeft = new Uint8Array(growth.limits.mostBins);
  }

  choose(node: NodeTask): Omit<NodeResult, "middle"> {
    const { histogram, search } = this;
    const { candidates } = node;
    if (node.sums) histogram.load(node, node.sums);
    else histogram.fill(node);
    const isRoot = node.impurity === undefined;
    const stats = node.fromTotals ? search.totals() : isRoot ? search.sidesAdded(candidates[0]) : undefined;
    const best = search.best(candidates, stats?.impurity ?? (node.impurity as number));
    const splits = best !== undefined && best.gain > 0 && node.depth < this.growth.limits.maxDepth;
    return { stats, hasNoSplit: best === undefined, choice: splits ? best : undefined };
  }

  makeRoom(numRows: number): void {
    if (this.spareRows.length < numRows) this.spareRows = new Int32Array(numRows);
  }

  /** Moves the rows that go left to the front of the node's range, keeping their order, and gives where they end. */
  part({ tree, start, end }: NodeTask, { column, leftBins }: BestSplit): number {
    const { bins, numRows, bags } = this.growth.training;
    const { spareRows, goesLeft } = this;
    const { rows } = bags[tree];
    goesLeft.fill(0);
    for (let i = 0; i < leftBins.length; i++) goesLeft[leftBins[i]] = 1;
    const middle = sift(rows, start, end, spareRows, goesLeft, bins, column * numRows);
    putBack(spareRows, rows, middle, end);
    return middle;
  }
}

function sift(
  rows: Int32Array,
  start: number,
  end: number,
  spareRows: Int32Array,
  goesLeft: Uint8Array,
  bins: Bins,
  columnStart: number,
): number {
  let middle = start;
  for (let i = start; i < end; i++) {
    const row = rows[i];
    // Writing to both sides and advancing one avoids a branch that cannot be predicted.
    rows[middle] = row;
    spareRows[(i - middle) | 0] = row;
    middle = (middle + goesLeft[bins[columnStart + row]]) | 0;
  }
  return middle;
}

function putBack(spareRows: Int32Array, rows: Int32Array, middle: number, end: number): void {
  for (let i = middle; i < end; i++) rows[i] = spareRows[i - middle];
}

const workshops = new WeakMap<ForestInput, NodeWorker>();

function workshopOf(growth: ForestInput): NodeWorker {
  const worker = workshops.get(growth) ?? new NodeWorker(growth);
  workshops.set(growth, worker);
  return worker;
}

/** Some of the candidates of a node, whose sums go to their place in `sums`. */
export interface FeatureSlice {
  readonly node: NodeRows;
  readonly first: number;
  readonly last: number;
  readonly sums: Float64Array;
}

export const sumSlices: Kernel<{ growth: ForestInput; slices: readonly FeatureSlice[] }, void> = {
  name: "tree.sumSlices",
  run({ growth, slices }, task) {
    const { node, first, last, sums } = slices[task];
    const { histogram } = workshopOf(growth);
    histogram.fill(node, first, last);
    const low = first === 0 ? 0 : histogram.offsets[first];
    sums.set(histogram.sums.subarray(low, histogram.offsets[last]), low);
  },
};

/** Some of the candidates over the rows of one partition. `sums` holds its histogram of every node. */
export interface Sweep extends Omit<FeatureSlice, "node"> {
  readonly partition: number;
}

export const sumSweeps: Kernel<{ growth: ForestInput; nodes: readonly NodeRows[]; sweeps: readonly Sweep[] }, void> = {
  name: "tree.sumSweeps",
  run({ growth, nodes, sweeps }, task) {
    const { partition, first, last, sums } = sweeps[task];
    const { partitionEnds } = growth.training;
    const { histogram } = workshopOf(growth);
    const all = histogram.sweep(nodes, partitionEnds[partition - 1] ?? 0, partitionEnds[partition], first, last);
    const low = first === 0 ? 0 : histogram.offsets[first];
    for (let at = 0; at < sums.length; at += sums.length / nodes.length)
      sums.set(all.subarray(at + low, at + histogram.offsets[last]), at + low);
  },
};

/** A task is a batch of nodes. No row moves until all that could fail is done, so that the task can be repeated. */
export const splitNodes: Kernel<{ growth: ForestInput; batches: readonly (readonly NodeTask[])[] }, NodeResult[]> = {
  name: "tree.splitNodes",
  run({ growth, batches }, task) {
    const worker = workshopOf(growth);
    const nodes = batches[task];
    const chosen = nodes.map((node) => worker.choose(node));
    const parts = chosen.map(({ choice }, i) => {
      const { depth, start, end } = nodes[i];
      const goesOn = (side: Side): boolean => grows(side, depth + 1, growth.limits);
      if (!choice || !(goesOn(choice.left) || goesOn(choice.right))) return undefined;
      worker.makeRoom(end - start);
      return choice;
    });
    return chosen.map(({ stats, hasNoSplit, choice }, i) => {
      const part = parts[i];
      return { stats, hasNoSplit, choice, middle: part ? worker.part(nodes[i], part) : nodes[i].start };
    });
  },
};
