/**
 * Runs a physical plan: gives each node's operator the partitions of its inputs. No row is computed until a partition is
 * asked for. An exchange then runs all that is beneath it, once for the query.
 */

import { Batch } from "../columns/batch.ts";
import { typesOf } from "../expressions/attribute.ts";
import {
  type Exchange,
  exchangeOf,
  type JoinNode,
  type JoinSide,
  type PhysicalOf,
  type PhysicalPlan,
  type ShuffleRange,
  type StageStatistics,
} from "../physical/nodes.ts";
import { childrenOf } from "../plan/tree.ts";
import { aggregateInput, aggregatePartitions } from "./aggregate/aggregate.ts";
import { Meter } from "./context/metering.ts";
import type { Partition, QueryContext } from "./context/query-context.ts";
import { gatherBroadcast } from "./joins/broadcast.ts";
import { broadcastHashJoinPartitions, shuffledHashJoinPartitions } from "./joins/hash-joins.ts";
import { type ShuffledSide, type ThinnedSide, withoutUnmatchable } from "./joins/key-filter.ts";
import { sortMergeJoinPartitions } from "./joins/merge-join.ts";
import { cartesianPartitions, nestedLoopJoinPartitions } from "./joins/nested-loop-joins.ts";
import { filePartitions } from "./operators/file-scan.ts";
import { filterPartitions } from "./operators/filter.ts";
import { generatePartitions } from "./operators/generate.ts";
import { globalLimitPartitions, localLimitPartitions } from "./operators/limit.ts";
import { coalescePartitions } from "./operators/partitions.ts";
import { expandPartitions, projectPartitions } from "./operators/project.ts";
import { samplePartitions } from "./operators/sample.ts";
import { cachePartitions, localPartitions, rangePartitions } from "./operators/scans.ts";
import { topKPartitions } from "./operators/top-k.ts";
import { keysThatMix, readForSort } from "./shuffle/read-for-sort.ts";
import type { ShuffleOutput } from "./shuffle/shuffle-output.ts";
import { rowDataBytes } from "./shuffle/spark-sizes.ts";
import { writeShuffle } from "./shuffle/write-shuffle.ts";
import { sortPartitions } from "./sort/sort.ts";
import { windowPartitions } from "./window/window.ts";
import { windowLimitPartitions } from "./window/window-limit.ts";

const meterOf = (query: QueryContext): Meter => query.once(Meter, () => new Meter());

const readsExchange = ({ kind }: PhysicalPlan): boolean =>
  kind === "exchange" || kind === "reused" || kind === "stage" || kind === "shuffleRead";

function counted(node: PhysicalPlan, partitions: readonly Partition[], query: QueryContext): Partition[] {
  const isSource = readsExchange(node) || childrenOf(node).length === 0;
  return meterOf(query).counted(partitions, query.metricsOf(node), isSource);
}

function runOnce<Result>(exchange: Exchange, query: QueryContext, run: (inputs: Partition[]) => Result): Result {
  return query.once(exchange, () =>
    meterOf(query).timed(query.metricsOf(exchange), () => run(execute(exchange.child, query))),
  );
}

function shuffleOf(node: PhysicalPlan, query: QueryContext): ShuffleOutput {
  const exchange = exchangeOf(node) as PhysicalOf<"exchange">;
  return runOnce(exchange, query, (inputs) => writeShuffle(exchange, inputs, query));
}

function broadcastOf(node: PhysicalPlan, query: QueryContext): Batch {
  const exchange = exchangeOf(node) as PhysicalOf<"broadcast">;
  return runOnce(exchange, query, (inputs) => gatherBroadcast(exchange, inputs, query));
}

/** Runs an exchange now, for adaptive execution to plan what is above it. */
export function runStage(exchange: Exchange | PhysicalOf<"reused">, query: QueryContext): StageStatistics {
  if (exchangeOf(exchange)?.kind === "exchange") return shuffleOf(exchange, query).statistics;
  const rows = broadcastOf(exchange, query);
  return {
    rows: rows.length,
    dataBytes: rowDataBytes(rows, typesOf(exchange.output)),
    partitionBytes: [],
    mapCount: 0,
  };
}

function exchangedPartitions(exchange: Exchange, query: QueryContext): Partition[] {
  if (exchange.kind === "broadcast") return [() => [broadcastOf(exchange, query)]];
  const { shuffle } = exchange;
  // Few distinct keys make fewer ranges than were asked for.
  const count =
    shuffle.kind === "range"
      ? shuffleOf(exchange, query).partitionCount
      : shuffle.kind === "single"
        ? 1
        : shuffle.count;
  return Array.from({ length: count }, (_, from) => () => shuffleOf(exchange, query).read({ from, until: from + 1 }));
}

/** The part of a shuffle that each partition of a node reads, if it reads a shuffle by hash. */
function hashedRanges(node: PhysicalPlan): readonly ShuffleRange[] | undefined {
  const exchange = readsExchange(node) ? exchangeOf(node) : undefined;
  if (exchange?.kind !== "exchange" || exchange.shuffle.kind !== "hash") return undefined;
  if (node.kind === "shuffleRead") return node.ranges;
  return Array.from({ length: exchange.shuffle.count }, (_, from) => ({ from, until: from + 1 }));
}

/** The rows that a sort reads, not yet counted. */
function sortInput(sort: PhysicalOf<"sort">, query: QueryContext): Partition[] {
  const { child } = sort;
  const [ranges, keys] = [hashedRanges(child), keysThatMix(sort)];
  if (!ranges || !keys) return partitionsOf(child, query);
  return ranges.map((range) => () => readForSort(keys, shuffleOf(child, query), range));
}

/** Sorts the inputs, unless the rows reached the shuffle beneath in order, and so can stream from it. */
function sorted(sort: PhysicalOf<"sort">, inputs: readonly Partition[], query: QueryContext): Partition[] {
  const { child } = sort;
  const bySorting = sortPartitions(sort, inputs, query);
  const [ranges, keys] = [hashedRanges(child), keysThatMix(sort)];
  if (!ranges || keys?.length !== 1 || !sort.order[0].ascending) return bySorting;
  const reads = ranges.map((range) => () => shuffleOf(child, query).readSorted(range, keys[0]));
  return counted(child, reads, query).map(
    (read, index) => () => (shuffleOf(child, query).isSortedBy(keys[0], ranges[index]) ? read : bySorting[index])(),
  );
}

/** What a side of a sort-merge join sorts, if that is a shuffle. */
function shuffledSide(side: PhysicalPlan, query: QueryContext): ShuffledSide | undefined {
  if (side.kind !== "sort" || !readsExchange(side.child)) return undefined;
  return { partitions: sortInput(side, query), rows: () => shuffleOf(side.child, query).statistics.rows };
}

/** The side that streams past a broadcast, if it is a shuffle, whose rows the join may thin out before they are dealt. */
function thinnedSide(side: PhysicalPlan, query: QueryContext): ThinnedSide | undefined {
  const ranges = hashedRanges(side);
  if (!ranges) return undefined;
  return (choose) => {
    const read = (range: ShuffleRange): Iterable<Batch> => {
      const shuffle = shuffleOf(side, query);
      const wanted = choose(shuffle.readMixed(range));
      if (!wanted) return shuffle.read(range);
      return shuffle.readWanted(range, (batch) => {
        const rows = wanted(batch);
        query.metricsOf(side).rows += batch.length - rows.length;
        return rows;
      });
    };
    return counted(
      side,
      ranges.map((range) => () => read(range)),
      query,
    );
  };
}

function sortedSide(node: PhysicalOf<"sortMergeJoin">, side: JoinSide, query: QueryContext): Partition[] {
  const sort = node[side];
  const [own, other] = [sort, side === "left" ? node.right : node.left].map((plan) => shuffledSide(plan, query));
  if (sort.kind !== "sort" || !own || !other) return execute(sort, query);
  const input = { ...own, partitions: counted(sort.child, own.partitions, query) };
  return counted(sort, sorted(sort, withoutUnmatchable(node, side, input, other, query), query), query);
}

function joinPartitions(node: JoinNode, query: QueryContext): Partition[] {
  const run = (side: PhysicalPlan): Partition[] => execute(side, query);
  if (node.kind === "sortMergeJoin")
    return sortMergeJoinPartitions(node, sortedSide(node, "left", query), sortedSide(node, "right", query), query);
  if (node.kind === "cartesianProduct") return cartesianPartitions(node, run(node.left), run(node.right), query);
  const [stream, built] = [node.build === "left" ? node.right : node.left, node[node.build]];
  const streamed = run(stream);
  if (node.kind === "shuffledHashJoin") return shuffledHashJoinPartitions(node, streamed, run(built), query);
  const broadcast = (): Batch => broadcastOf(built, query);
  return node.kind === "broadcastHashJoin"
    ? broadcastHashJoinPartitions(node, streamed, broadcast, query, thinnedSide(stream, query))
    : nestedLoopJoinPartitions(node, streamed, broadcast, query);
}

function partitionsOf(node: PhysicalPlan, query: QueryContext, isCollected = false): Partition[] {
  const input = ({ child }: { child: PhysicalPlan }): Partition[] => execute(child, query);
  switch (node.kind) {
    case "localScan":
      return localPartitions(node);
    case "oneRow":
      return [() => [Batch.of([], 1)]];
    case "range":
      return rangePartitions(node);
    case "fileScan":
      return filePartitions(node, query);
    case "externalScan":
      return node.partitions();
    case "cacheScan":
      return cachePartitions(node);
    case "project":
      return projectPartitions(node, input(node), query);
    case "filter":
      return filterPartitions(node, input(node), query);
    case "expand":
      return expandPartitions(node, input(node), query);
    case "generate":
      return generatePartitions(node, input(node), query);
    case "sort":
      return sorted(node, counted(node.child, sortInput(node, query), query), query);
    case "aggregate":
      return aggregatePartitions(node, execute(aggregateInput(node), query), query);
    case "window":
      return windowPartitions(node, input(node), query);
    case "windowLimit":
      return windowLimitPartitions(node, input(node), query);
    case "localLimit":
      return localLimitPartitions(node, input(node));
    case "globalLimit":
    case "collectLimit":
      return globalLimitPartitions(node, input(node));
    case "topK":
      return topKPartitions(node, input(node), query, isCollected);
    case "sample":
      return samplePartitions(node, input(node));
    case "coalesce":
      return coalescePartitions(input(node), node.count);
    case "union":
      return node.children.flatMap((child) => execute(child, query));
    case "exchange":
    case "broadcast":
    case "reused":
    case "stage":
      return exchangedPartitions(exchangeOf(node) as Exchange, query);
    case "shuffleRead":
      return node.ranges.map((range) => () => shuffleOf(node, query).read(range));
    default:
      return joinPartitions(node, query);
  }
}

/** `isCollected` says that the driver takes this node's rows, as `collect` and `show` do, and no task reads them. */
export function execute(node: PhysicalPlan, query: QueryContext, isCollected = false): Partition[] {
  return counted(node, partitionsOf(node, query, isCollected), query);
}
