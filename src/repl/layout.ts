/** Lays an input out in the rows of a terminal of a given width, and finds the cursor among them. */
import { CONTINUATION } from "../session/interface/printer.ts";
import { charactersOf, characterWidth, harmless, startThatFits, widthOf } from "./characters.ts";
import { type Colour, colours } from "./colours.ts";
import { PAINTS, scan } from "./highlight.ts";

export interface View {
  readonly prompt: string;
  readonly text: string;
  readonly cursor: number;
  /** False for a line that running code asked for. */
  readonly isCode: boolean;
}

export interface Row {
  painted: string;
  width: number;
}

export interface Layout {
  readonly rows: Row[];
  readonly row: number;
  readonly column: number;
}

const TAB_WIDTH = 4;

/** One row of a menu or a note, cut to the width. */
export function rowOf(columns: number, ...parts: [text: string, paint?: Colour][]): Row {
  const row = { painted: "", width: 0 };
  for (const [text, paint = PAINTS.plain] of parts) {
    const shown = startThatFits(harmless(text).replace(/\s/g, " "), columns - row.width);
    row.painted += paint(shown);
    row.width += widthOf(shown);
  }
  return row;
}

export function layOut({ prompt, text, cursor, isCode }: View, columns: number): Layout {
  const rows: Row[] = [{ painted: "", width: 0 }];
  const paintPrompt = isCode ? colours.blue.bold : PAINTS.plain;
  let place = { row: 0, column: 0 };
  let column = 0;

  const write = (piece: string, paint: Colour): void => {
    let [row, run] = [rows[rows.length - 1], ""];
    for (const character of charactersOf(piece)) {
      for (const cell of character === "\t" ? " ".repeat(TAB_WIDTH - (column % TAB_WIDTH)) : [character]) {
        const width = characterWidth(cell);
        if (row.width + width > columns) {
          row.painted += paint(run);
          [row, run] = [{ painted: "", width: 0 }, ""];
          rows.push(row);
        }
        run += cell;
        row.width += width;
        column += width;
      }
    }
    row.painted += paint(run);
  };
  const startLine = (lead: string): void => {
    write(lead, paintPrompt);
    column = 0;
  };
  const writeLines = (piece: string, paint: Colour): void => {
    piece.split("\n").forEach((line, index) => {
      if (index > 0) {
        rows.push({ painted: "", width: 0 });
        startLine(CONTINUATION);
      }
      write(line, paint);
    });
  };
  const markCursor = (): void => {
    place = { row: rows.length - 1, column: rows[rows.length - 1].width };
  };

  startLine(harmless(prompt));
  markCursor();
  let at = 0;
  for (const piece of isCode ? scan(harmless(text)) : [{ text: harmless(text), kind: "plain" as const }]) {
    const before = cursor - at;
    const holdsCursor = before > 0 && before <= piece.text.length;
    if (holdsCursor) {
      writeLines(piece.text.slice(0, before), PAINTS[piece.kind]);
      markCursor();
    }
    writeLines(piece.text.slice(holdsCursor ? before : 0), PAINTS[piece.kind]);
    at += piece.text.length;
  }
  return { rows, ...place };
}
