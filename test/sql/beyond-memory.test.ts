/** Whole sessions with little memory: what can spill gives the same answers, and what cannot is refused. */
import { mkdtempSync, readdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { nodeMemory } from "../../src/platform/node/engine.ts";
import { kindling, removeFolder } from "../support/kindling.ts";

/** This leaves the smallest budget, 16 MB. */
const LITTLE_MB = "320";

async function runWith(memoryMb, script) {
  const folder = mkdtempSync(join(tmpdir(), "kindling-temporary-"));
  onTestFinished(() => removeFolder(folder));
  const result = await kindling(["run", "--master", "local[2]", "a.scala"], {
    files: { "a.scala": `def spills = new java.io.File(sys.env("TMPDIR")).list.count(_.contains("spill"))\n${script}` },
    env: { KINDLING_MEMORY_MB: memoryMb, TMPDIR: folder, TEMP: folder },
  });
  expect(readdirSync(folder).filter((name) => name.includes("spill"))).toEqual([]);
  return result;
}

const FRAMES = `
val made = spark.range(0, 40000, 1, 2).selectExpr("id", "int(id * 7919 % 1000) k", "concat(id * 31 % 40000, repeat('x', 400)) text")
made.write.option("header", true).csv("csv")
made.write.json("json")
val csv = spark.read.option("header", true).option("inferSchema", true).csv("csv")
csv.orderBy("text").write.parquet("sorted")
println(csv.schema.simpleString + " " + spark.read.json("json").count + " " + spark.read.text("csv").count)
println(spark.read.parquet("sorted").agg(sum("id"), countDistinct("text")).head)
println(csv.orderBy(desc("text")).coalesce(1).select("id").collect.take(2).map(_.getInt(0)).toList)
csv.cache.count
println(spills)
csv.unpersist()
println(spills)`;

test("files are read, sorted, cached and written in pieces", async () => {
  expect(await runWith(LITTLE_MB, FRAMES)).toMatchObject({
    stdout: "struct<id:int,k:int,text:string> 40000 40002\n[799980000,40000]\nList(34839, 23229)\n1\n0\n",
    code: 0,
  });
});

const RDDS = `
case class Item(id: Long, tags: List[String], weight: Option[Double], codes: Array[Int])
val items = sc.range(0, 30000, 1, 2).map(i => (i * 31 % 30000, Item(i, List("x" * 600 + i), if (i % 2 == 0) None else Some(1.0), Array(2)))).cache
println(items.values.map(item => item.weight match { case None => 0.0; case Some(w) => w * item.codes(0) }).sum + " " + spills)
println(items.sortByKey(numPartitions = 1).keys.zipWithIndex.filter(pair => pair._1 != pair._2).count)
println(items.join(items, 1).filter(pair => pair._2._1.tags == pair._2._2.tags).count)
println(items.mapValues(_.tags.head).reduceByKey(_ + _).count)`;

test("RDDs spill their caches and shuffles, and get their elements back", async () => {
  expect(await runWith(LITTLE_MB, RDDS)).toMatchObject({ stdout: "30000.0 1\n0\n30000\n30000\n", code: 0 });
});

test("what cannot spill is an OutOfMemoryError, and the variables stay", async () => {
  const script = `
val kept = 7
val rows = spark.range(2000000000L).selectExpr("double(id) label", "id")
rows.collect()
sc.range(0, 2000000000L).map(i => Array.fill(100)(1.0)).collect()
val points = new org.apache.spark.ml.feature.VectorAssembler().setInputCols(Array("id")).setOutputCol("features").transform(rows)
new org.apache.spark.ml.regression.DecisionTreeRegressor().fit(points)
println(kept)`;
  const { code, stdout, stderr } = await runWith(LITTLE_MB, script);
  expect(stderr.match(/^java.lang.OutOfMemoryError: There is no room for/gm)).toHaveLength(3);
  expect({ code, stdout }).toEqual({ code: 1, stdout: "7\n" });
});

test("a query that fails after spilling leaves no file", async () => {
  const script = `
val fails = udf((id: Long) => if (id == 59999) sys.error("with " + new java.io.File(sys.env("TMPDIR")).list.count(_.contains("spill"))) else "x" * 600 + id)
spark.range(60000).select(fails($"id").as("text")).repartition($"text").foreach(_ => ())
println(spills)`;
  const { stdout, stderr } = await runWith(LITTLE_MB, script);
  expect(stderr).toContain("with 1");
  expect(stdout).toBe("0\n");
});

test("right after a collection, dead arrays no longer count as held", () => {
  const memory = nodeMemory();
  const arrays = Array.from({ length: 100 }, () => new Uint8Array(1e6).fill(1));
  memory.collectGarbage();
  const held = memory.heap().external;
  arrays.length = 0;
  memory.collectGarbage();
  expect(memory.heap().external).toBeLessThan(held - 9e7);
});
