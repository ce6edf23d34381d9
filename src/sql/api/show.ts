/** The text that `show` prints. */

import { terminalSafe } from "../../scala/runtime/terminal-text.ts";
import { columnsOfPlan } from "../analysis/analyse.ts";
import { cellText, SHOW_STYLE } from "../expressions/cell-text.ts";
import type { Plan } from "../plan/written.ts";
import { firstRows } from "../query/rows.ts";

/** The characters that take two cells of a terminal. */
const WIDE =
  /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE10-\uFE19\uFE30-\uFE6F\uFF00-\uFF60\uFFE0-\uFFE6]/g;
const ESCAPES: Record<string, string> = {
  "\n": "n",
  "\r": "r",
  "\t": "t",
  "\f": "f",
  "\b": "b",
  "\v": "v",
  "\x07": "a",
};
const MIN_WIDTH = 3;

const widthOf = (text: string): number => text.length + (text.match(WIDE)?.length ?? 0);
const widest = (texts: readonly string[]): number =>
  texts.reduce((most, text) => Math.max(most, widthOf(text)), MIN_WIDTH);
const padding = (text: string, width: number): string => " ".repeat(width - widthOf(text));
const escaped = (text: string): string =>
  terminalSafe(text.replace(/\p{Cc}/gu, (control) => (ESCAPES[control] ? `\\${ESCAPES[control]}` : control)));

function shortened(text: string, limit: number): string {
  if (limit <= 0 || text.length <= limit) return text;
  return limit < 4 ? text.slice(0, limit) : `${text.slice(0, limit - 3)}...`;
}

export interface Preview {
  readonly names: string[];
  readonly rows: string[][];
  readonly hasMore: boolean;
}

/** The first rows as text, each cell cut to `truncate` characters if that is positive. */
export function preview(plan: Plan, count: number, truncate: number): Preview {
  const output = columnsOfPlan(plan);
  const found = firstRows(plan, count + 1);
  const batch = found.slice(0, Math.min(count, found.length));
  const rows = Array.from({ length: batch.length }, (_, row) =>
    output.map(({ dataType }, i) =>
      shortened(escaped(cellText(batch.column(i).get(row), dataType, SHOW_STYLE)), truncate),
    ),
  );
  return { names: output.map(({ name }) => escaped(name)), rows, hasMore: found.length > count };
}

function table({ names, rows }: Preview, alignRight: boolean): string {
  const widths = names.map((name, i) => widest([name, ...rows.map((row) => row[i])]));
  const rule = `+${widths.map((width) => "-".repeat(width)).join("+")}+\n`;
  const line = (cells: string[]): string =>
    `|${cells.map((cell, i) => (alignRight ? padding(cell, widths[i]) + cell : cell + padding(cell, widths[i]))).join("|")}|\n`;
  return rule + line(names) + rule + rows.map(line).join("") + rule;
}

function records({ names, rows }: Preview): string {
  if (rows.length === 0) return "(0 rows)\n";
  const nameWidth = widest(names);
  const valueWidth = widest(rows.flat());
  const record = (cells: string[], index: number): string => {
    const lines = cells.map(
      (cell, i) => ` ${names[i]}${padding(names[i], nameWidth)} | ${cell}${padding(cell, valueWidth)} `,
    );
    return `${`-RECORD ${index}`.padEnd(nameWidth + valueWidth + 5, "-")}\n${lines.join("\n")}\n`;
  };
  return rows.map(record).join("");
}

export function showText(plan: Plan, wanted: number, truncate: number, vertical: boolean): string {
  const count = Math.max(wanted, 0);
  const shown = preview(plan, count, truncate);
  const body = vertical ? records(shown) : table(shown, truncate > 0);
  if (!shown.hasMore || (vertical && count === 0)) return body;
  return `${body}only showing top ${count} ${count === 1 ? "row" : "rows"}\n`;
}
