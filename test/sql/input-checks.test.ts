/** Data files as people save them: what is read rightly, what gets a warning, and what gets none. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { host } from "../../src/scala/runtime/host.ts";
import { cellsOf } from "../../src/sql/columns/build.ts";
import { listFiles } from "../../src/sql/io/common/files.ts";
import { formatNamed } from "../../src/sql/io/formats.ts";
import { noteUnknownOptions } from "../../src/sql/io/option-names.ts";
import { parseSchema } from "../../src/sql/types/parse-type.ts";

const folder = mkdtempSync(join(tmpdir(), "kindling-saved-"));
afterAll(() => rmSync(folder, { recursive: true }));
let count = 0;
let notes = [];
host.note = (text) => notes.push(text);

/** Reads the file twice, in two splits where it can be cut, so that a repeated note would show. */
function read(format, content, { schema, suffix = "", ...options } = {}) {
  const path = join(folder, `${count++}.${format}${suffix}`);
  writeFileSync(path, content);
  const [file] = listFiles([path]);
  const settings = new Map(Object.entries({ header: "true", inferschema: "true", ...options }));
  notes = [];
  const [, columns] = [1, 2].map(() => {
    const source = formatNamed(format).open([file], settings, schema && parseSchema(schema));
    const cuts = source.splittable && !suffix ? [0, file.size >> 1, file.size] : [0, file.size];
    const batches = cuts.slice(1).flatMap((end, i) => [...source.read({ file, start: cuts[i], end })]);
    const names = source.schema.fieldNames().filter((name) => name !== "_corrupt_record");
    const cells = (name) => batches.flatMap((batch) => cellsOf(batch.column(source.schema.fieldNames().indexOf(name))));
    return Object.fromEntries(names.map((name) => [name, cells(name)]));
  });
  return { columns, notes };
}

const SAMPLES = {
  csv: "name,price\nZoë €,1.5\nAnn,2.5\nBo,3.5\n",
  json: '{"name":"Zoë €","price":1.5}\n{"name":"Ann","price":2.5}\n',
  libsvm: "1 1:0.5 3:2\n0 2:1.5\n1 3:4\n",
  text: "Zoë €\nAnn\nBo\n",
};
const utf16 = (text) => Buffer.from(text, "utf16le");
const windows = (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1");
const FORMS = [
  ["byte-order mark", (text) => `\ufeff${text}`],
  ["UTF-16LE", (text) => utf16(`\ufeff${text}`)],
  ["UTF-16BE", (text) => utf16(text).swap16()],
  ["CR alone", (text) => text.replaceAll("\n", "\r")],
  ["Windows-1252", windows],
];

for (const [format, text] of Object.entries(SAMPLES))
  test.each(format === "libsvm" ? FORMS.slice(0, -1) : FORMS)(`${format} saved with %s`, (cause, save) => {
    const plain = read(format, text);
    expect(plain.notes).toEqual([]);
    expect(read(format, save(text))).toEqual({ columns: plain.columns, notes: [expect.stringContaining(cause)] });
  });

test("Excel's sep= line, packed UTF-16 and a stray byte in UTF-8 are read rightly", () => {
  const { columns } = read("csv", SAMPLES.csv);
  expect(read("csv", `sep=;\r\n${SAMPLES.csv.replaceAll(",", ";")}`)).toEqual({
    columns,
    notes: [expect.stringContaining("sep=;")],
  });
  expect(read("csv", gzipSync(utf16(SAMPLES.csv)), { suffix: ".gz" }).columns).toEqual(columns);
  expect(read("text", Buffer.concat([Buffer.from("Zoë "), windows("café")])).columns.value).toEqual(["Zoë café"]);
});

test("the user's encoding stands", () => {
  expect(read("csv", windows(SAMPLES.csv), { encoding: "UTF-8" }).columns.name[0]).toBe("Zo\ufffd \ufffd");
  expect(read("csv", windows(SAMPLES.csv), { encoding: "cp1252" })).toEqual(read("csv", SAMPLES.csv));
});

const manyRows = "1,2\n".repeat(20000);

test.each([
  ["csv", "a;b\n1;2,5\n3;4,5\n", {}, '.option("sep", ";")'],
  ["csv", "a\tb\n1\t2\n", {}, '.option("sep", "\\t")'],
  ["csv", "Sales,,\n,,\na,b,c\n1,2,3\n4,5,6\n", {}, "2 lines above"],
  ["csv", "# Exported\na,b\n1,2\n3,4\n", {}, '.option("comment", "#")'],
  ["csv", "a,b\n1,2\n3,4\n", { header: "false" }, '.option("header", true)'],
  ["csv", "1.5,x\n2.5,y\n", {}, '.option("header", false)'],
  ["csv", "a;b\n1;2,5\n3;4,25\n", { sep: ";" }, "decimal commas"],
  ["csv", "a,b\n1,31/01/2024\n2,01/02/2024\n", {}, 'Add .option("dateFormat", "d/M/yyyy")'],
  ["csv", "a,b\n1,01/02/2024\n", {}, "if the month comes first"],
  ["csv", "a, b\n1, 2\n", {}, "ignoreLeadingWhiteSpace"],
  ["csv", "a,b\n1,(5)\n2,3\n", {}, "made for print"],
  ["csv", `a\n${"tea\n".repeat(10)}Tea\n`, {}, "second spelling"],
  ["json", '{"a":"31/01/2024"}\n', {}, 'to_date(col("a"), "d/M/yyyy")'],
  ["json", '{"a":1}\n{"a":"2"}\n', {}, "numbers in quotes"],
  ["csv", "a,b\n1,1.234.567\n2,12.345\n3,7\n", {}, 'translate(col("b"), ".", "")'],
  ["csv", "a,b\n1,1.234.567\n2,-2.000.000\n", {}, "points between its thousands"],
  ["csv", "a;b\n1;1 234,5\n2;7,25\n", { sep: ";" }, "decimal commas and thousands marks"],
  ["csv", 'a,b\n1,"12,34,567"\n2,5\n', {}, "commas in its numbers"],
  ["csv", "a,b\n1,1 234 567\n2,2'345\n", {}, "thousands marks"],
  ["csv", "a,b\n1,inf\n2,+inf\n3,3.5\n", {}, '"+inf" is a second'],
  ["csv", "a,b\n1,inf\n2,3.5\n", {}, 'Add .option("positiveInf", "inf")'],
  ["csv", "a,b\n1,-infinity\n2,3.5\n3,nan\n", {}, '.option("nanValue", "nan").option("negativeInf", "-infinity")'],
  ["csv", `a,b\n${manyRows}3,-INF\n`, {}, '.option("negativeInf", "-INF")'],
  ["csv", `a,b,c\n1,"two\nlines",3\n${"4,x,5\n".repeat(30)}`, {}, "multiLine"],
  ["json", '{"a":1.5}\n{"a":"n/a"}\n', {}, 'text among its numbers, such as "n/a"'],
  ["json", '{"a":1.5}\n{"a":"inf"}\n', {}, 'text among its numbers, such as "inf"'],
  ["json", '{"a":"1.234.567"}\n{"a":"12"}\n', {}, "points between its thousands"],
  ["json", '{"a":"2,5"}\n{"a":"12,75"}\n', {}, "decimal commas"],
  ["json", '{"a":"tea"}\n{"a":" tea "}\n', {}, 'trim(col("a"))'],
  ["json", `${'{"a":"tea"}\n'.repeat(10)}{"a":"Tea"}\n`, {}, "second spelling"],
  ["csv", "a,b\n1,NA\n2,3\n", {}, '.option("nullValue", "NA")'],
  ["csv", 'a,b\n1,"say ""hi"" now"\n', {}, '.option("escape", "\\"")'],
  ["csv", 'a,b,c\n1,"two\nlines",3\n4,x,5\n', {}, "multiLine"],
  ["csv", "a,b\nx,2\ny,3\nTotal,5\n", {}, "row of totals"],
  ["csv", `a,b\n${manyRows}3\n`, {}, 'without 2 fields, such as "3"'],
  ["csv", `a,b\n${manyRows}3,oops\n`, {}, 'such as "oops"'],
  ["csv", "a,b\n1,2\nx,3\n", { schema: "a INT, b INT" }, 'no int for "a" in records such as "x,3"'],
  ["csv", "a\n31/01/2024\n", { schema: "a DATE" }, "dateFormat"],
  ["csv", "<!DOCTYPE html>\n<p>a,b</p>\n", {}, "web page"],
  ["csv", Buffer.from("PK\x03\x04\xff\0\n\xfe,1\n", "latin1"), {}, "workbook"],
  ["csv", Buffer.from("a\n\xcf\xf0\xe8\xe2\xe5\xf2\n", "latin1"), {}, "name its encoding"],
  ["json", '[\n  {"a": 1},\n  {"a": 2}\n]\n', {}, '.option("multiLine", true)'],
  ["json", '{"a":1}\n{"a":2}\n', { multiline: "true" }, "only the first"],
  ["json", '{"a":1}\n{a:2}\n', {}, "allowUnquotedFieldNames"],
  ["json", '{"a":"x"}\n', { schema: "a INT" }, "does not fit the schema"],
])("one warning names the cause or the mend: %#", (format, content, options, expected) => {
  expect(read(format, content, options).notes).toEqual([expect.stringContaining(expected)]);
});

test("a warning keeps Spark's result", () => {
  expect(read("csv", "a;b\n1;2\n").columns).toEqual({ "a;b": ["1;2"] });
});

test.each([
  ["id,genres\n1,a|b|c\n2,d|e|f\n", {}],
  ["tags\na;b\nc;d\n", {}],
  ["country,2019,2020\nChile,1.5,2.5\n", {}],
  [",a\n0,x\n1,y\n", {}],
  ["1,x\n2,y\n", { header: "false" }],
  ['a,b\n"",1\n"x, y",2\n', {}],
  ["a,b\n1,31/01/2024\n", { dateformat: "d/M/yyyy" }],
  ["a,b\n1,NA\n2,3\n", { nullvalue: "NA" }],
  ["a,b\n1,inf\n2,-inf\n3,nan\n4,2\n", { positiveinf: "inf", negativeinf: "-inf", nanvalue: "nan" }],
  ["a,b\n1,Inf\n2,-Infinity\n3,NaN\n", {}],
  ["host,version\n192.168.100.200,1.2.3\n10.100.100.101,1.10.0\n", {}],
  ["name,n\nNan,1\nAnn,2\n", {}],
  ["a,b\n1\n", { schema: "a INT, b INT, _corrupt_record STRING" }],
])("%j is read as meant, in silence", (content, options) => {
  expect(read("csv", content, options).notes).toEqual([]);
});

test("a misspelt option gets the nearest real one", () => {
  notes = [];
  noteUnknownOptions("csv", new Map(["inferschem", "header", "separator", "colour"].map((key) => [key, "x"])));
  expect(notes.map((note) => /"(\w+)"\?$/.exec(note)?.[1])).toEqual(["inferSchema", "sep", undefined]);
});
