/** Flat Parquet columns come back as they were written, however they are paged, and statistics lose no row. */
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { parquetWriteBuffer } from "hyparquet-writer";
import { afterAll, expect, test } from "vitest";
import { Batch } from "../../src/sql/columns/batch.ts";
import { cellsOf } from "../../src/sql/columns/build.ts";
import { compareCells } from "../../src/sql/columns/ordering.ts";
import { SparkException } from "../../src/sql/errors/exceptions.ts";
import { refreshed } from "../../src/sql/io/common/files.ts";
import { openParquet } from "../../src/sql/io/parquet/file.ts";
import { readFlatChunk } from "../../src/sql/io/parquet/flat-chunk.ts";
import { flatColumn } from "../../src/sql/io/parquet/flat-column.ts";
import { rowGroupsOf, scanRowGroups } from "../../src/sql/io/parquet/row-groups.ts";
import { kindling, root } from "../support/kindling.ts";

const folder = mkdtempSync(join(tmpdir(), "kindling-parquet-"));
afterAll(() => rmSync(folder, { recursive: true }));
let fileCount = 0;

function groupsOf(path) {
  const file = refreshed({ path });
  return rowGroupsOf({ file, start: 0, end: file.size }, openParquet(file).schema());
}

function written(element, data, { encoding, ...options }) {
  const path = join(folder, `${fileCount++}.parquet`);
  const repetition_type = data.includes(null) ? "OPTIONAL" : "REQUIRED";
  const schema = [
    { name: "root", num_children: 1 },
    { name: "x", repetition_type, ...element },
  ];
  writeFileSync(
    path,
    new Uint8Array(parquetWriteBuffer({ schema, columnData: [{ name: "x", data, encoding }], ...options })),
  );
  return path;
}

function scan(groups) {
  const batches = [...scanRowGroups(groups, [0])];
  return batches.flatMap((batch) => cellsOf(batch.column(0)));
}

const decimal = (precision) => ({ converted_type: "DECIMAL", precision, scale: 2 });
const text = fc.string({ unit: fc.constantFrom("a", "b", "ab ab ab ab ab ", "é", "😀"), maxLength: 4 });
const KINDS = [
  [{ type: "BOOLEAN" }, fc.boolean()],
  [{ type: "INT32" }, fc.integer()],
  [{ type: "INT32" }, fc.nat(5)],
  [{ type: "INT64" }, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)],
  [{ type: "FLOAT" }, fc.float().map((value) => value + 0)],
  [
    { type: "DOUBLE" },
    fc.oneof(
      fc.nat(3),
      fc.constant(NaN),
      fc.double().map((value) => value + 0),
    ),
  ],
  [{ type: "INT64", ...decimal(15) }, fc.bigInt(-999n, 999n)],
  [{ type: "INT64", ...decimal(18) }, fc.bigInt(-(10n ** 17n), 10n ** 17n)],
  [{ type: "FIXED_LEN_BYTE_ARRAY", type_length: 16, ...decimal(38) }, fc.bigInt(-(10n ** 12n), 10n ** 12n)],
  [{ type: "FIXED_LEN_BYTE_ARRAY", type_length: 16, ...decimal(38) }, fc.bigInt(-(10n ** 30n), 10n ** 30n)],
  [{ type: "BYTE_ARRAY", converted_type: "UTF8" }, text],
  [{ type: "BYTE_ARRAY", converted_type: "UTF8" }, fc.string({ unit: fc.constantFrom("a", "b") })],
];
const column = fc
  .tuple(fc.constantFrom(...KINDS), fc.boolean())
  .chain(([[element, cell], hasNulls]) =>
    fc.tuple(
      fc.constant(element),
      fc.array(hasNulls ? fc.option(cell) : cell, { minLength: 1, maxLength: 200, size: "max" }),
    ),
  );
const layout = fc.record({
  codec: fc.constantFrom("SNAPPY", "UNCOMPRESSED"),
  encoding: fc.constantFrom("PLAIN", "RLE_DICTIONARY", undefined),
  pageSize: fc.constantFrom(40, 1 << 20),
  rowGroupSize: fc.constantFrom(3, 70, 1000),
});
const check = (...args) => fc.assert(fc.property(...args), { seed: 19, numRuns: 300 });
const encodable = ({ type }, options) => (type === "BOOLEAN" ? { ...options, encoding: undefined } : options);

test("a scan, any slice of a group and a few of its rows give the cells that were written", () => {
  check(column, layout, fc.nat(), fc.nat(), ([element, cells], options, from, count) => {
    const path = written(element, cells, encodable(element, options));
    expect(scan(groupsOf(path))).toEqual(cells);
    const [group] = groupsOf(path);
    const start = from % group.length;
    const end = start + 1 + (count % (group.length - start));
    const values = readFlatChunk.run(group.request(0, start, end), 0);
    const isHuge = (cell) => element.precision && (cell >= 2 ** 53 || cell <= -(2 ** 53));
    if (!cells.some(isHuge))
      expect(cellsOf(flatColumn(values, group.fields[0].dataType))).toEqual(cells.slice(start, end));
    expect(
      cellsOf(
        group
          .keptBatch()
          .take(Int32Array.of(end - 1, start))
          .column(0),
      ),
    ).toEqual([cells[end - 1], cells[start]]);
  });
});

test("Spark's own pages decode as they do cell by cell", () => {
  const kinds = join(root, "test/data/parquet-kinds");
  const [group] = groupsOf(join(kinds, readdirSync(kinds)[0]));
  const flat = [...group.fields.keys()].filter((index) => group.request(index, 0, group.length));
  expect(flat.length).toBeGreaterThan(8);
  for (const index of flat)
    expect(cellsOf(group.keptBatch().column(index))).toEqual(cellsOf(group.byCells.column(index)));
});

test("a changed byte in a page gives cells of the column's kind, or a clear error", () => {
  let refused = 0;
  check(column, layout, fc.nat(), fc.integer({ min: 1, max: 255 }), ([element, cells], options, place, change) => {
    const path = written(element, cells, encodable(element, options));
    const bytes = readFileSync(path);
    bytes[4 + (place % (bytes.length - 12 - bytes.readUInt32LE(bytes.length - 8)))] ^= change;
    writeFileSync(path, bytes);
    let read;
    try {
      read = scan(groupsOf(path));
    } catch (error) {
      expect(error).toBeInstanceOf(SparkException);
      refused++;
      return;
    }
    expect(read.length).toBe(cells.length);
    expect(new Set(read.filter((cell) => cell !== null).map((cell) => typeof cell)).size).toBeLessThan(2);
  });
  expect(refused).toBeGreaterThan(20);
});

test("statistics rule out many row groups, and none that has a matching row", () => {
  const signs = {
    EqualTo: [0],
    LessThan: [-1],
    LessThanOrEqual: [-1, 0],
    GreaterThan: [1],
    GreaterThanOrEqual: [0, 1],
  };
  let skipped = 0;
  check(column, fc.nat(), ([element, cells], pick) => {
    const value = cells[pick % cells.length];
    const compares = (wanted) => (cell) =>
      cell !== null && value !== null && wanted.includes(Math.sign(compareCells(cell, value)));
    const cases = [
      ...Object.entries(signs).map(([kind, wanted]) => [{ kind, value }, compares(wanted)]),
      [{ kind: "In", values: [null, value] }, compares([0])],
      [{ kind: "EqualNullSafe", value }, (cell) => compareCells(cell, value) === 0],
      [{ kind: "IsNull" }, (cell) => cell === null],
      [{ kind: "IsNotNull" }, (cell) => cell !== null],
    ];
    const prefix = typeof value === "string" && [...value].slice(0, 2).join("");
    if (prefix) cases.push([{ kind: "StringStartsWith", value: prefix }, (cell) => cell?.startsWith(prefix)]);
    for (const [i, group] of groupsOf(written(element, cells, { rowGroupSize: 3 })).entries())
      for (const [filter, passes] of cases) {
        if (group.mayMatch([{ ...filter, column: ["x"] }])) continue;
        skipped++;
        expect(cells.slice(3 * i, 3 * i + 3).filter(passes)).toEqual([]);
      }
  });
  expect(skipped).toBeGreaterThan(10_000);
});

test("a large row group is read in slices", () => {
  const cells = Array.from({ length: 300_000 }, (_, row) => (row % 7 ? row : null));
  const batches = [...scanRowGroups(groupsOf(written({ type: "INT32" }, cells, { rowGroupSize: 1e6 })), [0])];
  expect(batches.map((batch) => batch.length)).toEqual([100_000, 100_000, 100_000]);
  expect(cellsOf(Batch.concat([], batches).column(0)).join()).toBe(cells.join());
});

test.each(["1", "2", "pool"])("a large file gives the same rows with KINDLING_THREADS=%s", async (threads) => {
  const cells = Array.from({ length: 200_000 }, (_, row) => (row % 10 ? `the row with the number ${row}` : null));
  const path = written({ type: "BYTE_ARRAY", converted_type: "UTF8" }, cells, {
    rowGroupSize: 9000,
    codec: "UNCOMPRESSED",
  });
  const program = `val rows = spark.read.parquet(${JSON.stringify(path)})
println(rows.take(2).last)
println(rows.where("x like '%99999'").collect().mkString)
println(rows.selectExpr("count(x)", "max(x)").head())`;
  const { stdout } = await kindling(["run", "a.scala"], {
    files: { "a.scala": program },
    env: { KINDLING_THREADS: threads },
  });
  const row = (number) => `the row with the number ${number}`;
  expect(stdout).toContain(`[${row(1)}]\n[${row(99999)}][${row(199999)}]\n[180000,${row(99999)}]\n`);
});
