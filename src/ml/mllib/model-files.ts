/** The folder of a saved mllib model: a line of JSON that names its class and version, and rows in Parquet. */
import { join } from "node:path";
import { textFile } from "../../rdd/sources.ts";
import { writeNewFolder } from "../../rdd/storage.ts";
import { IllegalArgumentException } from "../../scala/lang/exceptions.ts";
import { withoutFileScheme } from "../../sql/io/safe-write.ts";
import { readLine, readRows, writeLine, writeRows } from "../persistence/files.ts";
import { loadingFrom } from "../persistence/saved.ts";
import { type Columns, Damage, type RowOf, requireIntact } from "../persistence/stored.ts";

export type Notes = Readonly<Record<string, unknown>>;

export interface ModelFormat<C extends Columns> {
  /** Below `org.apache.spark.mllib`. */
  readonly name: string;
  /** Those that can be read; the last is written. */
  readonly versions: readonly string[];
  readonly columns: C;
}

const classOf = ({ name }: ModelFormat<Columns>): string => `org.apache.spark.mllib.${name}`;

export function saveModel<C extends Columns>(
  path: string,
  format: ModelFormat<C>,
  notes: Notes,
  rows: readonly RowOf<C>[],
): void {
  writeNewFolder(path, (folder) => {
    writeRows(join(folder, "data"), format.columns, rows);
    writeLine(
      join(folder, "metadata"),
      JSON.stringify({ class: classOf(format), version: format.versions.at(-1), ...notes }),
    );
  });
}

function notesIn(folder: string): Notes {
  try {
    return { ...JSON.parse(readLine(join(folder, "metadata"))) };
  } catch (error) {
    throw error instanceof SyntaxError ? new Damage("its metadata is not a whole JSON object") : error;
  }
}

export function loadModel<C extends Columns, M>(
  path: string,
  format: ModelFormat<C>,
  build: (rows: RowOf<C>[], notes: Notes) => M,
): M {
  // A path that is not there fails as it does for any text file.
  textFile(join(path, "metadata"), 1).getNumPartitions();
  const folder = withoutFileScheme(path);
  return loadingFrom(folder, () => {
    const notes = notesIn(folder);
    if (notes.class !== classOf(format) || !format.versions.includes(notes.version as string))
      throw new IllegalArgumentException(
        `${path} holds a ${notes.class} of version ${notes.version}, and not a ${classOf(format)} of version ${format.versions.join(" or ")}.`,
      );
    const rows = readRows(join(folder, "data"), format.columns);
    requireIntact(rows.length > 0, "its data has no rows");
    return build(rows, notes);
  });
}

export function countIn(notes: Notes, name: string): number {
  requireIntact(Number.isInteger(notes[name]), `its metadata has no ${name}`);
  return notes[name] as number;
}
