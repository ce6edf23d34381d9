/** Checks and types a subquery that stands within an expression. */

import { AnalysisException } from "../errors/exceptions.ts";
import { coercedTo } from "../evaluation/calls.ts";
import { newId } from "../expressions/attribute.ts";
import { holdsCorrelation, innerSideOf } from "../plan/correlation.ts";
import { type LogicalPlan, outputOf } from "../plan/logical.ts";
import { conjunctsOf } from "../plan/predicates.ts";
import type { ResolvedSubquery } from "../plan/resolved.ts";
import { readsOnly, referencesOf } from "../plan/rewriting.ts";
import { nodesOf } from "../plan/tree.ts";
import { widerType } from "../types/coercion.ts";
import { BooleanType } from "../types/data-type.ts";
import { widened } from "./set-operations.ts";

type Parts = Pick<ResolvedSubquery, "use" | "plan" | "args" | "parameters" | "outer">;

/** Whether it gives at most one row for any outer values, so that a join can compute it for all at once. */
function givesOneRow(plan: LogicalPlan): boolean {
  if (plan.kind === "oneRow") return true;
  if (plan.kind === "local") return plan.rows.length <= 1;
  if (plan.kind === "globalLimit" && plan.count <= 1) return true;
  if (plan.kind !== "aggregate")
    return "child" in plan && !["generate", "expand"].includes(plan.kind) && givesOneRow(plan.child);
  const conditions = [...nodesOf(plan.child)].flatMap((node) =>
    node.kind === "filter" ? conjunctsOf(node.condition) : [],
  );
  const fixed = referencesOf(conditions.flatMap((condition) => innerSideOf(condition) ?? []));
  return plan.groups.every((group) => readsOnly(group, fixed));
}

function checkCorrelation({ use, plan }: Parts): void {
  for (const node of nodesOf(plan))
    if (["globalLimit", "offset", "sample"].includes(node.kind) && holdsCorrelation(node))
      throw new AnalysisException(
        "A subquery that uses the outer query's columns cannot have LIMIT, OFFSET or a sample",
      ).$withHint("For the first row of each key, use min_by or max_by, or row_number over a window.");
  if (use === "scalar" && !givesOneRow(plan))
    throw new AnalysisException(
      "A subquery that stands for one value and uses the outer query's columns must be an aggregate of one group",
    ).$withHint("Select max(...) or first(...) of the value, with no GROUP BY.");
}

/** Both sides of IN, each pair of columns in the type that holds both. */
function comparable({ plan, args }: Parts): Pick<Parts, "plan" | "args"> {
  const output = outputOf(plan);
  const types = args.map(({ dataType }, i) => {
    const type = widerType(dataType, output[i].dataType);
    if (type) return type;
    throw new AnalysisException(
      `IN cannot compare ${dataType.simpleString()} with ${output[i].dataType.simpleString()}`,
    );
  });
  return { plan: widened(plan, types), args: args.map((arg, i) => coercedTo(arg, types[i])) };
}

export function checkedSubquery(parts: Parts): ResolvedSubquery {
  const { use, args, outer } = parts;
  const output = outputOf(parts.plan);
  const wanted = Math.max(args.length, 1);
  if (use !== "exists" && output.length !== wanted)
    throw new AnalysisException(`This subquery must give ${wanted} column(s), and it gives ${output.length}`);
  if (outer.length > 0) checkCorrelation(parts);
  const dataType = use === "scalar" ? output[0].dataType : BooleanType;
  const nullable = use === "scalar" || (use === "in" && [...args, ...output].some((value) => value.nullable));
  return { kind: "subquery", ...parts, ...(use === "in" && comparable(parts)), id: newId(), dataType, nullable };
}
