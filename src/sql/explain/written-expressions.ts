/** Expressions as they were written, for the parsed plan. A tick marks each name that analysis has yet to find. */

import type { Expression, ExpressionOf } from "../expressions/expression.ts";
import { orderText } from "../expressions/text.ts";
import {
  aggregateText,
  castingText,
  columnText,
  constantText,
  lambdaText,
  overWindowText,
  subqueryText,
} from "../plan/printing/expression-parts.ts";
import { builtInCallText, callForm } from "../plan/printing/function-forms.ts";
import { callText, findFunction, isUsersFunction } from "../registry/registry.ts";
import { expressionText } from "../registry/written-text.ts";
import type { DataType } from "../types/data-type.ts";

/** What the parsed plan borrows from analysis, which made the same columns. */
export interface KnownColumns {
  typeOf(id: number): DataType | undefined;
  /** The id of the column that an alias of this name makes. */
  idOf(name: string): number;
  /** The type of an expression that needs nothing of analysis: no name to find, and no cast to add. */
  typeIfResolved(expression: Expression): DataType | undefined;
}

/** Whether Spark holds the call by its name until analysis, as it does all those of SQL. */
export const isByName = (expression: Expression): boolean =>
  expression.kind === "call" && (expression.byName === true || /^count_?distinct$/i.test(expression.name));

function writtenCallText(call: ExpressionOf<"call">, of: (part: Expression) => string): string {
  const args = call.args.map(of);
  const distinct = call.distinct || findFunction(call.name)?.distinct;
  const text = call.byName
    ? `${call.name}(${args.join(", ")})`
    : isUsersFunction(call.name)
      ? callText(call.name, args)
      : builtInCallText(call.name, args, "None");
  return (isByName(call) ? "'" : "") + aggregateText(text, distinct, call.filter && of(call.filter));
}

export function writtenText(expression: Expression, known: KnownColumns, variables: readonly string[] = []): string {
  const of = (part: Expression): string => writtenText(part, known, variables);
  switch (expression.kind) {
    case "name":
      return `${variables.includes(expression.parts[0]) ? "lambda " : ""}'${expressionText(expression)}`;
    case "attribute":
      return columnText(expression.name, expression.id, known.typeOf(expression.id));
    case "star":
      return [...expression.parts, "*"].join(".");
    case "literal":
      return constantText(expression.value, expression.dataType);
    case "call": {
      if (expression.name !== "struct" || expression.byName) return writtenCallText(expression, of);
      const nameOf = (arg: Expression, i: number): string =>
        "name" in arg && arg.kind !== "call" ? arg.name : arg.kind === "name" ? `${arg.parts.at(-1)}` : `col${i + 1}`;
      return callForm(
        "struct",
        expression.args.flatMap((arg, i) => [nameOf(arg, i), of(arg)]),
      );
    }
    case "cast":
      return castingText(of(expression.child), expression.dataType);
    case "alias":
      return `${of(expression.child)} AS ${columnText(expression.name, known.idOf(expression.name), known.typeIfResolved(expression.child))}`;
    case "aliases":
      return `${of(expression.child)} AS (${expression.names.join(", ")})`;
    case "sortOrder":
      return orderText(of(expression.child), expression);
    case "lambda": {
      const { body, parameters } = expression;
      return lambdaText(
        writtenText(body, known, [...variables, ...parameters]),
        parameters.map((name) => `lambda '${name}`),
      );
    }
    case "window":
      return overWindowText(
        of(expression.function),
        [...expression.partitionBy, ...expression.orderBy].map(of),
        expression.frame,
      );
    case "computed":
      return callForm(
        expression.callsUser ? expression.field.name.replace(/\(.*/s, "") : "UDF",
        expression.args.map(of),
      );
    case "subquery":
      return subqueryText(expression.use, known.idOf(""), expression.args.map(of), []);
  }
}

/** The expression and all that is within it, short of the plans of subqueries. */
export function writtenParts(expression: Expression): Expression[] {
  const within = (): readonly Expression[] => {
    if (expression.kind === "window") return [expression.function, ...expression.partitionBy, ...expression.orderBy];
    if (expression.kind === "lambda") return [expression.body];
    return "args" in expression ? expression.args : "child" in expression ? [expression.child] : [];
  };
  return [expression, ...within().flatMap(writtenParts)];
}
