/** The text being edited, of any number of lines, with its cursor, its undo list and the last text cut. */
import { charactersOf, startThatFits, widthOf } from "./characters.ts";
import { scan } from "./highlight.ts";

export const INDENT = "  ";
const WORD = /[\w\u00c0-\uffff]/;
const NOT_SPACE = /\S/;

export class EditBuffer {
  text = "";
  cursor = 0;
  private readonly earlier: { text: string; cursor: number }[] = [];

  /** `clipboard` outlives the draft. */
  constructor(private readonly clipboard: { text: string } = { text: "" }) {}

  lineStart(at = this.cursor): number {
    return at === 0 ? 0 : this.text.lastIndexOf("\n", at - 1) + 1;
  }

  lineEnd(at = this.cursor): number {
    const end = this.text.indexOf("\n", at);
    return end < 0 ? this.text.length : end;
  }

  get lineBeforeCursor(): string {
    return this.text.slice(this.lineStart(), this.cursor);
  }

  get previous(): number {
    return Math.max(0, this.cursor - (charactersOf(this.lineBeforeCursor).at(-1)?.length ?? 1));
  }

  get next(): number {
    const [character = "\n"] = charactersOf(this.text.slice(this.cursor, this.lineEnd()));
    return Math.min(this.text.length, this.cursor + character.length);
  }

  wordStart(letter = WORD): number {
    let at = this.cursor;
    while (at > 0 && !letter.test(this.text[at - 1])) at--;
    while (at > 0 && letter.test(this.text[at - 1])) at--;
    return at;
  }

  wordEnd(): number {
    let at = this.cursor;
    while (at < this.text.length && !WORD.test(this.text[at])) at++;
    while (at < this.text.length && WORD.test(this.text[at])) at++;
    return at;
  }

  moveTo(at: number): void {
    this.cursor = at;
  }

  /** Keeps the column. False when there is no such line. */
  moveByLine(step: -1 | 1): boolean {
    const at = step < 0 ? this.lineStart() - 1 : this.lineEnd() + 1;
    if (at < 0 || at > this.text.length) return false;
    const line = this.text.slice(this.lineStart(at), this.lineEnd(at));
    this.cursor = this.lineStart(at) + startThatFits(line, widthOf(this.lineBeforeCursor)).length;
    return true;
  }

  replace(start: number, end: number, text: string): void {
    this.earlier.push({ text: this.text, cursor: this.cursor });
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    this.cursor = start + text.length;
  }

  replaceAll(text: string): void {
    this.replace(0, this.text.length, text);
  }

  insert(text: string): void {
    this.replace(this.cursor, this.cursor, text);
  }

  /** A closing bracket that starts a line takes back one indent. */
  type(text: string): void {
    const closes = /^[)\]}]/.test(text) && /^ {2,}$/.test(this.lineBeforeCursor) && !this.isInText();
    this.replace(this.cursor - (closes ? INDENT.length : 0), this.cursor, text);
  }

  /** The new line keeps this one's indent, and gains one after an opening bracket, `=` or `=>`. */
  breakLine(): void {
    const line = this.lineBeforeCursor;
    const indent =
      line.slice(0, line.length - line.trimStart().length) + (/(?:[([{=]|=>)\s*$/.test(line) ? INDENT : "");
    this.insert(this.isInText() ? "\n" : `\n${indent}`);
  }

  /** Whether the cursor is in a string or a comment that goes on past the end of its line. */
  private isInText(): boolean {
    return scan(`${this.text.slice(0, this.cursor)}\n`).at(-1)?.kind !== "plain";
  }

  deleteTo(at: number): void {
    this.replace(Math.min(at, this.cursor), Math.max(at, this.cursor), "");
  }

  cutTo(at: number): void {
    if (at === this.cursor) return;
    this.clipboard.text = this.text.slice(Math.min(at, this.cursor), Math.max(at, this.cursor));
    this.deleteTo(at);
  }

  yank(): void {
    this.insert(this.clipboard.text);
  }

  transpose(): void {
    if (this.lineBeforeCursor === "") return;
    if (this.cursor < this.lineEnd()) this.cursor = this.next;
    const pair = charactersOf(this.lineBeforeCursor).slice(-2).reverse().join("");
    this.replace(this.cursor - pair.length, this.cursor, pair);
  }

  undo(): void {
    Object.assign(this, this.earlier.pop());
  }
}

/** The keys that only change the draft. */
export const EDITS: Record<string, (draft: EditBuffer) => void> = {
  left: (draft) => draft.moveTo(draft.previous),
  right: (draft) => draft.moveTo(draft.next),
  home: (draft) => draft.moveTo(draft.lineStart()),
  end: (draft) => draft.moveTo(draft.lineEnd()),
  "alt-left": (draft) => draft.moveTo(draft.wordStart()),
  "alt-right": (draft) => draft.moveTo(draft.wordEnd()),
  "alt-home": (draft) => draft.moveTo(0),
  "alt-end": (draft) => draft.moveTo(draft.text.length),
  backspace: (draft) => draft.deleteTo(draft.previous),
  delete: (draft) => draft.deleteTo(draft.next),
  "alt-backspace": (draft) => draft.cutTo(draft.wordStart()),
  "alt-delete": (draft) => draft.cutTo(draft.wordEnd()),
  "ctrl-w": (draft) => draft.cutTo(draft.wordStart(NOT_SPACE)),
  "ctrl-u": (draft) => draft.cutTo(draft.lineStart()),
  "ctrl-k": (draft) => draft.cutTo(Math.max(draft.lineEnd(), draft.next)),
  "ctrl-y": (draft) => draft.yank(),
  "ctrl-t": (draft) => draft.transpose(),
  "ctrl-_": (draft) => draft.undo(),
};

/** Emacs's names for keys that have a name of their own. */
export const SYNONYMS: Record<string, string> = {
  "ctrl-a": "home",
  "ctrl-e": "end",
  "ctrl-b": "left",
  "ctrl-f": "right",
  "ctrl-p": "up",
  "ctrl-n": "down",
  "ctrl-g": "escape",
  "ctrl-o": "alt-enter",
  "alt-b": "alt-left",
  "alt-f": "alt-right",
  "alt-d": "alt-delete",
  "alt-<": "alt-home",
  "alt->": "alt-end",
};
