/** Rows of every type survive the way to Arrow and back. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { batchFromArrow } from "../../src/connect/arrow/read.ts";
import { arrowFromBatch } from "../../src/connect/arrow/write.ts";
import { typeMessage, typeOf } from "../../src/connect/protocol/data-types.ts";
import { Batch } from "../../src/sql/columns/batch.ts";
import { cellsOf } from "../../src/sql/columns/build.ts";
import * as types from "../../src/sql/types/data-type.ts";
import { IntervalType } from "../../src/sql/types/interval.ts";
import { StructField, StructType } from "../../src/sql/types/struct-type.ts";

const long = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
const ATOMS = [
  [types.BooleanType, fc.boolean()],
  [types.ByteType, fc.integer({ min: -128, max: 127 })],
  [types.IntegerType, fc.integer()],
  [types.LongType, long],
  [types.FloatType, fc.float()],
  [types.DoubleType, fc.double()],
  [types.StringType, fc.string({ unit: "grapheme" })],
  [types.BinaryType, fc.int8Array()],
  [types.DateType, fc.integer({ min: -700_000, max: 2_900_000 })],
  [types.TimestampType, long],
  [new types.DecimalType(38, 10), fc.bigInt(-(10n ** 38n) + 1n, 10n ** 38n - 1n)],
  [new IntervalType("year", "month"), fc.bigInt(-9999n, 9999n)],
  [new IntervalType("day", "second"), long],
  [types.VectorType, fc.float64Array().map((values) => ({ size: values.length, indices: null, values }))],
];

const orNull = (cells) => fc.option(cells, { freq: 4 });
const few = (cells) => fc.array(cells, { maxLength: 4 });
const atom = fc.constantFrom(...ATOMS);
const nested = (inner) =>
  fc.oneof(
    atom,
    inner.map(([type, cells]) => [new types.ArrayType(type), few(orNull(cells))]),
    fc
      .tuple(inner, inner)
      .map((parts) => [
        new StructType(parts.map(([type]) => new StructField("twin", type))),
        fc.tuple(...parts.map(([, cells]) => orNull(cells))),
      ]),
    inner.map(([type, cells]) => [
      new types.MapType(types.IntegerType, type),
      few(orNull(cells)).map((values) => ({ keys: values.map((_, i) => i), values })),
    ]),
  );
const column = nested(nested(atom)).chain(([type, cells]) =>
  fc.tuple(fc.constant(type), fc.array(orNull(cells), { minLength: 1 })),
);

test("a column comes back as it went, and so does its type", () => {
  const survives = ([type, cells]) => {
    const rows = Batch.ofRows(
      [type],
      cells.map((cell) => [cell]),
    );
    const bytes = arrowFromBatch(rows, new StructType([new StructField("c", type)]));
    expect(cellsOf(batchFromArrow(bytes, cells.length, [type]).column(0))).toEqual(cellsOf(rows.column(0)));
    expect(typeOf(typeMessage(type)).json()).toBe(type.json());
  };
  fc.assert(fc.property(column, survives), { seed: 1, numRuns: 400 });
});
