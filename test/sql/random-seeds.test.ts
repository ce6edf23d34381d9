/** What no recording can show of the functions that get their seed when they are analysed. */
import { expect, test } from "vitest";
import { kindling } from "../support/kindling.ts";

const printed = async (code, ...flags) =>
  (await kindling(["run", ...flags, "draw.scala"], { files: { "draw.scala": code } })).stdout;

test("--seed repeats their draws from run to run, and nothing else does", async () => {
  const code = 'println(spark.sql("select uuid(), rand(), shuffle(sequence(1, 9))").head)';
  const flags = [["--seed", "7"], ["--seed", "7"], ["--seed", "8"], [], []];
  const [first, again, ...others] = await Promise.all(flags.map((own) => printed(code, ...own)));
  expect(again).toBe(first);
  expect(new Set([first, ...others]).size).toBe(4);
});

test("aggregates that are spelt alike draw apart", async () => {
  const code = 'println(spark.range(9).selectExpr("sum(rand()) a", "sum(rand()) b").where("a = b").count)';
  expect(await printed(code, "--seed", "7")).toBe("0\n");
});

test("shuffle gives every order about as often", async () => {
  const orders = 'spark.range(6000).groupBy(shuffle(array(lit(1), lit(2), lit(3))).as("order")).count';
  expect(await printed(`println(${orders}.where("count between 880 and 1120").count)`, "--seed", "7")).toBe("6\n");
});
