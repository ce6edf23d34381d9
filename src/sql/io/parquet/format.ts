/** The Parquet format: its options, and the schema that files are read with. */

import { budgetBytes } from "../../../scala/runtime/memory-budget.ts";
import { application } from "../../application/application.ts";
import { AnalysisException } from "../../errors/exceptions.ts";
import type { StructType } from "../../types/struct-type.ts";
import type { DataFile } from "../common/files.ts";
import type { FileFormat, FileSource } from "../common/format.ts";
import { flagOption, limitOptions } from "../common/options.ts";
import { parsedOnce } from "../common/parse-cache.ts";
import type { Split } from "../common/splits.ts";
import { mergedType } from "./adapt.ts";
import { openParquet } from "./file.ts";
import { type RowGroupReader, rowGroupsOf, scanRowGroups } from "./row-groups.ts";
import { parquetSink } from "./write.ts";

/** Files of more than this, together, are decoded again for each query and never kept. */
const MOST_CACHED_BYTES = 1 << 22;

function schemaOfFiles(files: readonly DataFile[], merges: boolean): StructType {
  const filled = files.filter((file) => file.size > 0).sort((a, b) => (a.path < b.path ? -1 : 1));
  if (filled.length === 0)
    throw new AnalysisException("There is no Parquet file to take the columns from").$withHint("Give a schema.");
  const schemas = (merges ? filled : filled.slice(0, 1)).map((file) => openParquet(file).schema());
  return schemas.reduce((left, right) => mergedType(left, right));
}

/** Repeated values take almost no room in a file, so a small one may still be too large to keep decoded. */
function groupsToKeep(split: Split, schema: StructType): { groups: RowGroupReader[]; bytes: number } | undefined {
  const groups = rowGroupsOf(split, schema);
  const columns = [...schema.fields.keys()];
  const bytes = groups.reduce((sum, group) => sum + group.decodedBytes(columns), 0);
  return bytes <= budgetBytes() / 4 ? { groups, bytes } : undefined;
}

export const parquet: FileFormat = {
  open(files, options, given) {
    limitOptions(options, { datetimeRebaseMode: /^EXCEPTION$/i, int96RebaseMode: /^EXCEPTION$/i });
    const merges = flagOption(
      options,
      "mergeSchema",
      application().setting("spark.sql.parquet.mergeSchema") === "true",
    );
    const schema = given ?? schemaOfFiles(files, merges);
    const isSmall = files.reduce((sum, file) => sum + file.size, 0) <= MOST_CACHED_BYTES;
    const recipe = `parquet ${schema.json()}`;
    const read: FileSource["read"] = (split, { columns, filters }) => {
      const kept = isSmall
        ? parsedOnce(
            split,
            recipe,
            () => groupsToKeep(split, schema),
            (found) => found?.bytes ?? 0,
          )
        : undefined;
      const wanted = (kept?.groups ?? rowGroupsOf(split, schema)).filter((group) => group.mayMatch(filters));
      return kept ? wanted.map((group) => group.keptBatch()) : scanRowGroups(wanted, columns);
    };
    return { schema, splittable: true, read };
  },
  sink: parquetSink,
};
