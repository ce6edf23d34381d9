/** Power iteration clustering (Lin and Cohen, 2010): averaging over neighbours places vertices on a line, for k-means. */

import { CombiningTable } from "../../../rdd/shuffle/combining-table.ts";
import { hashCode } from "../../../scala/runtime/equality.ts";
import { reportIteration } from "../../../scala/runtime/progress.ts";
import { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { XORShiftRandom } from "../../../sql/random/xorshift.ts";
import { sumOf } from "../linalg/arrays.ts";
import { fitKMeans } from "./k-means.ts";

export type Edge = readonly [from: bigint, to: bigint, similarity: number];

export interface PowerSettings {
  readonly k: number;
  readonly maxIter: number;
  readonly fromDegrees: boolean;
  readonly numPartitions: number;
}

/** The vertices of each partition, in the order of GraphX's hash tables. */
function dealVertices(edges: readonly Edge[], numPartitions: number): bigint[][] {
  const tables = Array.from({ length: numPartitions }, () => new CombiningTable<bigint>());
  const same = (id: bigint): bigint => id;
  for (const [from, to] of edges)
    for (const id of [from, to]) tables.at(hashCode(id) % numPartitions)?.combine(id, id, same, same);
  return tables.map((table) => table.entries().map(({ value }) => value));
}

function toUnitSum(values: Float64Array): Float64Array {
  const total = sumOf(values.map(Math.abs));
  return values.map((value) => value / total);
}

/** Each vertex with its cluster, by partition. An edge counts in both directions, and a loop not at all. */
export function clusterGraph(all: readonly Edge[], settings: PowerSettings): [bigint, number][][] {
  const edges = all.filter(([from, to]) => from !== to);
  const partitions = dealVertices(edges, settings.numPartitions);
  const places = new Map(partitions.flat().map((id, place) => [id, place]));
  const [froms, tos] = [0, 1].map((end) => Int32Array.from(edges, (edge) => places.get(edge[end] as bigint) as number));
  const similarities = Float64Array.from(edges, (edge) => edge[2]);
  const spread = (values: Float64Array): Float64Array => {
    const sums = new Float64Array(values.length);
    for (let i = 0; i < similarities.length; i++) {
      sums[froms[i]] += similarities[i] * values[tos[i]];
      sums[tos[i]] += similarities[i] * values[froms[i]];
    }
    return sums;
  };
  const degrees = spread(new Float64Array(places.size).fill(1));
  const draws = (ids: bigint[], partition: number): number[] => {
    const random = new XORShiftRandom(partition);
    return ids.map(() => random.nextGaussian());
  };
  let line = toUnitSum(settings.fromDegrees ? degrees : Float64Array.from(partitions.flatMap(draws)));
  const tolerance = Math.max(1e-5 / places.size, 1e-8);
  for (let round = 0, lastMove = Infinity; round < settings.maxIter; round++) {
    reportIteration(round, settings.maxIter);
    const next = toUnitSum(spread(line).map((sum, place) => sum / Math.max(degrees[place], Number.EPSILON)));
    const move = sumOf(line.map((value, place) => Math.abs(value - next[place])));
    line = next;
    if (Math.abs(move - lastMove) <= tolerance) break;
    lastMove = move;
  }
  const partitionEnds: number[] = [];
  const blocks = partitions.map(({ length }) => {
    const start = partitionEnds.at(-1) ?? 0;
    partitionEnds.push(start + length);
    return VectorColumn.dense(line.subarray(start, start + length), 1);
  });
  const { centres } = fitKMeans(
    { blocks, partitionEnds, numRows: places.size, numFeatures: 1, weights: undefined },
    { k: settings.k, maxIter: 20, tolerance: 1e-4, cosine: false, seed: 0n, start: "k-means||", initSteps: 2 },
  );
  return blocks.map((block, i) =>
    Array.from(centres.nearest(block).labels, (label, row) => [partitions[i][row], label]),
  );
}
