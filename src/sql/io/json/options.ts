/** Checks the options of JSON and gives them as plain data. */
import { parseDouble } from "../../../scala/text/parse-number.ts";
import { application } from "../../application/application.ts";
import type { Options } from "../common/format.ts";
import {
  corruptColumnOf,
  flagOption,
  limitOptions,
  type ParseMode,
  parseModeOf,
  textOption,
} from "../common/options.ts";
import { type TimeFormats, timeFormatsOf } from "../common/time-text.ts";
import type { Leniency } from "./parser.ts";

export interface JsonOptions extends Leniency, TimeFormats {
  readonly mode: ParseMode;
  readonly corruptColumn: string;
  readonly multiLine: boolean;
  readonly samplingRatio: number;
  readonly primitivesAsString: boolean;
  readonly prefersDecimal: boolean;
  readonly inferTimestamp: boolean;
  readonly dropFieldIfAllNull: boolean;
  /** Whether a date that misses its format is tried as a cast would; when absent, only if no format is given. */
  readonly fallsBack?: boolean;
  readonly ignoreNullFields: boolean;
  readonly pretty: boolean;
}

const FALLBACK = "enableDateTimeParsingFallback";

/** The keys are in lower case. */
export function jsonOptions(options: Options = new Map()): JsonOptions {
  const flag = (name: string, usual = false): boolean => flagOption(options, name, usual);
  limitOptions(options, { locale: /^en(-US)?$/i, writeNonAsciiCharacterAsCodePoint: /^false$/i });
  return {
    ...timeFormatsOf(options),
    allowComments: flag("allowComments"),
    allowUnquotedFieldNames: flag("allowUnquotedFieldNames"),
    allowSingleQuotes: flag("allowSingleQuotes", true),
    allowNumericLeadingZeros: flag("allowNumericLeadingZeros"),
    allowNonNumericNumbers: flag("allowNonNumericNumbers", true),
    allowBackslashEscapingAnyCharacter: flag("allowBackslashEscapingAnyCharacter"),
    allowUnquotedControlChars: flag("allowUnquotedControlChars"),
    mode: parseModeOf(options),
    corruptColumn: corruptColumnOf(options),
    multiLine: flag("multiLine"),
    samplingRatio: parseDouble(textOption(options, "samplingRatio") ?? "1"),
    primitivesAsString: flag("primitivesAsString"),
    prefersDecimal: flag("prefersDecimal"),
    inferTimestamp: flag("inferTimestamp"),
    dropFieldIfAllNull: flag("dropFieldIfAllNull"),
    fallsBack: textOption(options, FALLBACK) === undefined ? undefined : flag(FALLBACK),
    ignoreNullFields: flag(
      "ignoreNullFields",
      application().setting("spark.sql.jsonGenerator.ignoreNullFields") !== "false",
    ),
    pretty: flag("pretty"),
  };
}
