/** Plans as they were written, by the Dataset API or in SQL: immutable data whose names are not yet resolved. */

import type { Connection } from "../application/connection.ts";
import type { Batch } from "../columns/batch.ts";
import type { Cell } from "../columns/column.ts";
import type { Expression, SortOrder } from "../expressions/expression.ts";
import type { StructType } from "../types/struct-type.ts";

export type JoinType = "inner" | "cross" | "left" | "right" | "full" | "semi" | "anti";

export interface PlanNodes {
  /** Rows of this process, which are cut into partitions as Spark cuts a `Seq`. */
  local: { schema: StructType; rows: Batch };
  /** Rows of this process that come already cut. */
  partitioned: { schema: StructType; partitions(): (() => Iterable<Batch>)[] };
  /** What a SELECT with no FROM reads. */
  oneRow: object;
  /** A table or a view of the catalog. Its definition sees no query around it. */
  table: { name: string; definition: Plan; isView: boolean };
  range: { start: bigint; end: bigint; step: bigint; slices?: number };
  /** Files. The keys of `options` are in lower case. */
  read: {
    format: string;
    paths: readonly string[];
    options: ReadonlyMap<string, string>;
    schema?: StructType;
    tableName?: string;
  };
  /** What only a server can analyse, such as its files, its SQL and its models. `request` makes its message. */
  served: {
    server: Connection;
    label: string;
    schema: StructType;
    children: readonly Plan[];
    request(inputs: readonly object[]): object;
    /** Whether it has few rows, however many its inputs have. */
    isDigest?: boolean;
    /** Whether it passes on its child's columns, and adds others. */
    extendsChild?: boolean;
  };
  project: { child: Plan; columns: readonly Expression[] };
  filter: { child: Plan; condition: Expression };
  sort: { child: Plan; order: readonly SortOrder[]; global: boolean; reuse?: object };
  /** `columns` is the whole output. Each of `sets` lists places in `groups`, as a rollup or a cube does. */
  aggregate: {
    child: Plan;
    groups: readonly Expression[];
    columns: readonly Expression[];
    sets?: readonly (readonly number[])[];
    /** In SQL a key may also be the position or the alias of a result. */
    inSql?: boolean;
    /** Set for the second step of a pivot, with its values and its columns' names. `columns` says the same for a server. */
    spread?: { readonly values: readonly Cell[]; readonly names: readonly string[] };
  };
  having: { child: PlanOf<"aggregate">; condition: Expression };
  /** Names the columns of the table `owner` by position. A view of SQL also `recasts` each to its own type. */
  rename: { child: Plan; names: readonly string[]; owner: string; recasts?: boolean };
  /** Adds a generator's columns, as those of the table `name`. */
  lateralView: { child: Plan; generator: Expression; name: string };
  /** Keeps the first row for each value of the `keys`, which are all the columns unless given. */
  distinct: { child: Plan; keys?: readonly Expression[] };
  /** Without `values`, every column that is not an id is one. */
  unpivot: {
    child: Plan;
    ids: readonly Expression[];
    values?: readonly Expression[];
    variableName: string;
    valueName: string;
  };
  limit: { child: Plan; count: number };
  /** Keeps the rows whose draw falls between the bounds; with replacement, their gap is the mean number of copies. */
  sample: { child: Plan; lower: number; upper: number; withReplacement: boolean; seed: bigint };
  /** A table of a WITH clause has a `commonId`, which all its uses share. */
  alias: { child: Plan; name: string; commonId?: number };
  /** `using` names columns that both sides have; "natural" means all such columns. */
  join: { left: Plan; right: Plan; type: JoinType; condition?: Expression; using?: readonly string[] | "natural" };
  /** Keeps duplicates. */
  union: { children: readonly Plan[] };
  intersect: { left: Plan; right: Plan; all: boolean };
  except: { left: Plan; right: Plan; all: boolean };
  /** A hash of no keys deals the rows in turn. */
  repartition: {
    child: Plan;
    method: "hash" | "range" | "coalesce" | "rebalance";
    keys: readonly Expression[];
    count?: number;
  };
  /** Advice to a later join, such as "broadcast". */
  hint: { child: Plan; name: string };
  offset: { child: Plan; count: number };
}

export type PlanKind = keyof PlanNodes;
export type PlanOf<Kind extends PlanKind> = {
  readonly kind: Kind;
  /** Marks the top of a SQL query, all of which was written at once. */
  readonly isStatement?: boolean;
  /** The hint that this node came of, and the plan that it was given for. */
  readonly fromHint?: { readonly name: string; readonly parameters: readonly Expression[]; readonly over: Plan };
} & Readonly<PlanNodes[Kind]>;
export type Plan = { [Kind in PlanKind]: PlanOf<Kind> }[PlanKind];
