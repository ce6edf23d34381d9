/** The CSV reader on files too large for a transcript: cuts between partitions, and types that change late. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { cellsOf } from "../../src/sql/columns/build.ts";
import { listFiles } from "../../src/sql/io/common/files.ts";
import { csv } from "../../src/sql/io/csv/format.ts";

const folder = mkdtempSync(join(tmpdir(), "kindling-csv-"));
afterAll(() => rmSync(folder, { recursive: true }));

function open(name, content, options = {}) {
  writeFileSync(join(folder, name), content);
  const [file] = listFiles([join(folder, name)]);
  const source = csv.open([file], new Map(Object.entries({ header: "true", inferschema: "true", ...options })));
  const column = (index, start = 0, end = file.size) =>
    [...source.read({ file, start, end })].flatMap((batch) => cellsOf(batch.column(index)));
  return { schema: source.schema.simpleString(), size: file.size, column };
}

test.each([["\n"], ["\r\n"], ["\r"], [";"]])("every cut of lines that end in %j gives each row once", (ending) => {
  const text = ["n,s", '1,"a,b"', "", "22,é", "333,c"].join(ending);
  const { size, column } = open(
    `cut-${ending.length}-${ending.charCodeAt(0)}.csv`,
    text,
    ending === ";" ? { linesep: ";" } : {},
  );
  for (let cut = 1; cut < size; cut++) expect([...column(1, 0, cut), ...column(1, cut)]).toEqual(["a,b", "é", "c"]);
});

test("a last row can widen each type, and thousands of distinct texts survive", () => {
  const rows = Array.from({ length: 3000 }, (_, i) => `${i},${i},${i},,2020-01-01,text ${i}`);
  const last = "3000000000,0.5,x,7,2020-01-01 10:00:00,text 0";
  const { schema, column } = open("late.csv", ["a,b,c,d,e,f", ...rows, last].join("\n"));
  expect(schema).toBe("struct<a:bigint,b:double,c:string,d:int,e:timestamp,f:string>");
  expect(column(1).slice(-2)).toEqual([2999, 0.5]);
  expect(column(5)).toEqual([...rows.map((_, i) => `text ${i}`), "text 0"]);
});

test("a header that recurs takes no part in inference", () => {
  const { schema, column } = open("again.csv", "n,ok\n1,true\nn,ok\n2,false\n");
  expect(schema).toBe("struct<n:int,ok:boolean>");
  expect(column(0)).toEqual([1, null, 2]);
});

test("a gzipped file is unpacked", () => {
  expect(open("packed.csv.gz", gzipSync("n\n1\n2\n")).column(0)).toEqual([1, 2]);
});
