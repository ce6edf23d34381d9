/** The text format: one string column, with a row for each line or for each file. */

import { decode } from "../../platform/bytes.ts";
import { Batch } from "../columns/batch.ts";
import { columnOf } from "../columns/build.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { StringType } from "../types/data-type.ts";
import { StructField, StructType } from "../types/struct-type.ts";
import type { FileFormat } from "./common/format.ts";
import { lineSink, linesOf } from "./common/lines.ts";
import { encodingOf, flagOption, lineSeparatorOf } from "./common/options.ts";
import { parsedOnce } from "./common/parse-cache.ts";
import { noteTextForm } from "./common/sample.ts";
import { piecesOf, readEach, readLines, type Split } from "./common/splits.ts";

function requireOneString(schema: StructType): void {
  if (schema.length() !== 1 || schema.fields[0].dataType !== StringType)
    throw new AnalysisException(`A text file holds one string column, not ${schema.simpleString()}`);
}

export const text: FileFormat = {
  open(files, options, schema = new StructType([new StructField("value", StringType)])) {
    requireOneString(schema);
    const isWhole = flagOption(options, "wholetext");
    const separator = lineSeparatorOf(options);
    // Spark reads text as UTF-8 whatever the option says.
    const encoding = encodingOf(options) && "UTF-8";
    noteTextForm(files, options);
    const recipe = JSON.stringify(["text", isWhole, separator, encoding]);
    const parse = (piece: Split): Batch => {
      const lines = isWhole ? [decode(readLines(piece, undefined, encoding))] : linesOf(piece, separator, encoding);
      return Batch.of([columnOf(StringType, lines)]);
    };
    return {
      schema,
      splittable: !isWhole,
      read: (split) =>
        readEach(isWhole ? [split] : piecesOf(split), (piece) => parsedOnce(piece, recipe, () => parse(piece))),
    };
  },

  sink(schema, options) {
    requireOneString(schema);
    return lineSink(schema, options, { extension: ".txt", line: ([cell]) => (cell as string | null) ?? "" });
  },
};
