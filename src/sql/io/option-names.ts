/** The names of Spark's reader and writer options, to point out those that it would ignore. */

import { editDistance } from "../../../grammar/edit-distance.ts";
import { host } from "../../scala/runtime/host.ts";
import type { Options } from "./common/format.ts";

const FILES = `path paths basePath pathGlobFilter recursiveFileLookup modifiedBefore modifiedAfter ignoreCorruptFiles
  ignoreMissingFiles timeZone maxRecordsPerFile partitionOverwriteMode compression`;
const RECORDS = `mode columnNameOfCorruptRecord samplingRatio multiLine lineSep encoding charset locale dateFormat
  timestampFormat timestampNTZFormat enableDateTimeParsingFallback`;
const NAMES = new Map([
  [
    "csv",
    `${RECORDS} header inferSchema sep delimiter quote escape charToEscapeQuoteEscaping comment enforceSchema preferDate
    ignoreLeadingWhiteSpace ignoreTrailingWhiteSpace nullValue emptyValue nanValue positiveInf negativeInf maxColumns
    maxCharsPerColumn unescapedQuoteHandling quoteAll escapeQuotes codec inputBufferSize columnPruning`,
  ],
  [
    "json",
    `${RECORDS} primitivesAsString prefersDecimal inferTimestamp dropFieldIfAllNull allowComments allowSingleQuotes
    allowUnquotedFieldNames allowNumericLeadingZeros allowNonNumericNumbers allowBackslashEscapingAnyCharacter
    allowUnquotedControlChars ignoreNullFields pretty writeNonAsciiCharacterAsCodePoint`,
  ],
  ["libsvm", "numFeatures vectorType"],
  ["parquet", "mergeSchema datetimeRebaseMode int96RebaseMode"],
  ["text", "wholetext lineSep encoding"],
]);

/** What other tools call an option. */
const SYNONYMS = new Map([
  ["separator", "sep"],
  ["seperator", "sep"],
  ["useheader", "header"],
  ["hasheader", "header"],
  ["navalues", "nullValue"],
  ["quotechar", "quote"],
  ["escapechar", "escape"],
]);

export function noteUnknownOptions(format: string, options: Options): void {
  const name = format.toLowerCase().replace("com.databricks.spark.", "");
  if (!NAMES.has(name)) return;
  const known = `${NAMES.get(name)} ${FILES}`.split(/\s+/);
  for (const key of options.keys()) {
    // A name with a dot is a setting for Hadoop or Parquet.
    if (key.includes(".") || known.some((other) => other.toLowerCase() === key)) continue;
    const meant = SYNONYMS.get(key.replaceAll("_", ""))?.toLowerCase() ?? key;
    const distance = (other: string): number => editDistance(meant, other.toLowerCase());
    const [nearest] = known.toSorted((a, b) => distance(a) - distance(b));
    const hint = distance(nearest) <= Math.max(2, key.length / 4) ? `. Did you mean "${nearest}"?` : "";
    host.note(`${name} has no option ${JSON.stringify(key)}, so it is ignored, as in Spark${hint}`);
  }
}
