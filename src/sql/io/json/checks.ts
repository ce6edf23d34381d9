/** Warns where Spark's reading of a JSON file is legal but surely not meant. */
import type { DataFile } from "../common/files.ts";
import { noteOnce, optionCall, quoted } from "../common/notes.ts";
import { isOtherKind, type Sample } from "../common/sample.ts";
import {
  describe,
  type Finding,
  isCode,
  isNumber,
  localDates,
  markedNumbers,
  paddedValues,
  strayLabel,
} from "../csv/value-checks.ts";
import type { JsonOptions } from "./options.ts";
import { JsonFault, JsonNumber, JsonObject, type JsonValue, parseJson } from "./parser.ts";

/** A wrong layout makes records malformed too, so the two share a topic and only the cause is told. */
const topicOf = (options: JsonOptions): string => JSON.stringify(options);

function wrongLayout({ text, isWhole }: Sample, options: JsonOptions): string | undefined {
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim() !== "");
  if (lines.length < 2) return undefined;
  const [first, second] = lines.slice(0, 2).map((line) => parseJson(line, options));
  if (options.multiLine)
    return first instanceof JsonObject && second instanceof JsonObject
      ? "has a record on each line, and multiLine reads only the first. Leave that option out"
      : undefined;
  if (!(first instanceof JsonFault && first.isAtEnd)) return undefined;
  const whole = parseJson(text, options);
  if (!(whole instanceof JsonFault) || (whole.isAtEnd && !isWhole))
    return `spreads its JSON over several lines, and each is read as a malformed record. Add ${optionCall("multiLine", true)}`;
}

const MAX_RECORDS = 100;

/** The values of each top-level field in the first records. */
function fieldsOf({ text }: Sample, options: JsonOptions): Map<string, JsonValue[]> {
  const texts = options.multiLine ? [text] : text.split(/[\r\n]+/, MAX_RECORDS);
  const fields = new Map<string, JsonValue[]>();
  for (const record of texts.flatMap<unknown>((one) => parseJson(one, options) ?? []).slice(0, MAX_RECORDS))
    if (record instanceof JsonObject)
      for (const [i, key] of record.keys.entries()) fields.set(key, [...(fields.get(key) ?? []), record.values[i]]);
  return fields;
}

function fieldFinding(name: string, values: readonly JsonValue[]): Finding | undefined {
  const texts = values.filter((value): value is string => typeof value === "string" && value !== "");
  if (texts.length === 0) return undefined;
  const column = `col(${JSON.stringify(name)})`;
  const numbers = values.filter((value) => value instanceof JsonNumber).length;
  // Whole numbers that are all in quotes may be codes.
  const areAmounts = numbers > 0 || texts.some((text) => /^-?\d+\.\d\d+$/.test(text));
  if (areAmounts && texts.every(isNumber))
    return { cause: "numbers in quotes", example: texts[0], mend: `Use ${column}.cast("double")` };
  const marked = markedNumbers(name, texts);
  if (marked) return marked;
  const stray = texts.find((text) => !isNumber(text));
  if (stray !== undefined && numbers >= texts.length && !texts.some(isCode))
    return {
      cause: "text among its numbers",
      example: stray,
      mend: `Mend that value, or make it null with ${column}.cast("double")`,
    };
  return (
    localDates(texts, (type, format) => `to_${type}(${column}, "${format}")`) ??
    paddedValues(texts, () => `Use trim(${column})`) ??
    strayLabel(texts)
  );
}

export function checkJson(sample: Sample, isGiven: boolean, options: JsonOptions): void {
  if (!isGiven && !options.primitivesAsString && options.timestampFormat === undefined)
    for (const [name, values] of fieldsOf(sample, options)) {
      const finding = fieldFinding(name, values);
      if (finding) noteOnce(sample.file, finding.cause, () => describe(finding, [name], "left as strings"));
    }
  noteOnce(sample.file, topicOf(options), () => wrongLayout(sample, options));
}

const LENIENCIES = [
  "allowComments",
  "allowUnquotedFieldNames",
  "allowNumericLeadingZeros",
  "allowBackslashEscapingAnyCharacter",
  "allowUnquotedControlChars",
];

export function noteMalformed(file: DataFile, record: string, options: JsonOptions): void {
  noteOnce(file, topicOf(options), () => {
    if (isOtherKind(file)) return undefined;
    const parsed = parseJson(record, options);
    const start = `has a record, ${quoted(record)}, that`;
    const stop = `${optionCall("mode", "FAILFAST")} stops at such records`;
    if (!(parsed instanceof JsonFault))
      return `${start} does not fit the schema, so some of its fields are null. ${stop}`;
    const leniency = LENIENCIES.find((name) => !(parseJson(record, { ...options, [name]: true }) instanceof JsonFault));
    const mend = leniency
      ? `Add ${optionCall(leniency, true)}`
      : /,\s*[\]}]/.test(record)
        ? "Delete the comma after the last item"
        : stop;
    return `${start} is not JSON (${quoted(parsed.message).slice(1, -1)}), so its fields are null. ${mend}`;
  });
}
