/** What may stand below the input and take keys before the editor does: a menu, a search of history, or a note. */
import type { Completions } from "../session/interface/session.ts";
import { widthOf } from "./characters.ts";
import { colours } from "./colours.ts";
import type { EditBuffer } from "./edit-buffer.ts";
import type { Key } from "./keys.ts";
import { layOut, type Row, rowOf } from "./layout.ts";

/** "taken" keeps the overlay open; "closed" ends it; "passed" ends it and leaves the key to the editor. */
export type OverlayResponse = "taken" | "closed" | "passed";

export interface Overlay {
  rows(columns: number, height: number): Row[];
  respond(key: Key): OverlayResponse;
}

const MENU_HEIGHT = 8;

/** A row has no room for `org.apache.spark.sql.` before each type. */
const withoutPackages = (detail: string): string => detail.replace(/\b(?:[a-z]\w*\.){2,}(?=[A-Z])/g, "");

function wrapAtSpaces(line: string, columns: number): string[] {
  const indent = " ".repeat(Math.min(line.length - line.trimStart().length + 2, columns >> 1));
  const lines = [""];
  for (const word of line.split(/(?<=\S )/)) {
    const last = lines[lines.length - 1];
    if (last !== "" && widthOf(last + word.trimEnd()) > columns) lines.push(indent + word);
    else lines[lines.length - 1] += word;
  }
  return lines.map((each) => each.trimEnd());
}

export class Menu implements Overlay {
  private items: Completions["items"];
  private selected = -1;
  /** What the user has typed of the name. */
  private stem: string;

  constructor(
    private readonly draft: EditBuffer,
    private readonly completions: Completions,
  ) {
    this.items = completions.items;
    this.stem = draft.text.slice(completions.start, draft.cursor);
  }

  rows(columns: number, height: number): Row[] {
    const count = Math.max(1, Math.min(MENU_HEIGHT, height - 1));
    const first = Math.max(0, this.selected - (this.selected % count));
    const page = this.items.slice(first, first + count);
    const width = Math.max(...page.map(({ text }) => widthOf(text)));
    const rows = page.map(({ text, kind, detail }, index) => {
      const name = ` ${text}${" ".repeat(width - widthOf(text))} `;
      const paint = first + index === this.selected ? colours.inverse : undefined;
      return rowOf(
        columns,
        [first + index === this.selected ? ">" : " "],
        [name, paint],
        [` ${withoutPackages(detail || kind)}`, colours.dim],
      );
    });
    const position = `  ${first + 1}-${first + page.length} of ${this.items.length}`;
    return this.items.length > count ? [...rows, rowOf(columns, [position, colours.dim])] : rows;
  }

  respond({ name, text }: Key): OverlayResponse {
    if (name === "tab" || name === "down") return this.select(this.selected + 1);
    if (name === "shift-tab" || name === "up") return this.select(Math.max(0, this.selected) - 1);
    if (name === "escape") {
      this.put(this.stem);
      return "closed";
    }
    if (this.selected >= 0) return name === "enter" ? "closed" : "passed";
    if (name !== "text") return "passed";
    this.stem += text;
    this.items = this.items.filter((item) => item.text.toLowerCase().startsWith(this.stem.toLowerCase()));
    if (this.items.length === 0) return "passed";
    this.draft.insert(text);
    return "taken";
  }

  private select(index: number): OverlayResponse {
    this.selected = (index + this.items.length) % this.items.length;
    this.put(this.items[this.selected].text);
    return "taken";
  }

  private put(text: string): void {
    this.draft.replace(this.completions.start, this.draft.cursor, text);
  }
}

/** Ctrl-R: shows the latest entry that holds the text typed so far, in either case. */
export class Search implements Overlay {
  private query = "";
  private index: number;
  private isFound = true;
  private readonly original: string;

  /** `entries` is oldest first. */
  constructor(
    private readonly draft: EditBuffer,
    private readonly entries: readonly string[],
  ) {
    this.original = draft.text;
    this.index = entries.length;
  }

  rows(columns: number): Row[] {
    return [rowOf(columns, this.isFound ? ["search: ", colours.dim] : ["not found: ", colours.red], [this.query])];
  }

  respond({ name, text }: Key): OverlayResponse {
    if (name === "escape") {
      this.draft.replaceAll(this.original);
      return "closed";
    }
    if (name === "enter") return "closed";
    if (name === "ctrl-r") return this.find(this.index - 1, -1);
    if (name === "ctrl-s") return this.find(this.index + 1, 1);
    if (name === "backspace") this.query = [...this.query].slice(0, -1).join("");
    else if (text === "") return "passed";
    else this.query += text;
    return this.find(this.entries.length - 1, -1);
  }

  private find(from: number, step: number): OverlayResponse {
    const query = this.query.toLowerCase();
    this.isFound = false;
    for (let index = from; index >= 0 && index < this.entries.length && !this.isFound; index += step) {
      if (!this.entries[index].toLowerCase().includes(query)) continue;
      [this.index, this.isFound] = [index, true];
      this.draft.replaceAll(this.entries[index]);
    }
    return "taken";
  }
}

/** Text that stays until the next key. */
export function note(text: string): Overlay {
  return {
    rows(columns, height) {
      const rows = text
        .split("\n")
        .flatMap((line) => wrapAtSpaces(line, columns))
        .flatMap((line) => layOut({ prompt: "", text: line, cursor: 0, isCode: false }, columns).rows);
      if (rows.length <= height) return rows;
      return [...rows.slice(0, height - 1), rowOf(columns, ["... end the input with ? to see it all", colours.dim])];
    },
    respond: ({ name }) => (name === "escape" ? "closed" : "passed"),
  };
}
