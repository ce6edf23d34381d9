/** Writes rows as lines of CSV. */
import type { Cell } from "../../columns/column.ts";
import { AnalysisException } from "../../errors/exceptions.ts";
import { CAST_STYLE, cellText } from "../../expressions/cell-text.ts";
import { isAtomic } from "../../types/data-type.ts";
import type { StructField, StructType } from "../../types/struct-type.ts";
import type { FileSink, Options } from "../common/format.ts";
import { lineSink } from "../common/lines.ts";
import { flagOption, textOption } from "../common/options.ts";
import { dateWriter, type TimeFormats, timestampWriter } from "../common/time-text.ts";
import { csvOptions, NO_BYTE } from "./options.ts";

const characterOf = (byte: number): string => String.fromCharCode(byte === NO_BYTE ? 0 : byte);

function textWriter({ name, dataType }: StructField, formats: TimeFormats): (cell: Cell) => string {
  if (!isAtomic(dataType) || dataType.kind === "binary" || dataType.kind === "void")
    throw new AnalysisException(
      `A CSV file cannot hold the column ${name}, of type ${dataType.simpleString()}`,
    ).$withHint("Cast it to a string or drop it, or write JSON or Parquet.");
  if (dataType.kind === "date") return dateWriter(formats) as (cell: Cell) => string;
  if (dataType.kind === "timestamp") return timestampWriter(formats) as (cell: Cell) => string;
  return (cell) => cellText(cell, dataType, CAST_STYLE);
}

/** Joins texts and nulls into a line, quoting those that need it. */
function lineJoiner(settings: Options): (texts: readonly (string | null)[]) => string {
  const { dialect } = csvOptions(settings);
  const { separator, nullValue, lineSeparator = "\n" } = dialect;
  const [quote, escaper] = [characterOf(dialect.quote), characterOf(dialect.escape)];
  const comment = dialect.comment === NO_BYTE ? "#" : characterOf(dialect.comment);
  const emptyValue = textOption(settings, "emptyValue") ?? '""';
  const trimsStart = flagOption(settings, "ignoreLeadingWhiteSpace", true);
  const trimsEnd = flagOption(settings, "ignoreTrailingWhiteSpace", true);
  const quotesAll = flagOption(settings, "quoteAll");
  const marks = [separator, lineSeparator, "\n", "\r", ...(flagOption(settings, "escapeQuotes", true) ? [quote] : [])];
  const escapedEscape = dialect.escapeOfEscape === NO_BYTE ? escaper : characterOf(dialect.escapeOfEscape) + escaper;

  const trimmed = (text: string): string => {
    let [start, end] = [0, text.length];
    while (trimsStart && start < end && text[start] <= " ") start++;
    while (trimsEnd && start < end && text[end - 1] <= " ") end--;
    return text.slice(start, end);
  };
  const field = (given: string | null, index: number): string => {
    const text = given === null ? nullValue : trimmed(given);
    if (given !== null && text === "")
      return quotesAll && emptyValue !== '""' ? quote + emptyValue + quote : emptyValue;
    const startsOddly = text[0] === quote || (index === 0 && text[0] === comment);
    if (!quotesAll && !startsOddly && !marks.some((mark) => text.includes(mark))) return text;
    const parts = text.split(quote).map((part) => part.split(escaper).join(escapedEscape));
    return quote + parts.join(escaper + quote) + quote;
  };
  return (texts) => texts.map(field).join(separator);
}

export function csvLineWriter(schema: StructType, settings: Options): (cells: readonly Cell[]) => string {
  const options = csvOptions(settings);
  const writers = schema.fields.map((field) => textWriter(field, options));
  const join = lineJoiner(settings);
  return (cells) => join(cells.map((cell, i) => (cell === null ? null : writers[i](cell))));
}

export function csvSink(schema: StructType, settings: Options): FileSink {
  const write = csvLineWriter(schema, settings);
  const header = flagOption(settings, "header") ? lineJoiner(settings)(schema.fieldNames()) : undefined;
  return lineSink(schema, settings, { extension: ".csv", header, line: (cells) => write(cells) || undefined });
}
