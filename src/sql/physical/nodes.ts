/** Physical plans: immutable data that says how the rows are computed. Columns are found by id in a child's `output`. */

import type { Batch } from "../columns/batch.ts";
import type { Attribute } from "../expressions/attribute.ts";
import type { Strategy } from "../functions/aggregation.ts";
import type { SourceFilter } from "../io/common/source-filter.ts";
import type { CachedTable, FileTable, LogicalJoinType, LogicalNodes, LogicalPlan } from "../plan/logical.ts";
import type { AggregateCall, Named, Resolved, ResolvedCall, ResolvedOrder } from "../plan/resolved.ts";

/** How an exchange sends rows to partitions. */
export type Shuffle =
  | { readonly kind: "single" }
  | { readonly kind: "hash"; readonly keys: readonly Resolved[]; readonly count: number }
  | { readonly kind: "range"; readonly order: readonly ResolvedOrder[]; readonly count: number }
  | { readonly kind: "roundRobin"; readonly count: number };

/** Why an exchange is there, which decides what adaptive execution may do to it. */
export type ShuffleOrigin = "requirement" | "byColumn" | "byNumber" | "rebalance";

/** The shuffle's partitions from `from` until `until`, of every map task in turn or of those in `maps` alone. */
export interface ShuffleRange {
  readonly from: number;
  readonly until: number;
  readonly maps?: { readonly from: number; readonly until: number };
}

export interface StageStatistics {
  readonly rows: number;
  /** As Spark counts it: the size of the rows in its own uncompressed layout. */
  readonly dataBytes: number;
  /** Of a shuffle: an estimate of each partition's compressed size, which is 0 only for an empty one. */
  readonly partitionBytes: ArrayLike<number>;
  readonly mapCount: number;
}

/**
 * One aggregate function in one node. `partial` and `complete` read the call's arguments; `merge` and `final` read the
 * columns `state` of the input. `partial` and `merge` give `state`; `final` and `complete` give `result`.
 * A call's `distinct` is only printed: the nodes beneath have made its values distinct.
 */
export interface AggregateStep {
  readonly call: AggregateCall;
  readonly mode: "partial" | "merge" | "final" | "complete";
  readonly state: readonly Attribute[];
  readonly result: Attribute;
}

export type JoinSide = "left" | "right";

export const JOIN_SIDES: readonly JoinSide[] = ["left", "right"];

interface JoinFields {
  left: PhysicalPlan;
  right: PhysicalPlan;
  type: LogicalJoinType;
  exists?: Attribute;
  /** What must hold beside the keys, over the left columns and then the right. */
  condition?: Resolved;
}

/** The keys of the two sides have equal types. A null key matches nothing: the planner rewrites `<=>` into two plain keys. */
interface KeyedJoinFields extends JoinFields {
  leftKeys: readonly Resolved[];
  rightKeys: readonly Resolved[];
}

export interface PhysicalNodes {
  localScan: { rows: Batch };
  oneRow: object;
  range: { start: bigint; end: bigint; step: bigint; slices: number };
  /**
   * The output is some of the table's columns, by name. `partitionFilters` read only folders' columns and choose the files.
   * A filter above still tests `dataFilters`; the source may skip rows by `pushedFilters`.
   */
  fileScan: {
    table: FileTable;
    partitionFilters: readonly Resolved[];
    dataFilters: readonly Resolved[];
    pushedFilters: readonly SourceFilter[];
  };
  externalScan: { partitions(): (() => Iterable<Batch>)[] };
  /**
   * The output is some of `stored`, which are the table's columns in order. A filter above tests `filters`.
   * Adaptive execution fills the cache as a stage of its own, and then gives the node a `stageId`.
   */
  cacheScan: { table: CachedTable; stored: readonly Attribute[]; filters: readonly Resolved[]; stageId?: number };
  project: { child: PhysicalPlan; columns: readonly Named[] };
  filter: { child: PhysicalPlan; condition: Resolved };
  /** Sorts each partition. A `global` sort stands over a range exchange. */
  sort: { child: PhysicalPlan; order: readonly ResolvedOrder[]; global: boolean; reuse?: object };
  /**
   * Makes a row for each group of each partition: the `groups`, then what each step gives. `columns` is computed from that.
   * With the strategy `sort`, the input is sorted by the groups. Rows that share `clusteredBy` must come in one partition.
   */
  aggregate: {
    child: PhysicalPlan;
    strategy: Strategy;
    groups: readonly Named[];
    steps: readonly AggregateStep[];
    columns: readonly Named[];
    clusteredBy?: readonly Resolved[];
  };
  expand: { child: PhysicalPlan; projections: readonly (readonly Resolved[])[] };
  /** The output is the child's columns `kept`, then the `generated` ones. */
  generate: {
    child: PhysicalPlan;
    generator: ResolvedCall;
    kept: readonly Attribute[];
    generated: readonly Attribute[];
  };
  /** The input of these two is sorted by `partitionBy`, then by `orderBy`. */
  window: Omit<LogicalNodes["window"], "child"> & { child: PhysicalPlan };
  windowLimit: Omit<LogicalNodes["windowLimit"], "child"> & { child: PhysicalPlan; mode: "partial" | "final" };
  localLimit: { child: PhysicalPlan; count: number };
  /** In these three, `count` includes the `offset` rows that are then skipped, and is -1 for no limit. Each gives one partition. */
  globalLimit: { child: PhysicalPlan; count: number; offset: number };
  collectLimit: { child: PhysicalPlan; count: number; offset: number };
  topK: {
    child: PhysicalPlan;
    count: number;
    offset: number;
    order: readonly ResolvedOrder[];
    columns: readonly Named[];
  };
  sample: Omit<LogicalNodes["sample"], "child"> & { child: PhysicalPlan };
  coalesce: { child: PhysicalPlan; count: number };
  union: { children: readonly PhysicalPlan[] };
  /** With `nullAware`, an anti join as NOT IN has it: a null key may equal anything. */
  broadcastHashJoin: KeyedJoinFields & { build: JoinSide; nullAware: boolean };
  shuffledHashJoin: KeyedJoinFields & { build: JoinSide };
  sortMergeJoin: KeyedJoinFields;
  nestedLoopJoin: JoinFields & { build: JoinSide };
  cartesianProduct: JoinFields;
  exchange: { child: PhysicalPlan; shuffle: Shuffle; origin: ShuffleOrigin; planId: number };
  /** All the rows, for the join above: hashed by the `keys`, or as they are if there are none. */
  broadcast: { child: PhysicalPlan; keys?: readonly Resolved[]; nullAware?: boolean; planId: number };
  /** The rows of an exchange that stands elsewhere in the query. It is that very object, and its columns match by position. */
  reused: { exchange: Exchange };
  /** An exchange that adaptive execution has run. Execution finds its rows by that very object, so no rewrite enters a stage. */
  stage: { id: number; exchange: Exchange | PhysicalOf<"reused">; statistics: StageStatistics };
  /** Reads a stage's shuffle in other partitions than it was written for. */
  shuffleRead: { child: PhysicalPlan; ranges: readonly ShuffleRange[]; how: "coalesced" | "local" };
}

export type PhysicalKind = keyof PhysicalNodes;

export type PhysicalOf<Kind extends PhysicalKind> = {
  readonly kind: Kind;
  readonly output: readonly Attribute[];
  /** The logical node that it computes, or is a part of. An exchange or a sort that an operator required has none. */
  readonly source?: LogicalPlan;
} & Readonly<PhysicalNodes[Kind]>;

export type PhysicalPlan = { [Kind in PhysicalKind]: PhysicalOf<Kind> }[PhysicalKind];

export type Exchange = PhysicalOf<"exchange"> | PhysicalOf<"broadcast">;

export type JoinNode = Extract<PhysicalPlan, JoinFields>;

/** The exchange whose rows a node stands for, if it does. */
export function exchangeOf(node: PhysicalPlan): Exchange | undefined {
  if (node.kind === "stage" || node.kind === "reused") return exchangeOf(node.exchange);
  if (node.kind === "shuffleRead") return exchangeOf(node.child);
  return node.kind === "exchange" || node.kind === "broadcast" ? node : undefined;
}

/** A query's plan as it was first made and, once it has run, as it ran. They differ only if it is adaptive. */
export interface QueryPlans {
  readonly initial: PhysicalPlan;
  readonly final?: PhysicalPlan;
  readonly isAdaptive: boolean;
}

/** The finished stage that a logical leaf stands for, if it is no more than that. */
export function stageOf(plan: LogicalPlan): PhysicalOf<"stage"> | undefined {
  const node = plan.kind === "planned" ? (plan.physical as PhysicalPlan) : undefined;
  return node?.kind === "stage" ? node : undefined;
}

export function stageExchange(plan: LogicalPlan): Exchange | undefined {
  const stage = stageOf(plan);
  return stage && exchangeOf(stage);
}
