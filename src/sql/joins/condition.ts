/** Splits a join's condition into the keys that must be equal and whatever else must hold. */
import { AnalysisException } from "../errors/exceptions.ts";
import { bind } from "../expressions/bind.ts";
import type { Attribute, Bound } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import { call, type Expression } from "../expressions/expression.ts";
import { columnsRead, conjuncts } from "../expressions/references.ts";
import type { Scope } from "../expressions/scope.ts";
import { comparisonType } from "../types/coercion.ts";
import { BooleanType } from "../types/data-type.ts";

export const LEFT = 0;
export const RIGHT = 1;
export type Side = typeof LEFT | typeof RIGHT;
export type Both<T> = readonly [left: T, right: T];

export interface JoinCondition {
  /** Each side's keys, over that side's batches, in the types in which they are compared. */
  readonly keys: Both<Bound[]>;
  /** For each key, whether null matches null. */
  readonly nullSafe: boolean[];
  /** Over the left columns and then the right. */
  readonly rest?: Bound;
  /** The columns that the condition reads. */
  readonly reads: ReadonlySet<number>;
  /** The parts that are not keys. */
  readonly others: readonly Expression[];
}

const isEquality = (part: Expression): part is Expression & { kind: "call" } =>
  part.kind === "call" && ["=", "==", "<=>"].includes(part.name);

/** In a self-join `df("x") === df("x")` can only mean one column from each side. */
function acrossSides(expression: Expression, right: readonly Attribute[]): Expression {
  if (expression.kind !== "call") return expression;
  const [a, b] = expression.args;
  if (isEquality(expression) && a.kind === "attribute" && b.kind === "attribute" && a.id === b.id) {
    const copy = right.find((attribute) => attribute.copyOf?.id === a.id);
    if (copy) return call(expression.name, { ...a, origin: undefined }, { ...b, id: copy.id, origin: undefined });
  }
  return { ...expression, args: expression.args.map((arg) => acrossSides(arg, right)) };
}

/** The side whose columns alone an expression reads, if there is one. */
export function sideOf(expression: Expression, sides: Both<Scope>): Side | undefined {
  const ids = [...columnsRead([expression], { output: sides.flatMap((side) => side.output) })];
  const onLeft = ids.filter((id) => sides[LEFT].output.some((attribute) => attribute.id === id)).length;
  return ids.length === 0 ? undefined : onLeft === ids.length ? LEFT : onLeft === 0 ? RIGHT : undefined;
}

export function joinCondition(condition: Expression | undefined, sides: Both<Scope>): JoinCondition {
  const scope = { output: sides.flatMap((side) => side.output) };
  const parts = condition ? conjuncts(acrossSides(condition, sides[RIGHT].output)) : [];
  const keys: Both<Bound[]> = [[], []];
  const nullSafe: boolean[] = [];
  const others: Expression[] = [];
  for (const part of parts) {
    const { dataType, text, stateful } = bind(part, scope);
    if (dataType !== BooleanType)
      throw new AnalysisException(
        `A join needs a boolean condition, and ${text} is of type ${dataType.simpleString()}`,
      );
    const owners = isEquality(part) && !stateful ? part.args.map((arg) => sideOf(arg, sides)) : [];
    const pair =
      isEquality(part) && owners.includes(LEFT) && owners.includes(RIGHT)
        ? sides.map((side, i) => bind(part.args[owners.indexOf(i as Side)], side))
        : undefined;
    const type = pair && comparisonType(pair[LEFT].dataType, pair[RIGHT].dataType);
    if (!pair || !type) others.push(part);
    else {
      for (const side of [LEFT, RIGHT]) keys[side].push(cast(pair[side], type));
      nullSafe.push(isEquality(part) && part.name === "<=>");
    }
  }
  const rest = others.length > 0 ? others.reduce((all, part) => call("and", all, part)) : undefined;
  return { keys, nullSafe, rest: rest && bind(rest, scope), reads: columnsRead(parts, scope), others };
}
