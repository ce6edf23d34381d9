/** Expressions after analysis: plain data in which every column has an id, every node a type, and every cast a node. */

import type { Zone } from "../../scala/time/zone.ts";
import type { Cell } from "../columns/column.ts";
import { type Attribute, newId } from "../expressions/attribute.ts";
import type { WindowFrame } from "../expressions/expression.ts";
import type { FunctionDefinition } from "../functions/definition.ts";
import type { DataType } from "../types/data-type.ts";
import { Metadata } from "../types/metadata.ts";
import type { LogicalPlan } from "./logical.ts";

interface Typed {
  readonly dataType: DataType;
  readonly nullable: boolean;
}

export interface Literal extends Typed {
  readonly kind: "literal";
  readonly value: Cell;
}

export interface FunctionUse extends Typed {
  /** A built-in function's name in lower case, or an operator such as `+` or `[]`. With an `origin` it means nothing. */
  readonly name: string;
  readonly definition: FunctionDefinition;
  readonly args: readonly Resolved[];
  /** Set for a closure: a function of the user's, or a column that a library such as ML computes. */
  readonly origin?: "user" | "library";
  /** How the call reads in a generated column name. */
  readonly text: string;
}

/** A scalar function or an operator; also a generator or a window function, within the node that runs it. */
export interface ResolvedCall extends FunctionUse {
  readonly kind: "call";
  /** Whether the function itself depends on the task or on the order of rows. See `isDeterministic`. */
  readonly stateful?: boolean;
  /** Whether the function itself may throw, so that it must not run while planning. */
  readonly mayFail?: boolean;
  /** The session's time zone when it was analysed, which a later setting does not change. */
  readonly zone?: Zone;
  /** For a random function that was given none. */
  readonly seed?: bigint;
  /** The name of its column, where that is not `text`: a struct's field gives its own. */
  readonly columnName?: string;
  readonly metadata?: Metadata;
}

export interface AggregateCall extends FunctionUse {
  readonly kind: "aggregate";
  readonly distinct: boolean;
  readonly filter?: Resolved;
}

export interface ResolvedCast extends Typed {
  readonly kind: "cast";
  readonly child: Resolved;
  /** Added by coercion, and so left out of generated names. */
  readonly implicit?: boolean;
  readonly zone?: Zone;
}

/** Makes a new column of a value. */
export interface Alias extends Typed {
  readonly kind: "alias";
  readonly child: Resolved;
  readonly id: number;
  readonly name: string;
  readonly metadata: Metadata;
  readonly copyOf?: Attribute["copyOf"];
}

export interface ResolvedOrder extends Typed {
  readonly kind: "sortOrder";
  readonly child: Resolved;
  readonly ascending: boolean;
  readonly nullsFirst: boolean;
}

/** After analysis it stands only in a window node, one under each alias. */
export interface WindowCall extends Typed {
  readonly kind: "window";
  readonly child: ResolvedCall | AggregateCall;
  readonly partitionBy: readonly Resolved[];
  readonly orderBy: readonly ResolvedOrder[];
  readonly frame: WindowFrame;
}

export interface LambdaVariable extends Typed {
  readonly kind: "variable";
  readonly id: number;
  readonly name: string;
}

export interface ResolvedLambda extends Typed {
  readonly kind: "lambda";
  readonly parameters: readonly LambdaVariable[];
  readonly child: Resolved;
}

/** Within a subquery, a value of the query around it. It is no attribute, so rules see it as an opaque constant. */
export interface OuterReference extends Typed {
  readonly kind: "outer";
  readonly id: number;
  readonly name: string;
}

/**
 * A query as a value. It is bound like a call: `outer[i]` is the value of `parameters[i]` within it. So a rule may rewrite
 * `args` and `outer` as it would any argument, and need not look inside. The optimizer leaves only scalar ones with no `outer`.
 */
export interface ResolvedSubquery extends Typed {
  readonly kind: "subquery";
  readonly use: "scalar" | "exists" | "in";
  readonly id: number;
  readonly plan: LogicalPlan;
  /** What IN looks for. */
  readonly args: readonly Resolved[];
  readonly parameters: readonly OuterReference[];
  readonly outer: readonly Resolved[];
  /** Once the correlated predicates are pulled out of `plan`: they, over its output and the `parameters`. */
  readonly correlation?: readonly Resolved[];
  /** Of a correlated aggregate such as `count`: its value over no rows, where that is not null. */
  readonly whenEmpty?: Resolved;
}

export type Resolved =
  | Attribute
  | Literal
  | ResolvedCall
  | AggregateCall
  | ResolvedCast
  | Alias
  | ResolvedOrder
  | WindowCall
  | LambdaVariable
  | ResolvedLambda
  | OuterReference
  | ResolvedSubquery;

/** What a node's list of columns holds. */
export type Named = Attribute | Alias;

export const literalNode = (value: Cell, dataType: DataType): Literal => ({
  kind: "literal",
  value,
  dataType,
  nullable: value === null,
});

const NO_METADATA = new Metadata({});

/** The metadata of the column that a value makes. */
export const metadataOf = (value: Resolved): Metadata => ("metadata" in value && value.metadata) || NO_METADATA;

export function aliasNode(child: Resolved, name: string, id = newId(), metadata = metadataOf(child)): Alias {
  return { kind: "alias", child, id, name, metadata, dataType: child.dataType, nullable: child.nullable };
}

export function orderNode(child: Resolved, ascending = true, nullsFirst = ascending): ResolvedOrder {
  return { kind: "sortOrder", child, ascending, nullsFirst, dataType: child.dataType, nullable: child.nullable };
}

export function attributeNode(name: string, dataType: DataType, nullable = true): Attribute {
  return { kind: "attribute", id: newId(), name, dataType, nullable, metadata: NO_METADATA };
}

export function attributeOf(column: Named): Attribute {
  if (column.kind === "attribute") return column;
  const { id, name, dataType, nullable, metadata, copyOf } = column;
  return { kind: "attribute", id, name, dataType, nullable, metadata, copyOf };
}

export const unaliased = (value: Resolved): Resolved => (value.kind === "alias" ? unaliased(value.child) : value);

/** Whether it calls the built-in function or operator of this name. */
export const isCall = (value: Resolved, name: string): value is ResolvedCall & { readonly origin?: undefined } =>
  value.kind === "call" && value.name === name && !value.origin;
