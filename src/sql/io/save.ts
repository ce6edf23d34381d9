/** Saves a Dataset as Spark's folder of part files. */

import { gather } from "../../ml/mllib/linalg/distributed/grid.ts";
import { join } from "../../platform/paths.ts";
import { platform } from "../../platform/platform.ts";
import { parseInt } from "../../scala/text/parse-number.ts";
import { padded } from "../../scala/time/calendar.ts";
import type { Dataset } from "../api/dataset.ts";
import { application } from "../application/application.ts";
import { Batch } from "../columns/batch.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { sameName } from "../expressions/attribute.ts";
import { isAtomic } from "../types/data-type.ts";
import { StructType } from "../types/struct-type.ts";
import { type Options, requireDistinctNames } from "./format.ts";
import { formatNamed } from "./formats.ts";
import { textOption } from "./options.ts";
import { folderName } from "./partition-folders.ts";
import { PartitionTree } from "./partition-tree.ts";
import { targetPath, writeChunks, writeFolder } from "./safe-write.ts";

export type ModeName = "Append" | "Overwrite" | "ErrorIfExists" | "Ignore";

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

/** The rows of each partition folder, with the names that lead to it. */
function byFolder(rows: Batch, { fields }: StructType, keys: readonly number[]): [string[], Batch][] {
  if (keys.length === 0) return [[[], rows]];
  const groups = new Map<string, number[]>();
  for (let row = 0; row < rows.length; row++) {
    const folder = keys.map((key) => folderName(fields[key], rows.column(key).get(row))).join("/");
    const group = groups.get(folder);
    if (group) group.push(row);
    else groups.set(folder, [row]);
  }
  return Array.from(groups, ([folder, group]) => [folder.split("/"), rows.keep(new Int32Array(group))]);
}

function inFiles(rows: Batch, limit: number): Batch[] {
  if (limit <= 0 || rows.length <= limit) return [rows];
  const count = Math.ceil(rows.length / limit);
  return Array.from({ length: count }, (_, i) => rows.slice(i * limit, Math.min((i + 1) * limit, rows.length)));
}

export function save(dataset: Dataset, request: SaveRequest): void {
  const { mode, options = new Map(), partitionBy = [] } = request;
  const setting = (name: string, key: string): string | undefined =>
    textOption(options, name) ?? application().setting(key);
  const format = formatNamed(request.format);
  const { relation } = dataset;
  const schema = dataset.schema();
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
  const fill = (staged: string): void => {
    const tree = new PartitionTree(staged, replacedDepth > 0 ? target : undefined);
    const partitions = relation.partitions();
    // The first partition has a file even if it has no rows, so that the columns are kept.
    for (let part = 0; part < Math.max(partitions.length, 1); part++) {
      const rows = gather(relation, partitions[part]?.() ?? []);
      if (rows.length === 0 && part > 0) continue;
      for (const [names, group] of byFolder(rows, schema, keys)) {
        const folder = names.reduce((parent, name) => parent.child(name), tree).staged;
        for (const [count, file] of inFiles(group, limit).entries()) {
          const name = `part-${padded(part, 5)}-${job}${padded(count, 3)}${sink.extension}`;
          const columns = new Batch(file.length, (index) => file.column(stored[index]));
          writeChunks(join(folder, name), sink.encode(columns));
        }
      }
    }
    tree.requireSpellingsKept();
    writeChunks(join(staged, "_SUCCESS"), []);
  };
  writeFolder(target, fill, { replacedDepth, reads: pathsReadBy(dataset.plan) });
}
