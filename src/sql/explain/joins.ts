/** What a plan says of a physical join. */

import type { JoinNode } from "../physical/nodes.ts";
import { listDetail } from "../plan/printing/lists.ts";
import { resolvedText, resolvedTexts, type SpecialText } from "../plan/printing/resolved-expressions.ts";
import { joinTypeText } from "./node-parts.ts";
import { type PrintedNode, printedNode } from "./printed-tree.ts";

const NAMES: Readonly<Record<JoinNode["kind"], string>> = {
  broadcastHashJoin: "BroadcastHashJoin",
  shuffledHashJoin: "ShuffledHashJoin",
  sortMergeJoin: "SortMergeJoin",
  nestedLoopJoin: "BroadcastNestedLoopJoin",
  cartesianProduct: "CartesianProduct",
};

export function printedJoin(join: JoinNode, children: readonly PrintedNode[], special: SpecialText): PrintedNode {
  const name = NAMES[join.kind];
  const type = join.kind === "cartesianProduct" ? "Inner" : joinTypeText(join);
  const build = "build" in join ? (join.build === "left" ? "BuildLeft" : "BuildRight") : undefined;
  const condition = join.condition && resolvedText(join.condition, special);
  const keys =
    "leftKeys" in join ? [resolvedTexts(join.leftKeys, special), resolvedTexts(join.rightKeys, special)] : [];
  const method = keys.length > 0 ? [...keys, type, build] : build ? [build, type] : [];
  const details = [
    ...keys.map((side, i) => listDetail(`${i === 0 ? "Left" : "Right"} keys`, side)),
    `Join type: ${type}`,
    `Join condition: ${condition ?? "None"}`,
  ];
  return {
    ...printedNode(name, [...method, condition, "nullAware" in join ? join.nullAware : undefined], children),
    formatted: { label: [name, type, build ?? []].flat().join(" "), details },
  };
}
