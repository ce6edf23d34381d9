/** Checks the options of a CSV read and gives them as plain data. */
import { IllegalArgumentException, notSupported } from "../../../scala/runtime/exceptions.ts";
import { parseDouble, parseInt } from "../../../scala/text/parse-number.ts";
import { SparkException, SparkIllegalArgumentException, SparkRuntimeException } from "../../errors/exceptions.ts";
import type { Options } from "../common/format.ts";
import { corruptColumnOf, encodingOf, limitOptions, type ParseMode, parseModeOf } from "../common/options.ts";
import { type TimeFormats, timeFormatsOf } from "../common/time-text.ts";

/** Stands for a character that is switched off; no byte equals it. */
export const NO_BYTE = -1;

/** What cutting bytes into fields and numbers depends on. */
export interface Dialect {
  readonly separator: string;
  readonly quote: number;
  readonly escape: number;
  /** Put before the escape character, it makes that an ordinary one. */
  readonly escapeOfEscape: number;
  readonly comment: number;
  /** Any of CR, LF and CRLF when absent. */
  readonly lineSeparator?: string;
  readonly multiLine: boolean;
  readonly trimsStart: boolean;
  readonly trimsEnd: boolean;
  /** After a stray quote in a quoted field: whether the field runs to its closing quote or to the next separator. */
  readonly seeksClosingQuote: boolean;
  readonly nullValue: string;
  readonly emptyValue: string;
  readonly nanValue: string;
  readonly positiveInfinity: string;
  readonly negativeInfinity: string;
}

export interface CsvOptions extends TimeFormats {
  readonly dialect: Dialect;
  readonly header: boolean;
  readonly inferSchema: boolean;
  readonly preferDate: boolean;
  readonly enforceSchema: boolean;
  readonly samplingRatio: number;
  /** Found from the file when absent. */
  readonly encoding?: string;
  readonly mode: ParseMode;
  readonly corruptColumn: string;
  readonly maxColumns: number;
  /** Whether a date that misses its format is tried as a cast would; when absent, only if no format is given. */
  readonly fallsBack?: boolean;
}

/** Options of which only these values are implemented. */
const LIMITED: Record<string, RegExp> = {
  locale: /^en(-US)?$/i,
  maxCharsPerColumn: /^-1$/,
  unescapedQuoteHandling: /^STOP_AT_(DELIMITER|CLOSING_QUOTE)$/i,
};

const ESCAPES: Record<string, string> = { t: "\t", r: "\r", b: "\b", f: "\f", '"': '"', "'": "'", "\\": "\\" };

function separatorOf(text: string): string {
  if (text === "") throw new IllegalArgumentException("The separator of a CSV file cannot be empty");
  return text.replace(/\\(u0000|.?)/gs, (whole, name: string) => {
    if (name === "u0000") return "\0";
    if (name in ESCAPES) return ESCAPES[name];
    throw new IllegalArgumentException(`${whole} is no escape that a separator may hold`).$withHint(
      "A separator is plain text, not a regular expression.",
    );
  });
}

export function csvOptions(options: Options): CsvOptions {
  const text = (name: string): string | undefined => options.get(name.toLowerCase());
  const flag = (name: string, usual = false): boolean => {
    const value = text(name)?.toLowerCase() ?? String(usual);
    if (value !== "true" && value !== "false") throw new SparkException(`${name} must be true or false, not ${value}`);
    return value === "true";
  };
  const byte = (name: string, usual: number): number => {
    const value = text(name);
    if (value === undefined) return usual;
    if (value.length > 1) throw new SparkRuntimeException(`${name} must be one character, not ${value}`);
    if (value > "\x7f") throw notSupported(`A ${name} character beyond ASCII`);
    return value.charCodeAt(0) || NO_BYTE;
  };
  limitOptions(options, LIMITED);
  const lineSeparator = text("lineSep");
  if (lineSeparator === "")
    throw new SparkIllegalArgumentException("Give lineSep a character, or leave the option out");
  const quote = byte("quote", 0x22);
  const escapeByte = byte("escape", 0x5c);
  return {
    dialect: {
      separator: separatorOf(text("sep") ?? text("delimiter") ?? ","),
      quote,
      escape: escapeByte,
      escapeOfEscape: byte("charToEscapeQuoteEscaping", escapeByte === quote ? NO_BYTE : escapeByte),
      comment: byte("comment", NO_BYTE),
      lineSeparator,
      multiLine: flag("multiLine"),
      trimsStart: flag("ignoreLeadingWhiteSpace"),
      trimsEnd: flag("ignoreTrailingWhiteSpace"),
      seeksClosingQuote: text("unescapedQuoteHandling")?.toUpperCase() === "STOP_AT_CLOSING_QUOTE",
      nullValue: text("nullValue") ?? "",
      emptyValue: text("emptyValue") ?? "",
      nanValue: text("nanValue") ?? "NaN",
      positiveInfinity: text("positiveInf") ?? "Inf",
      negativeInfinity: text("negativeInf") ?? "-Inf",
    },
    header: flag("header"),
    inferSchema: flag("inferSchema"),
    preferDate: flag("preferDate", true),
    enforceSchema: flag("enforceSchema", true),
    samplingRatio: parseDouble(text("samplingRatio") ?? "1"),
    encoding: encodingOf(options),
    mode: parseModeOf(options),
    corruptColumn: corruptColumnOf(options),
    maxColumns: parseInt(text("maxColumns") ?? "20480", 10),
    ...timeFormatsOf(options),
    fallsBack: text("enableDateTimeParsingFallback") === undefined ? undefined : flag("enableDateTimeParsingFallback"),
  };
}
