/** Reaching into structs, arrays and maps. */

import type { Cell, MapCell } from "../columns/column.ts";
import { compareCells } from "../columns/ordering.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { sameName } from "../expressions/attribute.ts";
import { type Bound, type Computation, constant } from "../expressions/bound.ts";
import { ArrayType, IntegerType, MapType, StringType } from "../types/data-type.ts";
import { StructType } from "../types/struct-type.ts";
import { ArgumentMismatch, cellwise, coerce, expectArguments, type Family } from "./definition.ts";

function lookUp(map: Bound, key: Bound, type: MapType): Computation {
  const find = ({ keys, values }: MapCell, wanted: Cell): Cell =>
    values[keys.findIndex((candidate) => compareCells(candidate, wanted) === 0)] ?? null;
  return cellwise(coerce([map, key], [type, type.keyType]), type.valueType, find, true);
}

/** A struct's field, that field of each struct in an array, or a map's value. */
export function extractField(parent: Bound, name: string): Computation {
  const type = parent.dataType;
  if (type instanceof MapType && type.keyType === StringType)
    return lookUp(parent, constant(name, StringType, name), type);
  const struct = type instanceof ArrayType ? type.elementType : type;
  if (!(struct instanceof StructType))
    throw new AnalysisException(
      `Cannot take the field ${name} from ${parent.text}, which is of type ${type.simpleString()}`,
    );
  const index = struct.fields.findIndex((field) => sameName(name, field.name));
  if (index < 0)
    throw new AnalysisException(
      `${parent.text} has no field named ${name}. Its fields are: ${struct.fieldNames().join(", ")}`,
    );
  const { dataType, nullable } = struct.fields[index];
  const pick = (cell: Cell): Cell => (cell === null ? null : (cell as Cell[])[index]);
  if (!(type instanceof ArrayType)) return cellwise([parent], dataType, pick, parent.nullable || nullable);
  return cellwise([parent], new ArrayType(dataType, nullable || type.containsNull), (items: Cell[]) => items.map(pick));
}

function bindItem(args: readonly Bound[]): Computation {
  expectArguments(args, 2);
  const [parent, key] = args;
  const type = parent.dataType;
  if (type instanceof MapType) return lookUp(parent, key, type);
  if (typeof key.constant === "string")
    return { ...extractField(parent, key.constant), text: `${parent.text}.${key.constant}` };
  if (!(type instanceof ArrayType)) throw new ArgumentMismatch("an array, a map or a struct");
  return cellwise(
    coerce(args, [type, IntegerType]),
    type.elementType,
    (items: Cell[], index: number) => items[index] ?? null,
    true,
  );
}

export const extraction: Family = {
  "[]": {
    doc: "An array's element, a map's value or a struct's field.",
    text: ([parent, key]) => `${parent}[${key}]`,
    bind: bindItem,
  },
};
