/** Picks the way in which Spark would run a join, since that decides the order of its rows. */
import { application } from "../application/application.ts";
import { Batch, trueRows } from "../columns/batch.ts";
import type { BooleanColumn } from "../columns/column.ts";
import { bind, bindCall } from "../expressions/bind.ts";
import { type Bound, Task } from "../expressions/bound.ts";
import type { Expression } from "../expressions/expression.ts";
import type { Scope } from "../expressions/scope.ts";
import { analyse } from "../plan/analyse.ts";
import { JOIN_HINTS, type JoinMethod } from "../plan/hints.ts";
import type { Condition, Demand } from "../plan/relation.ts";
import { estimatedBytes, rowBytes } from "../plan/size.ts";
import { childrenOf, type JoinType, type Plan, type PlanOf } from "../plan/written.ts";
import { type Both, type JoinCondition, LEFT, RIGHT, type Side, sideOf } from "./condition.ts";

export interface Strategy {
  readonly method: JoinMethod;
  /** The side that is held whole, while the other's rows lead the order. */
  readonly build: Side;
}

const THRESHOLD = "spark.sql.autoBroadcastJoinThreshold";

function hintOf(plan: Plan): JoinMethod | undefined {
  const children = childrenOf(plan);
  const own = plan.kind === "hint" ? JOIN_HINTS.get(plan.name.toLowerCase()) : undefined;
  return own ?? (children.length === 1 ? hintOf(children[0]) : undefined);
}

export const isInner = (type: JoinType): boolean => type === "inner" || type === "cross";

/** Whether a side's rows come out even when nothing matches them. */
export const keepsUnmatched = (type: JoinType, side: Side): boolean =>
  type === "full" || (side === LEFT ? type === "left" || type === "anti" : type === "right");

/** A condition from above the join, as a test of one side's own batches. */
function movedTo({ output }: Scope, { test, columns }: Condition): Bound {
  const place = (index: number): number => output.findIndex(({ id }) => id === columns[index].id);
  return {
    ...test,
    evaluate: (batch, task) => test.evaluate(new Batch(batch.length, (index) => batch.column(place(index))), task),
  };
}

/** Spark moves conditions beneath the join and drops the columns that nothing reads, before it weighs a side. */
function sizeOf(
  plan: PlanOf<"join">,
  side: Side,
  sides: Both<Scope>,
  condition: JoinCondition,
  { columns, conditions = [] }: Demand,
): number {
  const child = side === LEFT ? plan.left : plan.right;
  const scope = sides[side];
  const own = (parts: readonly Expression[]): Expression[] => parts.filter((part) => sideOf(part, sides) === side);
  const readsOwn = ({ reads }: Condition): boolean =>
    [...reads].every((id) => scope.output.some((own) => own.id === id));
  const kept = scope.output.filter(({ id }) => !columns || columns.has(id) || condition.reads.has(id));
  const { localRows } = analyse(child);
  if (!localRows) return estimatedBytes(child, kept);
  const tests = conditions.filter(readsOwn).map((above) => movedTo(scope, above));
  if (!keepsUnmatched(plan.type, side)) {
    tests.push(...own(condition.others).map((part) => bind(part, scope)));
    tests.push(
      ...condition.keys[side].filter((_, i) => !condition.nullSafe[i]).map((key) => bindCall("isnotnull", [key])),
    );
  }
  const rows = tests
    .filter((test) => !test.stateful && !test.mayFail)
    .reduce((batch, test) => batch.keep(trueRows(test.evaluate(batch, new Task(0)) as BooleanColumn)), localRows());
  return rows.length * rowBytes(kept);
}

export function strategyOf(
  plan: PlanOf<"join">,
  sides: Both<Scope>,
  condition: JoinCondition,
  demand: Demand,
): Strategy {
  const { type } = plan;
  const hasKeys = condition.nullSafe.length > 0;
  const sizes = ([LEFT, RIGHT] as const).map((side) => sizeOf(plan, side, sides, condition, demand));
  const hints = [hintOf(plan.left), hintOf(plan.right)];
  const limit = application().setting(THRESHOLD)?.startsWith("-") ? -1 : application().bytesSetting(THRESHOLD);
  const usual = type === "right" ? LEFT : RIGHT;
  const allowed: Side[] =
    isInner(type) || (type === "full" && !hasKeys) ? [RIGHT, LEFT] : type === "full" ? [] : [usual];
  const bySize = allowed.toSorted((a, b) => (sizes[a] > sizes[b] ? 1 : sizes[a] < sizes[b] ? -1 : 0));
  const building = (method: JoinMethod, fits: (side: Side) => boolean): Strategy | undefined => {
    const build = bySize.find(fits);
    return build === undefined ? undefined : { method, build };
  };
  const when = (applies: boolean, method: JoinMethod): Strategy | undefined =>
    applies ? { method, build: usual } : undefined;
  // Spark drops a join with a side that is known to be empty, which leaves the other side in its own order.
  if (sizes.includes(0) && type === "full") return { method: "broadcast", build: sizes[RIGHT] === 0 ? RIGHT : LEFT };
  return (
    building("broadcast", (side) => sizes[side] === 0 || hints[side] === "broadcast") ??
    when(hasKeys && hints.includes("merge"), "merge") ??
    building("shuffleHash", (side) => hasKeys && hints[side] === "shuffleHash") ??
    when(isInner(type) && hints.includes("cartesian"), "cartesian") ??
    building("broadcast", (side) => sizes[side] <= limit) ??
    when(hasKeys, "merge") ??
    when(isInner(type), "cartesian") ?? { method: "broadcast", build: bySize[0] }
  );
}
