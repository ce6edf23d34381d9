/** Expressions as the protocol's. Names go as they were written, since the server resolves them by the same rules. */

import { cannotTravel, notRemotely } from "../../sql/api/server.ts";
import { sameName } from "../../sql/expressions/attribute.ts";
import {
  call,
  type Expression,
  type ExpressionOf,
  type SortOrder,
  type WindowFrame,
} from "../../sql/expressions/expression.ts";
import { findFunction, isUsersFunction } from "../../sql/registry/registry.ts";
import type { Message } from "../protocol/messages.ts";
import { SERVER_SPELLINGS } from "./function-names.ts";
import { callMessage, castMessage, literalMessage } from "./literals.ts";

/** The columns that an expression stands among. */
export interface ColumnScope {
  reference(attribute: Extract<Expression, { kind: "attribute" }>): Message;
  /** A star that only this process understands becomes the columns that it picks. */
  expanded(expression: Expression): readonly Expression[];
  /** The parameters of the lambdas that it stands in. */
  readonly parameters?: readonly string[];
}

export const quoted = (parts: readonly string[]): string =>
  parts.map((part) => `\`${part.replaceAll("`", "``")}\``).join(".");

export const columnMessage = (parts: readonly string[], planId?: number): Message => ({
  unresolvedAttribute: { unparsedIdentifier: quoted(parts), planId },
});

export const aliasMessage = (expr: Message, name: string): Message => ({ alias: { expr, name: [name] } });

export const listMessages = (expressions: readonly Expression[], around: ColumnScope): Message[] =>
  expressions.flatMap(around.expanded).map((expression) => expressionMessage(expression, around));

export const orderMessage = ({ child, ascending, nullsFirst }: SortOrder, around: ColumnScope): Message => ({
  child: expressionMessage(child, around),
  direction: ascending ? "SORT_DIRECTION_ASCENDING" : "SORT_DIRECTION_DESCENDING",
  nullOrdering: nullsFirst ? "SORT_NULLS_FIRST" : "SORT_NULLS_LAST",
});

function frameMessage({ unit, lower, upper }: WindowFrame): Message {
  const bound = (offset: number): Message => {
    if (offset === 0) return { currentRow: true };
    if (!Number.isFinite(offset)) return { unbounded: true };
    const kind = !Number.isInteger(offset) ? "double" : unit === "rows" ? "integer" : "long";
    return { value: { literal: { [kind]: offset } } };
  };
  return {
    frameType: unit === "rows" ? "FRAME_TYPE_ROW" : "FRAME_TYPE_RANGE",
    lower: bound(lower),
    upper: bound(upper),
  };
}

/** The protocol has no FILTER, but an aggregate passes over nulls, so the other rows' values become that. */
function filteredArguments({ name, args, filter }: ExpressionOf<"call">): readonly Expression[] {
  if (!filter) return args;
  const [, second] = args;
  if (/^(first|last|any)(_value)?$/i.test(name) && name !== "any" && !(second?.kind === "literal" && second.value))
    throw notRemotely(`FILTER after ${name}`, "Write the whole query in spark.sql.");
  return args.map((arg, i) => {
    if (arg.kind === "star") return call("when", filter, filter);
    return i === 0 || arg.kind !== "literal" ? call("when", filter, arg) : arg;
  });
}

function functionMessage(written: ExpressionOf<"call">, around: ColumnScope): Message {
  const name = written.name.toLowerCase();
  if (isUsersFunction(name)) throw cannotTravel("A user-defined function");
  const args = listMessages(filteredArguments(written), around);
  const isDistinct = written.distinct || findFunction(name)?.distinct;
  const spelling = Object.hasOwn(SERVER_SPELLINGS, name) ? SERVER_SPELLINGS[name] : name;
  return typeof spelling === "string" ? callMessage(spelling, args, isDistinct) : spelling(args, written.args);
}

export function expressionMessage(expression: Expression, around: ColumnScope): Message {
  const inner = (child: Expression): Message => expressionMessage(child, around);
  switch (expression.kind) {
    case "name":
      return around.parameters?.some((parameter) => sameName(parameter, expression.parts[0]))
        ? { unresolvedNamedLambdaVariable: { nameParts: expression.parts } }
        : columnMessage(expression.parts);
    case "attribute":
      return around.reference(expression);
    case "star":
      return { unresolvedStar: expression.parts.length > 0 ? { unparsedTarget: `${quoted(expression.parts)}.*` } : {} };
    case "literal":
      return literalMessage(expression.value, expression.dataType);
    case "call":
      return expression.equivalent ? inner(expression.equivalent) : functionMessage(expression, around);
    case "cast":
      return castMessage(inner(expression.child), expression.dataType);
    case "alias":
      return {
        alias: { expr: inner(expression.child), name: [expression.name], metadata: expression.metadata?.json() },
      };
    case "aliases":
      return { alias: { expr: inner(expression.child), name: expression.names } };
    case "sortOrder":
      return { sortOrder: orderMessage(expression, around) };
    case "subquery":
      throw notRemotely("A subquery within a column", "Write the whole query in spark.sql.");
    case "lambda": {
      const parameters = [...expression.parameters, ...(around.parameters ?? [])];
      const body = expressionMessage(expression.body, { ...around, parameters });
      return {
        lambdaFunction: { function: body, arguments: expression.parameters.map((name) => ({ nameParts: [name] })) },
      };
    }
    case "window":
      return {
        window: {
          windowFunction: inner(expression.function),
          partitionSpec: listMessages(expression.partitionBy, around),
          orderSpec: expression.orderBy.map((key) => orderMessage(key, around)),
          frameSpec: expression.frame && frameMessage(expression.frame),
        },
      };
    case "computed":
      if (expression.equivalent) return inner(expression.equivalent);
      throw cannotTravel(`Computing \`${expression.field.name}\` with a function`);
  }
}
