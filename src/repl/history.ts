/** Keeps what was entered at the prompt from one session to the next: one JSON string a line, oldest first. */
import { appendFileSync, existsSync, readFileSync, renameSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export const HISTORY_SIZE = 5000;

function entryOf(line: string): string[] {
  try {
    const entry: unknown = line === "" ? undefined : JSON.parse(line);
    return typeof entry === "string" ? [entry] : [];
  } catch {
    return [];
  }
}

/** A repeated entry keeps its latest place. */
const distinct = (entries: string[]): string[] => [...new Set(entries.reverse())].reverse();

export class History {
  private known?: string[];
  private hasWarned = false;
  /** A session that was killed while writing may have left half a line. */
  private isLineOpen = false;

  constructor(
    private readonly warn: (text: string) => void,
    private readonly file = process.env.KINDLING_HISTORY || join(homedir(), ".kindling_history"),
  ) {}

  /** Earlier sessions' entries and then this one's, unmixed with what others add meanwhile. */
  get entries(): readonly string[] {
    this.known ??= this.load();
    return this.known;
  }

  /** Also what sessions running beside this one have added. */
  everything(): string[] {
    return distinct([...this.entries, ...this.load()]);
  }

  /** Appends at once, so that neither a kill nor a second session loses an entry. */
  add(entry: string): void {
    this.known = distinct([...this.entries, entry]);
    const line = `${this.isLineOpen ? "\n" : ""}${JSON.stringify(entry)}\n`;
    this.isLineOpen = false;
    try {
      appendFileSync(this.file, line, { mode: 0o600 });
    } catch (error) {
      if (!this.hasWarned) this.warn(`history is not kept: ${(error as Error).message}`);
      this.hasWarned = true;
    }
  }

  /** A full file is renamed and never rewritten, since another session may be appending to it. */
  private load(): string[] {
    const older = `${this.file}.old`;
    let lines: string[] = [];
    try {
      const [old, recent] = [older, this.file].map((file) =>
        existsSync(file) ? readFileSync(file, "utf8").split("\n") : [""],
      );
      lines = [...old, ...recent];
      this.isLineOpen = recent.at(-1) !== "";
      if (recent.length > HISTORY_SIZE) renameSync(this.file, older);
    } catch {
      // `add` reports a file that cannot be used, at a moment when no input is being drawn.
    }
    return distinct(lines.flatMap(entryOf));
  }
}

/** A walk with Up and Down through the entries that start with what was typed. */
export class HistoryWalk {
  private readonly stops: string[];
  private index: number;

  constructor(entries: readonly string[], typed: string) {
    this.stops = [...entries.filter((entry) => entry.startsWith(typed) && entry !== typed), typed];
    this.index = this.stops.length - 1;
  }

  get current(): string {
    return this.stops[this.index];
  }

  step(by: -1 | 1): string {
    this.index = Math.max(0, Math.min(this.stops.length - 1, this.index + by));
    return this.current;
  }
}
