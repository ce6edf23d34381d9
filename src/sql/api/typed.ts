/** The operations of a Dataset that run Scala functions on its elements. */

import { iteratorOf } from "../../scala/collection/build.ts";
import type { ScalaIterator } from "../../scala/collection/generic/iterator.ts";
import { beforeUserCode } from "../../scala/runtime/preview.ts";
import { RuntimeType } from "../../scala/runtime/runtime-type.ts";
import { Batch } from "../columns/batch.ts";
import { BooleanColumn } from "../columns/column.ts";
import { SparkUnsupportedOperationException } from "../errors/exceptions.ts";
import type { Computed, Expression } from "../expressions/expression.ts";
import { partitionsOf } from "../query/rows.ts";
import { BooleanType } from "../types/data-type.ts";
import { StructField, type StructType } from "../types/struct-type.ts";
import { codecOf } from "../values/codecs.ts";
import { Column } from "./column.ts";
import { Dataset } from "./dataset.ts";
import { Encoder, tupleEncoder } from "./encoder.ts";
import { localDataset } from "./implicits.ts";
import { opaqueEncoder } from "./opaque-encoder.ts";
import { requireEngine } from "./server.ts";
import type { SparkSession } from "./session.ts";

type ElementPart = () => Iterable<unknown>;

/** Few enough that the elements of a batch die young, and that `take` runs a function on few more than it needs. */
const ELEMENTS_PER_BATCH = 1024;

function* decoded(dataset: Dataset, batches: Iterable<Batch>): Iterable<unknown> {
  for (const batch of batches) {
    for (let start = 0; start < batch.length; start += ELEMENTS_PER_BATCH) {
      yield* dataset.decode(batch.slice(start, Math.min(start + ELEMENTS_PER_BATCH, batch.length)));
    }
  }
}

function* encoded(elements: Iterable<unknown>, encoder: Encoder): Iterable<Batch> {
  let waiting: unknown[] = [];
  for (const element of elements) {
    if (waiting.push(element) < ELEMENTS_PER_BATCH) continue;
    yield encoder.encode(waiting);
    waiting = [];
  }
  if (waiting.length > 0) yield encoder.encode(waiting);
}

export function elementParts(dataset: Dataset): ElementPart[] {
  requireEngine(dataset, "A Scala function over a Dataset's elements");
  return partitionsOf(dataset.plan).map((partition) => () => decoded(dataset, partition()));
}

export function datasetOf(parts: () => readonly ElementPart[], encoder: Encoder): Dataset {
  const partitions = (): (() => Iterable<Batch>)[] => {
    beforeUserCode();
    return parts().map((part) => () => {
      beforeUserCode();
      return encoded(part(), encoder);
    });
  };
  return new Dataset({ kind: "partitioned", schema: encoder.schema(), partitions }, encoder);
}

function transformed(
  dataset: Dataset,
  change: (elements: Iterable<unknown>) => Iterable<unknown>,
  encoder: Encoder,
): Dataset {
  requireEngine(dataset, "Mapping a Dataset with a Scala function");
  return datasetOf(() => elementParts(dataset).map((part) => () => change(part())), encoder);
}

export class TypedColumn extends Column {
  constructor(
    expression: Expression,
    readonly encoder: Encoder,
    /** For an Aggregator: its expression once it is known which columns hold the elements, and of which type. */
    readonly over: (input: Encoder | undefined, columns: readonly Expression[]) => Expression = () => expression,
  ) {
    super(expression);
  }

  override as(...naming: Parameters<Column["as"]>): TypedColumn {
    const renamed = (expression: Expression): Expression => new Column(expression).as(...naming).expression;
    return new TypedColumn(renamed(this.expression), this.encoder, (...input) => renamed(this.over(...input)));
  }
}

export const expressionOver = ({ encoder, output }: Dataset, column: Column): Expression =>
  column instanceof TypedColumn ? column.over(encoder, output) : column.expression;

export const typedOperations = {
  filterBy(dataset: Dataset, keep: (element: unknown) => boolean): Dataset {
    requireEngine(dataset, "Filtering with a Scala function", 'Filter by a column instead, as in filter($"age" > 21).');
    const condition: Computed = {
      kind: "computed",
      callsUser: true,
      field: new StructField("condition", BooleanType, false),
      args: dataset.output,
      compute: (columns, length) => {
        beforeUserCode();
        return new BooleanColumn(
          Uint8Array.from(decoded(dataset, [Batch.of(columns, length)]), (element) => Number(keep(element))),
        );
      },
    };
    return dataset.withPlan({ kind: "filter", child: dataset.plan, condition });
  },
  map: (dataset: Dataset, change: (element: unknown) => unknown, encoder: Encoder): Dataset =>
    typedOperations.flatMap(dataset, (element) => [change(element)], encoder),
  flatMap: (dataset: Dataset, expand: (element: unknown) => Iterable<unknown>, encoder: Encoder): Dataset =>
    transformed(
      dataset,
      function* (elements) {
        for (const element of elements) yield* expand(element);
      },
      encoder,
    ),
  mapPartitions: (
    dataset: Dataset,
    change: (elements: ScalaIterator<unknown>) => Iterable<unknown>,
    encoder: Encoder,
  ): Dataset => transformed(dataset, (elements) => change(iteratorOf(elements)), encoder),
  foreachPartition(dataset: Dataset, action: (elements: ScalaIterator<unknown>) => void): void {
    for (const part of elementParts(dataset)) action(iteratorOf(part()));
  },
  reduce(dataset: Dataset, combine: (left: unknown, right: unknown) => unknown): unknown {
    const reduced = (elements: unknown[]): unknown[] =>
      elements.length === 0 ? [] : [elements.reduce((left, right) => combine(left, right))];
    const result = reduced(elementParts(dataset).flatMap((part) => reduced([...part()])));
    if (result.length === 0) throw new SparkUnsupportedOperationException("empty collection");
    return result[0];
  },
  selectTyped: (dataset: Dataset, column: TypedColumn): Dataset =>
    dataset.project([expressionOver(dataset, column)]).as(column.encoder),
};

export const columnTyping = {
  typed: (column: Column, encoder: Encoder): TypedColumn => new TypedColumn(column.expression, encoder),
};

const rowEncoder = (schema: StructType): Encoder => new Encoder(codecOf(schema));

export const sessionRows = {
  ofRows: (_: SparkSession, rows: Iterable<unknown>, schema: StructType): Dataset =>
    localDataset(rows, rowEncoder(schema)).toDF(),
};

const ENCODED_CLASSES = {
  STRING: "java.lang.String",
  INT: "java.lang.Integer",
  LONG: "java.lang.Long",
  DOUBLE: "java.lang.Double",
  FLOAT: "java.lang.Float",
  SHORT: "java.lang.Short",
  BYTE: "java.lang.Byte",
  BOOLEAN: "java.lang.Boolean",
  DECIMAL: "java.math.BigDecimal",
  DATE: "java.sql.Date",
  TIMESTAMP: "java.sql.Timestamp",
  LOCALDATE: "java.time.LocalDate",
  INSTANT: "java.time.Instant",
  scalaInt: "scala.Int",
  scalaLong: "scala.Long",
  scalaDouble: "scala.Double",
  scalaFloat: "scala.Float",
  scalaShort: "scala.Short",
  scalaByte: "scala.Byte",
  scalaBoolean: "scala.Boolean",
};

export const Encoders = {
  product: Encoder.of,
  row: rowEncoder,
  kryo: opaqueEncoder,
  tuple: (...parts: Encoder[]): Encoder => tupleEncoder(parts.map(({ elementType }, i) => [`_${i + 1}`, elementType])),
  BINARY: Encoder.of(new RuntimeType("scala.Array", [new RuntimeType("scala.Byte")])),
  ...Object.fromEntries(Object.entries(ENCODED_CLASSES).map(([name, key]) => [name, Encoder.of(new RuntimeType(key))])),
};
