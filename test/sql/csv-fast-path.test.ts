/** The WebAssembly fast path through CSV reads what the scanner alone reads. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { ColumnWriter } from "../../src/sql/io/csv/column-writer.ts";
import { CsvFastPath, suitsFastPath } from "../../src/sql/io/csv/fast-path.ts";
import { csvOptions } from "../../src/sql/io/csv/options.ts";
import { countLines } from "../../src/sql/io/csv/parse.ts";
import { Records } from "../../src/sql/io/csv/records.ts";
import { Scanner } from "../../src/sql/io/csv/scanner.ts";

function read(text, settings, storages, skipped, takesFastPath) {
  const bytes = Buffer.from(text);
  const { dialect } = csvOptions(new Map(Object.entries(settings)));
  const capacity = countLines(bytes, dialect);
  const writers = storages.map((storage) => new ColumnWriter(storage, capacity, dialect));
  const positions = new Uint32Array(2 * capacity);
  const records = new Records(
    new Scanner(bytes, dialect),
    dialect,
    writers,
    skipped && Buffer.from(skipped),
    positions,
  );
  expect(suitsFastPath(records)).toBe(true);
  const length = (takesFastPath ? new CsvFastPath(records) : records).readAll(capacity);
  const hex = (array) => array && Buffer.from(array.buffer, array.byteOffset, array.byteLength).toString("hex");
  const columns = writers.map((writer) => writer.finish(length));
  return JSON.stringify({
    length,
    ragged: records.ragged,
    positions: hex(positions),
    columns: columns.map((column) => ({ ...column, values: hex(column.values), valid: hex(column.valid) })),
  });
}

const agrees = (...args) => read(...args, true) === read(...args, false);

const NUMBERS = [
  "0",
  "-0",
  "7",
  "-999",
  "2147483648",
  "123456789",
  "-0.0",
  "5.",
  ".25",
  "1.2.3",
  "-",
  ".",
  "1e3",
  "+4",
];
const TEXTS = ["", " ", "NA", "é", "a\0", "a", "sixteen bytes ok", "seventeen bytes ok", "#x", '"', '""', "\\", 'a"b'];
const plain = fc.oneof(
  fc.constantFrom(...NUMBERS, ...TEXTS),
  fc.bigInt(-(10n ** 20n), 10n ** 20n).map(String),
  fc.tuple(fc.integer(), fc.nat()).map((halves) => halves.join(".")),
);
const field = fc.oneof(
  { arbitrary: plain, weight: 6 },
  { arbitrary: plain.map((text) => `"${text}"`), weight: 3 },
  fc.constantFrom('"a,b"', '"a\nb"', '"a\\"b"', '"a""b"', '"a" '),
);
const OPTIONS = [
  {},
  { multiline: "true" },
  { comment: "#", nullvalue: "NA" },
  { nullvalue: "-999", emptyvalue: "none" },
  { nanvalue: "7", escape: '"' },
  { quote: "" },
];

test("on odd fields, ragged records and every ending of lines, over several windows", () => {
  const storage = fc.constantFrom("int", "long", "double", "text", "skip");
  const table = fc.array(storage, { minLength: 1, maxLength: 4 }).chain((storages) => {
    const whole = fc.array(field, { minLength: storages.length, maxLength: storages.length });
    const record = fc.oneof({ arbitrary: whole, weight: 8 }, fc.array(field, { maxLength: 5 }));
    const line = fc.tuple(record, fc.constantFrom("\n", "\r\n", "\r"));
    return fc.tuple(fc.constant(storages), fc.array(line, { minLength: 20, maxLength: 40 }));
  });
  const cases = fc.tuple(table, fc.constantFrom(...OPTIONS), fc.constantFrom(",", "\t", "."), fc.boolean(), fc.nat(9));
  const holds = ([[storages, lines], options, sep, skips, cut]) => {
    const once = lines.map(([fields, ending]) => fields.join(sep) + ending).join("");
    const text = once.repeat(Math.ceil((cut < 2 ? 140_000 : 3000) / once.length));
    const skipped = skips ? lines[0][0].join(sep) : undefined;
    return agrees(text.slice(0, text.length - cut), { ...options, sep }, storages, skipped);
  };
  fc.assert(fc.property(cases, holds), { seed: 3, numRuns: 150 });
});

test("with more distinct texts than its table holds, and a field longer than its window", () => {
  const lines = Array.from({ length: 20_000 }, (_, row) => `t${row % 9000},t${row % 7}`);
  lines[500] = `${"x".repeat(70_000)},y`;
  expect(agrees(lines.join("\n"), {}, ["text", "text"], undefined)).toBe(true);
});

test("a CRLF across two windows ends one line", () => {
  const { dialect } = csvOptions(new Map());
  expect(countLines(Buffer.from(`${"x".repeat(65_535)}\r\nb\rc\n`), dialect)).toBe(3);
});
