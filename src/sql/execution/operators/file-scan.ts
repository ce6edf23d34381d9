/** Reads the files whose folders pass the partition filters, cut into the partitions that Spark would make. */

import { Batch } from "../../columns/batch.ts";
import { constantColumn } from "../../columns/build.ts";
import type { Cell } from "../../columns/column.ts";
import { type Attribute, sameName, typesOf } from "../../expressions/attribute.ts";
import { Task } from "../../expressions/bound.ts";
import { fromFile } from "../../io/common/current-file.ts";
import { type DataFile, refreshed } from "../../io/common/files.ts";
import { cutIntoPartitions, type Split } from "../../io/common/splits.ts";
import type { PhysicalOf } from "../../physical/nodes.ts";
import { allOf } from "../../plan/predicates.ts";
import { partsOf } from "../../plan/rewriting.ts";
import type { StructField } from "../../types/struct-type.ts";
import type { Partition, QueryContext } from "../context/query-context.ts";
import { compileCondition } from "./filter.ts";

/** -1 if there is none. The files of a table cannot have two columns whose names differ only in case, unless case counts. */
function placeOf({ name }: Attribute, fields: readonly StructField[]): number {
  const exact = fields.findIndex((field) => field.name === name);
  return exact >= 0 ? exact : fields.findIndex((field) => sameName(field.name, name));
}

function chosenFiles({ table, partitionFilters }: PhysicalOf<"fileScan">, query: QueryContext): readonly DataFile[] {
  const { files, folders } = table;
  const condition = allOf(partitionFilters);
  if (!condition) return files;
  const read = partsOf(condition, (part) => part.kind === "attribute");
  const places = read.map((column) => placeOf(column, folders.fields));
  const values = files.map(({ path }) => places.map((place) => folders.cells.get(path)?.[place] ?? null));
  const rows = Batch.ofRows(typesOf(read), values);
  return Array.from(compileCondition(condition, read, query).rows(rows, new Task(0)), (row) => files[row]);
}

export function filePartitions(node: PhysicalOf<"fileScan">, query: QueryContext): Partition[] {
  const { table, output, pushedFilters } = node;
  const { source, folders } = table;
  // A folder's value takes the place of a stored column of its name.
  const inFolder = output.map((column) => placeOf(column, folders.fields));
  const inFile = output.map((column, i) => (inFolder[i] < 0 ? placeOf(column, source.schema.fields) : -1));
  const request = { columns: inFile.filter((place) => place >= 0), filters: pushedFilters };
  const asOutput = (batch: Batch, values: readonly Cell[]): Batch =>
    new Batch(
      batch.length,
      (i) =>
        inFolder[i] < 0
          ? batch.column(inFile[i])
          : constantColumn(output[i].dataType, values[inFolder[i]], batch.length),
      (rows) => asOutput(batch.take(rows), values),
    );
  function* readSplits(splits: readonly Split[]): Iterable<Batch> {
    for (const split of splits) {
      const { file } = split;
      for (const batch of fromFile(file.path, source.read(split, request)))
        yield asOutput(batch, folders.cells.get(file.path) ?? []);
    }
  }
  const files = chosenFiles(node, query).map(refreshed);
  return cutIntoPartitions(files, source.splittable).map((splits) => () => readSplits(splits));
}
