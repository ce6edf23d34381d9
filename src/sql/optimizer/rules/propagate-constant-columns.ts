/**
 * Puts a constant in the place of each later use of a column that holds it.
 *
 *     Sort [one, a] over Project [1 AS one, a]  →  Sort [1, a] over Project [1 AS one, a]
 */

import { isInner, type LogicalPlan } from "../../plan/logical.ts";
import type { Resolved } from "../../plan/resolved.ts";
import { isFoldable, mapExpressions, substitute } from "../../plan/rewriting.ts";
import { mapChildren, mapSame } from "../../plan/tree.ts";
import { substituteColumn } from "../facts/columns.ts";

type Constants = ReadonlyMap<number, Resolved>;

const NO_CONSTANTS: Constants = new Map();

function withConstants(node: LogicalPlan, constants: Constants): LogicalPlan {
  if (constants.size === 0) return node;
  if (node.kind !== "project" && node.kind !== "aggregate")
    return mapExpressions(node, (value) => substitute(value, constants));
  const columns = mapSame(node.columns, (column) => substituteColumn(column, constants));
  return mapExpressions(columns === node.columns ? node : { ...node, columns }, (value) =>
    substitute(value, constants),
  );
}

/** The constant columns of a node's output, given those of its inputs. */
function constantsAfter(node: LogicalPlan, inputs: readonly Constants[]): Constants {
  if (node.kind === "project" || node.kind === "aggregate") {
    const found = new Map<number, Resolved>();
    for (const column of node.columns)
      if (column.kind === "alias" && isFoldable(column.child)) found.set(column.id, column.child);
    return found;
  }
  if (node.kind !== "join") return inputs[0] ?? NO_CONSTANTS;
  if (isInner(node.type)) return new Map([...inputs[0], ...inputs[1]]);
  return node.type === "full" ? NO_CONSTANTS : inputs[node.type === "right" ? 1 : 0];
}

export function propagateConstantColumns(plan: LogicalPlan): LogicalPlan {
  const visit = (original: LogicalPlan, results: Constants[]): LogicalPlan => {
    const inputs: Constants[] = [];
    const below = mapChildren(original, (child) => visit(child, inputs));
    if (below.kind === "union") {
      results.push(NO_CONSTANTS);
      return below;
    }
    const node = inputs.reduce(withConstants, below);
    results.push(constantsAfter(node, inputs));
    return node;
  };
  return visit(plan, []);
}
