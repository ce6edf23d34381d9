/** What the drawings share: a frame of HTML that suits any theme, and columns of terminal text. */
import { eastAsianWidth } from "get-east-asian-width";
import { escapeMarkup } from "./escape.ts";

/** Translucent colours, under text of the page's own colour, are legible on light and dark alike. */
export const blue = (opacity: number): string => `rgba(56,132,224,${opacity.toFixed(2)})`;
export const orange = (opacity: number): string => `rgba(236,128,48,${opacity.toFixed(2)})`;
export const RULE = "1px solid rgba(128,128,128,0.45)";

export const faint = (text: string): string =>
  `<span style="opacity:0.7;font-weight:normal">${escapeMarkup(text)}</span>`;

/** The classes keep MathJax from reading text between dollar signs as a formula. */
export function framed(title: string, body: string, footnote = ""): string {
  const head = title && `<div style="font-weight:bold;margin:4px 0 6px">${escapeMarkup(title)}</div>`;
  const foot = footnote && `<div style="font-size:12px;margin:4px 0">${faint(footnote)}</div>`;
  return `<div class="tex2jax_ignore mathjax_ignore">${head}<div style="overflow-x:auto">${body}</div>${foot}</div>`;
}

export const tableOf = (head: string, rows: readonly string[]): string =>
  `<table style="border-collapse:collapse;margin:0;table-layout:auto">${head && `<thead>${head}</thead>`}<tbody>${rows.join("")}</tbody></table>`;

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;

/** Six significant digits, but every digit before the point. */
export const briefNumber = (value: number): string =>
  String(Math.abs(value) >= 1e5 ? Math.round(value * 10) / 10 : Number(value.toPrecision(6)));

/** Never rounds up to all, or down to none. */
export function percent(share: number): string {
  const whole = Math.round(100 * share);
  if (whole === 100 && share < 1) return ">99%";
  return whole === 0 && share > 0 ? "<1%" : `${whole}%`;
}

export function columnsTaken(text: string): number {
  const visible = [...text.replace(/[\p{Mark}\p{Format}]/gu, "")];
  return visible.reduce((sum, character) => sum + eastAsianWidth(character.codePointAt(0) as number), 0);
}

/** Rows of cells that are already escaped, as lines. */
export function aligned(rows: readonly (readonly string[])[], isRight: (column: number) => boolean): string[] {
  const widths = (rows[0] ?? []).map((_, i) => Math.max(...rows.map((row) => columnsTaken(row[i]))));
  const padded = (cell: string, i: number): string => {
    const gap = " ".repeat(widths[i] - columnsTaken(cell));
    return isRight(i) ? gap + cell : cell + gap;
  };
  return rows.map((row) => row.map(padded).join("  ").trimEnd());
}

export const linesOf = (...lines: readonly string[]): string => lines.filter(Boolean).join("\n");
