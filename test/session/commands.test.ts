/** The colon commands, the magics and the flags that set a session up. */
import { expect, test } from "vitest";
import { kindling } from "../support/kindling.ts";

const run = (text, files = {}, flags = []) =>
  kindling(["run", ...flags, "a.scala"], { files: { "a.scala": text, ...files } });

test(":type runs nothing, and :vars, :imports and :history list the session", async () => {
  const lines = ["val x = 1.0", "import scala.util.Try", ':t { println("ran"); List(x) }', ":vars", ":imp", ":hi 2"];
  const { stdout, code } = await run(lines.join("\n"));
  expect(stdout).toMatch(/^List\[Double\]\nx: Double = 1.0\n 1\) import /);
  expect(stdout).toMatch(/\d\) import scala.util.Try\n {3}5 {2}:imp\n {3}6 {2}:hi 2\n$/);
  expect(code).toBe(0);
});

test(":save writes what succeeded, :reset forgets it and :load brings it back", async () => {
  const { stdout, stderr } = await run("val x = 2\nval y = 1 / 0\n:save s.scala\n:reset\nx\n:load s.scala\nprintln(x)");
  expect(stderr).toContain("saved 1 statement to s.scala");
  expect(stderr).toContain("a.scala:5:1: error: not found: value x");
  expect(stdout).toMatch(/\n2\n$/);
});

test(":replay starts afresh, however often it is used", async () => {
  const { stdout } = await run("var n = 0\nn += 1\n:replay\n:replay\nprintln(n)");
  expect(stdout).toBe(`${"Replaying: var n = 0\nReplaying: n += 1\n".repeat(2)}1\n`);
});

test(":silent turns the echo off and on, and :q leaves", async () => {
  const { stdout } = await kindling([], { input: ":silent\nval a = 1\n:silent\nval b = 2\n:q\nval c = 3" });
  expect(stdout.match(/^\w: Int.*/gm)).toEqual(["b: Int = 2"]);
});

test("timed code keeps its definitions, and its errors their lines", async () => {
  const { stdout, stderr } = await run("%%time\nval a = 1\n\n:time {\n  println(a)\n}\n%time nope");
  expect(stdout).toMatch(/^1\n(Time: [\d.]+ m?s\n){3}$/);
  expect(stderr).toMatch(/^a.scala:7:\d+: error: not found: value nope/);
});

test("SQL magics show each query", async () => {
  const { stdout } = await run(
    "val a = 1\n%sql select ';' a\n%%sql\nselect 7 b; -- one; two\nselect 8 c;\n\nprintln(a)",
  );
  expect(stdout.match(/[;\d]/g)).toEqual([";", "7", "8", "1"]);
});

test(":doc and :help describe, and a command inside a string is text", async () => {
  const { stdout } = await run(':doc math.sqrt\n:help load\n:paste\nprintln("""\n:quit""")');
  expect(stdout).toMatch(/^def sqrt\(.*\n:load FILE +run a file\n\n:quit\n$/s);
});

test.each([
  [":nope", "there is no command :nope"],
  [":re", ":re could be :replay or :reset"],
  [":load", "write it as :load FILE"],
  [":load none/*.scala", "cannot read none/*.scala: there is no such file"],
  [":load a.scala", "files load each other more than 32 deep"],
  [":save none/a.scala", "cannot write none/a.scala"],
  [":type nope", "not found: value nope"],
  [":reset now", ":reset takes no argument"],
])("%s is refused, and the file goes on", async (command, message) => {
  const { stdout, stderr, code } = await run(`${command}\nprintln("on")`);
  expect([stderr, stdout, code]).toEqual([expect.stringContaining(message), expect.stringContaining("on\n"), 1]);
});

test("-i runs a file first, and --conf sets Spark's settings", async () => {
  const flags = ["-i", "i.scala", "--conf", "spark.my=a=b"];
  const { stdout } = await run('println(x + spark.conf.get("spark.my"))', { "i.scala": "val x = 4" }, flags);
  expect(stdout).toBe("4a=b\n");
  const refused = await run("spark.range(1).show()", {}, ["--conf", "spark.sql.ansi.enabled=true"]);
  expect(refused.stderr).toContain("spark.sql.ansi.enabled");
});

test("a source that is too long or too deep is refused", async () => {
  expect((await run("1\n".repeat(2_500_001))).stderr).toContain("more than 5,000,000 characters");
  expect((await run(`println(${"(".repeat(500)}1${")".repeat(500)})`)).stdout).toBe("1\n");
  expect((await run(`${"(".repeat(100_000)}1${")".repeat(100_000)}`)).stderr).toContain("nested too deeply");
});
