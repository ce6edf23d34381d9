/** The Column API, which only builds expressions. */

import { ScalaSymbol } from "../../scala/core/symbol.ts";
import { stringHash } from "../../scala/runtime/equality.ts";
import { IllegalArgumentException } from "../../scala/runtime/exceptions.ts";
import { alias, call, type Expression, named, sortOrder } from "../expressions/expression.ts";
import { expressionText } from "../registry/written-text.ts";
import type { DataType } from "../types/data-type.ts";
import type { Metadata } from "../types/metadata.ts";
import { parseDataType } from "../types/parse-type.ts";
import { literalOf } from "../values/literals.ts";

/** An argument that may be a Column or any plain value. */
export function operand(value: unknown): Expression {
  if (value instanceof Column) return value.expression;
  return value instanceof ScalaSymbol ? named(value.name) : literalOf(value);
}

/** An argument that may be a Column or a column's name. */
export const columnOrName = (column: Column | string): Expression =>
  typeof column === "string" ? named(column) : column.expression;

export class Column {
  readonly expression: Expression;

  constructor(source: Expression | string) {
    this.expression = typeof source === "string" ? named(source) : source;
  }

  "=!="(other: unknown): Column {
    return new Column(call("not", call("=", this.expression, operand(other))));
  }

  between(lower: unknown, upper: unknown): Column {
    return new Column(
      call("and", call(">=", this.expression, operand(lower)), call("<=", this.expression, operand(upper))),
    );
  }

  isin(values: Iterable<unknown>): Column {
    return new Column(call("in", this.expression, ...Array.from(values, operand)));
  }

  when(condition: Column, value: unknown): Column {
    return new Column(call("when", ...this.openBranches("when"), condition.expression, operand(value)));
  }

  otherwise(value: unknown): Column {
    return new Column(call("when", ...this.openBranches("otherwise"), operand(value)));
  }

  as(name: string | ScalaSymbol, metadata?: Metadata): Column {
    return new Column(alias(this.expression, typeof name === "string" ? name : name.name, metadata));
  }

  cast(to: DataType | string): Column {
    return new Column({
      kind: "cast",
      child: this.expression,
      dataType: typeof to === "string" ? parseDataType(to) : to,
    });
  }

  asc(): Column {
    return new Column(sortOrder(this.expression, true));
  }

  desc(): Column {
    return new Column(sortOrder(this.expression, false));
  }

  asc_nulls_last(): Column {
    return new Column(sortOrder(this.expression, true, false));
  }

  desc_nulls_first(): Column {
    return new Column(sortOrder(this.expression, false, true));
  }

  equals(that: unknown): boolean {
    return that instanceof Column && that.toString() === this.toString();
  }

  hashCode(): number {
    return stringHash(this.toString());
  }

  toString(): string {
    return expressionText(this.expression);
  }

  private openBranches(method: string): readonly Expression[] {
    const { expression } = this;
    if (expression.kind === "call" && expression.name === "when" && expression.args.length % 2 === 0)
      return expression.args;
    throw new IllegalArgumentException(`${method}() can only follow when(), and never otherwise()`);
  }
}

export class ColumnName extends Column {}

/** The methods that call a function of the registry on the column and their arguments. */
const CALLS: Readonly<Record<string, string>> = {
  "+": "+",
  "-": "-",
  "*": "*",
  "/": "/",
  "%": "%",
  "<": "<",
  "<=": "<=",
  ">": ">",
  ">=": ">=",
  "<=>": "<=>",
  "===": "=",
  "&&": "and",
  "||": "or",
  "unary_-": "negate",
  "unary_!": "not",
  bitwiseAND: "&",
  bitwiseOR: "|",
  bitwiseXOR: "^",
  isNull: "isnull",
  isNotNull: "isnotnull",
  isNaN: "isnan",
  getItem: "[]",
  contains: "contains",
  startsWith: "startswith",
  endsWith: "endswith",
  like: "like",
  ilike: "ilike",
  rlike: "rlike",
  substr: "substring",
};

for (const [method, name] of Object.entries(CALLS))
  Object.defineProperty(Column.prototype, method, {
    value(this: Column, ...args: unknown[]): Column {
      return new Column(call(name, this.expression, ...args.map(operand)));
    },
  });
