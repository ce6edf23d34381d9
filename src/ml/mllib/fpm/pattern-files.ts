/** Saves and loads counted patterns: arrays, or arrays of arrays, of items whose type only the data tells. */

import { join } from "../../../platform/paths.ts";
import { arrayElements, type ScalaArray } from "../../../scala/runtime/arrays.ts";
import { UnsupportedOperationException } from "../../../scala/runtime/exceptions.ts";
import type { Cell } from "../../../sql/columns/column.ts";
import { ArrayType, type DataType } from "../../../sql/types/data-type.ts";
import { codecOf } from "../../../sql/values/codecs.ts";
import { typeOfValue } from "../../../sql/values/literals.ts";
import { type Columns, requireIntact, stored } from "../../api/util/column-formats.ts";
import { readRows, readSchema } from "../../api/util/model-files.ts";
import { type ModelKind, openModel, saveModel } from "../model-files.ts";

interface PatternFormat extends ModelKind {
  readonly column: string;
  /** How many levels of arrays lie above the items. */
  readonly depth: number;
}

type Pattern = readonly [items: ScalaArray, freq: bigint];

const columnsOf = ({ column }: PatternFormat, type: DataType): Columns => ({
  [column]: stored.cell(type),
  freq: stored.long,
});

function mapItems(value: unknown, type: DataType, depth: number, direction: "toCell" | "toValue"): unknown {
  if (depth === 0) return codecOf(type)[direction](value as Cell);
  requireIntact(type instanceof ArrayType && value !== null, "its data has no arrays of items");
  return arrayElements(value as ScalaArray).map((element) => mapItems(element, type.elementType, depth - 1, direction));
}

export function savePatterns(path: string, format: PatternFormat, patterns: readonly Pattern[]): void {
  if (patterns.length === 0) throw new UnsupportedOperationException("The model has no patterns to save.");
  const typeAt = (value: unknown, depth: number): DataType =>
    depth === 0 ? typeOfValue(value) : new ArrayType(typeAt(arrayElements(value as ScalaArray)[0] ?? null, depth - 1));
  const type = typeAt(patterns[0][0], format.depth);
  const rows = patterns.map(([items, freq]) => ({
    [format.column]: mapItems(items, type, format.depth, "toCell"),
    freq,
  }));
  saveModel(path, { ...format, columns: columnsOf(format, type) }, {}, rows);
}

export function loadPatterns(path: string, format: PatternFormat): Pattern[] {
  return openModel(path, format, (folder) => {
    const type = readSchema(join(folder, "data")).fieldNamed(format.column)?.dataType;
    requireIntact(type, `its data has no column ${format.column}`);
    return readRows(join(folder, "data"), columnsOf(format, type)).map((row) => [
      mapItems(row[format.column], type, format.depth, "toValue") as unknown[],
      row.freq as bigint,
    ]);
  });
}
