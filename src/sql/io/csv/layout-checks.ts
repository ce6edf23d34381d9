/** Finds what is surely not meant in the layout of a CSV sample: its separator, its header and its rows. */

import { decode, encode } from "../../../platform/bytes.ts";
import { isCompressed, readBytes } from "../common/files.ts";
import { optionCall, quoted } from "../common/notes.ts";
import type { Sample } from "../common/sample.ts";
import type { CsvOptions, Dialect } from "./options.ts";
import { Scanner } from "./scanner.ts";
import { isNumber, nonFiniteOption, shareOf } from "./value-checks.ts";

export type Table = readonly (readonly string[])[];

const MAX_ROWS = 500;
/** Enough to tell a separator by. */
const FEW_ROWS = 30;
const MAX_TITLE_ROWS = 10;
const TAIL_BYTES = 2048;
const SEPARATORS = [";", "\t", ",", "|"];

/** Empty fields are empty texts here, whatever stands for null. */
export function tableOf(text: string, dialect: Dialect, limit = MAX_ROWS): Table {
  const scanner = new Scanner(encode(text), { ...dialect, nullValue: "", emptyValue: "" });
  const rows: string[][] = [];
  while (rows.length < limit && scanner.nextRecord()) {
    const row: string[] = [];
    while (scanner.hasField) {
      scanner.nextField();
      row.push(scanner.text());
    }
    rows.push(row);
  }
  return rows;
}

const medianWidth = (rows: Table): number => rows.map((row) => row.length).sort((a, b) => a - b)[rows.length >> 1];
const isFilled = (cell: string | undefined): boolean => Boolean(cell?.trim());
const isValue = (cell: string): boolean =>
  isNumber(cell) || nonFiniteOption(cell) !== undefined || /^\d+[-/.]\d+[-/.]\d+/.test(cell);

export function wrongSeparator(text: string, rows: Table, dialect: Dialect): string | undefined {
  const present = medianWidth(rows);
  const separator = SEPARATORS.find((other) => {
    if (other === dialect.separator || other === dialect.lineSeparator || !text.includes(other)) return false;
    const cut = tableOf(text, { ...dialect, separator: other }, FEW_ROWS);
    const width = medianWidth(cut);
    if (width < 2 || shareOf(cut, (row) => row.length === width) < 0.8) return false;
    return cut[0].length === width
      ? rows[0].length === 1 || width > present
      : present === 1 && width > 2 && cut.length > FEW_ROWS / 2;
  });
  if (!separator) return undefined;
  const result = rows[0].length === 1 ? "is read as one column" : "is cut in the wrong places";
  return `separates its fields with ${quoted(separator)}, so it ${result}. Add ${optionCall("sep", separator)}`;
}

/** The columns in which nearly every cell is a number or a date. */
function valueColumns(rows: Table, width: number): number[] {
  const cellsAt = (i: number): string[] =>
    rows
      .slice(0, FEW_ROWS)
      .map((row) => row[i])
      .filter(isFilled);
  return Array.from({ length: width }, (_, i) => i).filter((i) => shareOf(cellsAt(i), isValue) >= 0.8);
}

const namesValues = (names: readonly string[], below: Table): boolean =>
  !names.some(isValue) &&
  valueColumns(below, names.length).some((i) => /\p{L}/u.test(names[i]) && !/^(na|n\/a|null|none)$/i.test(names[i]));

export function titleAbove(rows: Table): string | undefined {
  const width = medianWidth(rows);
  const at = rows.findIndex((row) => row.filter(isFilled).length > width / 2 && !row[0].startsWith("#"));
  if (at < 1 || at > MAX_TITLE_ROWS) return undefined;
  const isNarrower = rows[0].length < width && rows[at].length === width;
  if (!isNarrower && !namesValues(rows[at], rows.slice(at + 1))) return undefined;
  const lines = at === 1 ? "a line" : `${at} lines`;
  const mend = rows.slice(0, at).every(([first]) => first.startsWith("#"))
    ? `Add ${optionCall("comment", "#")}`
    : `Delete what is above the table, or start each such line with # and add ${optionCall("comment", "#")}`;
  return `has ${lines} above its table, starting ${quoted(rows[0].find(isFilled) ?? "")}, so the columns are misread. ${mend}`;
}

export function wrongHeader([first, ...below]: Table, { header }: CsvOptions): string | undefined {
  if (!header && namesValues(first, below))
    return `starts with the names of its columns, such as ${quoted(first.find(isFilled) ?? "")}, which are read as a row. Add ${optionCall("header", true)}`;
  // Whole numbers, such as years, are common as names.
  const fraction = header ? first.find((cell) => /^-?\d+\.\d+$/.test(cell)) : undefined;
  if (fraction && valueColumns(below, first.length).every((i) => isValue(first[i])))
    return `has no header, so its first row, with ${quoted(fraction)}, is taken for the names. Set ${optionCall("header", false)}`;
}

export function paddedNames([names]: Table): string | undefined {
  const padded = names.find((name) => isFilled(name) && name !== name.trim());
  return (
    padded && `has spaces round names such as ${quoted(padded)}, which become part of them. Add ${trimming(padded)}`
  );
}

export function trimming(padded: string): string {
  const sides = [...(/^\s/.test(padded) ? ["Leading"] : []), ...(/\s$/.test(padded) ? ["Trailing"] : [])];
  return sides.map((side) => optionCall(`ignore${side}WhiteSpace`, true)).join("");
}

export function doubledQuotes(text: string, rows: Table, dialect: Dialect): string | undefined {
  if (dialect.quote !== 0x22 || dialect.escape !== 0x5c || !text.includes('""') || text.includes('\\"'))
    return undefined;
  const meant = tableOf(text, { ...dialect, escape: dialect.quote, escapeOfEscape: -1 });
  const misread = rows.flatMap((row, r) => row.filter((cell, i) => cell.includes('"') && cell !== meant[r]?.[i]))[0];
  return (
    misread &&
    `doubles the quotes inside a field, which is read as ${quoted(misread)}. Add ${optionCall("escape", '"')}`
  );
}

export function emptyLastColumn(rows: Table): string | undefined {
  if (rows.length > 1 && rows.every((row) => row.length > 1 && row.at(-1) === ""))
    return `ends each line with a separator, which adds a column of nulls. Leave it out with .drop("_c${rows[0].length - 1}")`;
}

/** What a spreadsheet leaves below a table. */
export function rowsBelow({ file, text, isWhole }: Sample, rows: Table, dialect: Dialect): string | undefined {
  if (rows.length < 3 || (!isWhole && (isCompressed(file) || dialect.multiLine))) return undefined;
  const tail = isWhole ? text : decode(readBytes(file, Math.max(0, file.size - TAIL_BYTES), file.size));
  const last = tableOf(tail.slice(-TAIL_BYTES), dialect, Infinity).at(-1) ?? [];
  const isBare = (row: readonly string[]): boolean => row.length > 1 && !row.some(isFilled);
  if (isBare(last) || rows.some(isBare))
    return 'has lines of bare separators, which are read as rows of nulls. Leave them out with .na.drop("all")';
  const isTotal = ([first = ""]: readonly string[]): boolean => /^(grand )?(totals?|sum):?$/i.test(first.trim());
  if (isTotal(last) && !rows.slice(0, -1).some(isTotal))
    return `ends with a row of totals, ${quoted(last.join(dialect.separator))}, which is read as data. Delete it or filter it out`;
}
