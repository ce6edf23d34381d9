/** What transcripts cannot see: which rows the engine computes, how it cuts files, and when it parses them again. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { locate } from "../../src/scala/io/locate.ts";
import { host } from "../../src/scala/runtime/host.ts";
import { Column } from "../../src/sql/api/column.ts";
import { numbersOf, readColumns, readPartitions, withComputedColumn } from "../../src/sql/api/column-access.ts";
import { datasetSampling } from "../../src/sql/api/sampling.ts";
import { SparkSession } from "../../src/sql/api/session.ts";
import { startApplication } from "../../src/sql/application/application.ts";
import { NumberColumn } from "../../src/sql/columns/column.ts";
import { listFiles } from "../../src/sql/io/common/files.ts";
import { readDouble } from "../../src/sql/io/common/number-bytes.ts";
import { readLines } from "../../src/sql/io/common/splits.ts";
import { DoubleType } from "../../src/sql/types/data-type.ts";
import { StructField } from "../../src/sql/types/struct-type.ts";

const folder = mkdtempSync(join(tmpdir(), "kindling-engine-"));
afterAll(() => rmSync(folder, { recursive: true }));
beforeEach(() => void startApplication([["spark.master", "local[2]"]]));

function fileOf(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const readLibsvm = (path) => SparkSession.active().read().format("libsvm").load(path);

function watchedFrame() {
  const seen = [];
  const field = new StructField("twice", DoubleType);
  const frame = withComputedColumn(SparkSession.active().range(1000n), field, ["id"], ([ids]) => {
    seen.push(...numbersOf(ids));
    return new NumberColumn(numbersOf(ids).map((id) => 2 * id));
  });
  return { frame, seen };
}

test("show computes only the rows that it prints, and one more", () => {
  const { frame, seen } = watchedFrame();
  const out = vi.spyOn(host, "out").mockImplementation(() => {});
  frame.filter(new Column("id").between(600, 900)).show(3);
  expect(out.mock.calls[0][0]).toContain("|602|1204.0|");
  expect(seen).toEqual([600, 601, 602, 603]);
});

test("a column that is not read is not computed", () => {
  const { frame, seen } = watchedFrame();
  expect(frame.count()).toBe(1000n);
  expect(frame.select("id").collect()).toHaveLength(1000);
  expect(seen).toEqual([]);
});

test("a cached column is computed once, until it is released", () => {
  const { frame, seen } = watchedFrame();
  frame.cache();
  readColumns(frame, ["twice"]);
  readColumns(frame, ["twice"]);
  expect(seen).toHaveLength(1000);
  readColumns(frame.unpersist(), ["twice"]);
  expect(seen).toHaveLength(2000);
});

test("the parts of a split hold every row once", () => {
  const parts = datasetSampling.randomSplit(SparkSession.active().range(500n), Float64Array.of(3, 1, 2), 9n);
  const ids = parts.flatMap((part) => [...numbersOf(readColumns(part, ["id"]).columns[0])]);
  expect(ids.sort((a, b) => a - b)).toEqual([...Array(500).keys()]);
});

test("wherever a file is cut, its pieces hold each line once", () => {
  const text = fc
    .array(fc.constantFrom("a", "bc", "\n", "\r\n", "\r"), { minLength: 1 })
    .map((parts) => parts.join(""));
  const property = fc.property(text, fc.integer({ min: 1, max: 9 }), (content, step) => {
    const [file] = listFiles([fileOf("lines.txt", content)]);
    const pieces = [];
    for (let start = 0; start < file.size; start += step)
      pieces.push(Buffer.from(readLines({ file, start, end: Math.min(start + step, file.size) })).toString());
    expect(pieces.join("")).toBe(content);
    for (const piece of pieces.filter(Boolean).slice(0, -1)) expect(piece).toMatch(/[\r\n]$/);
  });
  fc.assert(property, { seed: 1 });
});

test("a line that starts exactly at a cut belongs to the piece before it", () => {
  SparkSession.active().conf.set("spark.sql.files.maxPartitionBytes", "12");
  const frame = readLibsvm(fileOf("cut.txt", "0 1:1\n1 1:1\n2 1:1\n3 1:1\n"));
  expect(readPartitions(frame, ["label"]).map(({ columns }) => [...numbersOf(columns[0])])).toEqual([[0, 1, 2], [3]]);
});

test("a parsed file is reused until it changes", () => {
  const path = fileOf("changing.txt", "1 1:1\n");
  const labels = () => readColumns(readLibsvm(path), ["label"]).columns[0];
  expect(labels()).toBe(labels());
  writeFileSync(path, "25 1:1\n");
  expect(labels().get(0)).toBe(25);
});

test("numbers read from bytes are the nearest doubles", () => {
  const property = fc.property(fc.stringMatching(/^-?\d{1,10}\.\d{0,10}$/), (text) => {
    expect(readDouble(Buffer.from(text), 0, text.length)).toBe(Number(text));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("a missing path is found by its name, with one note", () => {
  const note = vi.spyOn(host, "note").mockImplementation(() => {});
  mkdirSync(join(folder, "deep"));
  const path = fileOf("deep/moved.txt", "");
  const written = "C:\\Users\\me\\moved.txt";
  expect(locate(written)).toBeUndefined();
  host.settings.dataFolders = [folder];
  expect([locate(written), locate(written), locate(path)]).toEqual([path, path, path]);
  expect(note).toHaveBeenCalledTimes(1);
});
