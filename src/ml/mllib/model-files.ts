/** The folder of a saved mllib model: a line of JSON that names its class and version, and rows in Parquet. */

import { join } from "../../platform/paths.ts";
import { textFile } from "../../rdd/context/sources.ts";
import { writeNewFolder } from "../../rdd/operations/storage.ts";
import { withoutFileScheme } from "../../scala/io/locate.ts";
import { IllegalArgumentException } from "../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../scala/runtime/number-text.ts";
import { JsonNumber } from "../../sql/io/json/parser.ts";
import { type Columns, CorruptModelError, type RowOf, requireIntact } from "../api/util/column-formats.ts";
import { readLine, readRows, writeLine, writeRows } from "../api/util/model-files.ts";
import { type Json, jsonOf } from "../api/util/param-json.ts";
import { loadingFrom } from "../api/util/saved-stage.ts";

export type ModelMetadata = Readonly<Record<string, unknown>>;

export interface ModelKind {
  /** Below `org.apache.spark.mllib`. */
  readonly name: string;
  /** Those that can be read; the last is written. */
  readonly versions: readonly string[];
}

export interface ModelFormat<C extends Columns> extends ModelKind {
  readonly columns: C;
  readonly mayBeEmpty?: boolean;
  /** The folders below `data`, if there are several tables. */
  readonly tables?: readonly string[];
}

const classOf = ({ name }: ModelKind): string => `org.apache.spark.mllib.${name}`;

export function saveModel<C extends Columns>(
  path: string,
  format: ModelFormat<C>,
  notes: Readonly<Record<string, Json>>,
  ...tables: (readonly RowOf<C>[])[]
): void {
  writeNewFolder(path, (folder) => {
    for (const [i, name] of (format.tables ?? [""]).entries())
      writeRows(join(folder, "data", name), format.columns, tables[i]);
    writeLine(
      join(folder, "metadata"),
      jsonOf({ class: classOf(format), version: format.versions[format.versions.length - 1], ...notes }),
    );
  });
}

function notesIn(folder: string): ModelMetadata {
  try {
    return { ...JSON.parse(readLine(join(folder, "metadata"))) };
  } catch (error) {
    throw error instanceof SyntaxError ? new CorruptModelError("its metadata is not a whole JSON object") : error;
  }
}

/** Checks what the folder holds, and reports any damage that `read` finds. */
export function openModel<M>(path: string, kind: ModelKind, read: (folder: string, notes: ModelMetadata) => M): M {
  // A path that is not there fails as it does for any text file.
  textFile(join(path, "metadata"), 1).getNumPartitions();
  const folder = withoutFileScheme(path);
  return loadingFrom(folder, () => {
    const notes = notesIn(folder);
    if (notes.class !== classOf(kind) || !kind.versions.includes(notes.version as string))
      throw new IllegalArgumentException(
        `${path} holds a ${notes.class} of version ${notes.version}, and not a ${classOf(kind)} of version ${kind.versions.join(" or ")}.`,
      );
    return read(folder, notes);
  });
}

export function loadModel<C extends Columns, M>(
  path: string,
  format: ModelFormat<C>,
  build: (rows: RowOf<C>[], notes: ModelMetadata, ...otherTables: RowOf<C>[][]) => M,
): M {
  return openModel(path, format, (folder, notes) => {
    const [rows, ...others] = (format.tables ?? [""]).map((name) =>
      readRows(join(folder, "data", name), format.columns),
    );
    requireIntact(rows.length > 0 || format.mayBeEmpty, "its data has no rows");
    return build(rows, notes, ...others);
  });
}

export function countIn(notes: ModelMetadata, name: string): number {
  requireIntact(Number.isInteger(notes[name]), `its metadata has no ${name}`);
  return notes[name] as number;
}

/** A note that keeps its decimal point. */
export const doubleNote = (value: number): Json =>
  Number.isFinite(value) ? new JsonNumber(doubleToString(value), false) : `${value}`;
