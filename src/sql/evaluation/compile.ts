/** Turns a resolved expression into code that computes it on batches, through the binder of each function. */

import { Batch } from "../columns/batch.ts";
import { columnOf } from "../columns/build.ts";
import type { Cell } from "../columns/column.ts";
import type { Attribute } from "../expressions/attribute.ts";
import { type Bound, type BoundLambda, constant, derive, type LambdaBinder, Task } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import type { AggregateBinder, Aggregation } from "../functions/aggregation.ts";
import type { Generation, GeneratorBinder } from "../functions/generators.ts";
import type { WindowBinder, WindowFunction } from "../functions/window-function.ts";
import { textOf } from "../plan/column-names.ts";
import type {
  AggregateCall,
  LambdaVariable,
  Resolved,
  ResolvedCall,
  ResolvedLambda,
  ResolvedSubquery,
} from "../plan/resolved.ts";
import { NullType } from "../types/data-type.ts";
import { inZone } from "../types/datetime.ts";

/** Runs a scalar subquery. */
export type SubqueryRunner = (subquery: ResolvedSubquery) => Cell;

const positions = new WeakMap<readonly Attribute[], Map<number, number>>();

/** The place of a column among the input's. */
export function positionOf({ id, name }: Attribute, input: readonly Attribute[]): number {
  let places = positions.get(input);
  if (!places) {
    places = new Map();
    for (let i = input.length - 1; i >= 0; i--) places.set(input[i].id, i);
    positions.set(input, places);
  }
  const position = places.get(id);
  if (position === undefined) throw new Error(`the plan reads ${name}#${id}, which its input lacks`);
  return position;
}

function columnAt(index: number, { dataType, nullable, name }: Attribute | LambdaVariable): Bound {
  return { dataType, nullable, name, text: name, evaluate: (batch) => batch.column(index) };
}

/** Variables are a batch's columns of negative index, so that they follow its rows and never meet a plan's columns. */
const slotOf = ({ id }: LambdaVariable): number => -1 - id;

export function lambdaOver(lambda: ResolvedLambda, body: Bound): BoundLambda {
  const slots = lambda.parameters.map(slotOf);
  return {
    body,
    text: textOf(lambda),
    batchOf: (outer, values) =>
      new Batch(outer.length, (index) => {
        const i = slots.indexOf(index);
        return i < 0 ? outer.column(index) : columnOf(lambda.parameters[i].dataType, values[i]);
      }),
  };
}

/** A function as an argument. It has no value of its own. */
export function lambdaArgument(arity: number, bind: LambdaBinder): Bound {
  const evaluate = (): never => {
    throw new Error("a lambda was computed as a value");
  };
  return { dataType: NullType, nullable: true, text: "lambda", evaluate, lambda: { arity, bind } };
}

/** The expression over batches whose columns are `input`. What is constant in it is computed now. */
export function compile(expression: Resolved, input: readonly Attribute[], runSubquery?: SubqueryRunner): Bound {
  switch (expression.kind) {
    case "attribute":
      return columnAt(positionOf(expression, input), expression);
    case "variable":
      return columnAt(slotOf(expression), expression);
    case "literal":
      return constant(expression.value, expression.dataType, "");
    case "alias":
    case "sortOrder":
      return compile(expression.child, input, runSubquery);
    case "cast": {
      const child = compile(expression.child, input, runSubquery);
      return inZone(expression.zone, () => cast(child, expression.dataType));
    }
    case "call": {
      const { definition, dataType, text, seed, zone } = expression;
      const args = compileAll(expression.args, input, runSubquery);
      // A struct's fields keep the names that analysis gave them, whatever its arguments have become.
      return inZone(zone, () => derive({ ...definition.bind(args, seed), dataType }, args, text));
    }
    case "lambda": {
      const bound = lambdaOver(expression, compile(expression.child, input, runSubquery));
      return lambdaArgument(expression.parameters.length, () => bound);
    }
    default:
      if (expression.kind === "subquery" && runSubquery)
        return constant(runSubquery(expression), expression.dataType, "");
      throw new Error(`an expression of the kind ${expression.kind} was left for execution`);
  }
}

export const compileAll = (
  expressions: readonly Resolved[],
  input: readonly Attribute[],
  runSubquery?: SubqueryRunner,
): Bound[] => expressions.map((expression) => compile(expression, input, runSubquery));

/** The one value of an expression that reads no column. */
export const evaluateOnce = (expression: Resolved): Cell =>
  expression.kind === "literal"
    ? expression.value
    : compile(expression, []).evaluate(Batch.of([], 1), new Task(0)).get(0);

/** The function alone: its caller sees to `distinct` and `filter`. */
export const compileAggregate = (
  call: AggregateCall,
  input: readonly Attribute[],
  runSubquery?: SubqueryRunner,
): Aggregation => (call.definition.aggregate as AggregateBinder)(compileAll(call.args, input, runSubquery));

export const compileWindowFunction = (
  call: ResolvedCall,
  input: readonly Attribute[],
  runSubquery?: SubqueryRunner,
): WindowFunction => (call.definition.window as WindowBinder)(compileAll(call.args, input, runSubquery));

export const compileGenerator = (
  call: ResolvedCall,
  input: readonly Attribute[],
  runSubquery?: SubqueryRunner,
): Generation => (call.definition.generate as GeneratorBinder)(compileAll(call.args, input, runSubquery));
