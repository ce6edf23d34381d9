/** Draws the input, and what stands below it, over their last picture. */
import { CONTINUATION } from "../session/interface/printer.ts";
import { widthOf } from "./characters.ts";
import { type Layout, layOut, type Row, type View } from "./layout.ts";

/** Makes at most `height` rows to stand below the input. */
export type Panel = (columns: number, height: number) => Row[];

export interface Screen {
  /** Starts an input whose prompt running code has already printed. */
  adopt(prompt: string): void;
  draw(view: View, panel?: Panel): void;
  /** Leaves the whole input and `suffix` on the screen, and moves below them. */
  finish(view: View, suffix?: string): void;
  clear(): void;
}

export const terminalColumns = (): number => Math.max(4, process.stdout.columns || 80);

const up = (rows: number): string => (rows > 0 ? `\x1b[${rows}A` : "");
const painted = (rows: Row[]): string => rows.map((row) => row.painted).join("\r\n");

export class AnsiScreen implements Screen {
  private shown: Layout = { rows: [], row: 0, column: 0 };
  /** The first row shown of an input that is taller than the terminal. */
  private top = 0;

  adopt(prompt: string): void {
    this.shown = { rows: [], row: 0, column: Math.max(0, widthOf(prompt) - 1) };
  }

  draw(view: View, panel?: Panel): void {
    // The last column stays empty, since terminals differ on where the cursor is once it is filled.
    const columns = terminalColumns() - 1;
    const height = process.stdout.rows || 24;
    const input = layOut(view, columns);
    const below = panel?.(columns, Math.max(1, Math.floor(height / 2), height - input.rows.length - 1)) ?? [];
    const room = Math.max(1, height - below.length);
    this.top = Math.max(0, input.row - room + 1, Math.min(this.top, input.row, input.rows.length - room));
    const rows = [...input.rows.slice(this.top, this.top + room), ...below];
    const row = input.row - this.top;
    process.stdout.write(`${this.erasure()}${painted(rows)}${up(rows.length - 1 - row)}\x1b[${input.column + 1}G`);
    this.shown = { rows, row, column: input.column };
  }

  /** Long lines are left for the terminal to wrap, so that they can be copied whole. */
  finish(view: View, suffix = ""): void {
    process.stdout.write(`${this.erasure()}${painted(layOut(view, Number.POSITIVE_INFINITY).rows)}${suffix}\r\n`);
    this.adopt("");
  }

  clear(): void {
    process.stdout.write("\x1b[H\x1b[2J");
    this.adopt("");
  }

  /** A terminal that has become narrower has wrapped the rows that were drawn. */
  private erasure(): string {
    const columns = terminalColumns();
    const { rows, row, column } = this.shown;
    const above = rows.slice(0, row).reduce((sum, { width }) => sum + Math.max(1, Math.ceil(width / columns)), 0);
    // Erasing from the top left corner at once would make some terminals copy the screen into their scrollback.
    return `${up(above + Math.floor(column / columns))}\r \x1b[J\r`;
  }
}

/** For a pipe or a dumb terminal: prompts only, since the terminal echoes what is typed. */
export class PlainScreen implements Screen {
  private promptedLines = 0;

  adopt(): void {
    this.promptedLines = 1;
  }

  draw({ prompt, text }: View): void {
    const lines = text.split("\n").length;
    if (lines > this.promptedLines) process.stdout.write(lines === 1 ? prompt : CONTINUATION);
    this.promptedLines = lines;
  }

  finish(_view: View, suffix = ""): void {
    if (suffix !== "") process.stdout.write("\n");
    this.promptedLines = 0;
  }

  clear(): void {}
}
