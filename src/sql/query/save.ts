/** Saves a plan's rows as Spark's folder of part files. */

import { join } from "../../platform/paths.ts";
import { platform } from "../../platform/platform.ts";
import { parseInt } from "../../scala/text/parse-number.ts";
import { padded } from "../../scala/time/calendar.ts";
import { analyse, columnsOfPlan } from "../analysis/analyse.ts";
import { tablesReadBy } from "../analysis/files.ts";
import { application } from "../application/application.ts";
import { Batch, rowRange } from "../columns/batch.ts";
import type { NumberColumn } from "../columns/column.ts";
import { viewOfRows } from "../columns/slice.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import type { Partition } from "../execution/context/query-context.ts";
import { type MemoryScope, withMemoryScope } from "../execution/memory/scope.ts";
import { sortStably, withNumbers } from "../execution/sort/sort-batches.ts";
import { sameName, schemaOf, typesOf } from "../expressions/attribute.ts";
import { type Options, requireDistinctNames } from "../io/common/format.ts";
import { textOption } from "../io/common/options.ts";
import { folderName } from "../io/common/partition-folders.ts";
import { targetPath, writeChunks, writeFolder } from "../io/common/safe-write.ts";
import { formatNamed } from "../io/formats.ts";
import { PartFiles } from "../io/part-files.ts";
import { PartitionTree } from "../io/partition-tree.ts";
import type { Plan } from "../plan/written.ts";
import { IntegerType, isAtomic } from "../types/data-type.ts";
import { StructType } from "../types/struct-type.ts";
import { recacheReadersOf } from "./caching.ts";
import { withPartitions } from "./rows.ts";

export type ModeName = "Append" | "Overwrite" | "ErrorIfExists" | "Ignore";

interface FolderRows {
  /** Such as `year=2020/month=1`. */
  readonly folder: string;
  readonly rows: Batch;
}

export interface SaveRequest {
  readonly format: string;
  readonly path: string;
  readonly mode: ModeName;
  readonly options?: Options;
  readonly partitionBy?: readonly string[];
}

function keyIndices(schema: StructType, names: readonly string[]): number[] {
  const indices = names.map((name) => {
    const index = schema.fields.findIndex((field) => sameName(field.name, name));
    if (index < 0)
      throw new AnalysisException(`There is no column ${name} to partition by in ${schema.simpleString()}`);
    const { dataType } = schema.fields[index];
    if (isAtomic(dataType)) return index;
    throw new AnalysisException(`Cannot partition by ${name}, of type ${dataType.simpleString()}`);
  });
  requireDistinctNames(indices.map((index) => schema.fields[index]));
  if (indices.length === schema.length()) throw new AnalysisException("There is no column left to write in the files");
  return indices;
}

/** The rows of one folder after another, with the names that lead to it. Each folder's keep their order. */
function* byFolder(
  batches: Iterable<Batch>,
  { fields }: StructType,
  keys: readonly number[],
  scope: MemoryScope,
): Iterable<FolderRows> {
  if (keys.length === 0) {
    for (const rows of batches) yield { folder: "", rows };
    return;
  }
  const numbers = new Map<string, number>();
  function* numbered(): Iterable<Batch> {
    for (const batch of batches) {
      const numberOf = (row: number): number => {
        const folder = keys.map((key) => folderName(fields[key], batch.column(key).get(row))).join("/");
        return numbers.get(folder) ?? numbers.set(folder, numbers.size).size - 1;
      };
      yield withNumbers(batch, fields.length, rowRange(0, batch.length).map(numberOf));
    }
  }
  const byNumber = [{ index: fields.length, ascending: true, nullsFirst: true }];
  let folders: string[] | undefined;
  for (const batch of sortStably(numbered(), [...typesOf(fields), IntegerType], byNumber, scope)) {
    folders ??= [...numbers.keys()];
    const { values } = batch.column(fields.length) as NumberColumn;
    for (let start = 0, end = 0; start < batch.length; start = end) {
      while (values[end] === values[start]) end++;
      yield { folder: folders[values[start]], rows: viewOfRows(batch, start, end) };
    }
  }
}

export function save(plan: Plan, request: SaveRequest): void {
  const { mode, options = new Map(), partitionBy = [] } = request;
  const setting = (name: string, key: string): string | undefined =>
    textOption(options, name) ?? application().setting(key);
  const format = formatNamed(request.format);
  const schema = schemaOf(columnsOfPlan(plan));
  requireDistinctNames(schema.fields);
  const keys = keyIndices(schema, partitionBy);
  const stored = [...schema.fields.keys()].filter((index) => !keys.includes(index));
  const sink = format.sink(new StructType(stored.map((index) => schema.fields[index])), options);
  const limit = parseInt(setting("maxRecordsPerFile", "spark.sql.files.maxRecordsPerFile") ?? "0", 10);
  const isDynamic = /^dynamic$/i.test(
    setting("partitionOverwriteMode", "spark.sql.sources.partitionOverwriteMode") ?? "",
  );

  const target = targetPath(request.path);
  if (mode === "Ignore" && platform().files.isTaken(target)) return;
  if (mode === "ErrorIfExists" && platform().files.isTaken(target))
    throw new AnalysisException(`Something is already saved at ${target}`).$withHint(
      'Add .mode("overwrite") to replace it, or .mode("append") to add to it.',
    );

  const job = `${platform().crypto.randomUuid()}${keys.length > 0 ? "." : "-"}c`;
  const replacedDepth = mode !== "Overwrite" ? Infinity : isDynamic ? keys.length : 0;
  const fill = (staged: string, partitions: readonly Partition[]): void => {
    const tree = new PartitionTree(staged, replacedDepth > 0 ? target : undefined);
    // The first partition has a file even if it has no rows, so that the columns are kept.
    for (let part = 0; part < Math.max(partitions.length, 1); part++) {
      const pathOf = (folder: string, count: number): string =>
        join(
          (folder ? folder.split("/") : []).reduce((parent, name) => parent.child(name), tree).staged,
          `part-${padded(part, 5)}-${job}${padded(count, 3)}${sink.extension}`,
        );
      const files = new PartFiles(sink, limit, pathOf);
      if (part === 0 && keys.length === 0) files.start("");
      withMemoryScope((scope) => {
        for (const { folder, rows } of byFolder(partitions[part]?.() ?? [], schema, keys, scope))
          files.add(folder, new Batch(rows.length, (index) => rows.column(stored[index])));
      });
      files.finish();
    }
    tree.requireSpellingsKept();
    writeChunks(join(staged, "_SUCCESS"), []);
  };
  writeFolder(target, (staged) => withPartitions(plan, (partitions) => fill(staged, partitions)), {
    replacedDepth,
    reads: tablesReadBy(analyse(plan)).flatMap(({ paths }) => paths),
  });
  recacheReadersOf(target);
}
