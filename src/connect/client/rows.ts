/** Brings a plan's rows from the server: the first few, a summary, or all of them when the user asks for that. */

import { analyse, columnsOfPlan } from "../../sql/analysis/analyse.ts";
import { notRemotely } from "../../sql/api/server.ts";
import { Batch } from "../../sql/columns/batch.ts";
import { SparkException } from "../../sql/errors/exceptions.ts";
import { compile } from "../../sql/evaluation/compile.ts";
import { newAttribute, typesOf } from "../../sql/expressions/attribute.ts";
import { Task } from "../../sql/expressions/bound.ts";
import { cast } from "../../sql/expressions/cast.ts";
import { childrenOf } from "../../sql/plan/tree.ts";
import type { Plan } from "../../sql/plan/written.ts";
import type { DataType } from "../../sql/types/data-type.ts";
import type { StructType } from "../../sql/types/struct-type.ts";
import { batchFromArrow } from "../arrow/read.ts";
import { relationMessage } from "../plans/relations.ts";
import { typeOf } from "../protocol/data-types.ts";
import type { Message } from "../protocol/messages.ts";
import type { Client } from "./client.ts";

const MOST_IMPLICIT_ROWS = 200_000;

/** With ANSI mode on, the server may settle on other types than the analysis here. */
function conformed(batch: Batch, { fields }: StructType, types: readonly DataType[]): Batch {
  const given = fields.map(newAttribute);
  return new Batch(batch.length, (i) =>
    fields[i].dataType.sameType(types[i])
      ? batch.column(i)
      : cast(compile(given[i], given), types[i]).evaluate(batch, new Task(0)),
  );
}

/** The batches have the server's own types unless others are given. */
export function* fetchBatches(
  client: Client,
  root: Message,
  types?: readonly DataType[],
): Iterable<[Batch, StructType]> {
  let schema: StructType | undefined;
  let received = 0;
  for (const response of client.execute({ root })) {
    if (response.schema) schema = typeOf(response.schema) as StructType;
    if (!response.arrowBatch || !schema) continue;
    const { data, rowCount = "0", startOffset = received } = response.arrowBatch;
    if (Number(startOffset) !== received)
      throw new SparkException(
        `Rows were lost or repeated on the way from ${client.address.target}: after ${received} rows came row ${Number(startOffset) + 1}.`,
      ).$withHint("Run the statement again.");
    received += Number(rowCount);
    const batch = batchFromArrow(
      data,
      Number(rowCount),
      schema.fields.map((field) => field.dataType),
    );
    yield [types ? conformed(batch, schema, types) : batch, schema];
  }
}

/** Whether the rows are what remains of a table after it has been summed up or cut short. */
function isDigest(plan: Plan): boolean {
  if (plan.kind === "served") return plan.isDigest === true;
  if (plan.kind === "project" && analyse(plan).kind === "aggregate") return true;
  if (["aggregate", "distinct", "limit"].includes(plan.kind)) return true;
  const children = childrenOf(plan);
  return children.length > 0 ? children.every(isDigest) : plan.kind !== "range";
}

const wholeTable = (): Error =>
  notRemotely(
    "An operation that needs a whole table on this machine",
    "Narrow the rows first with an aggregate or limit(n), or collect() them if they are few.",
  );

export function* rowsFromServer(client: Client, plan: Plan, isAsked: boolean): Iterable<Batch> {
  if (!isAsked && !isDigest(plan)) throw wholeTable();
  const asked: Plan = isAsked ? plan : { kind: "limit", child: plan, count: MOST_IMPLICIT_ROWS + 1 };
  let received = 0;
  for (const [batch] of fetchBatches(client, relationMessage(asked), typesOf(columnsOfPlan(plan)))) {
    received += batch.length;
    if (!isAsked && received > MOST_IMPLICIT_ROWS) throw wholeTable();
    yield batch;
  }
}
