/** Expressions as they were written, by the Column API or in SQL: plain data, not yet tied to any plan. */

import type { Cell, ColumnData } from "../columns/column.ts";
import type { DataType } from "../types/data-type.ts";
import type { Metadata } from "../types/metadata.ts";
import type { StructField } from "../types/struct-type.ts";
import type { Attribute } from "./attribute.ts";

export type Expression =
  | { readonly kind: "name"; readonly parts: readonly string[] }
  /** One particular column of a plan, as `df("x")` gives; `origin` is the plan of that `df`. */
  | { readonly kind: "attribute"; readonly id: number; readonly name: string; readonly origin?: object }
  /** Many columns: all, those of a table or a struct, or those that `picks` accepts. */
  | {
      readonly kind: "star";
      readonly parts: readonly string[];
      readonly picks?: (column: Attribute, visible: boolean) => boolean;
    }
  | { readonly kind: "literal"; readonly value: Cell; readonly dataType: DataType }
  /** A function or an operator of the registry. */
  | {
      readonly kind: "call";
      readonly name: string;
      readonly args: readonly Expression[];
      /** For an aggregate: sees each value once. */
      readonly distinct?: boolean;
      /** For an aggregate: sees only the rows where this is true. */
      readonly filter?: Expression;
      /** Written as a name in a text, which the parsed plan shows as not yet found. */
      readonly byName?: boolean;
      /** For a function that only plans call: the same in those that a server knows by name. */
      readonly equivalent?: Expression;
    }
  | { readonly kind: "cast"; readonly child: Expression; readonly dataType: DataType }
  | { readonly kind: "alias"; readonly child: Expression; readonly name: string; readonly metadata?: Metadata }
  /** Names the columns of a generator, such as `posexplode`. */
  | { readonly kind: "aliases"; readonly child: Expression; readonly names: readonly string[] }
  /** SQL's query within an expression. `query` is a written plan, and `args` are what IN looks for. */
  | {
      readonly kind: "subquery";
      readonly use: "scalar" | "exists" | "in";
      readonly query: object;
      readonly args: readonly Expression[];
    }
  | Lambda
  | SortOrder
  | WindowExpression
  | Computed;

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

/** A function passed to `transform` or its kin. In the body, a name that is a parameter hides a column. */
export interface Lambda {
  readonly kind: "lambda";
  readonly parameters: readonly string[];
  readonly body: Expression;
}

export interface SortOrder {
  readonly kind: "sortOrder";
  readonly child: Expression;
  readonly ascending: boolean;
  readonly nullsFirst: boolean;
}

/** Bounds count from the current row, negative before it; an infinite one is unbounded. */
export interface WindowFrame {
  readonly unit: "rows" | "range";
  readonly lower: number;
  readonly upper: number;
  /** Written in SQL, whose column names say `1 PRECEDING` where those of the API say `-1 FOLLOWING`. */
  readonly inSql?: boolean;
}

export interface WindowExpression {
  readonly kind: "window";
  readonly function: Expression;
  readonly partitionBy: readonly Expression[];
  readonly orderBy: readonly SortOrder[];
  readonly frame?: WindowFrame;
}

/** A column made by a closure of this process, which cannot run elsewhere. */
export interface Computed {
  readonly kind: "computed";
  readonly field: StructField;
  readonly args: readonly Expression[];
  compute(columns: ColumnData[], length: number, types: DataType[]): ColumnData;
  /** Whether it runs the user's code, and not a library's. */
  readonly callsUser?: boolean;
  /** The same in built-in functions, which a server can run. */
  readonly equivalent?: Expression;
}

export const call = (name: string, ...args: Expression[]): Expression => ({ kind: "call", name, args });

export const literal = (value: Cell, dataType: DataType): Expression => ({ kind: "literal", value, dataType });

export const alias = (child: Expression, name: string, metadata?: Metadata): Expression => ({
  kind: "alias",
  child,
  name,
  metadata,
});

export const sortOrder = (child: Expression, ascending = true, nullsFirst = ascending): SortOrder => ({
  kind: "sortOrder",
  child,
  ascending,
  nullsFirst,
});

/** Reads a column's name, in which dots part the fields of a struct unless they are within backticks. */
export function named(text: string): Expression {
  const parts = (text.match(/(?:`(?:[^`]|``)*`|[^.])+/g) ?? [""]).map((part) =>
    /^`.*`$/s.test(part) ? part.slice(1, -1).replaceAll("``", "`") : part,
  );
  return text === "*" || text.endsWith(".*") ? { kind: "star", parts: parts.slice(0, -1) } : { kind: "name", parts };
}

/** Joins the items in a tree of the least depth, as Spark's parser does with a chain of AND or OR. */
export function balanced(operator: string, items: readonly Expression[]): Expression {
  const half = Math.ceil(items.length / 2);
  return items.length === 1
    ? items[0]
    : call(operator, balanced(operator, items.slice(0, half)), balanced(operator, items.slice(half)));
}
