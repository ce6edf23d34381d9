/** Finding the statements in scripts, write-ups and transcripts. */
import { expect, test } from "vitest";
import { paste } from "../../src/session/paste/paste.ts";

const found = (text, origin) => paste(text, origin).statements.map(({ line, text }) => [line, text]);
const fence = (code, label = "") => `\`\`\`${label}\n${code}\n\`\`\`\n`;

test("a byte-order mark and CRLF change nothing", () => {
  expect(found("\ufeffval a = 1\r\n\r\na\r\n  .toString\r\n", "a.scala")).toEqual([
    [1, "val a = 1"],
    [3, "a\n  .toString"],
  ]);
});

test("only fences run, whatever their marks and labels, and lines keep their numbers", () => {
  const text = `# Title\nval prose = 1\n${fence("val a = 1", "r")}1. Step\n   ~~~{r}\n   a + 1\n   ~~~\n> \`\`\`\n> f(a)\n> \`\`\``;
  expect(found(text, "a.md")).toEqual([
    [4, "val a = 1"],
    [8, "a + 1"],
    [11, "f(a)"],
  ]);
});

test("a definition may span fences", () => {
  const text = `${fence("def main() = {")}Prose.\n${fence("  f()")}${fence("}\nmain()")}`;
  expect(found(text, "a.md")).toEqual([
    [2, "def main() = {\n\n\n\n  f()\n\n\n}"],
    [10, "main()"],
  ]);
});

test.each([
  "+---+\n|  a|\n+---+",
  "score: Double = 0.5\nTest Error = 0.5",
  "Test Error = 0.5",
  "root\n |-- a: double (nullable = true)",
  "Learned model:\n  If (feature 1 <= 0.5)",
  "[1.0,2.0]",
  "java.lang.ArithmeticException: / by zero",
])("old output is left out, with a note: %j", (output) => {
  const { statements, notes } = paste(fence("val score = 1") + fence(output, "scala"), "a.md");
  expect(statements.map(({ text }) => text)).toEqual(["val score = 1"]);
  expect(notes).toEqual([expect.stringContaining("line 4")]);
});

test.each(["score", "score += 1", "df.show(", "1 + 1", "val = 3", "import a.b", "// remark\nScore"])(
  "%j is code",
  (code) => {
    expect(paste(fence("var score = 1") + fence(code), "a.md")).toMatchObject({ statements: { length: 2 }, notes: [] });
  },
);

test("prompts in a fence mark its code", () => {
  expect(found(fence("scala> f(1,\n     | 2)\nres0: Int = 3"), "a.md")).toEqual([[2, "f(1,\n2)"]]);
});

test("valid Scala that holds a fence is not Markdown", () => {
  const text = `val s = """\n${fence("x")}"""`;
  expect(found(text, "a.scala")).toEqual([[1, text]]);
});

test("a transcript's prompts alone decide where statements end", () => {
  expect(found("// note\nscala> f(\nerror\n\nscala> a\n     | \n     |  b\nscala> .c\n", "a.transcript")).toEqual([
    [2, "f("],
    [5, "a\n\n b"],
    [8, ".c"],
  ]);
});
