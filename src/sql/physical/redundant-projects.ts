/** Drops the projection over a scan where it passes on the scan's own columns, in an order that serves as well. */

import { idsOf } from "../expressions/attribute.ts";
import { mapChildren } from "../plan/tree.ts";
import { physical } from "./build.ts";
import type { PhysicalOf, PhysicalPlan } from "./nodes.ts";

function isRedundant({ columns, child, source }: PhysicalOf<"project">, orderMatters: boolean): boolean {
  if (source !== child.source || columns.length !== child.output.length) return false;
  if (columns.some((column) => column.kind === "alias")) return false;
  return orderMatters
    ? columns.every(({ id }, i) => id === child.output[i].id)
    : idsOf(columns).size === columns.length;
}

/** Whether the order of its input's columns shows in the node's rows. */
function orderMattersBelow(node: PhysicalPlan, orderMatters: boolean): boolean {
  if (node.kind === "project") return false;
  if (node.kind === "aggregate") return node.steps.some(({ mode }) => mode !== "partial");
  if (node.kind === "topK")
    return (
      node.columns.length === node.child.output.length &&
      node.columns.every(({ id }, i) => id === node.child.output[i].id)
    );
  return orderMatters || !("left" in node || ["filter", "window", "expand"].includes(node.kind));
}

export function removeRedundantProjects(node: PhysicalPlan, orderMatters = true): PhysicalPlan {
  if (node.source?.kind === "planned") return node;
  if (node.kind === "project" && isRedundant(node, orderMatters)) return node.child;
  const below = orderMattersBelow(node, orderMatters);
  const changed = mapChildren<PhysicalPlan>(node, (child) => removeRedundantProjects(child, below));
  return changed === node || changed.kind === "expand" ? changed : physical(changed as Parameters<typeof physical>[0]);
}
