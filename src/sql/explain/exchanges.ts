/** What a plan says of a shuffle and of a broadcast. */

import { positionOf } from "../evaluation/compile.ts";
import type { Attribute } from "../expressions/attribute.ts";
import { widthOf } from "../optimizer/facts/sizes.ts";
import type { Exchange, PhysicalOf, Shuffle } from "../physical/nodes.ts";
import { castingText } from "../plan/printing/expression-parts.ts";
import { callForm } from "../plan/printing/function-forms.ts";
import type { NodeArgument } from "../plan/printing/lists.ts";
import { resolvedTexts, type SpecialText } from "../plan/printing/resolved-expressions.ts";
import type { Resolved } from "../plan/resolved.ts";
import { isIntegral, LongType } from "../types/data-type.ts";

export function shuffleText(shuffle: Shuffle, special?: SpecialText): string {
  if (shuffle.kind === "single") return "SinglePartition";
  if (shuffle.kind === "roundRobin") return `RoundRobinPartitioning(${shuffle.count})`;
  const keys = resolvedTexts(shuffle.kind === "hash" ? shuffle.keys : shuffle.order, special);
  return callForm(`${shuffle.kind}partitioning`, [...keys, String(shuffle.count)]);
}

function originText({ origin, shuffle }: PhysicalOf<"exchange">): string {
  if (origin === "rebalance") return `REBALANCE_PARTITIONS_BY_${shuffle.kind === "hash" ? "COL" : "NONE"}`;
  return { requirement: "ENSURE_REQUIREMENTS", byColumn: "REPARTITION_BY_COL", byNumber: "REPARTITION_BY_NUM" }[origin];
}

/** Whole numbers that fit in eight bytes together are shown packed into one bigint, as Spark keeps them. */
function hashKeyTexts(keys: readonly Resolved[], input: readonly Attribute[]): string[] {
  const byPosition: SpecialText = (part) => {
    if (part.kind !== "attribute") return undefined;
    const place = positionOf(part, input);
    return `input[${place}, ${part.dataType.simpleString()}, ${input[place].nullable}]`;
  };
  const texts = resolvedTexts(keys, byPosition);
  const bits = keys.map(({ dataType }) => (isIntegral(dataType) ? 8 * widthOf(dataType) : Infinity));
  if (bits.reduce((sum, next) => sum + next) > 64 || bits[0] === 64) return texts;
  const longs = texts.map((text) => castingText(text, LongType));
  return [longs.reduce((packed, next, i) => `(shiftleft(${packed}, ${bits[i]}) | (${next} & ${2 ** bits[i] - 1}))`)];
}

export function exchangeLine(node: Exchange, special: SpecialText): [name: string, args: NodeArgument[]] {
  const planId = `[plan_id=${node.planId}]`;
  if (node.kind === "exchange") return ["Exchange", [shuffleText(node.shuffle, special), originText(node), planId]];
  const keys = node.keys && hashKeyTexts(node.keys, node.child.output);
  return [
    "BroadcastExchange",
    [
      keys
        ? `HashedRelationBroadcastMode(List(${keys.join(", ")}),${node.nullAware === true})`
        : "IdentityBroadcastMode",
      planId,
    ],
  ];
}
