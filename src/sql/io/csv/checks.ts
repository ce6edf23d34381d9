/** Warns where Spark's reading of a CSV file is legal but surely not meant, and honours Excel's `sep=` line. */
import { decode } from "../../../platform/bytes.ts";
import type { StructField, StructType } from "../../types/struct-type.ts";
import type { Options } from "../common/format.ts";
import { noteOnce, optionCall, quoted } from "../common/notes.ts";
import { isOtherKind, type Sample } from "../common/sample.ts";
import type { Piece } from "./input.ts";
import * as layout from "./layout-checks.ts";
import type { CsvOptions } from "./options.ts";
import { parseCsv } from "./parse.ts";
import * as values from "./value-checks.ts";

export const SEPARATOR_LINE = /^"?sep=([^\r\n])"?(?:\r\n?|\n)/i;

/** The options, with the separator that the first file names unless the user chose one. */
export function withNamedSeparator(settings: Options, [sample]: readonly Sample[]): Options {
  const named = sample && SEPARATOR_LINE.exec(sample.text)?.[1];
  if (!named) return settings;
  const isChosen = settings.has("sep") || settings.has("delimiter");
  const note = `starts with Excel's line ${quoted(`sep=${named}`)}, which is left out${isChosen ? "" : " and sets the separator"}`;
  noteOnce(sample.file, note, () => note);
  return isChosen ? settings : new Map([...settings, ["sep", named]]);
}

/** A wrong layout makes records malformed too, so the two share a topic and only the cause is told. */
const layoutTopic = ({ dialect, header }: CsvOptions): string => JSON.stringify([dialect, header]);

function columnFinding(
  { name, dataType }: StructField,
  cells: readonly string[],
  infers: boolean,
): [values.Finding | undefined, string] {
  if (dataType.kind === "integer") return [values.serialDates(name, cells), "read as numbers"];
  if (dataType.kind !== "string") return [undefined, ""];
  const found =
    values.markedNumbers(name, cells) ??
    (infers ? (values.localDates(cells) ?? values.strayText(name, cells)) : undefined);
  if (found) return [found, "left as strings"];
  const padded = values.paddedValues(cells, (example) => `Add ${layout.trimming(example)}`);
  return [padded ?? values.strayLabel(cells), "kept as they are"];
}

function columnNotes(rows: layout.Table, schema: StructType, options: CsvOptions): string[] {
  const byCause = new Map<string, { finding: values.Finding; result: string; names: string[] }>();
  // A record of another length has its cells in the wrong columns, and a note of its own.
  const whole = rows.filter((row) => row.length === schema.length());
  for (const [index, field] of schema.fields.entries()) {
    const cells = whole.map((row) => row[index]).filter((cell) => cell !== "" && cell !== options.dialect.nullValue);
    const [finding, result] = cells.length > 0 ? columnFinding(field, cells, options.inferSchema) : [];
    if (!finding || !result) continue;
    const group = byCause.get(finding.cause) ?? { finding, result, names: [] };
    group.names.push(field.name);
    byCause.set(finding.cause, group);
  }
  return [...byCause.values()].map(({ finding, names, result }) => values.describe(finding, names, result));
}

export function checkCsv(sample: Sample, schema: StructType, isGiven: boolean, options: CsvOptions): void {
  const { dialect, header } = options;
  const text = sample.text.replace(SEPARATOR_LINE, "");
  const rows = layout.tableOf(text, dialect);
  if (rows.length === 0) return;
  const wantsWholeLines = isGiven && schema.length() === 1;
  const fault = wantsWholeLines
    ? undefined
    : (layout.wrongSeparator(text, rows, dialect) ??
      layout.titleAbove(rows) ??
      layout.wrongHeader(rows, options) ??
      layout.doubledQuotes(text, rows, dialect));
  noteOnce(sample.file, layoutTopic(options), () => fault);
  if (fault) return;
  const below = layout.rowsBelow(sample, rows, dialect);
  const names = header && !isGiven ? layout.paddedNames(rows) : undefined;
  // These two would show again in the values of the columns.
  const notes =
    below || names ? [below, names] : isGiven ? [] : columnNotes(rows.slice(Number(header)), schema, options);
  for (const note of [...notes, isGiven ? undefined : layout.emptyLastColumn(rows)])
    if (note) noteOnce(sample.file, note, () => note);
}

function recordAt(piece: Piece, row: number, { dialect, header }: CsvOptions): string {
  const bytes = piece.bytes();
  const skipsFirstRecord = header && piece.startsFile;
  const { positions } = parseCsv(bytes, {
    dialect,
    storages: [],
    skipsFirstRecord,
    maxRows: row + 1,
    keepsPositions: true,
  });
  return decode(bytes, "utf8", positions?.[2 * row], positions?.[2 * row + 1]);
}

/** Of a record that the full parse found malformed: with the wrong count of fields, or unreadable in this column. */
export function noteMalformed(piece: Piece, row: number, options: CsvOptions, fault: number | StructField): void {
  const { file } = piece;
  if (!file) return;
  noteOnce(file, layoutTopic(options), () => {
    if (isOtherKind(file)) return undefined;
    const record = recordAt(piece, row, options);
    const stop = `${optionCall("mode", "FAILFAST")} stops at such records, and "DROPMALFORMED" leaves them out`;
    if (typeof fault !== "number") {
      const { kind } = fault.dataType;
      const format = kind === "date" || kind === "timestamp" ? `Set ${kind}Format if it is written another way; ` : "";
      return `has no ${fault.dataType.simpleString()} for ${quoted(fault.name)} in records such as ${quoted(record)}, so that is null. ${format}${stop}`;
    }
    const isOpen = !options.dialect.multiLine && record.split('"').length % 2 === 0;
    if (isOpen)
      return `has a line break inside quotes, which cuts a record in two at ${quoted(record)}. Add ${optionCall("multiLine", true)}`;
    return `has records without ${fault} fields, such as ${quoted(record)}: missing fields are null and extra ones are lost. ${stop}`;
  });
}

/** Of a column whose first rows are numbers, and which a later cell made strings. */
export function noteLateText(piece: Piece, row: number, column: number, name: string, options: CsvOptions): void {
  if (!piece.file) return;
  noteOnce(piece.file, `late text ${column}`, () => {
    const [cells = []] = layout.tableOf(recordAt(piece, row, options), options.dialect);
    const example = cells[column] ?? "";
    // A header that recurs and a row of totals are not the column's fault.
    if (example === name || values.isNumber(example) || values.isCode(example) || /total/i.test(example))
      return undefined;
    const mend = `Mend that cell, or add ${optionCall(values.nonFiniteOption(example) ?? "nullValue", example.slice(0, 60))}`;
    return values.describe({ cause: "text among its numbers", example, mend }, [name], "left as strings");
  });
}
