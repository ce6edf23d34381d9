/** Turns a plan into a relation, through the operator of each node. */
import { overTimeWindows } from "../aggregates/time-windows.ts";
import { application } from "../application/application.ts";
import type { Server } from "../application/server.ts";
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
import { local, partitioned, served } from "../operators/rows.ts";
import { sample } from "../operators/sample.ts";
import { except, intersect, union } from "../operators/set-operations.ts";
import { sort } from "../operators/sort.ts";
import { unpivot } from "../operators/unpivot.ts";
import { hasWindow } from "../operators/window.ts";
import type { Relation } from "./relation.ts";
import { childrenOf, type Plan, type PlanKind, type PlanOf } from "./written.ts";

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
  served: (plan) => served(plan, plan.children.map(analyse)[0]),
  unpivot: (plan) => unpivot(plan, analyse(plan.child)),
  sort: (plan) => sort(plan, analyse(plan.child)),
};

const analysed = new WeakMap<Plan, Relation>();

/** A plan runs where its leaves are, and a leaf is where the application ran when it was made. */
function serverOf(plan: Plan): Server | undefined {
  if (plan.kind === "served") return plan.server;
  if (plan.kind === "read") return undefined;
  const children = childrenOf(plan);
  return children.length === 0 ? application().server : children.map((child) => analyse(child).server).find(Boolean);
}

/** A node is analysed once, so its columns keep their ids in every plan that is built on it. */
export function analyse(plan: Plan): Relation {
  const known = analysed.get(plan);
  if (known) return known;
  const own = (OPERATORS[plan.kind] as (plan: Plan) => Relation)(plan);
  const server = serverOf(plan);
  const relation = server?.serve(plan, own) ?? own;
  analysed.set(plan, relation);
  server?.check(plan);
  return relation;
}
