/** Scala values as literal expressions. */
import { BigDecimal as ScalaDecimal } from "../../scala/math/big-decimal.ts";
import { BigDecimal } from "../../scala/math/java-big-decimal.ts";
import { isArray } from "../../scala/runtime/arrays.ts";
import { numberKind } from "../../scala/runtime/boxes.ts";
import { classNameOf } from "../../scala/runtime/classes.ts";
import { toText } from "../../scala/runtime/text.ts";
import { Instant, LocalDate } from "../../scala/time/date-times.ts";
import { Date as SqlDate, Timestamp } from "../../scala/time/sql-dates.ts";
import { SparkRuntimeException } from "../errors/exceptions.ts";
import { type Expression, literal } from "../expressions/expression.ts";
import * as types from "../types/data-type.ts";
import { codecOf, elementsOf } from "./codecs.ts";

const NUMBER_TYPES = {
  Byte: types.ByteType,
  Short: types.ShortType,
  Int: types.IntegerType,
  Long: types.LongType,
  Float: types.FloatType,
  Double: types.DoubleType,
};

export function typeOfValue(value: unknown): types.DataType {
  const kind = numberKind(value);
  if (kind && kind !== "Char") return NUMBER_TYPES[kind];
  if (value === null) return types.NullType;
  if (typeof value === "string") return types.StringType;
  if (typeof value === "boolean") return types.BooleanType;
  if (value instanceof SqlDate || value instanceof LocalDate) return types.DateType;
  if (value instanceof Timestamp || value instanceof Instant) return types.TimestampType;
  if (value instanceof ScalaDecimal) return typeOfValue(value.bigDecimal);
  if (value instanceof BigDecimal) {
    const plain = value.setScale(Math.max(value.scale(), 0));
    return new types.DecimalType(Math.max(plain.precision(), plain.scale()), plain.scale());
  }
  if (value instanceof Int8Array) return types.BinaryType;
  if (isArray(value))
    return new types.ArrayType(typeOfValue(elementsOf(value).find((element) => element !== null) ?? null));
  throw new SparkRuntimeException(`${toText(value)}, a ${classNameOf(value)}, cannot be a literal`).$withHint(
    "For a Seq, a Map or a case class use typedLit; to pass a Seq as several arguments, write `values: _*`.",
  );
}

/** The literal of a boxed value. */
export function literalOf(value: unknown): Expression {
  if (numberKind(value) === "Char") return literal(toText(value), types.StringType);
  const type = typeOfValue(value);
  return literal(codecOf(type).toCell(value), type);
}
