/** Bisecting k-means: a level at a time, the largest clusters are each split by 2-means. */

import { CombiningTable } from "../../../rdd/shuffle/combining-table.ts";
import { hash, hashCode } from "../../../scala/runtime/equality.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { reportIteration } from "../../../scala/runtime/progress.ts";
import { JavaRandom } from "../../../scala/util/java-random.ts";
import { VectorColumn } from "../../../sql/columns/vector-column.ts";
import type { Points } from "../data/instances.ts";
import { addInto, addRow, eachBlock, rowNorm, squaredNorm, toUnitLength } from "../data/rows.ts";
import { triePathOf } from "../ordering/hash-map-order.ts";
import { type Assignment, Centres, requireDirection } from "./centres.ts";
import { centroid } from "./k-means.ts";

export interface BisectingSettings {
  readonly k: number;
  readonly maxIter: number;
  /** A count of rows, or below 1 a share of them. */
  readonly minDivisibleSize: number;
  readonly cosine: boolean;
  readonly seed: bigint;
}

export interface Cluster {
  readonly size: number;
  readonly centre: Float64Array;
  readonly cost: number;
  children: Cluster[];
}

/** A cluster of the deepest level. The root's path is 1, and the halves of `p` are `2p` and `2p + 1`. */
interface Active {
  readonly cluster: Cluster;
  readonly path: bigint;
  /** What `groups` holds for its rows. */
  readonly group: number;
}

const MOST_LEVELS = 62;
const FIRST_NUDGE = 1e-4;

export const leavesOf = (cluster: Cluster): Cluster[] =>
  cluster.children.length === 0 ? [cluster] : cluster.children.flatMap(leavesOf);

export const totalCost = (root: Cluster): number => leavesOf(root).reduce((sum, leaf) => sum + leaf.cost, 0);

/** The cluster of each group's rows, if it has any. Rows of group -1 are left out. */
function summarize(data: Points, groups: Int32Array, count: number, cosine: boolean): (Cluster | undefined)[] {
  const { numFeatures: width, weights } = data;
  const stride = width + 3;
  const sums = new Float64Array(count * stride);
  eachBlock(data, (block, first) => {
    const own = new Float64Array(sums.length);
    for (let row = 0; row < block.length; row++) {
      const at = groups[first + row] * stride;
      if (at < 0) continue;
      const weight = weights ? weights[first + row] : 1;
      const norm = rowNorm(block, row);
      addRow(block, row, cosine ? weight / requireDirection(norm) : weight, own, at);
      own[at + width]++;
      own[at + width + 1] += weight;
      own[at + width + 2] += norm * norm * weight;
    }
    addInto(sums, own);
  });
  return Array.from({ length: count }, (_, group) => {
    const sum = sums.subarray(group * stride, group * stride + width);
    const [size, weight, squares] = sums.subarray(group * stride + width);
    if (size === 0) return undefined;
    const centre = centroid(sum, weight, cosine);
    const norm = Math.sqrt(squaredNorm(centre));
    const along = centre.reduce((dot, value, i) => dot + value * sum[i], 0);
    return { size, centre, cost: Math.max(cosine ? weight - along : squares - weight * norm * norm, 0), children: [] };
  });
}

function nudgedApart(centre: Float64Array, random: JavaRandom, cosine: boolean): Float64Array[] {
  const reach = FIRST_NUDGE * Math.sqrt(squaredNorm(centre));
  const noise = centre.map(() => random.nextDouble());
  const pair = [-reach, reach].map((step) => centre.map((value, i) => value + step * noise[i]));
  return cosine ? pair.map(toUnitLength) : pair;
}

/** Gives each row of pair `p` the group `2p` or `2p + 1`. A half that has lost its rows has no centre. */
function chooseHalves(
  data: Points,
  pairs: Int32Array,
  halves: (Float64Array | undefined)[],
  cosine: boolean,
): Int32Array {
  const centres = Centres.of(
    halves.map((half) => half ?? new Float64Array(data.numFeatures)),
    cosine,
  );
  const groups = new Int32Array(data.numRows).fill(-1);
  eachBlock(data, (block, first) => {
    for (let row = 0; row < block.length; row++) {
      const left = 2 * pairs[first + row];
      if (left < 0) continue;
      const right = left + 1;
      const goesRight =
        !halves[left] || (halves[right] && centres.cost(block, row, right) < centres.cost(block, row, left));
      groups[first + row] = goesRight ? right : left;
    }
  });
  return groups;
}

/** Scala's immutable maps keep up to four keys in the order given. */
const inMapOrder = (clusters: Active[]): Active[] =>
  clusters.length <= 4 ? clusters : clusters.sort((a, b) => triePathOf(hash(a.path)) - triePathOf(hash(b.path)));

/** The order in which Spark collects the clusters of a level, which decides who gets which random draws. */
function inCollectedOrder(clusters: Active[], numPartitions: number): Active[] {
  const tables = Array.from({ length: numPartitions }, () => new CombiningTable<Active>());
  for (const active of clusters)
    tables.at(hashCode(active.path) % numPartitions)?.combine(
      active.path,
      active,
      (own) => own,
      (own) => own,
    );
  return inMapOrder(tables.flatMap((table) => table.entries().map(({ value }) => value)));
}

export function fitBisecting(data: Points, settings: BisectingSettings): Cluster {
  const { maxIter, minDivisibleSize, cosine } = settings;
  requireThat(data.numRows > 0, "There are no rows to cluster: the dataset is empty.");
  requireThat(maxIter > 0, `A split needs at least one iteration, but maxIter is ${maxIter}.`);
  const leastSize = Math.ceil(minDivisibleSize * (minDivisibleSize < 1 ? data.numRows : 1));
  const random = new JavaRandom(settings.seed);
  let groups: Int32Array = new Int32Array(data.numRows);
  const root = summarize(data, groups, 1, cosine)[0] as Cluster;
  let active: Active[] = [{ cluster: root, path: 1n, group: 0 }];
  for (let level = 0, wanted = settings.k - 1; wanted > 0 && level < MOST_LEVELS; level++) {
    let chosen = active.filter(({ cluster: { size, cost } }) => size >= leastSize && cost > Number.EPSILON * size);
    if (chosen.length === 0) break;
    if (chosen.length > wanted)
      chosen = inMapOrder(chosen.sort((a, b) => b.cluster.size - a.cluster.size).slice(0, wanted));
    const pairOf = new Map(chosen.map(({ group }, pair) => [group, pair]));
    const pairs = groups.map((group) => pairOf.get(group) ?? -1);
    groups = chooseHalves(
      data,
      pairs,
      chosen.flatMap(({ cluster }) => nudgedApart(cluster.centre, random, cosine)),
      cosine,
    );
    let halves: (Cluster | undefined)[] = [];
    for (let round = 0, changed = true; changed && round < maxIter; round++) {
      reportIteration(round, maxIter);
      const before = groups;
      halves = summarize(data, before, 2 * chosen.length, cosine);
      groups = chooseHalves(
        data,
        pairs,
        halves.map((half) => half?.centre),
        cosine,
      );
      changed = groups.some((group, row) => group !== before[row]);
    }
    // As in Spark, a cluster whose first half is empty stays a leaf.
    for (const [pair, { cluster }] of chosen.entries())
      if (halves[2 * pair])
        cluster.children = halves.slice(2 * pair, 2 * pair + 2).filter((half) => half !== undefined);
    const pathOf = (group: number): bigint => 2n * chosen[group >> 1].path + BigInt(group & 1);
    const next = halves.flatMap((cluster, group) => (cluster ? [{ cluster, path: pathOf(group), group }] : []));
    active = inCollectedOrder(next, data.blocks.length);
    wanted -= chosen.length;
  }
  return root;
}

/** The distance from a cluster's centre to its farthest child's. */
export function heightOf({ centre, children }: Cluster, cosine: boolean): number {
  const block = VectorColumn.dense(centre, centre.length, 1);
  const cost = Math.max(0, ...children.map((child) => Centres.of([child.centre], cosine).cost(block, 0, 0)));
  return cosine ? cost : Math.sqrt(cost);
}

/** Sends each row down the tree, always to the nearer child. Leaves are numbered from the left. */
export function descender(root: Cluster, cosine: boolean): (block: VectorColumn) => Assignment {
  const nodes = [root];
  const firstChild: number[] = [];
  for (const node of nodes) firstChild.push(nodes.push(...node.children) - node.children.length);
  const leaves = new Map(leavesOf(root).map((leaf, label) => [leaf, label]));
  const centres = Centres.of(
    nodes.map((node) => node.centre),
    cosine,
  );
  return (block) => {
    centres.check(block);
    const [labels, costs] = [new Int32Array(block.length), new Float64Array(block.length)];
    for (let row = 0; row < block.length; row++) {
      let at = 0;
      while (nodes[at].children.length > 0) {
        const left = firstChild[at];
        const hasRight = nodes[at].children.length > 1;
        at = hasRight && centres.cost(block, row, left + 1) < centres.cost(block, row, left) ? left + 1 : left;
      }
      labels[row] = leaves.get(nodes[at]) as number;
      costs[row] = centres.cost(block, row, at);
    }
    return { labels, costs };
  };
}
