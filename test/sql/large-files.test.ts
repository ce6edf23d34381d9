/** Files that are large enough to be parsed in chunks. */
import { expect, test } from "vitest";
import { kindling } from "../support/kindling.ts";

const ROWS = 90_000;
const ENDINGS = ["\n", "\r\n", "\n\n", "\n# a comment\n", "\r"];
const AMOUNTS = ["1.5", "-0.25", "", "3", "1e3", "-0.0", ".5", "0.12345678901234567", "NaN"];

function line(row) {
  const city = row % 13 === 0 ? "" : row % 5 === 0 ? `"São, ""${row % 7}"""` : `city${(row >> 12) + (row % 3)}`;
  const fields = [row, row % 977 === 0 ? "many" : AMOUNTS[row % AMOUNTS.length], city, `name${row}`, row * 1e6];
  return fields.slice(0, row % 1009 === 0 ? 3 : 5).join() + ENDINGS[row % ENDINGS.length];
}

const body = `id,amount,city,name,big\n${Array.from({ length: ROWS }, (_, row) => line(row)).join("")}`;

/** With the column of corrupt records, a split is parsed in one piece. */
const COMPARE = `
val reader = spark.read.option("header", true).option("comment", "#").option("escape", "\\"")
val columns = "id INT, amount DOUBLE, city STRING, name STRING, big LONG"
val chunked = reader.schema(columns).csv("rows.csv").collect.map(_.toString)
val whole = reader.schema(columns + ", _corrupt_record STRING").csv("rows.csv").drop("_corrupt_record").collect.map(_.toString)
println(chunked.length + " " + chunked.sameElements(whole))
println(Seq(1, 5, 977, 1009).map(chunked).mkString(" "))`;

test.each([
  ["one thread", "1", body],
  ["the pool", "pool", body],
  ["a byte-order mark and a separator line", "2", `\ufeffsep=,\n${body}`],
  ["Windows-1252", "2", Buffer.from(body, "latin1")],
])("chunks give the rows that one piece does: %s", async (_, threads, text) => {
  const files = { "rows.csv": text, "a.scala": COMPARE };
  const { stdout } = await kindling(["run", "--master", "local[2]", "a.scala"], {
    files,
    env: { KINDLING_THREADS: threads },
  });
  expect(stdout).toBe(
    `${ROWS} true\n[1,-0.25,city1,name1,1000000] [5,-0.0,São, "5",name5,5000000] ` +
      "[977,null,city2,name977,977000000] [1009,-0.25,city1,null,null]\n",
  );
});
