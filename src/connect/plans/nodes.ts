/** The protocol's relation for each kind of plan node, given those of its inputs. */

import { columnsOfPlan, resolverFor } from "../../sql/analysis/analyse.ts";
import { isGenerator } from "../../sql/analysis/selection.ts";
import { SparkException } from "../../sql/errors/exceptions.ts";
import { sameName } from "../../sql/expressions/attribute.ts";
import { type Expression, sortOrder } from "../../sql/expressions/expression.ts";
import type { JoinType, Plan, PlanKind, PlanOf } from "../../sql/plan/written.ts";
import { executionOf } from "../../sql/query/query-execution.ts";
import { arrowFromBatch } from "../arrow/write.ts";
import type { Message } from "../protocol/messages.ts";
import {
  aliasMessage,
  type ColumnScope,
  columnMessage,
  expressionMessage,
  listMessages,
  orderMessage,
} from "./expressions.ts";
import { callMessage } from "./literals.ts";
import { type PlanOccurrence, placesBelow, pointerTo, sideName } from "./references.ts";

interface Translation extends ColumnScope {
  readonly place: PlanOccurrence;
  readonly inputs: readonly Message[];
  /** The first of the inputs. */
  readonly input: Message;
}

const JOIN_TYPES: Readonly<Record<JoinType, string>> = {
  inner: "INNER",
  cross: "CROSS",
  left: "LEFT_OUTER",
  right: "RIGHT_OUTER",
  full: "FULL_OUTER",
  semi: "LEFT_SEMI",
  anti: "LEFT_ANTI",
};

export const renamed = (input: Message, columnNames: readonly string[]): Message => ({ toDf: { input, columnNames } });

const namesOf = (plan: Plan): string[] => columnsOfPlan(plan).map(({ name }) => name);

/** Spark 4 makes up other names than 3.5 for some computed columns, so each is given the one that it has here. */
function selection(plan: PlanOf<"project"> | PlanOf<"aggregate">, around: ColumnScope): Message[] {
  const names = namesOf(plan);
  const columns = plan.columns.flatMap(around.expanded);
  const widths = columns.map((column) =>
    column.kind === "star" ? resolverFor(plan.child).resolveAll([column]).length : 1,
  );
  const extra = names.length - widths.reduce((sum, width) => sum + width, 0);
  let position = 0;
  return columns.map((column, i) => {
    const [message, name] = [expressionMessage(column, around), names[position]];
    position += widths[i] + (isGenerator(column) ? extra : 0);
    const isComputed = ["literal", "call", "cast", "window", "computed"].includes(column.kind) && !isGenerator(column);
    return isComputed ? aliasMessage(message, name) : message;
  });
}

/** The server's result starts with the keys. Where the plan's does not, they are dropped afterwards. */
function aggregate(plan: PlanOf<"aggregate">, at: Translation): Message {
  const keys = listMessages(plan.groups, at);
  const columns = selection(plan, at);
  const startsWithKeys = plan.groups.every((group, i) => group === plan.columns[i]);
  const message = {
    aggregate: {
      input: at.input,
      groupType: plan.sets ? "GROUP_TYPE_GROUPING_SETS" : "GROUP_TYPE_GROUPBY",
      groupingExpressions: startsWithKeys ? columns.slice(0, keys.length) : keys,
      aggregateExpressions: startsWithKeys ? columns.slice(keys.length) : columns,
      groupingSets: plan.sets?.map((set) => ({ groupingSet: set.map((key) => keys[key]) })),
    },
  };
  if (startsWithKeys) return message;
  const positions = [...keys, ...columns].map((_, i) => `_${i}`);
  const expressions = namesOf(plan).map((name, i) => aliasMessage(columnMessage([positions[keys.length + i]]), name));
  return { project: { input: renamed(message, positions), expressions } };
}

/** In a self-join, `df("k") === df("k")` compares the left side's column with the right side's. */
function joinCondition(condition: Expression, at: Translation): Message {
  if (condition.kind !== "call") return expressionMessage(condition, at);
  const { name, args } = condition;
  if (["and", "or", "not"].includes(name))
    return callMessage(
      name,
      args.map((arg) => joinCondition(arg, at)),
    );
  const [left, right] = args;
  const isOfItself = left?.kind === "attribute" && right?.kind === "attribute" && left.id === right.id;
  const sides = isOfItself ? placesBelow(at.place).flatMap<Message>((side) => pointerTo(left.id, side) ?? []) : [];
  return sides.length === 2 && ["=", "<=>"].includes(name)
    ? callMessage(name, sides)
    : expressionMessage(condition, at);
}

function join({ left, right, type, condition, using }: PlanOf<"join">, at: Translation): Message {
  const isShared = (name: string): boolean => namesOf(right).some((other) => sameName(name, other));
  const sides = placesBelow(at.place).map((side, i) => {
    const alias = using?.length && type !== "inner" && sideName(side);
    return alias ? { subqueryAlias: { input: at.inputs[i], alias } } : at.inputs[i];
  });
  return {
    join: {
      left: sides[0],
      right: sides[1],
      joinType: `JOIN_TYPE_${JOIN_TYPES[type]}`,
      joinCondition: condition && joinCondition(condition, at),
      usingColumns: using === "natural" ? namesOf(left).filter(isShared) : using,
    },
  };
}

function repartition({ method, keys, count: numPartitions }: PlanOf<"repartition">, at: Translation): Message {
  const { input } = at;
  if (keys.length === 0 && numPartitions)
    return { repartition: { input, numPartitions, shuffle: method !== "coalesce" } };
  const ordered = keys.map((key) => (method === "range" && key.kind !== "sortOrder" ? sortOrder(key) : key));
  return { repartitionByExpression: { input, numPartitions, partitionExprs: listMessages(ordered, at) } };
}

const combined = (type: string, isAll: boolean, inputs: readonly Message[]): Message =>
  inputs.reduce((leftInput, rightInput) => ({
    setOp: { leftInput, rightInput, isAll, setOpType: `SET_OP_TYPE_${type}` },
  }));

const sentRows = new WeakMap<Plan, Message>();

function localRows(plan: PlanOf<"local"> | PlanOf<"partitioned">): Message {
  if (!sentRows.has(plan)) {
    const rows = executionOf(plan).collect();
    const data = rows.length > 0 && plan.schema.fields.length > 0 ? arrowFromBatch(rows, plan.schema) : undefined;
    sentRows.set(plan, { localRelation: { data, schema: plan.schema.json() } });
  }
  return sentRows.get(plan) as Message;
}

/** A remote session sends its SQL as text, so these nodes come only from a session on this machine. */
function fromLocalSql(): never {
  throw new SparkException(
    "This DataFrame comes from SQL on this machine, and another in the plan is remote",
  ).$withHint("Run its SQL again through the remote session.");
}

const NODES: { [Kind in PlanKind]: (plan: PlanOf<Kind>, at: Translation) => Message } = {
  oneRow: fromLocalSql,
  table: fromLocalSql,
  having: fromLocalSql,
  rename: fromLocalSql,
  lateralView: fromLocalSql,
  local: localRows,
  partitioned: localRows,
  served: (plan, { inputs }) => plan.request(inputs) as Message,
  read: () => {
    throw new SparkException("This DataFrame reads this machine's files, and another in the plan is remote").$withHint(
      "Read it again through the remote session.",
    );
  },
  range: ({ start, end, step, slices }) => ({
    range: { start: String(start), end: String(end), step: String(step), numPartitions: slices },
  }),
  project: (plan, at) => ({ project: { input: at.input, expressions: selection(plan, at) } }),
  filter: ({ condition }, at) => ({ filter: { input: at.input, condition: expressionMessage(condition, at) } }),
  sort: ({ order, global }, at) =>
    order.length === 0
      ? at.input
      : { sort: { input: at.input, order: order.map((key) => orderMessage(key, at)), isGlobal: global } },
  aggregate,
  distinct: ({ keys }, { input }) => ({
    deduplicate: { input, allColumnsAsKeys: !keys, columnNames: keys?.map((key) => (key as { name: string }).name) },
  }),
  unpivot: ({ ids, values, variableName, valueName }, at) => ({
    unpivot: {
      input: at.input,
      ids: listMessages(ids, at),
      values: values && { values: listMessages(values, at) },
      variableColumnName: variableName,
      valueColumnName: valueName,
    },
  }),
  limit: ({ count }, { input }) => ({ limit: { input, limit: count } }),
  offset: ({ count }, { input }) => ({ offset: { input, offset: count } }),
  sample: ({ lower, upper, withReplacement, seed }, { input }) => ({
    sample: { input, lowerBound: lower, upperBound: upper, withReplacement, seed: String(seed) },
  }),
  alias: ({ name }, { input }) => ({ subqueryAlias: { input, alias: name } }),
  hint: ({ name }, { input }) => ({ hint: { input, name } }),
  join,
  union: (_, { inputs }) => combined("UNION", true, inputs),
  intersect: ({ all }, { inputs }) => combined("INTERSECT", all, inputs),
  except: ({ all }, { inputs }) => combined("EXCEPT", all, inputs),
  repartition,
};

export function nodeMessage(place: PlanOccurrence, inputs: readonly Message[], around: ColumnScope): Message {
  const translate = NODES[place.plan.kind] as (plan: Plan, at: Translation) => Message;
  return translate(place.plan, { ...around, place, inputs, input: inputs[0] });
}
