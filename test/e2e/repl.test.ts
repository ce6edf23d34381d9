/** The REPL as a user sees it, through a real pseudo-terminal. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { bin, removeFolder, scratchFolder } from "../support/kindling.ts";
import { ctrl, DOWN, F1, LEFT, openRepl, pasted, python, UP } from "./terminal.ts";

const [RED, GREEN, MAGENTA] = [1, 2, 5];
let cwd;

beforeEach(({ skip }) => {
  cwd = scratchFolder();
  skip(!python, "a pseudo-terminal needs Python's pty module, which Windows lacks");
});
afterEach(() => removeFolder(cwd));

test("indents a statement of several lines, which is edited and recalled as a whole", async () => {
  const { type } = await openRepl(cwd);
  await type("def twice(n: Int) = {\r", /\{\n {5}\|$/, 9);
  await type("n * 3\r", /\| {3}n \* 3\n {5}\|$/, 9);
  await type("}", /\| \}$/);
  await type(`${UP}${ctrl("e")}\x7f2\r`, /\{\n {5}\| {3}n \* 2\n {5}\| \}\ntwice: \(n: Int\)Int\n\nscala>$/);
  await type(UP, /Int\n\nscala> def twice.*\n.*n \* 2\n.*\}$/);
  await type(`${DOWN}twice(21)\r`, /Int = 42\n\nscala>$/);
  expect(await (await openRepl(cwd)).leave(ctrl("d"))).toBe(0);
});

test("pastes keep their tabs, with brackets and without", async () => {
  const { type } = await openRepl(cwd);
  await type(pasted('val a = "x\ty"\r\t.count(_ == 9)\r'), /\| {5}\.count\(_ == 9\)\n {5}\|$/);
  await type("\r", /a: Int = 1\n\nscala>$/);
  await type('val b = "x\t\ty"\r\n\t.count(_ == 9)\r\nval c = b + 1\r\n', /b: Int = 2\n\nc: Int = 3\n\nscala>$/);
  await type(":paste\r", /ctrl-D to finish\)\n\n {5}\|$/);
  await type("val d = c\r", /val d = c\n {5}\|$/);
  await type(`.toString${ctrl("d")}`, /now interpreting.\n\nd: String = 3\n\nscala>$/);
});

test("a paste taller than the screen is shown once and runs whole", async () => {
  const { type, screen } = await openRepl(cwd, { rows: 10 });
  const terms = Array.from({ length: 400 }, (_, term) => `  ${term + 1}`).join(",\r");
  await type(pasted(`List(\r${terms}\r).sum`), /\)\.sum$/);
  await type("\x1b<", /scala> List\(\n(.*\n){8}.* 9,$/);
  await type("\r", /Int = 80200\n\nscala>$/);
  expect(screen().match(/ 5,\n/g)).toHaveLength(1);
});

test("goes on after errors, and two empty lines give up on a statement", async () => {
  const { type, colourOf } = await openRepl(cwd);
  await type('val n: Int = "text"', /"text"$/);
  expect([colourOf("val"), colourOf("text")]).toEqual([MAGENTA, GREEN]);
  await type("\r", /<console>:\d+.*error: .*scala>$/s);
  expect([colourOf("error:"), colourOf("^^^")]).toEqual([RED, RED]);
  await type("math.max(1,\r\r\r", /error: .*never closed.*scala>$/s);
  await type("val fine = 1\r", /fine: Int = 1/);
});

test("NO_COLOR turns colours off, and a pipe gets no escapes at all", async () => {
  const plain = await openRepl(cwd, { env: { NO_COLOR: "1" } });
  await plain.type("val n: Int = true\r", /error: .*scala>$/s);
  expect(plain.raw().split("\x1b").join("<")).not.toMatch(/<\[[\d;]*m/);
  const piped = await openRepl(cwd, { command: ["sh", "-c", '"$0" "$1" | cat', process.execPath, bin] });
  await piped.type("List(1,\r", /\|$/);
  await piped.type("2).sum\r", /Int = 3\n\nscala>$/);
  expect(piped.raw()).not.toContain("\x1b");
  expect(await piped.leave(ctrl("d"))).toBe(0);
});

test("Ctrl-C drops an input or stops a statement, and keeps the variables", async () => {
  const { type } = await openRepl(cwd);
  await type(ctrl("c").repeat(3), /(scala> \^C\n){3}scala>$/);
  await type("var kept = 1\r", /kept: Int = 1\n\nscala>$/);
  await type("kept = {\r", /\|$/);
  await type(`99${ctrl("c")}`, /99\^C\nscala>$/);
  for (const endless of [
    "while (true) {}",
    "Thread.sleep(100000)",
    "scala.io.StdIn.readLine()",
    'while (true) println("gogo")',
  ]) {
    await type(`{ kept += 1; println("go" * 2); ${endless} }\r`, /gogo$/);
    await type(`typed ahead${ctrl("c")}`, /Interrupted.*\n\nscala>$/);
  }
  await type(`while (true) {}\r${ctrl("c")}`, /\{\}\nInterrupted.*\n\nscala>$/);
  await type("println(kept)\r", /\n5\n/);
});

test("a line that opens with a dot goes on from the last result", async () => {
  const { type } = await openRepl(cwd);
  await type("spark.range(5)\r", /bigint\]\n\nscala>$/);
  await type(".filter(\r", /\|$/);
  await type('"id > 1")\r', /res1: .*\n\nscala>$/s);
  await type(".count()\r", /res2: Long = 3\n\nscala>$/);
});

test("escape codes in data stay text, and those that the code prints act", async () => {
  const { type, raw, colourOf } = await openRepl(cwd);
  await type('val s = 27.toChar + "[41m"\r', /s: String = \\u001b\[41m\n\nscala>$/);
  await type("Seq(s).toDF(s).show()\r", /(\+-{10}\+\n\|\\u001b\[41m\|\n){2}\+-{10}\+\n+scala>$/);
  for (const input of ["Seq(1).toDF(s).printSchema()", "display(s)", "sys.error(s)", ":vars", ":time s", "s?"])
    await type(`${ctrl("l")}${input}\r`, new RegExp(`${input.replace(/[().?]/g, "\\$&")}\\n.+\\n\\nscala>$`, "s"));
  expect(raw()).not.toContain("\x1b[41m");
  await type('println(27.toChar + "[31m" + "wa" + "rm" + 27.toChar + "[0m")\r', /warm\n\nscala>$/);
  expect(colourOf("warm")).toBe(RED);
});

test("running code reads from the terminal, and sets the exit code", async () => {
  const { type, leave, raw } = await openRepl(cwd);
  await type('val names = List.fill(3)(scala.io.StdIn.readLine("Who" + "? "))\r', /Who\?$/);
  await type(`Aa${LEFT}d\r`, /\nWho\? Ada\nWho\?$/);
  await type("Bo\rCy\r", /List\(Ada, Bo, Cy\)\n\nscala>$/);
  expect(await leave("sys.exit(4)\r")).toBe(4);
  expect(raw()).toContain("\x1b[?2004l");
});

test("history outlives a kill, is shared by two sessions, and can be searched", async () => {
  const [first, second] = [await openRepl(cwd), await openRepl(cwd)];
  await first.type("val apple = 5\r", /Int = 5\n\nscala>$/);
  await second.type("val pear = 6\r", /Int = 6\n\nscala>$/);
  await first.type('while (true) { println("go" * 2); Thread.sleep(100000) }\r', /gogo$/);
  await first.kill();
  await second.type(`${ctrl("r")}SLEEP`, /scala> while.*\nsearch: SLEEP$/);
  expect(readFileSync(join(cwd, "history"), "utf8").trim().split("\n")).toHaveLength(3);

  const { type } = await openRepl(cwd);
  await type(`val${UP}`, /scala> val pear = 6$/);
  await type(UP, /scala> val apple = 5$/);
  await type(DOWN + DOWN, /scala> val$/);
  await type(`${ctrl("u")}${ctrl("r")} = ${ctrl("r")}`, /scala> val apple = 5\nsearch: {2}=$/);
  await type("\r\r", /apple: Int = 5/);
});

test("wide characters take two columns, and the input follows the terminal's width", async () => {
  const { type, resize, screen } = await openRepl(cwd);
  await type('"日本e\u0301語"', /語"$/, 16);
  await type(`${LEFT}${LEFT}\x7f`, /"日本語"$/, 12);
  await type(`${ctrl("e")} + "${"x".repeat(40)}"`, /x{40}"$/, 60);
  resize(40);
  await type("", /scala> "日本語" \+ "x{20}\nx{20}"$/, 21);
  resize(100);
  await type("", /\nscala> "日本語" \+ "x{40}"$/, 60);
  expect(screen().match(/scala>/g)).toHaveLength(1);
});

test("Tab completes, with a menu when there is a choice", async () => {
  const { type } = await openRepl(cwd);
  await type("val lemonade = 1; val lemongrass = 2\r", /Int = 2\n\nscala>$/);
  await type("lem\t", /scala> lemon\n +lemonade .*Int\n +lemongrass .*Int$/);
  await type("\t\t", /scala> lemongrass\n +lemonade .*\n> lemongrass .*$/);
  await type("\r", /scala> lemongrass$/);
  await type(".toHexS\t", /scala> lemongrass.toHexString$/);
  await type("\r", /String = 2\n\nscala>$/);
});

test("F1 and a trailing question mark inspect", async () => {
  const { type } = await openRepl(cwd);
  await type("def half(n: Int) = n / 2.0\r", /Double\n\nscala>$/);
  await type(`half${F1}`, /scala> half\n.*n: Int.*Double/);
  await type("?", /scala> half\?$/);
  await type("\r", /scala> half\?\n.*n: Int.*Double.*\n\nscala>$/s);
});

test("takes a paste of 400 kB", async () => {
  const { type } = await openRepl(cwd);
  const lines = `${"0123456789".repeat(4)}\r`.repeat(10_000);
  await type(`${pasted(`"""${lines}""".length`)}\r`, /Int = 410000\n\nscala>$/);
});

test("a long query shows a progress bar, which Ctrl-C takes away", async () => {
  const { type, screen } = await openRepl(cwd);
  await type('spark.range(100000000000L).agg(sum($"id" % 7)).show()\r', /Query.*[█░]{10,}.* \d+ rows/);
  await type(ctrl("c"), /Interrupted.*\n\nscala>$/);
  expect(screen()).not.toContain("░");
});

test("a long fit shows a progress bar, which Ctrl-C takes away", async () => {
  const { type, screen } = await openRepl(cwd);
  const code = [
    "import org.apache.spark.ml.linalg.Vectors",
    'val points = (1 to 2000).map(n => (n * 7919 % 101.0, Vectors.dense(n, n % 13))).toDF("label", "features")',
    "new org.apache.spark.ml.regression.GBTRegressor().setMaxIter(100000).fit(points)",
  ];
  await type(`${pasted(code.join("\r"))}\r`, /[█░]{10,} \d+%.*$/);
  await type(ctrl("c"), /Interrupted.*\n\nscala>$/);
  expect(screen()).not.toContain("░");
});
