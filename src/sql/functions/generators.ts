/** Generators: functions that make any number of rows, of one or more columns, from each row. */

import type { Cell, MapCell } from "../columns/column.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { type Bound, constant } from "../expressions/bound.ts";
import { ArrayType, IntegerType, MapType, NullType, StringType } from "../types/data-type.ts";
import { StructField, StructType } from "../types/struct-type.ts";
import { arrays } from "./arrays.ts";
import { ArgumentMismatch, expectArguments, type Family, type FunctionDefinition } from "./definition.ts";
import { documents } from "./documents.ts";
import { applied } from "./signature.ts";

export interface Generation {
  readonly fields: readonly StructField[];
  readonly inputs: readonly Bound[];
  /** The new rows for one row's values of `inputs`. */
  rows(cells: readonly Cell[]): readonly (readonly Cell[])[];
}

export type GeneratorBinder = (args: readonly Bound[]) => Generation;

export function generator(doc: string, generate: GeneratorBinder, api = ["e: Column"]): FunctionDefinition {
  const bind = (): never => {
    throw new AnalysisException("A generator such as explode must be a whole column of a select").$withHint(
      "Make it a column with withColumn first, and use that column.",
    );
  };
  return { doc, api, generate, bind };
}

const explode: GeneratorBinder = (inputs) => {
  expectArguments(inputs, 1);
  const [{ dataType: type }] = inputs;
  if (type instanceof ArrayType) {
    const fields = [new StructField("col", type.elementType, type.containsNull)];
    return { fields, inputs, rows: ([items]) => (items as Cell[] | null)?.map((item) => [item]) ?? [] };
  }
  if (!(type instanceof MapType)) throw new ArgumentMismatch("an array or a map");
  return {
    fields: [
      new StructField("key", type.keyType, false),
      new StructField("value", type.valueType, type.valueContainsNull),
    ],
    inputs,
    rows: ([map]) => (map as MapCell | null)?.keys.map((key, i) => [key, (map as MapCell).values[i]]) ?? [],
  };
};

const posexplode: GeneratorBinder = (args) => {
  const { fields, inputs, rows } = explode(args);
  const position = new StructField("pos", IntegerType, false);
  return { fields: [position, ...fields], inputs, rows: (cells) => rows(cells).map((row, i) => [i, ...row]) };
};

const asOptional = ({ name, dataType, metadata }: StructField): StructField =>
  new StructField(name, dataType, true, metadata);

const inline: GeneratorBinder = (inputs) => {
  expectArguments(inputs, 1);
  const [{ dataType: type }] = inputs;
  if (!(type instanceof ArrayType && type.elementType instanceof StructType))
    throw new ArgumentMismatch("an array of structs");
  const { fields } = type.elementType;
  const nulls = fields.map(() => null);
  return {
    fields: type.containsNull ? fields.map(asOptional) : fields,
    inputs,
    rows: ([items]) => (items as (Cell[] | null)[] | null)?.map((item) => item ?? nulls) ?? [],
  };
};

/** Gives a row of nulls where the generator gives none. */
export function outer({ fields, inputs, rows }: Generation): Generation {
  const nulls = [fields.map(() => null)];
  return {
    fields: fields.map(asOptional),
    inputs,
    rows(cells) {
      const made = rows(cells);
      return made.length > 0 ? made : nulls;
    },
  };
}

const stack: GeneratorBinder = (args) => {
  expectArguments(args, 2, Infinity);
  const [{ constant: count, dataType }, ...inputs] = args;
  if (dataType !== IntegerType || typeof count !== "number" || count < 1)
    throw new ArgumentMismatch("a constant positive int as the number of rows");
  const width = Math.ceil(inputs.length / count);
  const fields = Array.from({ length: width }, (_, column) => {
    const types = inputs.flatMap(({ dataType }, i) =>
      i % width === column && dataType !== NullType ? [dataType] : [],
    );
    if (types.some((type) => !type.sameType(types[0]))) throw new ArgumentMismatch("values of one type in each column");
    return new StructField(`col${column}`, types[0] ?? NullType);
  });
  const rows = (cells: readonly Cell[]): Cell[][] =>
    Array.from({ length: count }, (_, row) => fields.map((_, column) => cells[row * width + column] ?? null));
  return { fields, inputs, rows };
};

const jsonTuple: GeneratorBinder = (args) => {
  expectArguments(args, 2, Infinity);
  const [json, ...names] = args;
  if (args.some((arg) => arg.dataType !== StringType)) throw new ArgumentMismatch("strings");
  const text = (value: string): Bound => constant(value, StringType, value);
  const path = (name: Bound): Bound => applied(arrays.concat, text("$['"), name, text("']"));
  return {
    fields: names.map((_, i) => new StructField(`c${i}`, StringType)),
    inputs: names.map((name) => applied(documents.get_json_object, json, path(name))),
    rows: (cells) => [cells],
  };
};

export const generators: Family = {
  explode: generator("A row for each element of an array or entry of a map.", explode),
  explode_outer: generator("Like `explode`, with a row of nulls for an empty or null input.", (args) =>
    outer(explode(args)),
  ),
  posexplode: generator("Like `explode`, with each element's position.", posexplode),
  posexplode_outer: generator("Like `posexplode`, with a row of nulls for an empty or null input.", (args) =>
    outer(posexplode(args)),
  ),
  inline: generator("A row for each struct of an array.", inline),
  inline_outer: generator("Like `inline`, with a row of nulls for an empty or null input.", (args) =>
    outer(inline(args)),
  ),
  stack: generator("Lays the values out in as many rows as the first argument says.", stack, ["cols: Column*"]),
  json_tuple: generator("A column for each of these fields of a JSON object.", jsonTuple, [
    "json: Column, fields: String*",
  ]),
};
