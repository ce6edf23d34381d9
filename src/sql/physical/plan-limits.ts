/** Plans limits and offsets. Over a sort they keep only the first rows; at the root the driver applies them. */

import { application } from "../application/application.ts";
import { type LogicalPlan, outputOf } from "../plan/logical.ts";
import { physical } from "./build.ts";
import type { PhysicalPlan } from "./nodes.ts";

/** The first `count` rows of `child`, less the first `offset` of those. */
interface Limit {
  readonly child: LogicalPlan;
  readonly count: number;
  readonly offset: number;
}

const NO_LIMIT = -1;

function limitOf(plan: LogicalPlan): Limit | undefined {
  if (plan.kind === "offset") {
    const inner = plan.child.kind === "globalLimit" ? limitOf(plan.child) : undefined;
    return inner?.offset === 0
      ? { ...inner, offset: plan.count }
      : { child: plan.child, count: NO_LIMIT, offset: plan.count };
  }
  if (plan.kind !== "globalLimit") return undefined;
  const [offset, local] = plan.child.kind === "offset" ? [plan.child.count, plan.child.child] : [0, plan.child];
  const count = plan.count + offset;
  return local.kind === "localLimit" && local.count === count ? { child: local.child, count, offset } : undefined;
}

/** Undefined unless the plan is a limit that needs more than its own nodes. */
export function planLimit(
  source: LogicalPlan,
  isRoot: boolean,
  planChild: (plan: LogicalPlan) => PhysicalPlan,
): PhysicalPlan | undefined {
  const limit = limitOf(source);
  if (!limit) return undefined;
  const { child, count, offset } = limit;
  const sort = child.kind === "project" ? child.child : child;
  if (
    sort.kind === "sort" &&
    sort.global &&
    count !== NO_LIMIT &&
    count < application().value("spark.sql.execution.topKSortFallbackThreshold")
  ) {
    const columns = child.kind === "project" ? child.columns : outputOf(sort);
    return physical({ kind: "topK", child: planChild(sort.child), count, offset, order: sort.order, columns, source });
  }
  if (!isRoot && offset === 0) return undefined;
  return physical({ kind: isRoot ? "collectLimit" : "globalLimit", child: planChild(child), count, offset, source });
}
