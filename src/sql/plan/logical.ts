/** Logical plans after analysis: immutable data that says what the rows are, and nothing of how to compute them. */

import type { Batch } from "../columns/batch.ts";
import { type Attribute, withNullability } from "../expressions/attribute.ts";
import type { DataFile } from "../io/common/files.ts";
import type { FileSource, Options } from "../io/common/format.ts";
import type { Partitioning } from "../io/common/partition-folders.ts";
import {
  type Alias,
  attributeOf,
  type Named,
  type Resolved,
  type ResolvedCall,
  type ResolvedOrder,
} from "./resolved.ts";
import type { JoinType } from "./written.ts";

/** Files, as they were listed when the read was analysed or last refreshed. */
export interface FileTable {
  /** In lower case. */
  readonly format: string;
  /** The absolute files and folders that the read names. */
  readonly paths: readonly string[];
  readonly options: Options;
  readonly files: readonly DataFile[];
  /** Reads the columns of its own `schema`, which are those stored in the files. */
  readonly source: FileSource;
  /** The columns that the names of folders hold, and each file's values for them. */
  readonly folders: Partitioning;
  /** For a table of the catalog: its full name. */
  readonly tableName?: string;
  /** Lists the files anew, under the same schema. */
  refresh(): void;
}

/** The rows that `cache` keeps of a plan. `query/` provides it. */
export interface CachedTable {
  /** Prints as the storage level. */
  readonly level: object;
  /** Of a cached view or table. */
  readonly name?: string;
  /** The optimized plan that fills it, whose output matches a `cached` node's by position. */
  readonly plan: LogicalPlan;
  /** The `QueryPlans` that fill it. */
  physicalPlans(): object;
  /** The size of the rows, once they are all there. */
  bytes(): number | undefined;
  partitions(): (() => Iterable<Batch>)[];
}

/** An existence join keeps every left row, and adds the column `exists`. */
export type LogicalJoinType = JoinType | "existence";

export type JoinHint = "broadcast" | "merge" | "shuffleHash" | "cartesian" | "noBroadcast";

export interface LogicalNodes {
  /** Rows of this process, which are cut into partitions as Spark cuts a `Seq`. */
  local: { output: readonly Attribute[]; rows: Batch };
  /** What a SELECT with no FROM reads. */
  oneRow: object;
  range: { output: readonly Attribute[]; start: bigint; end: bigint; step: bigint; slices?: number };
  /** The output is all the columns of the table: by name, each is a folder's or else a stored one. */
  files: { output: readonly Attribute[]; table: FileTable };
  /** Rows that come already cut, as an RDD's do. */
  external: { output: readonly Attribute[]; partitions(): (() => Iterable<Batch>)[] };
  cached: { output: readonly Attribute[]; table: CachedTable };
  /** In adaptive execution: a part of the query that has a physical plan already, and has run wholly or in part. */
  planned: { output: readonly Attribute[]; physical: object; bytes?: number; rows?: number };
  /** A join by names keeps each side's own keys within reach of later nodes, as `mergedKeys`. */
  project: { child: LogicalPlan; columns: readonly Named[]; mergedKeys?: readonly Attribute[] };
  filter: { child: LogicalPlan; condition: Resolved };
  /** With `reuse`, several actions will read the same sorted rows, which may be kept under that key. */
  sort: { child: LogicalPlan; order: readonly ResolvedOrder[]; global: boolean; reuse?: object };
  /** `columns` is the whole output: expressions of the `groups` and of aggregate calls. */
  aggregate: { child: LogicalPlan; groups: readonly Resolved[]; columns: readonly Named[] };
  /** SQL's DISTINCT, or with `keys` the first row for each value of those. */
  distinct: { child: LogicalPlan; keys?: readonly Attribute[] };
  /** Makes a row of each projection from every row. */
  expand: { child: LogicalPlan; projections: readonly (readonly Resolved[])[]; output: readonly Attribute[] };
  /** Gives the child's columns, but for those at the places `dropped`, and then the `generated` ones. */
  generate: {
    child: LogicalPlan;
    generator: ResolvedCall;
    generated: readonly Attribute[];
    dropped: readonly number[];
  };
  /** Adds a column for each of the `functions`, an alias of a window call with this partitioning and order. */
  window: {
    child: LogicalPlan;
    functions: readonly Alias[];
    partitionBy: readonly Resolved[];
    orderBy: readonly ResolvedOrder[];
  };
  /** Keeps the rows of each window partition whose `ranking`, such as `row_number()`, is at most `count`. */
  windowLimit: {
    child: LogicalPlan;
    partitionBy: readonly Resolved[];
    orderBy: readonly ResolvedOrder[];
    ranking: ResolvedCall;
    count: number;
  };
  /** A limit is a global one over a local one, which holds for each partition. */
  globalLimit: { child: LogicalPlan; count: number };
  localLimit: { child: LogicalPlan; count: number };
  offset: { child: LogicalPlan; count: number };
  /** Keeps the rows whose draw falls between the bounds; with replacement, their gap is the mean number of copies. */
  sample: { child: LogicalPlan; lower: number; upper: number; withReplacement: boolean; seed: bigint };
  /** Names a table. One of a WITH clause has a `commonId`, which all its uses share. */
  alias: { child: LogicalPlan; name: string; commonId?: number };
  view: { child: LogicalPlan; name: string };
  hint: { child: LogicalPlan; hint: JoinHint };
  /** The two sides share no id. */
  join: {
    left: LogicalPlan;
    right: LogicalPlan;
    type: LogicalJoinType;
    condition?: Resolved;
    leftHint?: JoinHint;
    rightHint?: JoinHint;
    exists?: Attribute;
  };
  /** These three match columns of equal types by position, and give the first table's ids. Their tables may share ids. */
  union: { children: readonly LogicalPlan[] };
  intersect: { left: LogicalPlan; right: LogicalPlan; all: boolean };
  except: { left: LogicalPlan; right: LogicalPlan; all: boolean };
  /** A hash of no keys deals the rows in turn. The keys of a range are sort orders. */
  repartition: {
    child: LogicalPlan;
    method: "hash" | "range" | "coalesce" | "rebalance";
    keys: readonly Resolved[];
    count?: number;
  };
}

export type LogicalKind = keyof LogicalNodes;
export type LogicalOf<Kind extends LogicalKind> = { readonly kind: Kind } & Readonly<LogicalNodes[Kind]>;
export type LogicalPlan = { [Kind in LogicalKind]: LogicalOf<Kind> }[LogicalKind];

export const isInner = (type: LogicalJoinType): boolean => type === "inner" || type === "cross";

/** The columns of a join, whose sides are padded with nulls as its type says. */
export function joinOutput(
  { type, exists }: Pick<LogicalOf<"join">, "type" | "exists">,
  left: readonly Attribute[],
  right: readonly Attribute[],
): readonly Attribute[] {
  if (type === "semi" || type === "anti") return left;
  if (exists) return [...left, exists];
  const padded = (side: readonly Attribute[], by: JoinType): readonly Attribute[] =>
    type === by || type === "full" ? side.map((column) => withNullability(column, true)) : side;
  return [...padded(left, "right"), ...padded(right, "left")];
}

export const unionOutput = (tables: readonly (readonly Attribute[])[]): Attribute[] =>
  tables[0].map((column, i) =>
    withNullability(
      column,
      tables.some((table) => table[i].nullable),
    ),
  );

function deriveOutput(plan: LogicalPlan): readonly Attribute[] {
  switch (plan.kind) {
    case "oneRow":
      return [];
    case "project":
    case "aggregate":
      return plan.columns.map(attributeOf);
    case "generate":
      return [...outputOf(plan.child).filter((_, i) => !plan.dropped.includes(i)), ...plan.generated];
    case "window":
      return [...outputOf(plan.child), ...plan.functions.map(attributeOf)];
    case "alias":
      return outputOf(plan.child).map((column) => ({ ...column, qualifier: plan.name }));
    case "join":
      return joinOutput(plan, outputOf(plan.left), outputOf(plan.right));
    case "union":
      return unionOutput(plan.children.map(outputOf));
    case "intersect":
      return outputOf(plan.left).map((column, i) =>
        withNullability(column, column.nullable && outputOf(plan.right)[i].nullable),
      );
    case "except":
      return outputOf(plan.left);
    default:
      return "output" in plan ? plan.output : outputOf(plan.child);
  }
}

const outputs = new WeakMap<LogicalPlan, readonly Attribute[]>();

/** A node's columns. They are derived, so a rule can copy a node with one field changed. */
export function outputOf(plan: LogicalPlan): readonly Attribute[] {
  let output = outputs.get(plan);
  if (!output) {
    output = deriveOutput(plan);
    outputs.set(plan, output);
  }
  return output;
}

export const projected = (child: LogicalPlan, columns: readonly Named[]): LogicalPlan => ({
  kind: "project",
  child,
  columns,
});

export const limited = (child: LogicalPlan, count: number): LogicalPlan => ({
  kind: "globalLimit",
  count,
  child: { kind: "localLimit", count, child },
});
