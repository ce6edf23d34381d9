/** The CSV format, over files or over a Dataset of lines. */

import { encode } from "../../../platform/bytes.ts";
import type { Cell } from "../../columns/column.ts";
import { AnalysisException } from "../../errors/exceptions.ts";
import { asNullable, type StructType } from "../../types/struct-type.ts";
import type { FileFormat, Options, ParsedTexts } from "../common/format.ts";
import { samplesOf } from "../common/sample.ts";
import { cutIntoPartitions, piecesOf, readEach, type Split } from "../common/splits.ts";
import { checkCsv, withNamedSeparator } from "./checks.ts";
import { headerOf, inferSchema } from "./infer.ts";
import { type Piece, pieceOfFile } from "./input.ts";
import { csvOptions } from "./options.ts";
import { parseCsv } from "./parse.ts";
import { RowReader } from "./rows.ts";
import { csvSink } from "./write.ts";

export const csv: FileFormat = {
  open(files, settings, given) {
    const samples = samplesOf(files, settings);
    const options = csvOptions(withNamedSeparator(settings, samples));
    if (!given && files.length === 0)
      throw new AnalysisException("There is no CSV file to take the columns from").$withHint("Give a schema.");
    const splittable = !options.dialect.multiLine;
    const pieceOf = (split: Split): Piece => pieceOfFile(split, options);
    const cut = (split: Split): Split[] => (splittable ? piecesOf(split) : [split]);
    const partitions = cutIntoPartitions(files, splittable).map((splits) => splits.flatMap(cut).map(pieceOf));
    const schema = given ?? inferSchema(partitions, options);
    if (samples.length > 0) checkCsv(samples[0], schema, given !== undefined, options);
    const reader = new RowReader(schema, options);
    return { schema, splittable, read: (split) => readEach(cut(split), (piece) => reader.read(pieceOf(piece))) };
  },
  sink: csvSink,
};

/** Ends each element, which may itself hold line breaks. Unicode reserves this character for such inner use. */
const ELEMENT_END = "\uffff";

export function csvOfLines(lines: readonly (readonly Cell[])[], settings: Options, given?: StructType): ParsedTexts {
  const stated = csvOptions(settings);
  const options = { ...stated, dialect: { ...stated.dialect, multiLine: false, lineSeparator: ELEMENT_END } };
  let skippedLine: string | undefined;
  const pieces = lines.map((part): Piece => {
    const bytes = encode(part.join(ELEMENT_END));
    const parse: Piece["parse"] = (request) => parseCsv(bytes, { ...request, skippedLine });
    return { name: "the Dataset", startsFile: false, bytes: () => bytes, parse };
  });
  const partitions = pieces.map((piece) => [piece]);
  if (options.header) skippedLine = headerOf(partitions, options)?.line;
  const schema = asNullable(given ?? inferSchema(partitions, options));
  const reader = new RowReader(schema, options);
  return {
    schema,
    partitions: () => pieces.map((piece) => () => [reader.read(piece)]),
  };
}
