/** Leaves out the middle of a flood of output, which would bury a terminal or freeze a browser. The code itself runs on. */
import type { SessionEvent } from "../session/interface/session.ts";

type Output = Extract<SessionEvent, { kind: "output" | "display" }>;

/** `outputs` are displays and runs of text on one stream. `drawn` counts the characters of displays. */
const MEASURES = ["characters", "lines", "outputs", "drawn"] as const;
type Size = Record<(typeof MEASURES)[number], number>;

/** How much of the start is shown. A notebook's is what a browser lays out at once, and Jupyter's server lets pass. */
const HEADS = {
  terminal: { characters: 5_000_000, lines: Infinity, outputs: 100_000, drawn: 50_000_000 },
  notebook: { characters: 200_000, lines: 10_000, outputs: 1000, drawn: 50_000_000 },
} satisfies Record<string, Size>;
/** A browser lays a line out again whenever it grows. */
const WIDTHS = { terminal: Infinity, notebook: 50_000 };
const TAIL: Size = { characters: 20_000, lines: 100, outputs: 10, drawn: 5_000_000 };
const PREVIEW: Size = { ...TAIL, characters: 2000, lines: 10 };
const PREVIEW_EVERY_MS = 1000;
/** Kindling's own notes say what it guessed, so they are shown even from the part that is left out. */
const NOTE = /^note: .*\n/gm;
const MOST_NOTES = 20;

export type FrontEnd = keyof typeof HEADS;

const nothing = (): Size => ({ characters: 0, lines: 0, outputs: 0, drawn: 0 });
const isSecondHalf = (text: string, at: number): boolean => (text.charCodeAt(at) & 0xfc00) === 0xdc00;
const counted = (count: number, noun: string): string[] =>
  count > 0 ? [`${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`] : [];

function countLines(text: string): number {
  let lines = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lines++;
  return lines;
}

function sizeOf(output: Output): Size {
  if (output.kind === "display") return { ...nothing(), outputs: 1, drawn: JSON.stringify(output.data).length };
  return { characters: output.text.length, lines: countLines(output.text), outputs: 1, drawn: 0 };
}

function add(total: Size, size: Size, sign = 1): void {
  for (const measure of MEASURES) total[measure] += sign * size[measure];
}

/** The length of the longest start that fits. `width` is the longest line, of which `column` has already been shown. */
function fittingStart(text: string, { characters, lines }: Size, width: number, column: number): number {
  let end = 0;
  for (let line = 0; line < lines && end < text.length; line++) {
    const next = text.indexOf("\n", end) + 1 || text.length;
    const limit = Math.min(characters, end + width - (line === 0 ? column : 0));
    if (next > limit) return limit - Number(limit > 0 && isSecondHalf(text, limit));
    end = next;
  }
  return end;
}

/** Where the longest end that fits begins, in whole lines unless the last is too long. */
function fittingEnd(text: string, { characters, lines }: Size): number {
  const earliest = text.length - characters;
  let start = text.length;
  for (let line = 0; line < lines && start > 0; line++) {
    const next = start < 2 ? 0 : text.lastIndexOf("\n", start - 2) + 1;
    if (next < earliest) return start < text.length ? start : earliest + Number(isSecondHalf(text, earliest));
    start = next;
  }
  return start;
}

/** The latest output, and the size of what came before it. */
class Tail {
  private outputs: Output[] = [];
  private readonly leftOut = { characters: 0, lines: 0, displays: 0 };
  private readonly notes: string[] = [];

  push(output: Output): void {
    const last = this.outputs.at(-1);
    if (output.kind === "output" && last?.kind === "output" && last.stream === output.stream)
      this.outputs[this.outputs.length - 1] = { ...last, text: last.text + output.text };
    else this.outputs.push(output);
    if (output.kind === "output" && output.text.length > TAIL.characters) this.trim();
    else if (this.outputs.length > 2 * TAIL.outputs) this.trim();
  }

  /** The note on what is left out, if anything is, and then the rest. */
  contents(isAtLineStart: boolean): Output[] {
    this.trim();
    const { characters, lines, displays } = this.leftOut;
    const amounts = [counted(lines, "line"), counted(characters, "character"), counted(displays, "display")].flat();
    if (amounts.length === 0) return this.outputs;
    const summary = `note: too much output; left out here: ${amounts.join(", ")}\n`;
    const text = [isAtLineStart ? "" : "\n", summary, ...this.notes].join("");
    return [{ kind: "output", stream: "stderr", text }, ...this.outputs];
  }

  /** Short, since it is drawn again and again. */
  preview(): string {
    const text = this.outputs.map((each) => ("text" in each ? each.text : `${each.data["text/plain"]}\n`)).join("");
    return `note: too much output; until the statement ends, only the latest is shown\n${text.slice(fittingEnd(text, PREVIEW))}`;
  }

  private trim(): void {
    const remaining = { ...TAIL };
    const kept: Output[] = [];
    for (const output of this.outputs.toReversed()) {
      const hasRoom = MEASURES.every((measure) => remaining[measure] > 0);
      if (output.kind === "display") {
        if (hasRoom) kept.push(output);
        else this.leftOut.displays++;
      } else {
        const start = hasRoom ? fittingEnd(output.text, remaining) : output.text.length;
        if (start < output.text.length) kept.push({ ...output, text: output.text.slice(start) });
        const notes = output.stream === "stderr" ? output.text.slice(0, start).match(NOTE) : null;
        if (notes) this.notes.push(...notes.slice(0, MOST_NOTES - this.notes.length));
        this.leftOut.characters += start;
        this.leftOut.lines += countLines(output.text.slice(0, start));
      }
      if (hasRoom) add(remaining, sizeOf(output), -1);
    }
    this.outputs = kept.reverse();
  }
}

/** For one submission. Once its start has been shown, each statement shows the end of its output when it ends. */
export class OutputLimit {
  private readonly remaining: Size;
  private isFull = false;
  private column = 0;
  private last?: Output;
  private tail?: Tail;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly frontEnd: FrontEnd,
    private readonly pass: (event: SessionEvent) => void,
  ) {
    this.remaining = { ...HEADS[frontEnd] };
  }

  on(event: SessionEvent): void {
    if (event.kind === "output" || event.kind === "display") {
      const rest = this.isFull ? event : this.passStart(event);
      if (rest) this.hold(rest);
      return;
    }
    if (event.kind !== "progress" && event.kind !== "progressEnd") this.release();
    this.pass(event);
  }

  /** Shows what has been held back. */
  release(): void {
    const { tail } = this;
    if (!tail) return;
    this.pass({ kind: "overflowEnd" });
    clearTimeout(this.timer);
    [this.tail, this.timer] = [undefined, undefined];
    for (const output of tail.contents(this.isAtLineStart)) this.show(output);
  }

  private get isAtLineStart(): boolean {
    return this.last?.kind !== "output" || this.last.text.endsWith("\n");
  }

  private show(output: Output): void {
    this.last = output;
    this.pass(output);
  }

  /** Returns the part for which there is no room. */
  private passStart(output: Output): Output | undefined {
    const { remaining, last } = this;
    if (output.kind === "output" && last?.kind === "output" && last.stream === output.stream) remaining.outputs++;
    this.isFull = remaining.outputs <= 0 || remaining.drawn <= 0;
    if (this.isFull) return output;
    if (output.kind === "display") {
      add(remaining, sizeOf(output), -1);
      return void this.show(output);
    }
    const end = fittingStart(output.text, remaining, WIDTHS[this.frontEnd], this.column);
    const start = { ...output, text: output.text.slice(0, end) };
    add(remaining, sizeOf(start), -1);
    const lineStart = start.text.lastIndexOf("\n") + 1;
    this.column = (lineStart > 0 ? 0 : this.column) + end - lineStart;
    if (end > 0) this.show(start);
    this.isFull = end < output.text.length;
    return this.isFull ? { ...output, text: output.text.slice(end) } : undefined;
  }

  private hold(output: Output): void {
    this.tail ??= new Tail();
    const { tail } = this;
    tail.push(output);
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.pass({ kind: "overflow", text: tail.preview() });
    }, PREVIEW_EVERY_MS);
  }
}
