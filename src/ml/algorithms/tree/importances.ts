/** How much each feature contributes to the gain of a tree or an ensemble. */

import { openHashOrder } from "../../../sql/columns/open-hash-order.ts";
import { SplitNode, type TreeNode } from "./nodes.ts";

/** Shares that add up to 1, by feature. With `equalTrees` every tree has the same say, whatever its total gain. */
export function featureImportances(roots: readonly TreeNode[], equalTrees: boolean): Map<number, number> {
  const overall = new Map<number, number>();
  for (const root of roots) {
    const gains = new Map<number, number>();
    addGains(root, gains);
    const scale = equalTrees ? totalOf(gains) : 1;
    if (scale === 0) continue;
    for (const feature of openHashOrder(gains.keys())) addTo(overall, feature, (gains.get(feature) ?? 0) / scale);
  }
  const total = totalOf(overall);
  if (total !== 0) for (const [feature, gain] of overall) overall.set(feature, gain / total);
  return overall;
}

function addGains(node: TreeNode, gains: Map<number, number>): void {
  if (!(node instanceof SplitNode)) return;
  addTo(gains, node.split.featureIndex, node.gain * node.stats.weight);
  addGains(node.leftChild, gains);
  addGains(node.rightChild, gains);
}

function addTo(gains: Map<number, number>, feature: number, gain: number): void {
  gains.set(feature, (gains.get(feature) ?? 0) + gain);
}

function totalOf(gains: Map<number, number>): number {
  return openHashOrder(gains.keys()).reduce((total, feature) => total + (gains.get(feature) ?? 0), 0);
}
