/** Turns a plan into a relation, through the operator of each node. */
import { overTimeWindows } from "../aggregates/time-windows.ts";
import { aggregate, distinct, selectsAggregates } from "../operators/aggregate.ts";
import { alias } from "../operators/alias.ts";
import { filter } from "../operators/filter.ts";
import { isGenerator } from "../operators/generate.ts";
import { join } from "../operators/join.ts";
import { limit } from "../operators/limit.ts";
import { offset } from "../operators/offset.ts";
import { project } from "../operators/project.ts";
import { range } from "../operators/range.ts";
import { read } from "../operators/read.ts";
import { repartition } from "../operators/repartition.ts";
import { local, partitioned } from "../operators/rows.ts";
import { sample } from "../operators/sample.ts";
import { except, intersect, union } from "../operators/set-operations.ts";
import { sort } from "../operators/sort.ts";
import { unpivot } from "../operators/unpivot.ts";
import { hasWindow } from "../operators/window.ts";
import type { Plan, PlanKind, PlanOf } from "./plan.ts";
import type { Relation } from "./relation.ts";

const OPERATORS: { [Kind in PlanKind]: (plan: PlanOf<Kind>) => Relation } = {
  aggregate: (written) => {
    const plan = overTimeWindows(written) ?? written;
    return plan.columns.some((column) => hasWindow(column) || isGenerator(column))
      ? analyse({ kind: "project", child: { ...plan, columns: [] }, columns: plan.columns, overGroups: true })
      : aggregate(plan, analyse(plan.child));
  },
  distinct: (plan) => distinct(plan, analyse(plan.child)),
  alias: (plan) => alias(plan, analyse(plan.child)),
  filter: (plan) => filter(plan, analyse(plan.child)),
  except: (plan) => except(plan, analyse(plan.left), analyse(plan.right)),
  hint: (plan) => ({ ...analyse(plan.child) }),
  intersect: (plan) => intersect(plan, analyse(plan.left), analyse(plan.right)),
  join: (plan) => join(plan, analyse(plan.left), analyse(plan.right)),
  offset: (plan) => offset(plan, analyse(plan.child)),
  repartition: (plan) => repartition(plan, analyse(plan.child)),
  union: (plan) => union(plan.children.map(analyse)),
  limit: (plan) => limit(plan, analyse(plan.child)),
  local,
  partitioned,
  project: (plan) =>
    !plan.overGroups && selectsAggregates(plan)
      ? analyse({ ...plan, kind: "aggregate", groups: [] })
      : project(plan, analyse(plan.child)),
  range,
  read,
  sample: (plan) => sample(plan, analyse(plan.child)),
  unpivot: (plan) => unpivot(plan, analyse(plan.child)),
  sort: (plan) => sort(plan, analyse(plan.child)),
};

const analysed = new WeakMap<Plan, Relation>();

/** A node is analysed once, so its columns keep their ids in every plan that is built on it. */
export function analyse(plan: Plan): Relation {
  const relation = analysed.get(plan) ?? (OPERATORS[plan.kind] as (plan: Plan) => Relation)(plan);
  analysed.set(plan, relation);
  return relation;
}
