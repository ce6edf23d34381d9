/** What a plan says of one step of an aggregation. */

import type { Strategy } from "../functions/aggregation.ts";
import type { AggregateStep, PhysicalOf } from "../physical/nodes.ts";
import { bracketed, listDetail } from "../plan/printing/lists.ts";
import { resolvedText, resolvedTexts, type SpecialText } from "../plan/printing/resolved-expressions.ts";
import type { Resolved } from "../plan/resolved.ts";
import type { PrintedNode } from "./printed-tree.ts";

type Aggregate = PhysicalOf<"aggregate">;

const NAMES: Readonly<Record<Strategy, string>> = {
  hash: "HashAggregate",
  objectHash: "ObjectHashAggregate",
  sort: "SortAggregate",
};
const MODE_PREFIXES: Readonly<Record<AggregateStep["mode"], string>> = {
  partial: "partial_",
  merge: "merge_",
  final: "",
  complete: "",
};

export function printedAggregate(node: Aggregate, child: PrintedNode, special: SpecialText): PrintedNode {
  const { steps, strategy } = node;
  const texts = (values: readonly Resolved[]): string[] => resolvedTexts(values, special);
  const keys = texts(node.groups);
  const functions = steps.map(({ call, mode }) => MODE_PREFIXES[mode] + resolvedText(call, special));
  const line = `(${strategy === "sort" ? "key" : "keys"}=${bracketed(keys)}, functions=${bracketed(functions)}`;
  const isPlainPartial = steps.every(({ mode, call }) => mode === "partial" && !call.distinct);
  const details = [
    listDetail("Input", texts(node.child.output)),
    listDetail("Keys", keys),
    listDetail("Functions", functions),
    listDetail("Aggregate Attributes", texts(steps.flatMap(({ state, result }) => (isPlainPartial ? state : result)))),
    listDetail("Results", texts(node.columns)),
  ];
  return {
    name: NAMES[strategy],
    rest: `${line})`,
    verboseRest: `${line}, output=${bracketed(texts(node.output))})`,
    children: [child],
    formatted: { details },
  };
}
