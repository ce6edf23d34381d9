/** The rows of a written plan, from the engine or from the server that holds its data. */

import { columnsOfPlan } from "../analysis/analyse.ts";
import { application } from "../application/application.ts";
import type { Connection } from "../application/connection.ts";
import type { Batch } from "../columns/batch.ts";
import type { Partition } from "../execution/context/query-context.ts";
import { typesOf } from "../expressions/attribute.ts";
import { childrenOf } from "../plan/tree.ts";
import type { Plan } from "../plan/written.ts";
import { executionOf, gathered } from "./query-execution.ts";

export interface RowServer extends Connection {
  rows(plan: Plan, isAsked: boolean): Iterable<Batch>;
}

const servers = new WeakMap<Plan, RowServer | undefined>();

/** A plan runs where its leaves are, and a leaf is where the application ran when it was made. */
export function serverOf(plan: Plan): RowServer | undefined {
  if (plan.kind === "served") return plan.server as RowServer;
  if (plan.kind === "read" || plan.kind === "table") return undefined;
  if (!servers.has(plan)) {
    const children = childrenOf(plan);
    servers.set(
      plan,
      children.length === 0 ? (application().server as RowServer | undefined) : children.map(serverOf).find(Boolean),
    );
  }
  return servers.get(plan);
}

/** `isAsked` says that the user asked for the rows themselves. Only then does a server send a whole table. */
export function partitionsOf(plan: Plan, isAsked = false): Partition[] {
  const server = serverOf(plan);
  return server ? [() => server.rows(plan, isAsked)] : executionOf(plan).partitions();
}

/** For a reader that is done when `work` is. The query then ends, also if that fails or is interrupted. */
export const withPartitions = <Result>(plan: Plan, work: (partitions: Partition[]) => Result): Result =>
  serverOf(plan) ? work(partitionsOf(plan)) : executionOf(plan).run(work);

export function* rowBatches(plan: Plan, isAsked = false): Iterable<Batch> {
  for (const partition of partitionsOf(plan, isAsked)) yield* partition();
}

export const allRows = (plan: Plan, isAsked = false): Batch =>
  serverOf(plan) ? gathered(typesOf(columnsOfPlan(plan)), partitionsOf(plan, isAsked)) : executionOf(plan).collect();

const MOST_ROWS = 2 ** 31 - 1;

export const firstRows = (child: Plan, count: number): Batch =>
  allRows({ kind: "limit", child, count: Math.min(count, MOST_ROWS) }, true);

/** A batch for each partition. */
export function allPartitions(plan: Plan): Batch[] {
  const types = typesOf(columnsOfPlan(plan));
  const gatherEach = (partitions: Partition[]): Batch[] => partitions.map((partition) => gathered(types, [partition]));
  return withPartitions(plan, gatherEach);
}
