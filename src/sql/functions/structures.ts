/** Making structs and maps, and reading maps. */
import { splitByPattern } from "../../scala/text/regex-translation.ts";
import type { Cell, MapCell } from "../columns/column.ts";
import { compareCells } from "../columns/ordering.ts";
import { SparkRuntimeException } from "../errors/exceptions.ts";
import type { Bound, Computation } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import { CAST_STYLE, cellText } from "../expressions/cell-text.ts";
import { widestType } from "../types/coercion.ts";
import { ArrayType, BooleanType, type DataType, MapType, NullType, StringType } from "../types/data-type.ts";
import { StructField, StructType } from "../types/struct-type.ts";
import {
  ArgumentMismatch,
  anyNullable,
  type Binder,
  cellwise,
  coerce,
  coerceToWidest,
  expectArguments,
  type Family,
  rowwise,
} from "./definition.ts";
import { constantOf, define, textConstant, withDefaults, withNulls } from "./signature.ts";

export function arrayTypeOf(arg: Bound | undefined): ArrayType {
  if (arg?.dataType instanceof ArrayType) return arg.dataType;
  throw new ArgumentMismatch("an array");
}

export function mapTypeOf(arg: Bound | undefined): MapType {
  if (arg?.dataType instanceof MapType) return arg.dataType;
  throw new ArgumentMismatch("a map");
}

export const positionOf = (items: readonly Cell[], wanted: Cell): number =>
  items.findIndex((item) => (item === null || wanted === null ? item === wanted : compareCells(item, wanted) === 0));

/** A map's keys are distinct and never null. */
export function mapCell(keys: readonly Cell[], values: readonly Cell[], keyType: DataType): MapCell {
  if (keys.length !== values.length)
    throw new SparkRuntimeException(`A map cannot have ${keys.length} keys and ${values.length} values`);
  if (keys.includes(null)) throw new SparkRuntimeException("A map's key cannot be null");
  const repeated = keys.find((key, i) => positionOf(keys, key) < i);
  if (repeated === undefined) return { keys, values };
  throw new SparkRuntimeException(`The map has the key ${cellText(repeated, keyType, CAST_STYLE)} twice`);
}

const everyOther = <T>(items: readonly T[], start: number): T[] => items.filter((_, i) => i % 2 === start);

function structOf(names: readonly string[], values: readonly Bound[]): Computation {
  const fields = values.map(
    ({ dataType, nullable, metadata }, i) => new StructField(names[i], dataType, nullable, metadata),
  );
  return withNulls(values, new StructType(fields), (...cells: Cell[]) => cells, false);
}

const bindNamedStruct: Binder = (args) => {
  if (args.length % 2 !== 0) throw new ArgumentMismatch("names and values in turn");
  return structOf(
    everyOther(args, 0).map((name) => String(constantOf(name, StringType, "name"))),
    everyOther(args, 1),
  );
};

const bindMap: Binder = (args) => {
  if (args.length % 2 !== 0) throw new ArgumentMismatch("keys and values in turn");
  const [keys, values] = [0, 1].map((start) => (args.length > 0 ? coerceToWidest(everyOther(args, start)) : []));
  const type = new MapType(keys[0]?.dataType ?? NullType, values[0]?.dataType ?? NullType, anyNullable(values));
  return withNulls(
    [...keys, ...values],
    type,
    (...cells: Cell[]) => mapCell(cells.slice(0, keys.length), cells.slice(keys.length), type.keyType),
    false,
  );
};

const bindFromArrays: Binder = (args) => {
  expectArguments(args, 2);
  const [{ elementType: keyType }, { elementType, containsNull }] = args.map(arrayTypeOf);
  return cellwise(args, new MapType(keyType, elementType, containsNull), (keys: Cell[], values: Cell[]) =>
    mapCell(keys, values, keyType),
  );
};

const bindFromEntries: Binder = (args) => {
  expectArguments(args, 1);
  const { elementType, containsNull } = arrayTypeOf(args[0]);
  if (!(elementType instanceof StructType) || elementType.length() !== 2)
    throw new ArgumentMismatch("an array of pairs");
  const [key, value] = elementType.fields;
  const build = (pairs: Cell[][]): Cell =>
    pairs.some((pair) => pair === null)
      ? null
      : mapCell(
          pairs.map((pair) => pair[0]),
          pairs.map((pair) => pair[1]),
          key.dataType,
        );
  return cellwise(
    args,
    new MapType(key.dataType, value.dataType, value.nullable),
    build,
    args[0].nullable || containsNull,
  );
};

const bindMapConcat: Binder = (args) => {
  const types = args.map(mapTypeOf);
  const [keyType, valueType] = [
    widestType(types.map((type) => type.keyType)),
    widestType(types.map((type) => type.valueType)),
  ];
  if (!keyType || !valueType) throw new ArgumentMismatch("maps of one type");
  const type = new MapType(
    keyType,
    valueType,
    types.some((type) => type.valueContainsNull),
  );
  return cellwise(
    args.map((arg) => cast(arg, type)),
    type,
    (...maps: MapCell[]) =>
      mapCell(
        maps.flatMap((map) => map.keys),
        maps.flatMap((map) => map.values),
        keyType,
      ),
  );
};

function splitIntoMap(text: string, betweenPairs: string, withinPair: string): MapCell {
  const pairs = splitByPattern(text, betweenPairs, -1).map((pair) => splitByPattern(pair, withinPair, 2));
  return mapCell(
    pairs.map((pair) => pair[0]),
    pairs.map((pair) => pair[1] ?? null),
    StringType,
  );
}

const ofMap =
  (result: (type: MapType) => DataType, compute: (map: MapCell) => Cell): Binder =>
  (args) => {
    expectArguments(args, 1);
    return cellwise(args, result(mapTypeOf(args[0])), compute);
  };

const entriesType = ({ keyType, valueType, valueContainsNull }: MapType): DataType =>
  new ArrayType(
    new StructType([new StructField("key", keyType, false), new StructField("value", valueType, valueContainsNull)]),
    false,
  );

const bindHasKey: Binder = (args) => {
  const type = mapTypeOf(args[0]);
  return cellwise(
    coerce(args, [type, type.keyType]),
    BooleanType,
    ({ keys }: MapCell, key: Cell) => positionOf(keys, key) >= 0,
    true,
  );
};

export const structures: Family = {
  struct: define("A struct of these columns.", "cols: Column* | colName: Name, colNames: Name*", (args) =>
    structOf(
      args.map((arg, i) => arg.name ?? `col${i + 1}`),
      args,
    ),
  ),
  named_struct: define("A struct of names and values in turn.", "cols: Column*", bindNamedStruct),
  map: define("A map of keys and values in turn.", "cols: Column*", bindMap),
  map_from_arrays: define("A map of these keys and these values.", "keys: Column, values: Column", bindFromArrays),
  map_from_entries: define("A map of an array of pairs.", "e: Column", bindFromEntries),
  str_to_map: withDefaults(
    1,
    [textConstant(","), textConstant(":")],
    define(
      "A map of text such as a:1,b:2.",
      "text: Column | text: Column, pairDelim: Column | text: Column, pairDelim: Column, keyValueDelim: Column",
      rowwise([StringType, StringType, StringType], new MapType(StringType, StringType), splitIntoMap),
    ),
  ),
  map_concat: define("The entries of all the maps.", "cols: Column*", bindMapConcat),
  map_keys: define(
    "The map's keys.",
    "e: Column",
    ofMap(
      (type) => new ArrayType(type.keyType),
      (map) => map.keys,
    ),
  ),
  map_values: define(
    "The map's values.",
    "e: Column",
    ofMap(
      (type) => new ArrayType(type.valueType),
      (map) => map.values,
    ),
  ),
  map_entries: define(
    "The map's entries, as structs.",
    "e: Column",
    ofMap(entriesType, ({ keys, values }) => keys.map((key, i) => [key, values[i]])),
  ),
  map_contains_key: define(
    "Whether the map has the key.",
    "column: Column, key: Any",
    bindHasKey,
    ([map, key]) => `array_contains(map_keys(${map}), ${key})`,
  ),
};
