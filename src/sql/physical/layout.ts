/** What is known of how a node's rows lie: which partition each is in, and how each partition is sorted. */

import { type Attribute, idsOf } from "../expressions/attribute.ts";
import { rangeLength } from "../optimizer/facts/sizes.ts";
import { isInner } from "../plan/logical.ts";
import { attributeOf, type Named, orderNode, type Resolved, type ResolvedOrder, unaliased } from "../plan/resolved.ts";
import { readsOnly, substitute } from "../plan/rewriting.ts";
import { sameExpression } from "../plan/same-plan.ts";
import { perNode } from "../plan/tree.ts";
import type { JoinNode, PhysicalOf, PhysicalPlan, QueryPlans, Shuffle } from "./nodes.ts";
import { canBroadcast } from "./plan-joins.ts";

/** Expressions that have the same value in every row, such as a column and its alias. */
export type Equivalents = readonly Resolved[];

export interface SortKey {
  readonly values: Equivalents;
  readonly ascending: boolean;
  readonly nullsFirst: boolean;
}

export type Partitioning =
  | { readonly kind: "single" }
  | { readonly kind: "hash"; readonly keys: readonly Equivalents[]; readonly count: number }
  | { readonly kind: "range"; readonly order: readonly SortKey[]; readonly count: number };

export interface Layout {
  /** All of these hold: after an inner join, each side's does. */
  readonly partitionings: readonly Partitioning[];
  readonly order: readonly SortKey[];
}

const UNKNOWN: Layout = { partitionings: [], order: [] };
const SINGLE: Layout = { partitionings: [{ kind: "single" }], order: [] };

export const includesValue = (values: readonly Resolved[], value: Resolved): boolean =>
  values.some((other) => sameExpression(other, value));

const sortKeys = (order: readonly ResolvedOrder[]): SortKey[] =>
  order.map(({ child, ascending, nullsFirst }) => ({ values: [unaliased(child)], ascending, nullsFirst }));

export const ascendingBy = (values: readonly Resolved[]): ResolvedOrder[] => values.map((value) => orderNode(value));

/** Whether rows in the first order are in the second too. */
export function isSortedBy(actual: readonly SortKey[], wanted: readonly ResolvedOrder[]): boolean {
  const agrees = ({ child, ascending, nullsFirst }: ResolvedOrder, i: number): boolean =>
    actual[i].ascending === ascending && actual[i].nullsFirst === nullsFirst && includesValue(actual[i].values, child);
  return wanted.length <= actual.length && wanted.every(agrees);
}

/** Says the same in other expressions. What depends on a key that has none left is no longer known. */
function restated({ partitionings, order }: Layout, restate: (values: Equivalents) => Equivalents): Layout {
  const restateOrder = (keys: readonly SortKey[]): SortKey[] => {
    const restatedKeys = keys.map((key) => ({ ...key, values: restate(key.values) }));
    const lost = restatedKeys.findIndex(({ values }) => values.length === 0);
    return lost < 0 ? restatedKeys : restatedKeys.slice(0, lost);
  };
  const restatePartitioning = (partitioning: Partitioning): Partitioning[] => {
    if (partitioning.kind === "single") return [partitioning];
    if (partitioning.kind === "hash") {
      const keys = partitioning.keys.map(restate);
      return keys.every((values) => values.length > 0) ? [{ ...partitioning, keys }] : [];
    }
    const keys = restateOrder(partitioning.order);
    return keys.length === partitioning.order.length ? [{ ...partitioning, order: keys }] : [];
  };
  return { partitionings: partitionings.flatMap(restatePartitioning), order: restateOrder(order) };
}

function throughColumns(layout: Layout, columns: readonly Named[]): Layout {
  return restated(layout, (values) => {
    const aliases = columns.filter((column) => column.kind === "alias" && includesValue(values, column.child));
    const ids = idsOf(columns.filter((column) => column.kind === "attribute"));
    return [...values.filter((value) => readsOnly(value, ids)), ...aliases.map(attributeOf)];
  });
}

/** The layout of another node, whose columns match this one's by position. */
const renamed = (other: PhysicalPlan, output: readonly Attribute[]): Layout => {
  const columns = new Map(other.output.map(({ id }, i) => [id, output[i]]));
  return restated(layoutOf(other), (values) => values.map((value) => substitute(value, columns)));
};

/** In the rows of an inner join, each key stands for the other side's too. */
function withJoinedKeys(layout: Layout, keys: readonly Resolved[], others: readonly Resolved[]): Layout {
  return restated(layout, (values) => [...values, ...others.filter((_, i) => includesValue(values, keys[i]))]);
}

function ofJoin(join: JoinNode): Layout {
  const { type } = join;
  if (join.kind === "cartesianProduct" || type === "full") return UNKNOWN;
  if (join.kind === "nestedLoopJoin" || join.kind === "broadcastHashJoin") {
    if (!canBroadcast(type, join.build)) return UNKNOWN;
    const side = join.build === "left" ? "right" : "left";
    const streamed = layoutOf(join[side]);
    if (join.kind === "nestedLoopJoin" || !isInner(type)) return streamed;
    const { partitionings } = withJoinedKeys(streamed, join[`${side}Keys`], join[`${join.build}Keys`]);
    return { ...streamed, partitionings };
  }
  const leading = layoutOf(type === "right" ? join.right : join.left);
  const partitionings = [...leading.partitionings, ...(isInner(type) ? layoutOf(join.right).partitionings : [])];
  if (join.kind === "shuffledHashJoin")
    return {
      partitionings,
      order: canBroadcast(type, join.build) ? layoutOf(join.build === "left" ? join.right : join.left).order : [],
    };
  const sorted = { partitionings: [], order: leading.order.slice(0, join.leftKeys.length) };
  return {
    partitionings,
    order: (isInner(type) ? withJoinedKeys(sorted, join.leftKeys, join.rightKeys) : sorted).order,
  };
}

function ofShuffle(shuffle: Shuffle): Layout {
  if (shuffle.kind === "single") return SINGLE;
  if (shuffle.kind === "roundRobin") return UNKNOWN;
  const { count } = shuffle;
  if (shuffle.kind === "range")
    return { partitionings: [{ kind: "range", order: sortKeys(shuffle.order), count }], order: [] };
  return { partitionings: [{ kind: "hash", keys: shuffle.keys.map((key) => [key]), count }], order: [] };
}

function ofRange(node: PhysicalOf<"range">): Layout {
  const order = sortKeys([orderNode(node.output[0], node.step > 0n)]);
  if (rangeLength(node) === 0) return { partitionings: [], order };
  return {
    partitionings: node.slices === 1 ? SINGLE.partitionings : [{ kind: "range", order, count: node.slices }],
    order,
  };
}

/** A plan that adapts may yet change, so nothing is known of it until it has filled the cache. */
function ofCache({ table, stored, output }: PhysicalOf<"cacheScan">): Layout {
  const { initial, final, isAdaptive } = table.physicalPlans() as QueryPlans;
  const plan = isAdaptive ? final : initial;
  return plan ? throughColumns(renamed(plan, stored), output) : UNKNOWN;
}

const unsorted = ({ partitionings }: Layout): Layout => ({ partitionings, order: [] });

function derive(node: PhysicalPlan): Layout {
  switch (node.kind) {
    case "range":
      return ofRange(node);
    case "cacheScan":
      return ofCache(node);
    case "project":
      return throughColumns(layoutOf(node.child), node.columns);
    case "filter":
    case "window":
    case "windowLimit":
    case "localLimit":
    case "globalLimit":
      return layoutOf(node.child);
    case "generate":
      return throughColumns(unsorted(layoutOf(node.child)), node.kept);
    case "sample":
      return unsorted(layoutOf(node.child));
    case "sort":
      return { ...layoutOf(node.child), order: sortKeys(node.order) };
    case "aggregate": {
      const order = node.strategy === "sort" ? sortKeys(ascendingBy(node.groups.map(attributeOf))) : [];
      return throughColumns({ ...layoutOf(node.child), order }, node.columns);
    }
    case "topK":
      return throughColumns({ ...SINGLE, order: sortKeys(node.order) }, node.columns);
    case "collectLimit":
      return SINGLE;
    case "coalesce":
      return node.count === 1 ? SINGLE : UNKNOWN;
    case "exchange":
      return ofShuffle(node.shuffle);
    case "reused":
    case "stage":
      return renamed(node.exchange, node.output);
    case "shuffleRead":
      return node.how === "local" ? UNKNOWN : layoutOf(node.child);
    default:
      return "left" in node ? ofJoin(node) : UNKNOWN;
  }
}

export const layoutOf: (node: PhysicalPlan) => Layout = perNode(derive);
