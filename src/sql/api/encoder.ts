/** Encoders: how the elements of a typed Dataset lie in columns, derived from their static type. */

import { listOf, setOf, vectorOf, wrappedArrayOf } from "../../scala/collection/build.ts";
import { None, type Option, Some } from "../../scala/core/option.ts";
import { tupleOf } from "../../scala/core/tuples.ts";
import { BigDecimalCompanion } from "../../scala/math/big-decimal.ts";
import { bigIntOf } from "../../scala/math/big-int.ts";
import { BigDecimal } from "../../scala/math/java-big-decimal.ts";
import { arrayOf } from "../../scala/runtime/arrays.ts";
import { NullPointerException, notSupported } from "../../scala/runtime/exceptions.ts";
import type { CaseClass } from "../../scala/runtime/product.ts";
import { type ProductShape, RuntimeType } from "../../scala/runtime/runtime-type.ts";
import { Instant, LocalDate } from "../../scala/time/date-times.ts";
import { resolverOfColumns } from "../analysis/analyse.ts";
import { Batch } from "../columns/batch.ts";
import type { Cell } from "../columns/column.ts";
import { AnalysisException, SparkUnsupportedOperationException } from "../errors/exceptions.ts";
import { compile } from "../evaluation/compile.ts";
import { type Attribute, schemaOf } from "../expressions/attribute.ts";
import { type Bound, Task } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import { widerType } from "../types/coercion.ts";
import * as types from "../types/data-type.ts";
import { StructField, StructType } from "../types/struct-type.ts";
import { type Codec, codecOf, elementsOf, mapCodec, nullSafe } from "../values/codecs.ts";

export interface TypedCodec extends Codec {
  /** Set for Scala's primitives, which cannot be null. */
  readonly primitive?: boolean;
}

const SIMPLE_TYPES = new Map<string, types.DataType>([
  ["scala.Null", types.NullType],
  ["scala.Boolean", types.BooleanType],
  ["scala.Byte", types.ByteType],
  ["scala.Short", types.ShortType],
  ["scala.Int", types.IntegerType],
  ["scala.Long", types.LongType],
  ["scala.Float", types.FloatType],
  ["scala.Double", types.DoubleType],
  ["java.lang.Boolean", types.BooleanType],
  ["java.lang.Byte", types.ByteType],
  ["java.lang.Short", types.ShortType],
  ["java.lang.Integer", types.IntegerType],
  ["java.lang.Long", types.LongType],
  ["java.lang.Float", types.FloatType],
  ["java.lang.Double", types.DoubleType],
  ["java.lang.String", types.StringType],
  ["java.math.BigDecimal", new types.DecimalType(38, 18)],
  ["java.time.LocalDate", types.DateType],
  ["java.time.Instant", types.TimestampType],
  ["java.sql.Date", types.DateType],
  ["java.sql.Timestamp", types.TimestampType],
  ["org.apache.spark.ml.linalg.Vector", types.VectorType],
  ["org.apache.spark.ml.linalg.Matrix", types.MatrixType],
  ["org.apache.spark.mllib.linalg.Vector", types.OldVectorType],
  ["org.apache.spark.mllib.linalg.Matrix", types.OldMatrixType],
]);

function simpleCodec(type: RuntimeType, dataType: types.DataType): TypedCodec {
  const codec = codecOf(dataType);
  if (type.key === "java.time.LocalDate")
    return { ...codec, toValue: (cell) => (cell === null ? null : LocalDate.ofEpochDay(cell as number)) };
  if (type.key === "java.time.Instant")
    return { ...codec, toValue: (cell) => (cell === null ? null : new Instant((cell as bigint) * 1000n)) };
  if (!type.key.startsWith("scala.") || dataType === types.NullType) return codec;
  const toValue = (cell: Cell): unknown => {
    if (cell !== null) return codec.toValue(cell);
    throw new NullPointerException(`A null cannot be read as ${type}`).$withHint(
      `Use Option[${type}], or drop the nulls first.`,
    );
  };
  return { ...codec, toValue, primitive: true };
}

function productCodec({ fields, construct }: ProductShape): TypedCodec {
  const codecs = fields.map((field) => typedCodec(field.type));
  return nullSafe(
    new StructType(fields.map(({ name }, i) => new StructField(name, codecs[i].dataType, !codecs[i].primitive))),
    (cells: Cell[]) => construct(codecs.map((codec, i) => codec.toValue(cells[i]))),
    (value: CaseClass) => codecs.map((codec, i) => codec.toCell(value.productElement(i))),
  );
}

function collectionMaker({ key, args, ancestors }: RuntimeType): ((values: unknown[]) => unknown) | undefined {
  if (key === "scala.Array") return (values) => arrayOf(args[0], values);
  if (key === "scala.collection.immutable.Vector") return vectorOf;
  if (key.endsWith(".WrappedArray")) return wrappedArrayOf;
  if (ancestors.includes("scala.collection.Set")) return setOf;
  return ancestors.includes("scala.collection.Seq") ? listOf : undefined;
}

function bigNumberCodec(scale: number, toValue: (cell: bigint) => unknown): TypedCodec {
  const { dataType, toCell } = codecOf(new types.DecimalType(38, scale));
  return nullSafe(dataType, toValue, toCell);
}

export function typedCodec(type: RuntimeType): TypedCodec {
  if (type.key === "scala.math.BigInt") return bigNumberCodec(0, bigIntOf);
  if (type.key === "scala.math.BigDecimal")
    return bigNumberCodec(18, (cell) => BigDecimalCompanion.exact(new BigDecimal(cell, 18)));
  const simple = type.ancestors.map((key) => SIMPLE_TYPES.get(key)).find((found) => found !== undefined);
  if (simple) return simpleCodec(type, simple);
  if (type.key === "scala.Array" && type.args[0].key === "scala.Byte") return codecOf(types.BinaryType);
  if (type.ancestors.includes("scala.Option") && type.args.length > 0) {
    const { dataType, toValue, toCell } = typedCodec(type.args[0]);
    return {
      dataType,
      toValue: (cell) => (cell === null ? None : new Some(toValue(cell))),
      toCell: (value) =>
        (value as Option<unknown> | null) instanceof Some ? toCell((value as Some<unknown>).value) : null,
    };
  }
  if (type.ancestors.includes("scala.collection.Map")) {
    const [key, value] = type.args.map(typedCodec);
    return mapCodec(new types.MapType(key.dataType, value.dataType, !value.primitive), key, value);
  }
  const make = collectionMaker(type);
  if (make && type.args.length > 0) {
    const { dataType, primitive, toValue, toCell } = typedCodec(type.args[0]);
    return nullSafe(
      new types.ArrayType(dataType, !primitive),
      (cells: Cell[]) => make(cells.map(toValue)),
      (value) => elementsOf(value).map(toCell),
    );
  }
  if (type.product) return productCodec(type.product);
  throw new SparkUnsupportedOperationException(`No column type can hold values of ${type}`).$withHint(
    "Columns hold numbers, strings, booleans, vectors, and options, collections, tuples and case classes of those. A Seq that mixes types has elements of type Any.",
  );
}

/** Reading as a type may widen a column, but never lose part of it. */
function upCast(column: Bound, to: types.DataType): Bound {
  const from = column.dataType;
  if (!types.isAtomic(from) || !types.isAtomic(to) || to === types.StringType || widerType(from, to)?.equals(to))
    return cast(column, to);
  throw new AnalysisException(
    `Cannot read ${column.text} as ${to.simpleString()}: it is of type ${from.simpleString()}`,
  ).$withHint("Cast the column, or give the field the column's type.");
}

export class Encoder {
  private readonly fields: StructType;

  /** A struct's fields are the columns; any other value is the one column `value`. */
  constructor(
    readonly codec: TypedCodec,
    /** Absent for Rows. */
    readonly elementType?: RuntimeType,
  ) {
    const { dataType, primitive } = codec;
    this.fields =
      dataType instanceof StructType ? dataType : new StructType([new StructField("value", dataType, !primitive)]);
  }

  static of(type: RuntimeType): Encoder {
    return new Encoder(typedCodec(type), type);
  }

  /** The encoder of a DataFrame's Rows. */
  static ofRows(output: readonly Attribute[]): Encoder {
    return new Encoder(codecOf(schemaOf(output)));
  }

  schema(): StructType {
    return this.fields;
  }

  encode(values: Iterable<unknown>): Batch {
    const rows = Array.from(values, (value) => {
      const cell = this.codec.toCell(value);
      if (this.fields !== this.codec.dataType) return [cell];
      if (cell === null) throw new NullPointerException("A whole row cannot be null");
      return cell as Cell[];
    });
    return Batch.ofRows(
      this.fields.fields.map((field) => field.dataType),
      rows,
    );
  }

  /** Checks that these columns fit, and gives the function that reads a batch of them as boxed elements. */
  decoder(output: readonly Attribute[]): (batch: Batch) => unknown[] {
    const { fields } = this.fields;
    // A case class finds its columns by name; anything else takes them in order.
    const byName = this.elementType?.product !== undefined && !this.elementType.key.startsWith("scala.Tuple");
    if (!byName && output.length !== fields.length)
      throw new AnalysisException(
        `Cannot read ${output.length} columns as a type of ${fields.length}: ${this.fields.simpleString()}`,
      );
    const sources = fields.map(({ name, dataType }, i) =>
      upCast(
        compile(byName ? resolverOfColumns(output).value({ kind: "name", parts: [name] }) : output[i], output),
        dataType,
      ),
    );
    const isFlat = this.fields !== this.codec.dataType;
    return (batch) => {
      const columns = sources.map((source) => source.evaluate(batch, new Task(0)));
      return Array.from({ length: batch.length }, (_, row) =>
        this.codec.toValue(isFlat ? columns[0].get(row) : columns.map((column) => column.get(row))),
      );
    };
  }

  toString(): string {
    return `class[${this.fields.fields.map(({ name, dataType }) => `${name}[0]: ${dataType.simpleString()}`).join(", ")}]`;
  }
}

export function tupleEncoder(parts: readonly [string, RuntimeType | undefined][]): Encoder {
  const fields = parts.map(([name, type]) => {
    if (type) return { name, type };
    throw notSupported("A tuple that holds a Row", "Map the Rows to tuples or a case class first.");
  });
  const construct = (values: unknown[]): unknown => tupleOf(...values);
  return Encoder.of(new RuntimeType(`scala.Tuple${fields.length}`, [], undefined, { fields, construct }));
}
