/** Reading one line of CSV, as a file's line is read. */
import { encode } from "../../platform/bytes.ts";
import type { Cell } from "../columns/column.ts";
import { inferSchema } from "../io/csv/infer.ts";
import type { Piece } from "../io/csv/input.ts";
import { type CsvOptions, csvOptions } from "../io/csv/options.ts";
import { parseCsv } from "../io/csv/parse.ts";
import { RowReader } from "../io/csv/rows.ts";
import { StringType } from "../types/data-type.ts";
import { asNullable, StructType } from "../types/struct-type.ts";
import {
  ArgumentMismatch,
  type Binder,
  cellwise,
  coerce,
  expectArguments,
  type Family,
  rowwise,
} from "./definition.ts";
import { optionsOf, schemaOf } from "./documents.ts";
import { define } from "./signature.ts";

function pieceOf(text: string): Piece {
  const bytes = encode(text);
  return { name: "the text", startsFile: false, bytes: () => bytes, parse: (request) => parseCsv(bytes, request) };
}

const bindFromCsv: Binder = (args) => {
  expectArguments(args, 2, 3);
  const schema = asNullable(schemaOf(args[1]));
  if (!(schema instanceof StructType)) throw new ArgumentMismatch("the schema of a struct");
  const options: CsvOptions = csvOptions(optionsOf(args[2]));
  const reader = new RowReader(schema, options);
  const read = (text: string): Cell => {
    const batch = reader.read(pieceOf(text));
    return schema.fields.map((_, i) => (batch.length > 0 ? batch.column(i).get(0) : null));
  };
  return cellwise(coerce([args[0]], [StringType]), schema, read);
};

const describe = (text: string): string =>
  inferSchema([[pieceOf(text)]], csvOptions(new Map([["inferschema", "true"]]))).sql();

export const csvText: Family = {
  from_csv: define(
    "The struct that a line of CSV stands for.",
    "e: Column, schema: org.apache.spark.sql.types.DataType, options: Map[String, String]",
    bindFromCsv,
    ([text]) => `from_csv(${text})`,
  ),
  schema_of_csv: define(
    "The type that a line of CSV suggests.",
    "csv: String | csv: Column",
    rowwise([StringType], StringType, describe),
  ),
};
