/** The functions that `transform` and its kin take. A body runs on whole columns of elements, as any expression does. */
import { Batch } from "../columns/batch.ts";
import { columnOf } from "../columns/build.ts";
import type { Cell } from "../columns/column.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { extractField } from "../functions/extraction.ts";
import { NullType } from "../types/data-type.ts";
import { type Bound, derive, type LambdaBinder } from "./bound.ts";
import type { Expression, Lambda } from "./expression.ts";
import { type Scope, sameName } from "./scope.ts";
import { expressionText } from "./text.ts";

const VARIABLE_TEXT = "namedlambdavariable()";

/** Variables are a batch's columns of negative index, so that they follow its rows and never meet a plan's columns. */
let lastSlot = 0;

function mentions(node: unknown, names: readonly string[]): boolean {
  if (Array.isArray(node)) return node.some((item) => mentions(item, names));
  if (typeof node !== "object" || node === null || !("kind" in node) || node.kind === "literal") return false;
  const expression = node as Expression;
  if (expression.kind === "name") return names.some((name) => sameName(name, expression.parts[0]));
  return Object.values(node).some((child) => mentions(child, names));
}

/** A stand-in, which the function that receives it binds once it knows the types of the parameters. */
export function bindLambda(lambda: Lambda, scope: Scope, bind: (body: Expression, scope: Scope) => Bound): Bound {
  const { parameters } = lambda;
  const binder: LambdaBinder = (types) => {
    const slots = parameters.map(() => --lastSlot);
    const intercept = (expression: Expression): Bound | undefined => {
      if (!mentions(expression, parameters)) return scope.intercept?.(expression);
      if (expression.kind !== "name") return undefined;
      const i = parameters.findIndex((name) => sameName(name, expression.parts[0]));
      const variable: Bound = { ...types[i], text: VARIABLE_TEXT, evaluate: (batch) => batch.column(slots[i]) };
      return expression.parts
        .slice(1)
        .reduce((parent, name) => derive(extractField(parent, name), [parent], `${parent.text}.${name}`), variable);
    };
    const body = bind(lambda.body, { ...scope, intercept });
    return {
      body,
      text: `lambdafunction(${[body.text, ...parameters.map(() => VARIABLE_TEXT)].join(", ")})`,
      batchOf(outer: Batch, values: readonly (readonly Cell[])[]): Batch {
        return new Batch(outer.length, (index) => {
          const i = slots.indexOf(index);
          return i < 0 ? outer.column(index) : columnOf(types[i].dataType, values[i]);
        });
      },
    };
  };
  const evaluate = (): never => {
    throw new AnalysisException("A function such as x -> x + 1 can only be passed to transform, filter and their kin");
  };
  const text = expressionText(lambda);
  return { dataType: NullType, nullable: true, text, evaluate, lambda: { arity: parameters.length, bind: binder } };
}
