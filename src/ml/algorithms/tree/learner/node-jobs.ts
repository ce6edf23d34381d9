/** Shares the work on a group of nodes between threads: by node, and by rows or features where the nodes are few. */

import { runTasks, threadCount } from "../../../../scala/thread-pool/pool.ts";
import { sharedArray } from "../../../../scala/thread-pool/shared-arrays.ts";
import { firstAtLeast, histogramSize, type NodeRows } from "./histogram.ts";
import {
  type FeatureSlice,
  type ForestInput,
  type NodeResult,
  type NodeTask,
  splitNodes,
  sumSlices,
  sumSweeps,
} from "./node-tasks.ts";
import { HELD_WORDS, SIMD_CAPACITY } from "./simd-run.ts";

const MS_PER_ADDITION = 1.5e-6;
const MS_PER_BIN_SEARCHED = 2e-5;
/** What it costs to send a node to another thread and to get its outcome back. */
const MS_PER_NODE_SENT = 0.012;
const LEAST_BATCH_MS = 0.2;
/** A histogram is worth keeping when making it takes this many additions for each of its numbers. */
const LEAST_ADDITIONS_PER_NUMBER = 32;
/** A sweep reads all the rows, so its nodes must hold this share of them. */
const LEAST_SWEPT_SHARE = 1 / 4;
/** It pays to start on a node for this many of its rows in a block. */
const LEAST_ROWS_PER_VISIT = 64;

const additionsOf = ({ start, end, candidates }: NodeRows): number => (end - start) * candidates.length;

export const isLarge = (node: NodeRows, { training }: ForestInput): boolean =>
  additionsOf(node) >= LEAST_ADDITIONS_PER_NUMBER * histogramSize(node.candidates, training.stride);

/** Ranges of a node's rows whose histograms, added in order, are its own to the last bit. */
function piecesOf(node: NodeRows, growth: ForestInput): NodeRows[] {
  const { isWhole, partitionEnds, bags, stride } = growth.training;
  const { tree, start, end } = node;
  const ends = isWhole
    ? Array.from({ length: threadCount() }, (_, i) => start + Math.ceil(((end - start) * (i + 1)) / threadCount()))
    : partitionEnds.map((row) => firstAtLeast(bags[tree].rows, start, end, row));
  const pieces = ends
    .map((end, i) => ({ ...node, start: ends[i - 1] ?? start, end }))
    .filter((piece) => piece.end > piece.start);
  const isWorthIt = additionsOf(node) > 2 * pieces.length * histogramSize(node.candidates, stride);
  return isWorthIt ? pieces : [node];
}

/** Each range reads the rows' labels again, so there are no more than the threads need, in whole fours if possible. */
function featureRanges(length: number, threads: number): { first: number; last: number }[] {
  const even = length / Math.max(1, Math.round(threads));
  const width = even >= 4 ? 4 * Math.ceil(even / 4) : Math.ceil(even);
  const ranges = [];
  for (let first = 0; first < length; first += width) ranges.push({ first, last: Math.min(length, first + width) });
  return ranges;
}

/** Whether one pass over the rows for all these nodes beats a pass for each. */
export function suitsSweep(nodes: readonly NodeRows[], { training }: ForestInput): boolean {
  const { packed, numRows, partitionEnds, stride } = training;
  if (!packed?.length || nodes.length === 0) return false;
  const { candidates } = nodes[0];
  const size = nodes.length * histogramSize(candidates, stride);
  const rows = nodes.reduce((sum, { start, end }) => sum + end - start, 0);
  return (
    nodes.every((node) => node.candidates === candidates) &&
    size <= SIMD_CAPACITY &&
    rows >= LEAST_SWEPT_SHARE * numRows &&
    rows >= (LEAST_ROWS_PER_VISIT * nodes.length * packed.length) / HELD_WORDS &&
    rows * candidates.length >= LEAST_ADDITIONS_PER_NUMBER * size * partitionEnds.length
  );
}

function sweptHistogramsOf(nodes: readonly NodeRows[], growth: ForestInput, additions: number): Float64Array[] {
  const { partitionEnds, stride, numRows } = growth.training;
  const { candidates } = nodes[0];
  const size = histogramSize(candidates, stride);
  const all = sharedArray(Float64Array, partitionEnds.length * nodes.length * size);
  const parts = partitionEnds.map(
    (_, i): Float64Array => all.subarray(i * nodes.length * size, (i + 1) * nodes.length * size),
  );
  const sweeps = partitionEnds.flatMap((end, partition) => {
    const threads = (threadCount() * (end - (partitionEnds[partition - 1] ?? 0))) / numRows;
    return featureRanges(candidates.length, threads).map((range) => ({ ...range, partition, sums: parts[partition] }));
  });
  runTasks(sumSweeps, { growth, nodes, sweeps }, { count: sweeps.length, milliseconds: additions * MS_PER_ADDITION });
  const sums = parts.reduce(addedUp);
  return nodes.map((_, i) => sums.subarray(i * size, (i + 1) * size));
}

/** The histogram of each node. No way of cutting the work changes the order of a sum. */
export function histogramsOf(nodes: readonly NodeRows[], growth: ForestInput): Float64Array[] {
  if (nodes.length === 0) return [];
  const additions = nodes.reduce((sum, node) => sum + additionsOf(node), 0);
  if (suitsSweep(nodes, growth)) return sweptHistogramsOf(nodes, growth, additions);
  const share = Math.max(additions / threadCount(), LEAST_BATCH_MS / MS_PER_ADDITION);
  const pieces = nodes.map((node) =>
    threadCount() > 1 && 4 * additionsOf(node) > share ? piecesOf(node, growth) : [node],
  );
  const sizeOf = (node: NodeRows): number => histogramSize(node.candidates, growth.training.stride);
  const size = pieces.flat().reduce((sum, piece) => sum + sizeOf(piece), 0);
  const all = sharedArray(Float64Array, size);
  const slices: FeatureSlice[] = [];
  let at = 0;
  const parts = pieces.map((own) =>
    own.map((piece): Float64Array => {
      const sums = all.subarray(at, at + sizeOf(piece));
      at += sums.length;
      for (const range of featureRanges(piece.candidates.length, additionsOf(piece) / share))
        slices.push({ node: piece, ...range, sums });
      return sums;
    }),
  );
  const costOf = ({ node, first, last }: FeatureSlice): number => (node.end - node.start) * (last - first);
  slices.sort((a, b) => costOf(b) - costOf(a));
  runTasks(sumSlices, { growth, slices }, { count: slices.length, milliseconds: additions * MS_PER_ADDITION });
  return parts.map((own) => own.reduce(addedUp));
}

function addedUp(sums: Float64Array, more: Float64Array): Float64Array {
  for (let k = 0; k < sums.length; k++) sums[k] += more[k];
  return sums;
}

/** The outcome of each node. `onProgress` is told about how many are done. */
export function outcomesOf(
  nodes: readonly NodeTask[],
  growth: ForestInput,
  onProgress?: (done: number) => void,
): NodeResult[] {
  const costs = nodes.map(
    (node) =>
      ((node.sums ? 0 : additionsOf(node)) + node.end - node.start) * MS_PER_ADDITION +
      histogramSize(node.candidates, 1) * MS_PER_BIN_SEARCHED,
  );
  const batches: NodeTask[][] = [];
  let total = 0;
  for (let i = 0, filled = Infinity; i < nodes.length; i++) {
    if (filled >= LEAST_BATCH_MS) {
      batches.push([]);
      filled = 0;
    }
    batches[batches.length - 1].push(nodes[i]);
    filled += costs[i];
    total += costs[i];
  }
  const count = batches.length;
  return runTasks(
    splitNodes,
    { growth, batches },
    {
      count,
      milliseconds: total - nodes.length * MS_PER_NODE_SENT,
      onProgress: onProgress && ((done) => onProgress(Math.round((done / count) * nodes.length))),
    },
  ).flat();
}
