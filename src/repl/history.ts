/** Keeps what was entered at the prompt from one session to the next: one JSON string a line, oldest first. */
import { appendFileSync, existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export const HISTORY_SIZE = 1000;
const PRIVATE = { mode: 0o600 };

function entryOf(line: string): string[] {
  try {
    const entry: unknown = JSON.parse(line);
    return typeof entry === "string" ? [entry] : [];
  } catch {
    return [];
  }
}

export class History {
  private readonly file = process.env.KINDLING_HISTORY || join(homedir(), ".kindling_history");
  private hasWarned = false;

  constructor(private readonly warn: (text: string) => void) {}

  /** The latest entries. The file is cut back to them once it holds twice as many. */
  load(): string[] {
    let lines: string[] = [];
    this.attempt(() => {
      if (existsSync(this.file)) lines = readFileSync(this.file, "utf8").split("\n");
      if (lines.length <= 2 * HISTORY_SIZE) return;
      const draft = `${this.file}.${process.pid}`;
      writeFileSync(draft, lines.slice(-HISTORY_SIZE - 1).join("\n"), PRIVATE);
      renameSync(draft, this.file);
    });
    return lines.slice(-HISTORY_SIZE - 1).flatMap(entryOf);
  }

  /** Appends at once, so that neither a crash nor a second session loses an entry. */
  add(entry: string): void {
    this.attempt(() => appendFileSync(this.file, `${JSON.stringify(entry)}\n`, PRIVATE));
  }

  private attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      if (!this.hasWarned) this.warn(`history is not kept: ${(error as Error).message}`);
      this.hasWarned = true;
    }
  }
}
