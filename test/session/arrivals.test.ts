/** The ways in which code arrives, each run through the built product. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { kindling, removeFolder, scratchFolder } from "../support/kindling.ts";

const run = (text, name = "a.scala", more = []) => kindling(["run", name, ...more], { files: { [name]: text } });

/** Each is a file that prints "ok", with a part of the note that it earns, if any. They share one session, for speed. */
const ARRIVALS = [
  ["a leading dot inside brackets", 'println("OK"\n  .toLowerCase)'],
  ["a leading dot at the top level", 'val a = "OK"\n// lower\n\n  .toLowerCase\nprintln(a)'],
  ["a trailing dot", 'val a = "OK".\n  toLowerCase\nprintln(a)'],
  ["a chain in parentheses", 'val a = ("OK"\n  .toLowerCase\n)\nprintln(a)'],
  ["a call with no dot", 'println("o".trim()concat("k"))'],
  ["else and a brace on their own lines", 'if (1 > 2)\n{ println("no") }\n// or\nelse println("ok")'],
  ["a name bound twice", 'val a = 1\nval a = "ok"\nprintln(a)'],
  ["a late import", 'val a = 1\nimport scala.math.abs\nif (abs(-a) == 1) println("ok")'],
  ["an earlier result", '"ok"\nprintln(res0)'],
  ["accented names", 'val año = "ok"\nprintln(año)'],
  ["output in comments", 'println("ok")\n// res0: Int = 1\n/*\n+--+\nscala> 1\n*/'],
  ["smart quotes in comments and strings", '// “a”\nif ("“a”".head == 0x201c) println("ok")'],
  ["sentences that compile", 'val Some(a) = List("ok") find Set("ok")\nConsole println a'],
  ["a table in a string", 'val t = """\n+--+\n# a\nSome words here\n"""\nif (t.length == 26) println("ok")'],
  ["a package line", 'package a.b\n\nprintln("ok")', "line 1: left out the package"],
  ["a package block", 'package a {\n  object P { val a = "ok" }\n}\nprintln(P.a)', "package"],
  ["prose", '1. Don\'t skip this (really\nNow print the result.\nprintln("ok")', "lines 1-2: left out as prose"],
  ["prose that parses", 'Print the result\nprintln("ok")', "line 1: left out as prose"],
  ["prose in a method", 'def f() = {\n  Print the result\n  println("ok")\n}\nf()', "line 2: left out as prose"],
  ["comments after #", '# Part 1\nval a = "ok" # the word\n## Part 2\nprintln(a)', "# as the start"],
  ["smart quotes", "println(“o” + ‘k’)", "typographic"],
  ["a smart closing quote", 'println("ok”)', "typographic"],
  ["a non-breaking space", 'val\u00a0a = "ok"\nprintln(a)', "non-breaking"],
  ["a zero-width space", '\u200b\nprintln(\u200b"ok")', "invisible"],
  ["HTML", "<pre>val a = 1 &lt; 2<br>\nif (a &amp;&amp; a) println(&quot;ok&quot;)</pre>", "HTML"],
  ["an entity that parses", 'if (1 &lt; 2) println("ok")', "HTML"],
  ["a transcript", 'Welcome\nscala> println(\n     | "ok")\nok', "transcript"],
  ["a :paste block", 'scala> :paste\nprintln("ok")\n// Exiting paste mode, now interpreting.\nok', "transcript"],
  ["a prompt in a script", 'val a = "o"\nscala> val b = a + "k"\nb: String = ok\n\nprintln(b)', "prompts"],
  [
    "old output",
    'res3: Int = 1\n+--+\n| a|\n+--+\nroot\n |-- a: long (nullable = true)\n21/03/04 10:00:00 WARN x\nprintln("ok")',
    "old output",
  ],
  ["bulleted code", '- val a = "ok"\n- println(a)', "list mark"],
  [
    "Markdown without fences",
    '# Title\nSee www.a.org.\n\n    val a = List(\n      "ok")\n\n* `println(a.head)`',
    "no fences",
    "md",
  ],
  [
    "a Databricks export",
    '// Databricks notebook source\n// MAGIC %md\n// MAGIC Hi\n\n// COMMAND ----------\n\n// MAGIC %scala\n// MAGIC println("ok")',
    "%scala cell",
  ],
  ["UTF-16", Buffer.from('\ufeffprintln("ok")\r\n', "utf16le"), "UTF-16"],
  ["UTF-16 with no mark", Buffer.from('println("ok")', "utf16le").swap16(), "UTF-16"],
  ["Windows-1252", Buffer.from('if ("\xf1\x80" == "\\u00f1\\u20ac") println("ok")', "latin1"), "Windows-1252"],
];

describe("code that runs as it is", () => {
  const nameOf = (row) => `${row[0].replace(/\W+/g, "-")}.${row[3] ?? "scala"}`;
  const [usesResults] = ARRIVALS.filter(([what]) => what === "an earlier result");
  const rows = [usesResults, ...ARRIVALS.filter((row) => row !== usesResults)];
  let result;
  beforeAll(async () => {
    const files = { ...Object.fromEntries(rows.map((row) => [nameOf(row), row[1]])), end: 'println("end")' };
    result = await kindling(["run", ...rows.flatMap((row) => [nameOf(row), "end"])], { files });
  });

  test("nothing fails", () => expect(result.code, result.stderr).toBe(0));
  test.each(rows.map((row, index) => [row[0], row, index]))("%s", (_, row, index) => {
    expect(result.stdout.split("end\n")[index]).toBe("ok\n");
    const notes = result.stderr.split("\n").filter((line) => line.startsWith(`note: ${nameOf(row)}:`));
    expect(notes.join("\n")).toEqual(row[2] ? expect.stringContaining(row[2]) : "");
  });
});

test("an unclosed bracket or quote costs one statement", async () => {
  const result = await run(
    'println((1)\nval a = 2\nprintln(a)\nprintln(3))\nprintln("b)\nprintln(4)\nif (a > 1) {\nprintln(5)',
  );
  expect(result).toMatchObject({ code: 1, stdout: "2\n4\n5\n" });
});

test("a class and its object are companions, and a mistake in one does not cost the other", async () => {
  const joined = "case class A(private val n: Int)\nclass B\nobject A { def zero = A(0).n }\nprintln(A.zero)";
  expect(await run(joined)).toMatchObject({ code: 0, stdout: "0\n" });
  const broken = "class A(val n: Int)\nobject A { absent }\nprintln(new A(1).n)";
  expect(await run(broken)).toMatchObject({ code: 1, stdout: "1\n" });
});

test("a mistake is not taken for prose", async () => {
  const { stderr } = await run("val xs = List(1)\nxs mapp the thing\nVal b = 2\nprintn(xs)");
  expect(stderr).not.toContain("prose");
  for (const line of [2, 3, 4]) expect(stderr).toContain(`a.scala:${line}`);
});

test("valid Scala that we lack is refused by name, and not taken for prose", async () => {
  const refused = {
    "5.seconds": "scala.concurrent.duration.DurationInt.seconds",
    "1.5.hours": "scala.concurrent.duration.DurationDouble.hours",
    "2.days fromNow;": "scala.concurrent.duration.DurationInt.days",
    "Duration fromNanos 5": "scala.concurrent.duration.Duration",
    "def f = {\n  Future successful 3\n}": "scala.concurrent.Future",
    "BigInt probablePrime 5": "scala.math.BigInt.probablePrime",
    '"ls".!': "scala.sys.process.stringToProcess.!",
  };
  const imports = "import scala.concurrent._, duration._, scala.sys.process._";
  const { code, stderr } = await run([imports, ...Object.keys(refused), "1.Load the data"].join("\n"));
  expect(code).toBe(1);
  expect(stderr.match(/(?<=error: )\S+(?= is not supported)/g)).toEqual(Object.values(refused));
  expect(stderr.match(/note: .*/g)).toEqual(["note: a.scala: line 11: left out as prose"]);
  expect((await run("5.seconds\nprintln(1)")).stderr).toContain("Int has no member seconds");
});

test("a pipe gets the escape codes in data as they are", async () => {
  const { stdout } = await run('val s = "a\\u001bb"\nSeq(s).toDF.show()', "a.scala", ["--echo"]);
  expect(stdout).toContain("String = a\x1bb\n");
  expect(stdout).toContain("|  a\x1bb|");
});

test("damaged code behind a bullet reaches --fix", async () => {
  const text = 'Primero el valor.\n* Val a = "o"\n* b val = a.concat ("k")\n* println (b)';
  expect(await run(text, "a.txt", ["--fix"])).toMatchObject({ code: 0, stdout: "ok\n" });
});

describe("main", () => {
  const program = 'object M { def main(args: Array[String]): Unit = println(args.mkString("+")) }';
  test.each([
    program,
    `class M\n${program}`,
    'def main(args: Array[String]) { println(args.mkString("+")) }',
    'package p\nobject M extends App { println(Joiner(args)) }\nobject Joiner { def apply(a: Array[String]) = a.mkString("+") }',
  ])("is called with the arguments: %j", async (code) => {
    expect(await run(code, "a.scala", ["--", 'a"', "b"])).toMatchObject({ code: 0, stdout: 'a"+b\n' });
  });

  test("is not called twice, nor for a transcript", async () => {
    expect(await run(`${program}\nM.main(Array("x"))`)).toMatchObject({ stdout: "x\n", stderr: "" });
    expect(await run(`scala> ${program}`, "a.transcript")).toMatchObject({ stdout: "", stderr: "" });
  });

  test("gets a note at the prompt", async () => {
    expect((await kindling([], { input: program })).stderr).toContain("enter M.main(Array[String]())");
  });
});

describe("notebooks", () => {
  const notebook = (...cells) => JSON.stringify({ cells: cells.map((source) => ({ cell_type: "code", source })) });
  test("set-up is left out, and an error names its cell", async () => {
    const setUp = ["%%init_spark\nlauncher.master = 'x'", "%AddJar a.jar", "import $ivy.`a::b:1`\nval a = 1"];
    const { stdout, stderr } = await run(notebook(...setUp, ["println(a)\n", "nope"], "%%sql\nselect 7 a"), "a.ipynb");
    expect(stdout).toMatch(/^1\n.*\| {2}7\|/s);
    for (const cell of [1, 2, 3]) expect(stderr).toContain(`note: a.ipynb[${cell}]: line 1: left out`);
    expect(stderr).toContain("a.ipynb[4]:2");
  });

  test.each(["{", "null", '{"cells":[],"metadata":{"kernelspec":{"language":"python"}}}'])(
    "%s is refused",
    async (text) => {
      expect(await run(text, "a.ipynb")).toMatchObject({
        code: 2,
        stderr: expect.stringContaining("cannot read a.ipynb"),
      });
    },
  );
});

describe("data paths", () => {
  const data = scratchFolder();
  for (const path of ["x/my rows.csv", "x/twin.csv", "y/twin.csv"]) {
    mkdirSync(join(data, path, ".."), { recursive: true });
    writeFileSync(join(data, path), path);
  }
  afterAll(() => removeFolder(data));
  const read = (paths, ...flags) =>
    run(paths.map((path) => `println(spark.read.csv(${JSON.stringify(path)}).head)`).join("\n"), "a.scala", [
      "--data",
      data,
      ...flags,
    ]);

  test("another machine's path is found by name", async () => {
    const folders = ["C:/Users/a/", "..\\data\\", "/home/a/", "data/ml/", "", "hdfs:///a/", "dbfs:/a/"];
    const paths = [...folders.map((folder) => `${folder}my rows.csv`), "data / MY ROWS.csv"];
    const { stdout, stderr } = await read([...paths, "/home/a/y/twin.csv"]);
    expect(stdout).toBe(`${"[x/my rows.csv]\n".repeat(paths.length)}[y/twin.csv]\n`);
    for (const path of paths) expect(stderr).toContain(`note: ${path} does not exist`);
  });

  test("several matches are listed, and none says where to look", async () => {
    const { stdout, stderr } = await read(["twin.csv", "data/sample_svm_data.txt", "bank-full.csv"]);
    expect(stdout).toBe("");
    for (const part of [join(data, "x/twin.csv"), join(data, "y/twin.csv"), `${data} either`, "data/mllib", "uci.edu"])
      expect(stderr).toContain(part);
  });

  test("--exact-paths turns the search off", async () => {
    expect(await read(["my rows.csv"], "--exact-paths")).toMatchObject({ code: 1, stdout: "" });
  });
});
