/** Random queries give the same rows whichever rules run, however joins are made, spilt or not, on any number of threads. */
import { expect, test, vi } from "vitest";
import { excludableRules } from "../../src/sql/optimizer/optimizer.ts";
import { kindling } from "../support/kindling.ts";
import { randomQueries } from "../support/random-queries.ts";

const TIMEOUT = 300_000;
vi.setConfig({ testTimeout: TIMEOUT });

const SEED = Number(process.env.SEED ?? 1);

/** For each of the settings and each query: its number of rows, and a hash of them without and with their order. */
async function answers(queries, settingsList, { rows, keys, padding = 0, env = {} }) {
  const script = `
for (n <- 1 to 3) {
  def drawn(salt: Int, bound: Int) = s"if(pmod(hash(id, $n, $salt, 1), 9) = 0 AND id < 99, NULL, pmod(hash(id, $n, $salt), $bound))"
  spark.range(0, ${rows}, 1, 3).selectExpr(drawn(1, ${keys}) + " a", drawn(2, 5) + " b", s"concat('k', \${drawn(3, ${keys})}, repeat('-', ${padding})) s")
    .write.parquet("t" + n)
  spark.read.parquet("t" + n).createOrReplaceTempView("t" + n)
}
def lines(name: String) = scala.io.Source.fromFile(name).getLines.toList
for (line <- lines("settings.txt")) {
  val settings = line.split(" ").filter(_.contains("=")).map(_.split("="))
  for (pair <- settings) spark.conf.set(pair(0), pair(1))
  for (query <- lines("queries.txt")) {
    val hashes = spark.sql(query).rdd.map(_.toString.hashCode).collect.toList
    println(s"\${hashes.size} \${hashes.sorted.hashCode} \${hashes.hashCode}")
  }
  for (pair <- settings) spark.conf.unset(pair(0))
}`;
  const files = { "a.scala": script, "queries.txt": queries.join("\n"), "settings.txt": settingsList.join("\n") };
  const { stdout, stderr, code } = await kindling(["run", "--master", "local[2]", "a.scala"], {
    files,
    env,
    timeout: TIMEOUT,
  });
  const lines = stdout.trimEnd().split("\n");
  expect(code, `${stderr}\n${queries[lines.length % queries.length]}`).toBe(0);
  return settingsList.map((_, i) =>
    queries.map((query, j) => {
      const [count, rows, order] = lines[i * queries.length + j].split(" ");
      return { query, count: Number(count), rows, order };
    }),
  );
}

const unordered = (results) => results.map(({ order, ...rest }) => rest);
const without = (rules) =>
  `spark.sql.optimizer.excludedRules=${rules.map((rule) => `org.apache.spark.sql.catalyst.optimizer.${rule}`)}`;
const SHUFFLED = "spark.sql.autoBroadcastJoinThreshold=-1";
const SMALL = { rows: 14, keys: 6 };

async function expectSameRows(queries, settingsList) {
  const [usual, ...others] = await answers(queries, ["usual", ...settingsList], SMALL);
  expect(usual.filter(({ count }) => count > 0).length).toBeGreaterThan(queries.length / 3);
  for (const [i, results] of others.entries()) expect(unordered(results), settingsList[i]).toEqual(unordered(usual));
}

test("each rule can be switched off", () =>
  expectSameRows(
    randomQueries(SEED, 12),
    excludableRules().map((rule) => without([rule])),
  ));

test("all the rules can be switched off, and joins and shuffles made in other ways", () =>
  expectSameRows(randomQueries(SEED + 1, 100), [
    without(excludableRules()),
    SHUFFLED,
    `${SHUFFLED} spark.sql.adaptive.enabled=false spark.sql.shuffle.partitions=3`,
  ]));

test("spilling changes no row, and threads not even their order", async () => {
  const queries = randomQueries(SEED + 2, 8, true);
  // A table's text is larger than the smallest budget, 16 MB, which this much memory leaves.
  const run = async (env) =>
    (await answers(queries, [SHUFFLED], { rows: 40_000, keys: 200_000, padding: 450, env }))[0];
  const usual = await run({ KINDLING_THREADS: "1" });
  expect(await run({ KINDLING_THREADS: "3" })).toEqual(usual);
  expect(unordered(await run({ KINDLING_MEMORY_MB: "320" }))).toEqual(unordered(usual));
});
