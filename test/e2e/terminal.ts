/** Runs the REPL in a real pseudo-terminal, and reads its screen through a terminal emulator. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import xterm from "@xterm/headless";
import { onTestFinished, vi } from "vitest";
import { bin, environment, root } from "../support/kindling.ts";
import { pythonWith } from "./python.ts";

export const python = pythonWith("pty");

export const ctrl = (letter) => String.fromCharCode(letter.charCodeAt(0) - 96);
export const pasted = (text) => `\x1b[200~${text}\x1b[201~`;
export const [UP, DOWN, RIGHT, LEFT, F1] = ["\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D", "\x1bOP"];

export async function openRepl(
  cwd,
  { env = {}, command = [process.execPath, bin], rows = 24, first = /scala>$/ } = {},
) {
  const { NO_COLOR, FORCE_COLOR, CI, ...inherited } = environment;
  const child = spawn(python, [join(root, "test/e2e/terminal.py"), String(rows), "80", ...command], {
    cwd,
    env: { ...inherited, TERM: "xterm", KINDLING_HISTORY: join(cwd, "history"), ...env },
    stdio: ["pipe", "pipe", "inherit", "pipe"],
  });
  onTestFinished(() => child.kill());
  const exited = once(child, "close");
  const terminal = new xterm.Terminal({ cols: 80, rows, allowProposedApi: true });
  const buffer = terminal.buffer.active;
  let raw = "";
  child.stdout.setEncoding("utf8").on("data", (text) => {
    raw += text;
    terminal.write(text);
  });
  const screen = () =>
    Array.from({ length: buffer.length }, (_, row) => buffer.getLine(row).translateToString().trimEnd())
      .join("\n")
      .trimEnd();

  /** Types the keys, and waits until the screen matches and the cursor is in the given column. */
  const type = async (keys, expected, column) => {
    child.stdin.write(keys);
    await vi.waitFor(() => {
      if (expected.test(screen()) && (column ?? buffer.cursorX) === buffer.cursorX) return;
      throw new Error(`expected ${expected}, but with the cursor at ${buffer.cursorX}:\n${screen().slice(-900)}`);
    }, 25_000);
  };
  await type("", first);
  return {
    type,
    screen,
    raw: () => raw,
    /** The palette colour of a cell in the last row that holds `text`; -1 for none. */
    colourOf(text) {
      const lines = screen().split("\n");
      const row = lines.findLastIndex((line) => line.includes(text));
      return buffer.getLine(row).getCell(lines[row].indexOf(text)).getFgColor();
    },
    resize(columns) {
      terminal.resize(columns, rows);
      child.stdio[3].write(`${rows} ${columns}\n`);
    },
    async kill() {
      child.stdio[3].write("kill\n");
      await exited;
    },
    async leave(keys) {
      child.stdin.write(keys);
      return (await exited)[0];
    },
  };
}
