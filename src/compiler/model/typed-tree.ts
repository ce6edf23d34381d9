/** The typed tree that the typer hands to the emitter. Every name is resolved and every conversion is written out. */
import type { Constant } from "../../../grammar/scala/syntax/tree.ts";
import { functionType, type NumberName, UNIT } from "./builtins.ts";
import { type ClassSymbol, type MethodSymbol, type ObjectSymbol, ValueSymbol } from "./symbols.ts";
import { type Type, widen } from "./types.ts";

type Node<Kind extends string, Fields> = { readonly kind: Kind; readonly type: Type } & Readonly<Fields>;

export type TypedArgument =
  | Typed
  | { readonly kind: "omitted" }
  | { readonly kind: "listed"; readonly elements: readonly Typed[] }
  | { readonly kind: "spread"; readonly sequence: Typed };

/** A pattern is a row of steps; the case is taken if every test on the way holds. */
export type PatternStep =
  | { readonly kind: "test"; readonly condition: Typed }
  | { readonly kind: "bind"; readonly symbol: ValueSymbol; readonly value: Typed }
  | { readonly kind: "either"; readonly options: readonly (readonly PatternStep[])[] };

export interface TypedCase {
  readonly steps: readonly PatternStep[];
  readonly body: Typed;
}

/** `subject` names the matched value in the steps. */
export interface Cases {
  readonly subject: ValueSymbol;
  readonly cases: readonly TypedCase[];
}

/** A class, with the instance of the class round it if it is an inner one. */
export interface ClassReference {
  readonly symbol: ClassSymbol;
  readonly outer?: Typed;
}

/** `at` is the offset in the statement's text that an exception thrown here points to. */
export type Get = Node<"get", { receiver?: Typed; symbol: ValueSymbol | ObjectSymbol; at?: number }>;
export type Call = Node<
  "call",
  { receiver?: Typed; method: MethodSymbol; typeArgs: readonly Type[]; args: readonly TypedArgument[]; at: number }
>;
export type New = Node<"new", { of: ClassReference; method: MethodSymbol; args: readonly TypedArgument[]; at: number }>;
export type Operation = Node<
  "operation",
  { operator: string; on: NumberName | "Boolean"; operands: readonly Typed[]; at: number }
>;
export type TypedLambda = Node<"lambda", { params: readonly ValueSymbol[]; body: Typed }>;
export type TypedBlock = Node<"block", { statements: readonly TypedStatement[]; result: Typed }>;
export type TypedMatch = Node<"match", Cases & { scrutinee: Typed; at: number }>;
export type TypedTry = Node<"try", { body: Typed; handler?: Cases; finalizer?: Typed }>;
export type TypeValue = Node<
  "typeValue",
  {
    symbol: ClassSymbol;
    args: readonly Typed[];
    product?: {
      readonly fields: readonly { readonly name: string; readonly type: Typed }[];
      readonly construct: TypedLambda;
    };
  }
>;

export type Typed =
  | Get
  | Call
  | New
  | Operation
  | TypedLambda
  | TypedBlock
  | TypedMatch
  | TypedTry
  | TypeValue
  | Node<"literal", { constant: Constant }>
  | Node<"this", { symbol: ClassSymbol }>
  | Node<"super", { symbol: ClassSymbol; mixin?: ClassSymbol }>
  | Node<"set", { receiver?: Typed; symbol: ValueSymbol; value: Typed }>
  /** The same value under another static type, unchecked. */
  | Node<"retype", { value: Typed }>
  | Node<"convertNumber", { value: Typed }>
  | Node<"cast", { value: Typed; at: number }>
  | Node<"instanceOf", { value: Typed; tested: Type }>
  /** A Map, Seq or other object with an `apply`, as a JavaScript function. */
  | Node<"asFunction", { value: Typed }>
  | Node<"concatenation", { parts: readonly Typed[] }>
  | Node<"format", { template: string; args: readonly Typed[]; at: number }>
  | Node<"partialFunction", Cases>
  | Node<"if", { condition: Typed; consequent: Typed; alternative: Typed }>
  | Node<"while", { condition: Typed; body: Typed; testsFirst: boolean }>
  | Node<"throw", { value: Typed; at: number }>
  | Node<"return", { method: MethodSymbol; value: Typed }>;

export interface TypedMethod {
  readonly kind: "methodDefinition";
  readonly symbol: MethodSymbol;
  readonly defaults: ReadonlyMap<ValueSymbol, Typed>;
  /** The `this(...)` that starts a further constructor, in the form of a class's `superCall`. */
  readonly selfCall?: Typed;
  readonly body: Typed;
}

export interface TypedValue {
  readonly kind: "valueDefinition";
  readonly symbol: ValueSymbol;
  /** Absent for `var x: T = _`. */
  readonly value?: Typed;
}

export interface TypedClass {
  readonly kind: "classDefinition";
  readonly symbol: ClassSymbol;
  /** The defaults of the primary constructor's parameters, and the field that keeps each parameter. */
  readonly defaults: ReadonlyMap<ValueSymbol, Typed>;
  readonly fields: ReadonlyMap<ValueSymbol, ValueSymbol>;
  /** A `new`, after any statements that hold its named arguments. */
  readonly superCall?: Typed;
  /** The traits that this class adds to its superclass, in the order in which they are initialised. */
  readonly mixins: readonly ClassReference[];
  readonly statements: readonly TypedStatement[];
}

export type TypedStatement = Typed | TypedValue | TypedMethod | TypedClass;

export const UNIT_VALUE: Typed = { kind: "literal", constant: { type: "Unit" }, type: UNIT };

export const localValue = (name: string, type: Type): ValueSymbol => new ValueSymbol({ name }, () => type);
export const read = (symbol: ValueSymbol): Get => ({ kind: "get", symbol, type: symbol.type() });
export const retype = (value: Typed, type: Type): Typed => ({ kind: "retype", value, type });

export function block(statements: readonly TypedStatement[], result: Typed): Typed {
  return statements.length === 0 ? result : { kind: "block", statements, result, type: result.type };
}

/** Whether reading it twice, or late, makes no difference. */
export function isStable(value: Typed): boolean {
  if (value.kind === "literal" || value.kind === "this") return true;
  if (value.kind !== "get" || (value.receiver && !isStable(value.receiver))) return false;
  return value.symbol.kind === "object" || (!value.symbol.mutable && value.symbol.passing !== "name");
}

/** Evaluates `value` once, before whatever `use` makes of it. */
export function withTemporary(value: Typed, use: (held: Typed) => Typed): Typed {
  if (isStable(value)) return use(value);
  const symbol = localValue("held", widen(value.type));
  return block([{ kind: "valueDefinition", symbol, value }], use(read(symbol)));
}

export function lambdaOf(params: readonly ValueSymbol[], body: Typed): TypedLambda {
  const paramTypes = params.map((param) => param.type());
  return { kind: "lambda", params, body, type: functionType(paramTypes, widen(body.type)) };
}
