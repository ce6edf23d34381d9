/** The pieces of a node's line that are the same in several stages of a plan. */

import { doubleToString } from "../../scala/runtime/number-text.ts";
import type { Batch } from "../columns/batch.ts";
import type { Attribute } from "../expressions/attribute.ts";
import type { LogicalJoinType, LogicalOf } from "../plan/logical.ts";
import { bracketed, type NodeArgument } from "../plan/printing/lists.ts";
import { resolvedText, resolvedTexts } from "../plan/printing/resolved-expressions.ts";
import type { Resolved } from "../plan/resolved.ts";

const JOIN_TYPES: Readonly<Record<LogicalJoinType, string>> = {
  inner: "Inner",
  cross: "Cross",
  left: "LeftOuter",
  right: "RightOuter",
  full: "FullOuter",
  semi: "LeftSemi",
  anti: "LeftAnti",
  existence: "ExistenceJoin",
};

export const joinTypeText = ({ type, exists }: { type: LogicalJoinType; exists?: Attribute }): string =>
  JOIN_TYPES[type] + (exists ? `(${resolvedText(exists)})` : "");

export const rangeText = (
  { start, end, step }: Pick<LogicalOf<"range">, "start" | "end" | "step">,
  slices: string,
): string => `(${start}, ${end}, step=${step}, splits=${slices})`;

export const sampleArguments = (sample: Omit<LogicalOf<"sample">, "kind" | "child">): NodeArgument[] => [
  doubleToString(sample.lower),
  doubleToString(sample.upper),
  sample.withReplacement,
  sample.seed,
];

export const localArguments = (rows: Batch, output: readonly Attribute[]): NodeArgument[] => [
  rows.length === 0 ? "<empty>" : undefined,
  resolvedTexts(output),
];

export const projectionTexts = (projections: readonly (readonly Resolved[])[]): string[] =>
  projections.map((projection) => bracketed(resolvedTexts(projection)));

export const isOuterGenerator = (name: string): boolean => name.endsWith("_outer");

export function repartitionNode(
  { method, count }: Pick<LogicalOf<"repartition">, "method" | "count">,
  keys: readonly string[],
): [name: string, args: NodeArgument[]] {
  if (method === "rebalance") return ["RebalancePartitions", [keys, count]];
  return keys.length > 0 || count === undefined
    ? ["RepartitionByExpression", [keys, count]]
    : ["Repartition", [count, method !== "coalesce"]];
}

export const setOperationNode = ({
  kind,
  all,
}: {
  kind: "intersect" | "except";
  all: boolean;
}): [name: string, args: NodeArgument[]] => [
  `${kind === "intersect" ? "Intersect" : "Except"}${all ? " All" : ""}`,
  [all],
];

const BYTE_UNITS = ["B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"];

export function statisticsText(bytes: number, rows?: number): string {
  const unit = Math.max(
    BYTE_UNITS.findLastIndex((_, i) => bytes >= 2 * 1024 ** i),
    0,
  );
  const count = rows === undefined || rows < 1000 ? rows : rows.toExponential(2).toUpperCase();
  return `Statistics(sizeInBytes=${(bytes / 1024 ** unit).toFixed(1)} ${BYTE_UNITS[unit]}${count === undefined ? "" : `, rowCount=${count}`})`;
}
