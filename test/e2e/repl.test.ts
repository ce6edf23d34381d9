/** The REPL through a real pseudo-terminal, which Python's `pty` provides. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { bin, environment, removeFolder, scratchFolder } from "../support/kindling.ts";
import { pythonWith } from "./python.ts";

const python = pythonWith("pty");
const IN_TERMINAL = "import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))";
const [CTRL_C, CTRL_D, UP] = ["\x03", "\x04", "\x1b[A"];
let cwd;

beforeEach(({ skip }) => {
  cwd = scratchFolder();
  skip(!python, "a pseudo-terminal needs Python's pty module, which Windows lacks");
});
afterEach(() => removeFolder(cwd));

async function openRepl() {
  const env = { ...environment, TERM: "xterm", KINDLING_HISTORY: join(cwd, "history") };
  const child = spawn(python, ["-c", IN_TERMINAL, process.execPath, bin], { cwd, env });
  onTestFinished(() => child.kill());
  const exited = once(child, "exit");
  let screen = "";
  child.stdout.setEncoding("utf8").on("data", (text) => {
    screen += text;
  });
  /** Types the keys, and waits until what follows them on the screen matches. */
  const type = async (keys, expected) => {
    screen = "";
    child.stdin.write(keys);
    await vi.waitFor(() => {
      const shown = stripVTControlCharacters(screen).replaceAll("\r", "");
      if (!expected.test(shown)) throw new Error(`expected ${expected}, but the screen ends:\n${shown.slice(-600)}`);
    }, 15_000);
  };
  const leave = async (keys) => {
    child.stdin.write(keys);
    return (await exited)[0];
  };
  await type("", /scala> $/);
  return { type, leave };
}

test("takes a statement over several lines, and a pasted chain as one", async () => {
  const { type, leave } = await openRepl();
  await type("def twice(n: Int) = {\r", / {5}\| $/);
  await type("n * 2\r", / {5}\| $/);
  await type("}\r", /twice: \(n: Int\)Int\n\nscala> $/);
  await type("val text = twice(21)\r  .toString\r", /text: String = 42\n\nscala> $/);
  expect(await leave(CTRL_D)).toBe(0);
});

test("goes on after errors, and two empty lines give up on a statement", async () => {
  const { type } = await openRepl();
  await type('val n: Int = "s"\r', /<console>:\d+.*error: .*scala> $/s);
  await type("math.max(1,\r", /\| $/);
  await type("\r", /\| $/);
  await type("\r", /error: .*never closed.*scala> $/s);
  await type("val fine = 1\r", /fine: Int = 1/);
});

test("Ctrl-C drops an input or stops a statement, and keeps the variables", async () => {
  const { type } = await openRepl();
  await type("var kept = 1\r", /kept: Int = 1\n\nscala> $/);
  await type("kept = {\r", /\| $/);
  await type(`99${CTRL_C}`, /\^C\nscala> $/);
  for (const endless of [
    "while (true) {}",
    "Thread.sleep(100000)",
    "scala.io.StdIn.readLine()",
    "while (true) println(1)",
  ]) {
    await type(`{ kept += 1; println("go" * 2); ${endless} }\r`, /gogo/);
    await type(CTRL_C, /Interrupted.*scala> $/s);
  }
  await type("println(kept)\r", /\n5\n/);
});

test("running code reads from the terminal, and sets the exit code", async () => {
  const { type, leave } = await openRepl();
  await type('val name = scala.io.StdIn.readLine("Who" + "? ")\r', /Who\? $/);
  await type("Ada\r", /name: String = Ada\n\nscala> $/);
  expect(await leave("sys.exit(4)\r")).toBe(4);
});

test("history lasts from one session to the next", async () => {
  const first = await openRepl();
  await first.type("val remembered = 5\r", /Int = 5\n\nscala> $/);
  expect(await first.leave(":quit\r")).toBe(0);
  const second = await openRepl();
  await second.type(UP, /val remembered = 5/);
  await second.type("\r", /remembered: Int = 5/);
});
