/** Finds and binds the calls of aggregate functions in expressions. */

import type { Scope } from "../../compiler/typer/scope.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import type { Bound } from "../expressions/bound.ts";
import type { Expression } from "../expressions/expression.ts";
import { ArgumentMismatch } from "../functions/definition.ts";
import { callText, findFunction, functionNamed } from "../functions/registry.ts";
import { BooleanType } from "../types/data-type.ts";
import type { Aggregation } from "./definition.ts";

export type Call = Extract<Expression, { kind: "call" }>;

export interface BoundAggregate extends Aggregation {
  readonly text: string;
  /** Set if it sees each combination of these values once. */
  readonly distinctOn?: readonly Bound[];
  /** It sees only the rows where this is true. */
  readonly filter?: Bound;
  /** Whether an argument depends on the order of rows or on the task, as a random draw does. */
  readonly hasStatefulInput?: boolean;
}

export const isAggregateCall = (expression: Expression): boolean =>
  expression.kind === "call" && findFunction(expression.name)?.aggregate !== undefined;

export const isGroupingCall = (expression: Expression): boolean =>
  expression.kind === "call" && /^grouping(_id)?$/i.test(expression.name);

/** A call that has a window is not an aggregate of the plan, so this does not look into windows. */
export function hasAggregate(expression: Expression): boolean {
  if (isAggregateCall(expression) || isGroupingCall(expression)) return true;
  if (expression.kind === "call" || expression.kind === "computed") return expression.args.some(hasAggregate);
  const wraps = expression.kind === "alias" || expression.kind === "cast" || expression.kind === "sortOrder";
  return wraps && hasAggregate(expression.child);
}

export function bindAggregate(call: Call, scope: Scope): BoundAggregate {
  const definition = functionNamed(call.name);
  const args = bindAll(call.args, scope);
  const texts = args.map((arg, i) => (call.distinct && i === 0 ? `DISTINCT ${arg.text}` : arg.text));
  const filter = call.filter && bind(call.filter, scope);
  const text = callText(call.name, texts);
  if (!definition.aggregate) throw new AnalysisException(`${text} is not an aggregate function`);
  if (filter && filter.dataType !== BooleanType)
    throw new AnalysisException(`The filter of ${text} must be a boolean condition, and ${filter.text} is not`);
  try {
    const aggregation = definition.aggregate(args);
    return {
      ...aggregation,
      text: (aggregation.text ?? text) + (filter ? ` FILTER (WHERE ${filter.text})` : ""),
      distinctOn: call.distinct || definition.distinct ? args.filter((arg) => arg.constant === undefined) : undefined,
      filter,
      hasStatefulInput: args.some((arg) => arg.stateful),
    };
  } catch (error) {
    if (!(error instanceof ArgumentMismatch)) throw error;
    const types = args.map((arg) => arg.dataType.simpleString()).join(", ");
    throw new AnalysisException(`Cannot compute ${text} from (${types}): it needs ${error.wanted}`);
  }
}
