/** The parts of the REPL's editor that need no terminal. */
import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { widthOf } from "../../src/repl/characters.ts";
import { EDITS, EditBuffer } from "../../src/repl/edit-buffer.ts";
import { scan } from "../../src/repl/highlight.ts";
import { HISTORY_SIZE, History } from "../../src/repl/history.ts";
import { isReady, subjectOfQuestion } from "../../src/repl/input-completeness.ts";
import { decode } from "../../src/repl/keys.ts";
import { layOut } from "../../src/repl/layout.ts";
import { progressLine } from "../../src/repl/output.ts";
import { removeFolder, scratchFolder } from "../support/kindling.ts";

const code = fc.string({ unit: fc.constantFrom(..."ab1 \t\n\"'`/*\\$:{日😀\u0301\x1b"), maxLength: 60 });

test.each([
  ["ab\r", "text enter"],
  ["ab\t\t", "text tab tab"],
  ["a\r\n\tb\r\n", "paste enter"],
  ["\x1b[200~a\r\x1b[201~\r", "paste enter"],
  ["\x1b[200~lost\x03", "ctrl-c"],
  ["\x1b[1;5D\x1bOA\x1b[3~\x1b[[A\x1bb\x1b\r\x1b", "alt-left up delete f1 alt-b alt-enter escape"],
])("decodes %j", (input, names) => {
  expect(decode(input).keys.map(({ name }) => name)).toEqual(names.split(" "));
});

test("keeps half a sequence for later", () => {
  expect(["a\x1b[1;", "\x1b[200~a\r"].map((input) => decode(input).rest)).toEqual(["\x1b[1;", "\x1b[200~a\r"]);
});

test.each([
  ["a.bc de|", "alt-left alt-left", "a.|bc de"],
  ["x a.bc|", "ctrl-w home ctrl-y", "a.bc|x "],
  ["a|b\nc", "ctrl-k ctrl-k", "a|c"],
  ["a\nb|c", "ctrl-u ctrl-_", "a\nb|c"],
  ["a😀|", "ctrl-t", "😀a|"],
  ["|👍🏽x", "delete", "|x"],
  ["a\n|b", "backspace", "a|b"],
])("%j after %s", (before, keys, after) => {
  const draft = Object.assign(new EditBuffer(), { text: before.replace("|", ""), cursor: before.indexOf("|") });
  for (const name of keys.split(" ")) EDITS[name](draft);
  draft.insert("|");
  expect(draft.text).toBe(after);
});

test.each([
  ["  xs.map { x =>", "\n    "],
  ['  val s = """a {', "\n"],
  ["  a // remark", "\n  "],
])("indents after %j", (line, added) => {
  const draft = new EditBuffer();
  draft.insert(line);
  draft.breakLine();
  expect(draft.text).toBe(line + added);
});

test("scanning loses no text, and comments nest", () => {
  const rejoined = (text) => scan(text).reduce((all, piece) => all + piece.text, "");
  fc.assert(
    fc.property(code, (text) => rejoined(text) === text),
    { seed: 1 },
  );
  expect(scan('/* /* */ val */val("//"').map(({ kind }) => kind)).toEqual(["comment", "keyword", "plain", "string"]);
});

test("no row is wider than the terminal, and users' escapes never reach it", () => {
  const fits = (text, columns) => {
    const { rows, row, column } = layOut({ prompt: "scala> ", text, cursor: text.length, isCode: false }, columns);
    expect(rows.filter(({ painted, width }) => width > columns || painted.includes("\x1b"))).toEqual([]);
    expect([row, column]).toEqual([rows.length - 1, rows.at(-1).width]);
  };
  fc.assert(fc.property(code, fc.integer({ min: 3, max: 30 }), fits), { seed: 1 });
  expect(["日本", "e\u0301", "👩‍🔬", "é"].map(widthOf)).toEqual([4, 1, 2, 1]);
});

test("knows when Enter submits", async () => {
  const ready = ["1 + 1", ":load dir/*", "xs.map?", "%%sql\nselect 1\n"];
  const unfinished = ["f(", ":type List(", '"""why?', "%%sql\nselect 1"];
  expect(await Promise.all(ready.map(isReady))).not.toContain(false);
  expect(await Promise.all(unfinished.map(isReady))).not.toContain(true);
  expect(["a.b? ", "1 // why?", "def f = ???"].map(subjectOfQuestion)).toEqual(["a.b", undefined, undefined]);
});

test("the progress bar fits the terminal", () => {
  const line = (progress, columns) => stripVTControlCharacters(progressLine(progress, columns));
  expect(line({ label: "Trees", done: 5, total: 10, detail: "depth 3" }, 32)).toBe("Trees ████░░░░ 50%  depth 3");
  expect(line({ label: "Reading", done: 12000, detail: "rows so far" }, 21)).toBe("Reading  12,000  rows");
});

test("history survives a torn line and a full file, and warns once of a file that it cannot write", () => {
  const folder = scratchFolder();
  onTestFinished(() => removeFolder(folder));
  const warnings = [];
  const open = (file = join(folder, "history")) => new History((text) => warnings.push(text), file);
  writeFileSync(join(folder, "history"), Array.from({ length: HISTORY_SIZE }, (_, n) => `"${n}"\n`).join(""));
  open().add("a\nb");
  appendFileSync(join(folder, "history"), '"torn');
  open().add("c");
  expect(open().entries.slice(-3)).toEqual([`${HISTORY_SIZE - 1}`, "a\nb", "c"]);
  const unwritable = open(folder);
  for (const entry of ["x", "y"]) unwritable.add(entry);
  expect([unwritable.entries, warnings.length]).toEqual([["x", "y"], 1]);
});
