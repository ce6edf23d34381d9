/** `df.na`: drops, fills and replaces values, as plain filters and selections. */

import type { Tuple2 } from "../../scala/core/tuples.ts";
import { boxDouble, numberKind } from "../../scala/runtime/boxes.ts";
import { IllegalArgumentException } from "../../scala/runtime/exceptions.ts";
import { toText } from "../../scala/runtime/text.ts";
import type { Attribute } from "../expressions/attribute.ts";
import { alias, balanced, call, type Expression, literal, named } from "../expressions/expression.ts";
import { BooleanType, type DataType, IntegerType, isNumeric, NullType, StringType } from "../types/data-type.ts";
import { literalOf } from "../values/literals.ts";
import { type Dataset, dataFrame } from "./dataset.ts";

const castTo = (child: Expression, dataType: DataType): Expression => ({ kind: "cast", child, dataType });
const canBeNaN = ({ kind }: DataType): boolean => kind === "double" || kind === "float";

function isPresent(column: Expression, type: DataType): Expression {
  const notNull = call("isnotnull", column);
  return canBeNaN(type) ? call("and", notNull, call("not", call("isnan", column))) : notNull;
}

function filled(attribute: Attribute, value: unknown): Expression {
  const { dataType } = attribute;
  const column = attribute;
  const known = canBeNaN(dataType) ? call("nanvl", column, literal(null, NullType)) : column;
  return call("coalesce", known, castTo(literalOf(value), dataType));
}

/** Tells which columns a boxed value may stand in. */
function suitedTo(value: unknown): (type: DataType) => boolean {
  if (typeof value === "string") return (type) => type === StringType;
  if (typeof value === "boolean") return (type) => type === BooleanType;
  if (numberKind(value)) return isNumeric;
  throw new IllegalArgumentException(`The value must be a number, a string or a boolean, and ${toText(value)} is not`);
}

export class DataFrameNaFunctions {
  constructor(private readonly dataset: Dataset) {}

  drop(how: string | number = "any", names?: Iterable<string>): Dataset {
    const { plan, output } = this.dataset;
    const columns = names ? Array.from(names, (name) => named(name)) : output;
    const tests = columns.map((column) => isPresent(column, this.dataset.resolve(column).dataType));
    const least = typeof how === "number" ? how : { any: tests.length, all: 1 }[how.toLowerCase()];
    if (typeof least !== "number")
      throw new IllegalArgumentException(`na.drop takes "any" or "all", not "${how}". Column names go in a Seq.`);
    const count = (): Expression =>
      balanced("+", [literal(0, IntegerType), ...tests.map((test) => castTo(test, IntegerType))]);
    const equivalent =
      least > 0 && least === tests.length ? balanced("and", tests) : call(">=", count(), literal(least, IntegerType));
    const args = [literal(least, IntegerType), ...columns];
    return dataFrame({
      kind: "filter",
      child: plan,
      condition: { kind: "call", name: "atleastnnonnulls", args, equivalent },
    });
  }

  dropIn(names: Iterable<string>): Dataset {
    return this.drop("any", names);
  }

  fill(plain: bigint | number | string | boolean, names?: Iterable<string>): Dataset {
    const value = typeof plain === "number" ? boxDouble(plain) : plain;
    return this.change(names, suitedTo(value), (attribute) => filled(attribute, value));
  }

  fillEach(values: Iterable<Tuple2<string, unknown>>): Dataset {
    const byColumn = new Map(Array.from(values, ({ _1: name, _2: value }) => [this.idOf(name), value]));
    for (const value of byColumn.values()) suitedTo(value);
    return this.dataset.project(
      this.dataset.output.map((a) => (byColumn.has(a.id) ? alias(filled(a, byColumn.get(a.id)), a.name) : a)),
    );
  }

  replace(columns: string | Iterable<string>, replacement: Iterable<Tuple2>): Dataset {
    const pairs = [...replacement];
    if (pairs.length === 0) return this.dataset.toDF();
    const names = columns === "*" ? undefined : typeof columns === "string" ? [columns] : columns;
    const literalFor = (value: unknown): Expression => literalOf(numberKind(value) ? boxDouble(Number(value)) : value);
    return this.change(names, suitedTo(pairs[0]._1), (attribute) => {
      const column = attribute;
      const branches = pairs.flatMap(({ _1: from, _2: to }) => [
        call("=", column, literalFor(from)),
        castTo(literalFor(to), attribute.dataType),
      ]);
      return call("when", ...branches, column);
    });
  }

  private idOf(name: string): number | undefined {
    const column = this.dataset.resolve(named(name));
    return column.kind === "attribute" ? column.id : undefined;
  }

  /** Changes those of the named columns, or of all, that are of a suitable type. */
  private change(
    names: Iterable<string> | undefined,
    suits: (type: DataType) => boolean,
    changed: (attribute: Attribute) => Expression,
  ): Dataset {
    const ids = names && new Set(Array.from(names, (name) => this.idOf(name)));
    return this.dataset.project(
      this.dataset.output.map((a) => (suits(a.dataType) && (!ids || ids.has(a.id)) ? alias(changed(a), a.name) : a)),
    );
  }
}

export const datasetMissingValues = {
  na: (dataset: Dataset): DataFrameNaFunctions => new DataFrameNaFunctions(dataset),
};
