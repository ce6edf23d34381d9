/** Sorting by digits gives the order that comparing every pair gives. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { rowRange } from "../../src/sql/columns/batch.ts";
import { columnOf } from "../../src/sql/columns/build.ts";
import { NumberColumn } from "../../src/sql/columns/column.ts";
import { rowOrder, sortRows } from "../../src/sql/columns/sort-rows.ts";
import { BooleanType, DoubleType, LongType, StringType, VectorType } from "../../src/sql/types/data-type.ts";

const ROWS = 130;
const number = fc.constantFrom(0, -0, 1, -1, 0.1, 0.1 + 1e-12, 1e-60, -1e-60, 1e60, 2e60, Infinity, -Infinity, NaN);
const vector = fc.tuple(fc.array(fc.constantFrom(0, 1, 0.1), { maxLength: 3 }), fc.nat(5)).map(([values, form]) => ({
  size: form <= 2 ? 6 + (form >> 1) : values.length,
  indices: form <= 2 ? Int32Array.from(values.keys(), (index) => index + form) : null,
  values: Float64Array.from(values),
}));
const KINDS = [
  [DoubleType, number],
  [
    LongType,
    fc.constantFrom(-(2n ** 63n), 2n ** 63n - 1n, -3n, 0n, 2n ** 24n, 2n ** 24n + 1n, 2n ** 60n, 2n ** 60n + 1n),
  ],
  [BooleanType, fc.boolean()],
  [StringType, fc.constantFrom("", "a", "b", "\uffff", "😀")],
  [StringType, fc.nat(60).map(String)],
  [
    StringType,
    fc
      .string({ unit: fc.constantFrom("a", "b", "\0", "\x7f", "é", "\uffff", "😀"), maxLength: 9 })
      .map((s) => `id${s}`),
  ],
  [VectorType, vector],
];

const key = fc.constantFrom(...KINDS).chain(([type, cell]) =>
  fc.record({
    column: fc.array(fc.option(cell, { freq: 12 }), { minLength: ROWS, maxLength: ROWS }).map((cells) => {
      const column = columnOf(type, cells);
      return () => column;
    }),
    ascending: fc.boolean(),
    nullsFirst: fc.boolean(),
  }),
);

test("rows come out as a stable comparison sort leaves them", () => {
  const agrees = (keys) => void expect(sortRows(keys, ROWS)).toEqual(rowRange(0, ROWS).sort(rowOrder(keys)));
  fc.assert(fc.property(fc.array(key, { minLength: 1, maxLength: 3 }), agrees), { seed: 1, numRuns: 300 });
});

test("so do rows that need more memory than is kept", () => {
  const length = 400_000;
  const values = new Float64Array(length).map((_, row) => ((row * 7919) % 1009) - 500.5);
  const keys = [{ column: () => new NumberColumn(values), ascending: false, nullsFirst: false }];
  const [sorted, compared] = [sortRows(keys, length), rowRange(0, length).sort(rowOrder(keys))];
  expect(sorted.findIndex((row, i) => row !== compared[i])).toBe(-1);
});

test.each([
  ["a narrow range", (row) => (row * 7919) % 13],
  ["a range of 32 bits", (row) => ((row * 2654435761) % (2 ** 32 - 3)) - 2 ** 31],
  ["a wider range", (row) => (row % 2) * 2 ** 32 + (row % 7)],
  ["rows in order", (row) => row >> 2],
  ["one value", () => 5],
])("so do many whole numbers: %s", (_, numberAt) => {
  const length = 9000;
  const second = { column: () => new NumberColumn(new Float64Array(length).map((_, row) => row % 3)), ascending: true };
  for (const nullEvery of [97, length + 1])
    for (const [ascending, nullsFirst] of [
      [true, true],
      [true, false],
      [false, true],
      [false, false],
    ]) {
      const cells = Array.from({ length }, (_, row) => ((row + 1) % nullEvery === 0 ? null : BigInt(numberAt(row))));
      const column = columnOf(LongType, cells);
      const keys = [{ column: () => column, ascending, nullsFirst }, second];
      expect(sortRows(keys, length).join()).toBe(rowRange(0, length).sort(rowOrder(keys)).join());
    }
});
