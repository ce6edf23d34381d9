/** The terminal's line editor: gathers typed and pasted lines into whole inputs. */
import { createInterface, type Interface } from "node:readline";
import { CONTINUATION, PROMPT } from "../session/printer.ts";
import { HISTORY_SIZE } from "./history.ts";

/** Lines that follow each other this closely were pasted, and make one input. */
const PASTE_GAP_MS = 15;

const CANCELLED = Symbol("cancelled");

/** The parser loads after the first prompt has been shown. */
async function isIncomplete(text: string): Promise<boolean> {
  return (await import("../../grammar/scala/split.ts")).isIncomplete(text);
}

export class Editor {
  private readonly terminal: Interface;
  /** Entered and not yet read, as when the user types ahead of a running statement. */
  private readonly entered: string[] = [];
  private isClosed = false;
  private waiting?: (cancelled?: typeof CANCELLED) => void;

  /** `history` is oldest first. `onCancel` hears every Ctrl-C. */
  constructor(history: string[], onCancel: () => void) {
    this.terminal = createInterface({
      input: process.stdin,
      output: process.stdout,
      history: history.flatMap((entry) => entry.split("\n").filter((line) => line.trim() !== "")).reverse(),
      historySize: HISTORY_SIZE,
      prompt: "",
    });
    this.terminal.on("line", (line) => {
      this.entered.push(line);
      this.terminal.setPrompt("");
      this.waiting?.();
    });
    this.terminal.on("close", () => {
      this.isClosed = true;
      this.waiting?.();
    });
    const cancel = (): void => {
      this.dropInput();
      this.waiting?.(CANCELLED);
      onCancel();
    };
    this.terminal.on("SIGINT", cancel);
    // When standard output is no terminal, Ctrl-C comes as a signal.
    process.on("SIGINT", cancel);
  }

  /** A whole input, which may hold several statements; null at the end of input. */
  async readInput(): Promise<string | null> {
    let lines: string[] = [];
    for (;;) {
      if ((await this.waitForLine(lines.length === 0 ? PROMPT : CONTINUATION)) === CANCELLED) {
        lines = [];
        continue;
      }
      if (this.entered.length === 0) return null;
      const more = await this.takeBurst();
      lines = lines.concat(more);
      const text = lines.join("\n");
      // Two empty lines give up on an unfinished statement, and its error says what was missing.
      const givesUp = more.length === 1 && text.endsWith("\n\n");
      if (text.trim() === "") lines = [];
      else if (givesUp || !(await isIncomplete(text))) return text;
    }
  }

  /** A line for running code, which has already printed `prompt`. */
  async readLine(prompt: string): Promise<string | null> {
    if ((await this.waitForLine(prompt)) === CANCELLED) return null;
    return this.entered.shift() ?? null;
  }

  close(): void {
    this.terminal.close();
  }

  private async waitForLine(prompt: string): Promise<typeof CANCELLED | undefined> {
    if (this.entered.length > 0 || this.isClosed) return undefined;
    this.terminal.setPrompt(prompt);
    this.terminal.prompt(true);
    const result = await new Promise<typeof CANCELLED | undefined>((resolve) => {
      this.waiting = resolve;
    });
    this.waiting = undefined;
    return result;
  }

  private async takeBurst(): Promise<string[]> {
    for (let seen = 0; seen < this.entered.length; ) {
      seen = this.entered.length;
      await new Promise((resolve) => setTimeout(resolve, PASTE_GAP_MS));
    }
    return this.entered.splice(0);
  }

  /** Leaves the abandoned line on the screen, and forgets it. */
  private dropInput(): void {
    this.entered.length = 0;
    if (this.terminal.terminal) this.terminal.write(null, { ctrl: true, name: "e" });
    process.stdout.write("^C\n");
    this.terminal.setPrompt("");
    Object.assign(this.terminal, { line: "", cursor: 0, prevRows: 0 });
  }
}
