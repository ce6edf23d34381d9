/** The JSON format, over files or over a Dataset of records. */

import { notSupported, requireThat } from "../../../scala/runtime/exceptions.ts";
import { Batch } from "../../columns/batch.ts";
import type { Cell } from "../../columns/column.ts";
import { AnalysisException } from "../../errors/exceptions.ts";
import { XORShiftRandom } from "../../random/xorshift.ts";
import { sessionZone } from "../../types/datetime.ts";
import { asNullable, type StructType } from "../../types/struct-type.ts";
import { wideEncodingOf } from "../common/decoding.ts";
import { decodeText } from "../common/encoding.ts";
import type { FileFormat, Options, ParsedTexts } from "../common/format.ts";
import { lineSink, linesOf } from "../common/lines.ts";
import { encodingOf, lineSeparatorOf } from "../common/options.ts";
import { parsedOnce } from "../common/parse-cache.ts";
import { samplesOf } from "../common/sample.ts";
import { cutIntoPartitions, piecesOf, readEach, readLines, type Split } from "../common/splits.ts";
import { checkJson, noteMalformed } from "./checks.ts";
import { inferJsonSchema } from "./infer.ts";
import { type JsonOptions, jsonOptions } from "./options.ts";
import { RecordReader } from "./records.ts";
import { jsonWriter } from "./text.ts";

/** Spark samples with this seed, and does not sample at all above this ratio. */
const SAMPLING_SEED = 1;
const FULL_RATIO = 0.99;

function* sampled(partitions: readonly Iterable<string>[], { samplingRatio }: JsonOptions): Iterable<string> {
  requireThat(samplingRatio > 0, `samplingRatio must be above 0, not ${samplingRatio}`);
  for (const [index, records] of partitions.entries()) {
    const random = new XORShiftRandom(BigInt(SAMPLING_SEED + index));
    for (const record of records) if (samplingRatio > FULL_RATIO || random.nextDouble() < samplingRatio) yield record;
  }
}

function batchReader(
  schema: StructType,
  options: JsonOptions,
): (records: readonly string[], onNulls?: (record: string) => void) => Batch {
  const reader = new RecordReader(schema, options);
  const types = schema.fields.map((field) => field.dataType);
  return (records, onNulls) => {
    const rows = records.flatMap((record) => reader.rowsOf(record, onNulls));
    const batch = Batch.ofRows(types, rows);
    // Columns are built now, so that the rows need not be kept.
    const columns = types.map((_, index) => batch.column(index));
    return Batch.of(columns, rows.length);
  };
}

function refuseCorruptOnly(): never {
  throw new AnalysisException(
    "No record of this file is a JSON object, so its only column is the corrupt one",
  ).$withHint('Each line should hold one record. If records span lines, add .option("multiLine", true).');
}

export const json: FileFormat = {
  open(files, settings, given) {
    const options = jsonOptions(settings);
    const [encoding, separator] = [encodingOf(settings), lineSeparatorOf(settings)];
    if (!options.multiLine && /^utf-?(16|32)/i.test(encoding ?? ""))
      throw notSupported(
        `Reading ${encoding} line by line`,
        'Leave out the encoding, or add .option("multiLine", true).',
      );
    if (!given && files.length === 0)
      throw new AnalysisException("There is no JSON file to take the columns from").$withHint("Give a schema.");
    for (const sample of samplesOf(files, settings).slice(0, 1)) checkJson(sample, given !== undefined, options);
    // A schema with the column of corrupt records shows that the user expects some.
    const warns = !given?.fieldNames().includes(options.corruptColumn);
    const splittable = !options.multiLine;
    const cut = (split: Split): Split[] => (splittable ? piecesOf(split) : [split]);
    const recordsOf = (split: Split): string[] => {
      if (splittable) return linesOf(split, separator, encoding);
      // Spark itself finds the encoding of a whole file.
      const wide = encoding ?? wideEncodingOf(split.file);
      return [decodeText(readLines(split, undefined, wide), wide ?? "UTF-8")];
    };
    function* recordsIn(splits: readonly Split[]): Iterable<string> {
      for (const piece of splits.flatMap(cut)) yield* recordsOf(piece);
    }
    const schema =
      given ?? inferJsonSchema(sampled(cutIntoPartitions(files, splittable).map(recordsIn), options), options);
    const toBatch = batchReader(schema, options);
    const recipe = JSON.stringify(["json", schema.json(), options, encoding, separator, sessionZone().id]);
    const isCorruptOnly = schema.length() === 1 && schema.fields[0].name === options.corruptColumn;
    const read = (piece: Split): Batch => {
      const batch = parsedOnce(piece, recipe, () => {
        let malformed: string | undefined;
        const rows = toBatch(recordsOf(piece), (record) => {
          malformed ??= record;
        });
        if (warns && malformed !== undefined) noteMalformed(piece.file, malformed, options);
        return rows;
      });
      return isCorruptOnly ? new Batch(batch.length, refuseCorruptOnly) : batch;
    };
    return { schema, splittable, read: (split) => readEach(cut(split), read) };
  },

  sink: (schema, settings) =>
    lineSink(schema, settings, { extension: ".json", line: jsonWriter(schema, jsonOptions(settings)) }),
};

export function jsonOfRecords(
  records: readonly (readonly Cell[])[],
  settings: Options,
  given?: StructType,
): ParsedTexts {
  const options = jsonOptions(settings);
  const partitions = records.map((part) => part.filter((cell) => typeof cell === "string"));
  const schema = asNullable(given ?? inferJsonSchema(sampled(partitions, options), options));
  const toBatch = batchReader(schema, options);
  return { schema, partitions: () => partitions.map((part) => () => [toBatch(part)]) };
}
