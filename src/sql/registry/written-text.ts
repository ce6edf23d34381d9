/** How an expression reads as it was written, as in `Column.toString`. */

import { type Expression, literal } from "../expressions/expression.ts";
import { castText, literalText, orderText, quotedIfNeeded, windowText } from "../expressions/text.ts";
import { spelled } from "../functions/signature.ts";
import { StringType } from "../types/data-type.ts";
import { callText } from "./registry.ts";

export function expressionText(expression: Expression): string {
  switch (expression.kind) {
    case "name":
      return expression.parts.map((part) => (part.includes(".") ? `\`${part}\`` : part)).join(".");
    case "attribute":
      return expression.name;
    case "star":
      return "unresolvedstar()";
    case "literal":
      return literalText(expression.value, expression.dataType);
    case "call":
      return callText(expression.name, expression.args.map(expressionText));
    case "cast":
      return castText(expressionText(expression.child), expression.dataType);
    case "alias":
      return `${expressionText(expression.child)} AS ${quotedIfNeeded(expression.name)}`;
    case "sortOrder":
      return orderText(expressionText(expression.child), expression);
    case "aliases":
      return `multialias(${expressionText(expression.child)})`;
    case "window": {
      const { partitionBy, orderBy, frame } = expression;
      const window = windowText(partitionBy.map(expressionText), orderBy.map(expressionText), frame);
      return `${expressionText(expression.function)} OVER (${window})`;
    }
    case "lambda":
      return `lambdafunction(${[expressionText(expression.body), ...expression.parameters].join(", ")})`;
    case "subquery":
      return expression.use === "in"
        ? `(${expression.args.map(expressionText).join(", ")} IN (listquery()))`
        : `${expression.use === "exists" ? "exists" : "scalarsubquery"}()`;
    case "computed":
      return expression.field.name;
  }
}

/** A condition as Spark quotes it before analysis: a tick marks a column, and tests for null are calls. */
function quotedCondition(expression: Expression): string {
  if (expression.kind === "name") return `'${expressionText(expression)}`;
  if (expression.kind !== "call") return expressionText(expression);
  const { name } = expression;
  const args = expression.args.map(quotedCondition);
  return name === "isnull" || name === "isnotnull" ? spelled(name)(args) : callText(name, args);
}

/** Gives `assert_true` its usual message. */
export const withComplaint = (args: Expression[]): Expression[] =>
  args.length === 1 ? [args[0], literal(`'${quotedCondition(args[0])}' is not true!`, StringType)] : args;
