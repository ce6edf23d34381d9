/** Data several times the size of memory, and the spill files of a session that is interrupted or killed. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as delay } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { bin, removeFolder, scratchFolder } from "../support/kindling.ts";

const ROWS = 600_000;
const PADDING = 500;
const TABLE = `
val rows = spark.range(0, ${ROWS}, 1, 4).selectExpr("id", "id * 7919 % ${ROWS} k", "concat(lpad(id * 31 % ${ROWS}, 6, '0'), repeat('a', ${PADDING})) a", "concat(lpad(id % ${ROWS / 4}, 6, '0'), repeat('b', ${PADDING})) b")`;
const WIDE = `${TABLE}
rows.orderBy("a").write.parquet("sorted")
val stored = spark.read.parquet("sorted")
println(stored.groupBy("b").agg(max("a").as("a")).agg(count("a")).head)
println(stored.as("l").join(stored.as("r"), $"l.id" === $"r.k").agg(count("*"), max(length($"l.a") + length($"r.b"))).head)`;
const TALL = `
val rows = spark.range(0, 2000000, 1, 4).selectExpr("id", "concat(id * 31 % 2000000, repeat('a', 70)) a")
rows.write.csv("text")
spark.read.schema(rows.schema).csv("text").orderBy("a").write.parquet("sorted")
println(spark.read.parquet("sorted").count())
println(spark.range(20000000).groupBy("id").count().count())`;

function scratchSession() {
  const cwd = scratchFolder({
    "wide.scala": WIDE,
    "tall.scala": TALL,
    "long.scala": `${TABLE}\nrows.orderBy("a").write.csv("unfinished")`,
    "empty.scala": "println(1)",
  });
  onTestFinished(() => removeFolder(cwd));
  const temporary = join(cwd, "temporary");
  mkdirSync(temporary);
  const env = { ...process.env, KINDLING_MEMORY_MB: "512", TMPDIR: temporary, TEMP: temporary };
  return {
    start: (script) => spawn(process.execPath, [bin, "run", script], { cwd, env, stdio: ["ignore", "pipe", "pipe"] }),
    spillFolders: () => readdirSync(temporary).filter((name) => name.startsWith("kindling-spill-")),
  };
}

test.each([
  ["a sort, a grouping and a join of 600 MB", "wide.scala", `[${ROWS / 4}]\n[${ROWS},${2 * (6 + PADDING)}]\n`],
  ["a sort of 170 MB of CSV and a count of 20 million groups", "tall.scala", "2000000\n20000000\n"],
])("%s run in 512 MB", { timeout: 600_000 }, async (_, script, expected) => {
  const { start, spillFolders } = scratchSession();
  const child = start(script);
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr)]);
  expect(stdout, stderr).toBe(expected);
  expect(spillFolders()).toEqual([]);
});

test.skipIf(process.platform === "win32").each([
  ["SIGINT", 0],
  ["SIGKILL", 1],
])("after %s, no spill file outlives the next start", async (signal, left) => {
  const { start, spillFolders } = scratchSession();
  const child = start("long.scala");
  while (spillFolders().length === 0) await delay(20);
  child.kill(signal);
  await once(child, "close");
  expect(spillFolders()).toHaveLength(left);
  await once(start("empty.scala"), "close");
  expect(spillFolders()).toEqual([]);
});
