/** Writes what a running statement prints, with a progress bar below it that leaves no trace. */
import { stripVTControlCharacters } from "node:util";
import type { SessionEvent, Stream } from "../session/interface/session.ts";
import { widthOf } from "./characters.ts";
import { colours } from "./colours.ts";
import { rowOf } from "./layout.ts";
import { terminalColumns } from "./screen.ts";

export type Progress = Omit<Extract<SessionEvent, { kind: "progress" }>, "kind">;

const BAR_WIDTH = 24;
/** More than any prompt, and little enough to keep while code prints without a newline. */
const MAX_OPEN_LINE = 10_000;

export function progressLine({ label, done, total, detail }: Progress, columns: number): string {
  const tail = detail ? `  ${detail}` : "";
  if (!total) return rowOf(columns, [`${label}  ${done.toLocaleString("en-US")}`], [tail, colours.dim]).painted;
  const share = Math.max(0, Math.min(1, done / total));
  const width = Math.min(BAR_WIDTH, Math.floor(columns / 4));
  const filled = Math.floor(share * width);
  return rowOf(
    columns,
    [`${label} `],
    ["█".repeat(filled), colours.cyan],
    ["░".repeat(width - filled), colours.dim],
    [` ${Math.floor(share * 100)}%`],
    [tail, colours.dim],
  ).painted;
}

export class Output {
  /** What has been printed since the last newline. */
  private openLine = "";
  private showsBar = false;

  constructor(private readonly canDraw: boolean) {}

  write(stream: Stream, text: string): void {
    this.hideProgress();
    process[stream].write(text);
    const start = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1;
    this.openLine = ((start > 0 ? "" : this.openLine) + text.slice(start)).slice(-MAX_OPEN_LINE);
  }

  /** Hands the open line over to the editor, as the prompt of running code. */
  takeOpenLine(): string {
    this.hideProgress();
    const line = this.visibleOpenLine;
    this.openLine = "";
    return line;
  }

  showProgress(progress: Progress): void {
    if (!this.canDraw) return;
    const lead = this.showsBar || this.openLine === "" ? "\r" : "\r\n";
    process.stdout.write(`${lead}${progressLine(progress, terminalColumns() - 1)}\x1b[K`);
    this.showsBar = true;
  }

  hideProgress(): void {
    if (!this.showsBar) return;
    const back = `\x1b[A\x1b[${(widthOf(this.visibleOpenLine) % terminalColumns()) + 1}G`;
    process.stdout.write(`\r\x1b[K${this.openLine === "" ? "" : back}`);
    this.showsBar = false;
  }

  private get visibleOpenLine(): string {
    return stripVTControlCharacters(this.openLine);
  }
}
