/** The folders of a saved stage: one line of JSON, or rows in Parquet. Each file has Hadoop's checksum beside it. */

import { concatBytes, decode } from "../../../platform/bytes.ts";
import { basename, dirname, join } from "../../../platform/paths.ts";
import { platform } from "../../../platform/platform.ts";
import { encodableJson, utf8Bytes } from "../../../scala/runtime/surrogates.ts";
import { Batch } from "../../../sql/columns/batch.ts";
import { cellsOf } from "../../../sql/columns/build.ts";
import type { Cell } from "../../../sql/columns/column.ts";
import { type DataFile, listFiles, readWhole } from "../../../sql/io/common/files.ts";
import { writeChunks } from "../../../sql/io/common/safe-write.ts";
import { formatNamed } from "../../../sql/io/formats.ts";
import type { StructType } from "../../../sql/types/struct-type.ts";
import { checksumOf, matchesChecksum } from "./checksum.ts";
import { type Columns, type RowOf, requireIntact, schemaOf, stored } from "./column-formats.ts";

const checksumPath = (path: string): string => join(dirname(path), `.${basename(path)}.crc`);

function writePart(folder: string, name: string, bytes: Uint8Array): void {
  const path = join(folder, name);
  writeChunks(path, [bytes]);
  writeChunks(checksumPath(path), [checksumOf(bytes)]);
  writeChunks(join(folder, "_SUCCESS"), []);
}

function partsOf(folder: string): DataFile[] {
  const name = basename(folder);
  requireIntact(platform().files.exists(folder), `it has no ${name} folder`);
  requireIntact(
    !platform().files.exists(join(folder, "_temporary")),
    `the writing of its ${name} folder never finished`,
  );
  const files = listFiles([folder]);
  requireIntact(files.length > 0, `its ${name} folder is empty`);
  for (const { path } of files)
    requireIntact(
      !platform().files.exists(checksumPath(path)) ||
        matchesChecksum(platform().files.read(path), platform().files.read(checksumPath(path))),
      `${name}/${basename(path)} has changed since it was saved, and no longer matches the .crc file beside it`,
    );
  return files;
}

export const writeLine = (folder: string, line: string): void =>
  writePart(folder, "part-00000", utf8Bytes(`${encodableJson(line)}\n`));

export const readLine = (folder: string): string => decode(concatBytes(partsOf(folder).map(readWhole)));

export function writeRows<C extends Columns>(folder: string, columns: C, rows: readonly RowOf<C>[]): void {
  const schema = schemaOf(columns);
  const { toCell } = stored.struct(columns);
  const sink = formatNamed("parquet").sink(schema, new Map());
  const file = sink.newFile();
  const batch = Batch.ofRows(
    schema.fields.map((field) => field.dataType),
    rows.map((row) => toCell(row) as Cell[]),
  );
  writePart(
    folder,
    `part-00000-${platform().crypto.randomUuid()}-c000${sink.extension}`,
    concatBytes([...file.add(batch), ...file.finish()]),
  );
}

export const readSchema = (folder: string): StructType =>
  formatNamed("parquet").open(partsOf(folder), new Map()).schema;

export function readRows<C extends Columns>(folder: string, columns: C): RowOf<C>[] {
  const schema = schemaOf(columns);
  const { fromCell } = stored.struct(columns);
  const files = partsOf(folder);
  const source = formatNamed("parquet").open(files, new Map(), schema);
  const request = { columns: [...schema.fields.keys()], filters: [] };
  return files
    .flatMap((file) => [...source.read({ file, start: 0, end: file.size }, request)])
    .flatMap((batch) => {
      const cells = schema.fields.map((_, index) => cellsOf(batch.column(index)));
      const rowAt = (row: number): Cell[] => cells.map((column) => column[row]);
      return Array.from({ length: batch.length }, (_, row) => fromCell(rowAt(row), basename(folder)));
    });
}
