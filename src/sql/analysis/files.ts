/** A read of files: lists them and settles their schema. No row is parsed until an action asks. */

import { newAttribute, sameName } from "../expressions/attribute.ts";
import { listFiles, locateAll } from "../io/common/files.ts";
import { requireDistinctNames } from "../io/common/format.ts";
import { partitioningOf } from "../io/common/partition-folders.ts";
import { formatNamed } from "../io/formats.ts";
import type { FileTable, LogicalPlan } from "../plan/logical.ts";
import { expressionsOf, isSubquery, partsOf } from "../plan/rewriting.ts";
import { nodesOf } from "../plan/tree.ts";
import type { PlanOf } from "../plan/written.ts";
import { asNullable, type StructField, StructType } from "../types/struct-type.ts";

export function filesOf({ format, paths: written, options, schema, tableName }: PlanOf<"read">): LogicalPlan {
  const fileFormat = formatNamed(format);
  const paths = locateAll(written);
  const files = listFiles(paths, options);
  const folders = partitioningOf(paths, files, options, schema);
  const folderColumn = ({ name }: StructField): StructField | undefined =>
    folders.fields.find((key) => sameName(key.name, name));
  const source = fileFormat.open(
    files,
    options,
    schema && new StructType(schema.fields.filter((field) => !folderColumn(field))),
  );
  requireDistinctNames(source.schema.fields);
  // A folder's value takes the place of a stored column of its name, or else comes last.
  const fields = [
    ...new Set([...source.schema.fields.map((field) => folderColumn(field) ?? field), ...folders.fields]),
  ];
  const table = {
    format: format.toLowerCase().replace(/^.*\./, ""),
    paths,
    options,
    files,
    source,
    folders,
    tableName,
    refresh(): void {
      table.files = listFiles(paths, options);
      table.folders = partitioningOf(paths, table.files, options, new StructType(fields));
      table.source = fileFormat.open(table.files, options, source.schema);
    },
  };
  return { kind: "files", output: asNullable(new StructType(fields)).fields.map(newAttribute), table };
}

/** Every read in a plan, those of its subqueries too. */
export function tablesReadBy(plan: LogicalPlan): FileTable[] {
  return [...nodesOf(plan)].flatMap((node) => {
    if (node.kind === "files") return node.table;
    return expressionsOf(node).flatMap((value) =>
      partsOf(value, isSubquery).flatMap((subquery) => tablesReadBy(subquery.plan)),
    );
  });
}
