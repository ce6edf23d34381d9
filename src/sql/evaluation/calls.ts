/**
 * Types a call. A function's binder is the one place that knows its types and coercions, so it is run on stand-ins for the
 * arguments, and each cast that it asks of one becomes a node of the resolved call.
 */

import { AnalysisException } from "../errors/exceptions.ts";
import { type Bound, constant, type LambdaBinder } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import type { WindowFrame } from "../expressions/expression.ts";
import type { AggregateBinder } from "../functions/aggregation.ts";
import { ArgumentMismatch } from "../functions/definition.ts";
import type { GeneratorBinder } from "../functions/generators.ts";
import type { WindowBinder } from "../functions/window-function.ts";
import { ownName, textOf } from "../plan/column-names.ts";
import {
  type AggregateCall,
  type FunctionUse,
  metadataOf,
  type Resolved,
  type ResolvedCall,
  type ResolvedCast,
  type ResolvedLambda,
  unaliased,
} from "../plan/resolved.ts";
import { isFoldable } from "../plan/rewriting.ts";
import { nextExpressionSeed } from "../random/xorshift.ts";
import { builtInFunction, spelledCall } from "../registry/registry.ts";
import type { DataType } from "../types/data-type.ts";
import { sessionZone } from "../types/datetime.ts";
import { type StructField, StructType } from "../types/struct-type.ts";
import { evaluateOnce, lambdaArgument, lambdaOver } from "./compile.ts";

/** A lambda whose body waits for the function that receives it to give the types of its parameters. */
export interface PendingLambda {
  readonly kind: "pendingLambda";
  readonly arity: number;
  resolve(parameters: Parameters<LambdaBinder>[0]): ResolvedLambda;
}

export type Argument = Resolved | PendingLambda;

function notComputable(): never {
  throw new Error("a stand-in for an argument was computed");
}

/** All that a binder may know of an argument, short of its rows. */
function described(value: Resolved): Bound {
  const { dataType, nullable } = value;
  const [text, name, metadata] = [textOf(value), ownName(value), metadataOf(value)];
  const plain = unaliased(value);
  if (isFoldable(plain)) return { ...constant(evaluateOnce(plain), dataType, text), nullable, name, metadata };
  return { dataType, nullable, text, name, metadata, evaluate: notComputable };
}

/** Fails if Spark allows no such cast. */
export function castNode(child: Resolved, dataType: DataType, implicit = false): ResolvedCast {
  const source = { dataType: child.dataType, nullable: child.nullable, text: textOf(child), evaluate: notComputable };
  return { kind: "cast", child, dataType, nullable: cast(source, dataType).nullable, implicit, zone: sessionZone() };
}

/** The value in this type, by a cast only if it has another. */
export const coercedTo = (value: Resolved, dataType: DataType): Resolved =>
  value.dataType.sameType(dataType) ? value : castNode(value, dataType, true);

/** `use` hears of what the argument has become each time that the binder coerces it or gives it its types. */
function standIn(argument: Argument, use: (value: Resolved) => void): Bound {
  if (argument.kind === "lambda")
    return lambdaArgument(argument.parameters.length, () => lambdaOver(argument, described(argument.child)));
  if (argument.kind === "pendingLambda")
    return lambdaArgument(argument.arity, (parameters) => {
      const lambda = argument.resolve(parameters);
      use(lambda);
      return lambdaOver(lambda, described(lambda.child));
    });
  return {
    ...described(argument),
    coerce(dataType) {
      const coerced = coercedTo(argument, dataType);
      use(coerced);
      return { ...standIn(coerced, use), dataType };
    },
  };
}

export interface Typing<Result> {
  readonly result: Result;
  readonly args: readonly Resolved[];
  readonly text: string;
}

/** Runs a binder. `typesOfResult` gives what must not change when the arguments arrive already cast. */
export function typeCall<Result>(
  spell: (texts: string[]) => string,
  given: readonly Argument[],
  bind: (args: readonly Bound[]) => Result,
  typesOfResult: (result: Result) => readonly { readonly dataType: DataType }[],
): Typing<Result> {
  const used = [...given];
  const standIns = given.map((argument, i) => standIn(argument, (value) => (used[i] = value)));
  const text = spell(standIns.map((arg) => arg.text));
  const result = explainingMismatch(text, standIns, bind);
  const args = used.map((argument) => {
    if (argument.kind !== "pendingLambda") return argument;
    throw new AnalysisException("A function such as x -> x + 1 can only be passed to transform, filter and their kin");
  });
  const uncast = args.map((argument, i) => (argument.kind === "lambda" ? argument : (given[i] as Resolved)));
  // Some functions also use an argument in its own type, as `nullif` does. Their casts stay inside them.
  const keepsMeaning = (): boolean => {
    try {
      const again = typesOfResult(bind(args.map(described)));
      return typesOfResult(result).every(({ dataType }, i) => dataType.sameType(again[i].dataType));
    } catch (error) {
      if (error instanceof ArgumentMismatch) return false;
      throw error;
    }
  };
  const isCast = args.some((argument, i) => argument !== uncast[i]);
  const chosen = isCast && !args.some(({ kind }) => kind === "lambda") && keepsMeaning() ? args : uncast;
  return { result, text, args: chosen.map(withoutAlias) };
}

/** An alias within a call only lends its name, as to the field of a struct. */
function withoutAlias(value: Resolved): Resolved {
  if (value.kind === "alias") return withoutAlias(value.child);
  return value.kind === "cast" && value.child.kind === "alias" ? { ...value, child: unaliased(value.child) } : value;
}

function explainingMismatch<Result>(
  text: string,
  args: readonly Bound[],
  bind: (args: readonly Bound[]) => Result,
): Result {
  try {
    return bind(args);
  } catch (error) {
    if (!(error instanceof ArgumentMismatch)) throw error;
    const types = args.map((arg) => arg.dataType.simpleString()).join(", ");
    throw new AnalysisException(`Cannot compute ${text} from (${types}): it needs ${error.wanted}`);
  }
}

/** A function, and the name under which it was called. */
export type Callee = Pick<FunctionUse, "name" | "definition" | "origin">;

export const builtIn = (name: string): Callee => ({ name, definition: builtInFunction(name) });

const calleeFields = ({ name, definition, origin }: Callee): Callee => ({
  name: name === "==" ? "=" : name.toLowerCase(),
  definition,
  origin,
});

const itself = <Result>(result: Result): Result[] => [result];

export function scalarCall(callee: Callee, given: readonly Argument[]): ResolvedCall {
  const { name, definition } = callee;
  const seed = definition.needsSeed?.(given.length) ? nextExpressionSeed() : undefined;
  const spell = (texts: string[]): string => spelledCall(name, definition, texts);
  const { result, args, text } = typeCall(spell, given, (bound) => definition.bind(bound, seed), itself);
  const { dataType, nullable, stateful, mayFail } = result;
  return {
    kind: "call",
    ...calleeFields(callee),
    args,
    dataType,
    nullable,
    text: result.text ?? text,
    stateful,
    mayFail,
    seed,
    zone: sessionZone(),
  };
}

export function aggregateCall(
  callee: Callee,
  given: readonly Argument[],
  distinct = false,
  filter?: Resolved,
): AggregateCall {
  const { name, definition } = callee;
  const spell = (texts: string[]): string =>
    spelledCall(
      name,
      definition,
      texts.map((text, i) => (distinct && i === 0 ? `DISTINCT ${text}` : text)),
    );
  const { result, args, text } = typeCall(spell, given, definition.aggregate as AggregateBinder, itself);
  const call = { ...calleeFields(callee), args, dataType: result.dataType, nullable: result.nullable };
  // Such as `countDistinct`, which is `count` of the distinct values.
  const plain = definition.distinct ? builtIn(call.name.replace(/_?distinct$/, "")) : undefined;
  const filterText = filter ? ` FILTER (WHERE ${textOf(filter)})` : "";
  return {
    kind: "aggregate",
    ...call,
    ...plain,
    distinct: distinct || plain !== undefined,
    filter,
    text: (result.text ?? text) + filterText,
  };
}

/** Also gives the frame that the function demands, if it does. */
export function windowFunctionCall(
  callee: Callee,
  given: readonly Argument[],
): [ResolvedCall, WindowFrame | undefined] {
  const spell = (texts: string[]): string => spelledCall(callee.name, callee.definition, texts);
  const { result, args, text } = typeCall(spell, given, callee.definition.window as WindowBinder, itself);
  const { dataType, nullable, frame } = result;
  return [{ kind: "call", ...calleeFields(callee), args, dataType, nullable, text: result.text ?? text }, frame];
}

/** Also gives the columns that it makes. */
export function generatorCall(callee: Callee, given: readonly Argument[]): [ResolvedCall, readonly StructField[]] {
  const spell = (texts: string[]): string => spelledCall(callee.name, callee.definition, texts);
  const { result, args, text } = typeCall(
    spell,
    given,
    callee.definition.generate as GeneratorBinder,
    ({ fields }) => fields,
  );
  const dataType = new StructType([...result.fields]);
  return [{ kind: "call", ...calleeFields(callee), args, dataType, nullable: false, text }, result.fields];
}

/** A call of a built-in scalar function, with the casts that it needs. */
export const makeCall = (name: string, ...args: Resolved[]): ResolvedCall => scalarCall(builtIn(name), args);

export const makeAggregate = (name: string, args: readonly Resolved[], filter?: Resolved): AggregateCall =>
  aggregateCall(builtIn(name), args, false, filter);
