/** A Dataset's first rows as a table, with each column's type under its name. */

import type { MimeBundle } from "../scala/runtime/host.ts";
import { attemptPreview, type PreviewFailure } from "../scala/runtime/preview.ts";
import type { Dataset } from "../sql/api/dataset.ts";
import { cellText, SHOW_STYLE } from "../sql/expressions/cell-text.ts";
import { firstRows } from "../sql/query/rows.ts";
import { isNumeric } from "../sql/types/data-type.ts";
import { escapeMarkup, escapeTerminal, shorten } from "./escape.ts";
import { aligned, counted, faint, framed, tableOf } from "./layout.ts";

const PREVIEW_ROWS = 10;
const DISPLAYED_ROWS = 20;
const MAX_COLUMNS = 60;
const MAX_CELL = 48;
const MAX_TYPE = 24;

const NO_ROWS: Record<PreviewFailure, string> = {
  userCode: "The rows may need your own functions to run. display(...) or show() computes them.",
  slow: "The rows take a while to compute. display(...) or show() waits for them.",
  failed: "The rows could not be computed. display(...) or show() gives the reason.",
};

type Row = readonly (string | null)[];

function readRows({ plan, output }: Dataset, count: number): Row[] {
  const batch = firstRows(plan, count);
  const columns = output.slice(0, MAX_COLUMNS);
  return Array.from({ length: Math.min(count, batch.length) }, (_, row) =>
    columns.map(({ dataType }, i) => {
      const cell = batch.column(i).get(row);
      return cell === null ? null : shorten(cellText(cell, dataType, SHOW_STYLE), MAX_CELL);
    }),
  );
}

function extent(found: number, limit: number, columns: number): string {
  const rows = found > limit ? `First ${limit} rows` : counted(found, "row");
  return `${rows}, ${columns > MAX_COLUMNS ? `first ${MAX_COLUMNS} of ` : ""}${counted(columns, "column")}`;
}

export function drawTable(dataset: Dataset, isAsked: boolean): MimeBundle {
  const limit = isAsked ? DISPLAYED_ROWS : PREVIEW_ROWS;
  const read = (): Row[] => readRows(dataset, limit + 1);
  const found = isAsked ? { value: read() } : attemptPreview(read);
  const { output } = dataset;
  const rows = typeof found === "string" ? [] : found.value.slice(0, limit);
  const footnote = typeof found === "string" ? NO_ROWS[found] : extent(found.value.length, limit, output.length);

  const columns = output.slice(0, MAX_COLUMNS);
  const names = columns.map(({ name }) => shorten(name, MAX_CELL));
  const types = columns.map(({ dataType }) => shorten(dataType.simpleString(), MAX_TYPE));
  const isRight = (i: number): boolean => isNumeric(columns[i].dataType);

  const cell = (tag: string, i: number, html: string): string =>
    `<${tag} style="text-align:${isRight(i) ? "right" : "left"};white-space:pre;max-width:none;padding:4px 10px">${html}</${tag}>`;
  const head = names.map((name, i) => cell("th", i, `${escapeMarkup(name)}<br>${faint(types[i])}`));
  const body = rows.map((row) =>
    row.map((text, i) => cell("td", i, text === null ? `<i>${faint("NULL")}</i>` : escapeMarkup(text))),
  );
  const tr = (cells: string[]): string => `<tr>${cells.join("")}</tr>`;

  const texts = [names, types, ...rows].map((row) => row.map((text) => escapeTerminal(text ?? "NULL")));
  const [nameLine, typeLine, ...lines] = aligned(texts, isRight);
  const rule = "─".repeat(Math.max(...[nameLine, typeLine, ...lines].map((line) => line.length)));
  return {
    "text/plain": [nameLine, typeLine, rule, ...lines, footnote].join("\n"),
    "text/html": framed("", tableOf(tr(head), body.map(tr)), footnote),
  };
}
