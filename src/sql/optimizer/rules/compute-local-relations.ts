/**
 * Applies projections, filters and limits to rows that are already in memory. This is the one place where planning runs
 * a user's function, on every row, as Spark does. Any other column stays lazy.
 *
 *     Filter(n > 1, Local [1, 2, 3])  →  Local [2, 3]
 */

import { trueRows } from "../../columns/batch.ts";
import type { BooleanColumn } from "../../columns/column.ts";
import { compile } from "../../evaluation/compile.ts";
import { compileProjection, projectBatch } from "../../evaluation/project-batch.ts";
import { Task } from "../../expressions/bound.ts";
import { type LogicalOf, type LogicalPlan, outputOf } from "../../plan/logical.ts";
import type { Resolved } from "../../plan/resolved.ts";
import { hasPart } from "../../plan/rewriting.ts";
import { rewriteUp } from "../../plan/tree.ts";

const needsExecution = (value: Resolved): boolean =>
  hasPart(value, ({ kind }) => kind === "subquery" || kind === "outer");

/** Whether a user could tell that it was not computed. */
const hasEffects = (value: Resolved): boolean =>
  hasPart(value, (part) => part.kind === "call" && (part.origin === "user" || (part.mayFail === true && !part.origin)));

function projectRows(project: LogicalOf<"project">, { rows, output }: LogicalOf<"local">): LogicalPlan {
  const computed = projectBatch(compileProjection(project.columns, output), rows, new Task(0));
  project.columns.forEach((column, i) => {
    if (hasEffects(column)) computed.column(i);
  });
  return { kind: "local", output: outputOf(project), rows: computed };
}

function computed(node: LogicalPlan): LogicalPlan | undefined {
  if (node.kind === "globalLimit" && node.child.kind === "localLimit" && node.child.child.kind === "local") {
    const local = node.child.child;
    return { ...local, rows: local.rows.slice(0, Math.min(node.count, node.child.count, local.rows.length)) };
  }
  if (!("child" in node) || node.child.kind !== "local") return undefined;
  const local = node.child;
  if (node.kind === "project" && !node.columns.some(needsExecution)) return projectRows(node, local);
  if (node.kind !== "filter" || needsExecution(node.condition)) return undefined;
  const holds = compile(node.condition, local.output).evaluate(local.rows, new Task(0));
  return { ...local, rows: local.rows.keep(trueRows(holds as BooleanColumn)) };
}

export const computeLocalRelations = (plan: LogicalPlan): LogicalPlan => rewriteUp(plan, computed);
