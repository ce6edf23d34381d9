/** What a plan says of a scan of files: where they are, what is read, and which conditions reach the source. */

import { fileUrl } from "../../platform/paths.ts";
import { application } from "../application/application.ts";
import type { Cell } from "../columns/column.ts";
import { sameName, schemaOf } from "../expressions/attribute.ts";
import { quotedIfNeeded } from "../expressions/text.ts";
import type { SourceFilter } from "../io/common/source-filter.ts";
import type { PhysicalOf } from "../physical/nodes.ts";
import { constantText } from "../plan/printing/expression-parts.ts";
import { bracketed, listDetail, wholeList } from "../plan/printing/lists.ts";
import { resolvedTexts, type SpecialText } from "../plan/printing/resolved-expressions.ts";
import { type DataType, StringType } from "../types/data-type.ts";
import type { StructType } from "../types/struct-type.ts";
import { isColumnar } from "./codegen-stages.ts";
import type { PrintedNode } from "./printed-tree.ts";

const FORMAT_NAMES: Readonly<Record<string, string>> = {
  csv: "CSV",
  json: "JSON",
  parquet: "Parquet",
  text: "Text",
  libsvm: "LibSVM",
};

function filterText(filter: SourceFilter, schema: StructType): string {
  if ("left" in filter) return `${filter.kind}(${filterText(filter.left, schema)},${filterText(filter.right, schema)})`;
  if ("child" in filter) return `Not(${filterText(filter.child, schema)})`;
  const fieldType = (parent: DataType, name: string): DataType =>
    (parent as StructType).fields.find((field) => field.name === name)?.dataType ?? StringType;
  const type = filter.column.reduce<DataType>(fieldType, schema);
  const column = filter.column.map(quotedIfNeeded).join(".");
  const valueText = (value: Cell): string => {
    const text = constantText(value, type);
    return type.kind === "timestamp" && !text.includes(".") ? `${text}.0` : text;
  };
  if (filter.kind === "In") return `In(${column}, [${filter.values.map(valueText).sort()}])`;
  return `${filter.kind}(${"value" in filter ? [column, valueText(filter.value)] : column})`;
}

const urlOf = (path: string): string => decodeURIComponent(fileUrl(path).href).replace(/^file:\/\/\//, "file:/");

function factsOf(scan: PhysicalOf<"fileScan">, location: string, special: SpecialText): [key: string, value: string][] {
  const { table, output } = scan;
  const stored = output.filter(({ name }) => !table.folders.fields.some((field) => sameName(field.name, name)));
  return [
    ["Batched", String(isColumnar(scan))],
    ["DataFilters", wholeList(resolvedTexts(scan.dataFilters, special))],
    ["Format", FORMAT_NAMES[table.format] ?? table.format],
    ["Location", `InMemoryFileIndex${location}`],
    ["PartitionFilters", wholeList(resolvedTexts(scan.partitionFilters, special))],
    ["PushedFilters", wholeList(scan.pushedFilters.map((filter) => filterText(filter, table.source.schema)))],
    ["ReadSchema", schemaOf(stored).catalogString()],
  ];
}

export function printedFileScan(scan: PhysicalOf<"fileScan">, special: SpecialText): PrintedNode {
  const { format, tableName = "", paths } = scan.table;
  const most = application().value("spark.sql.maxMetadataStringLength");
  const output = resolvedTexts(scan.output);
  const urls = paths.map(urlOf);
  const line = factsOf(scan, `(${urls.length} paths)${wholeList(urls)}`, special).map(
    ([key, value]) => `${key}: ${value.length > most ? `${value.slice(0, most - 3)}...` : value}`,
  );
  const facts = factsOf(
    scan,
    ` ${wholeList(urls.length > 1 ? [urls[0], `... ${urls.length - 1} entries`] : urls)}`,
    special,
  ).flatMap(([key, value]) => (value === "[]" || key === "DataFilters" || key === "Format" ? [] : `${key}: ${value}`));
  const label = `Scan ${format} ${tableName}`;
  return {
    name: `File${label}`,
    rest: `${bracketed(output, ",")} ${line.join(", ")}`,
    children: [],
    formatted: { label, heading: label, details: [listDetail("Output", output), ...facts], identity: scan },
  };
}
