/** Interrupts, exhausted memory and floods, in a session such as the REPL and the kernel have. */
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { ChildSession } from "../../src/hosting/child-session.ts";
import { root } from "../support/kindling.ts";

// The session looks for its program beside itself, as in a build.
vi.mock("node:child_process", async (original) => {
  const real = await original();
  return { ...real, fork: (_, options) => real.fork(join(root, "dist/session.cjs"), { ...options, execArgv: [] }) };
});

let session;
afterEach(async () => {
  await session.close();
  session = undefined;
  vi.unstubAllEnvs();
});

/** Interrupts at the first event that `stopsAt` accepts. */
async function run(text, stopsAt = (_) => false) {
  session ??= new ChildSession({ master: "local[2]", dataFolders: [], scriptArguments: [] });
  const events = [];
  const on = (event) => {
    events.push(event);
    if (stopsAt(event)) session.interrupt();
  };
  const submission = { text, origin: "<console>", echo: false, stopsAtFailure: true };
  const ending = await session.run(submission, { on, readLine: async () => null });
  const printed = events.map((event) => (event.kind === "output" ? event.text : (event.outcome?.report ?? "")));
  return { ending: ending.kind, reason: ending.reason, events, printed: printed.join("") };
}

const atOutput = ({ kind }) => kind === "output";

test.each(["while (true) {}", "Thread.sleep(1000000)"])("%s is interrupted, and variables remain", async (code) => {
  expect((await run(`val a = 1\nprintln("go"); ${code}`, atOutput)).ending).toBe("interrupted");
  expect((await run("println(a)")).printed).toBe("1\n");
});

test("a slow fit reports progress and can be interrupted, and a quick one reports none", async () => {
  await run(`val df = (1 to 50).map(i => (i, i % 7, i % 5 * 1f)).toDF("user", "item", "rating")
    val als = new org.apache.spark.ml.recommendation.ALS()`);
  const { ending, events } = await run("als.setMaxIter(100000000).fit(df)", ({ kind }) => kind === "progress");
  expect(ending).toBe("interrupted");
  expect(events.find(({ kind }) => kind === "progress")).toMatchObject({ label: "Iterations", total: 100000000 });
  const quick = await run("println(als.setMaxIter(1).fit(df).rank)");
  expect(quick.printed).toBe("10\n");
  expect(quick.events.filter(({ kind }) => kind === "progress")).toEqual([]);
});

test("an object whose initialiser was interrupted is made again", async () => {
  await run('var waits = true\nobject A { println("in"); while (waits) {}; val b = 5 }');
  await run("A.b", atOutput);
  expect((await run("waits = false\nprintln(A.b)")).printed).toBe("in\n5\n");
});

test("interrupts while the compiler and the library first load break nothing", async () => {
  const code = `println(new org.apache.spark.ml.feature.Tokenizer().setInputCol("t")
    .transform(spark.sql("select 'a b' t")).count())`;
  for (let i = 0; i < 12; i++) await run(`${code}; while (true) {}`, ({ kind }) => kind === "statement");
  expect((await run(code)).printed).toBe("1\n");
});

test.each([
  ["the heap", "var all = List[List[Int]](); while (true) all ::= List(1, 2, 3)"],
  ["arrays", "val ones = Array.fill(1000000)(1.0); var all = List[Array[Double]](); while (true) all ::= ones.clone()"],
])("after memory is exhausted by %s, :replay restores the variables", async (_, code) => {
  vi.stubEnv("KINDLING_MEMORY_MB", "400");
  expect((await run(`val a = 6\nval b = a * 7\n${code}`)).reason).toContain("ran out of memory");
  await run(":replay");
  expect((await run("println(b)")).printed).toBe("42\n");
});

test("running a cell again frees its old values, except those that code still uses", async () => {
  vi.stubEnv("KINDLING_MEMORY_MB", "500");
  await run("val ones = Array.fill(1000000)(1.0)");
  await run("val big = Array(7.0)\ndef first = big(0)\nval o = List(3)\nimport o.head\nval o = 1");
  for (let i = 0; i < 100; i++) expect((await run("val big = ones.clone(); 2")).ending).toBe("finished");
  expect((await run("println(first + head + res5)")).printed).toBe("12.0\n");
});

test("a flood keeps its start and its end, and can still be interrupted", async () => {
  const { ending, printed } = await run('while (true) println("x" * 99)', ({ kind }) => kind === "overflow");
  expect(ending).toBe("interrupted");
  expect(printed.slice(5_000_000)).toMatch(/^note: too much output; left out here: [\d,]+ lines, .*\n(x{99}\n){100}$/);
  expect((await run("println(1)")).printed).toBe("1\n");
});

test("text that opens with a dot goes on from the last result", async () => {
  const steps = [
    ["val xs = List(1, 2, 3)", ".map(_ + 1)", ".sum", "9"],
    ['val (p, q) = (1, "two")', "import scala.math._", ".length", "3"],
    ['val `a b` = "four"', ".length", "4"],
    ["var v = 5; val other = 0", "v = 6", "absent", "  .toString", "6"],
    ["object O { def z = 1 }", ".z", "1"],
    ["def g = 7", ".toLong\n.toDouble", "7.0"],
    ["3", ".5", "0.5"],
  ];
  for (const inputs of steps) {
    for (const input of inputs.slice(0, -1)) await run(input);
    expect((await run(".toString.foreach(print)")).printed).toBe(inputs.at(-1));
  }
  await run('"text"');
  expect(await session.complete(".toUpperC", 9)).toMatchObject({ start: 1, end: 9, items: [{ text: "toUpperCase" }] });
});

test("a line that uses an earlier input's failed definition is not taken for prose", async () => {
  await run("val answer = scala.concurrent.Future(1)");
  expect((await run("answer foreach println\nprintln(1)")).printed).toMatch(
    /^<console>:1:1: error: answer is not defined/,
  );
});
