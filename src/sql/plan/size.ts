/** Spark's rough estimate of a plan's bytes. It picks the side of a join to broadcast, and so the order of its rows. */
import type { Attribute } from "../expressions/bound.ts";
import { listFiles } from "../io/files.ts";
import { ArrayType, type DataType, DecimalType, MapType } from "../types/data-type.ts";
import { StructType } from "../types/struct-type.ts";
import { analyse } from "./analyse.ts";
import { childrenOf, type Plan } from "./written.ts";

const ROW_OVERHEAD = 8;
const WIDTHS: Readonly<Record<string, number>> = {
  void: 1,
  boolean: 1,
  byte: 1,
  short: 2,
  integer: 4,
  float: 4,
  date: 4,
  vector: 17,
  string: 20,
  binary: 100,
};

function widthOf(type: DataType): number {
  if (type instanceof ArrayType) return widthOf(type.elementType);
  if (type instanceof MapType) return widthOf(type.keyType) + widthOf(type.valueType);
  if (type instanceof StructType) return type.fields.reduce((sum, field) => sum + widthOf(field.dataType), 0);
  return type instanceof DecimalType && type.precision > 18 ? 16 : (WIDTHS[type.kind] ?? 8);
}

export const rowBytes = (columns: readonly Attribute[]): number =>
  columns.reduce((sum, column) => sum + widthOf(column.dataType), ROW_OVERHEAD);

/** The estimate for only these of the plan's columns. Filters count for nothing, unless the rows are local. */
export function estimatedBytes(plan: Plan, columns = analyse(plan).output): number {
  const { output, localRows } = analyse(plan);
  const width = rowBytes(columns);
  if (localRows) return localRows().length * width;
  const scaled = (bytes: number, from = output): number => Math.max(Math.floor((bytes * width) / rowBytes(from)), 1);
  const sizes = (): number[] => childrenOf(plan).map((child) => estimatedBytes(child));
  switch (plan.kind) {
    case "read":
      return scaled(listFiles(plan.paths).reduce((sum, file) => sum + file.size, 0));
    case "range":
      return scaled(8 * Math.max(Math.ceil(Number(plan.end - plan.start) / Number(plan.step)), 0));
    case "limit":
      return plan.count * width;
    case "aggregate":
      return plan.groups.length === 0 ? width : scaled(sizes()[0], analyse(plan.child).output);
    case "sample":
      return Math.ceil(estimatedBytes(plan.child, columns) * (plan.upper - plan.lower));
    case "union":
      return scaled(sizes().reduce((sum, size) => sum + size));
    case "intersect":
      return scaled(Math.min(...sizes()));
    case "join":
      return scaled(
        sizes().reduce((left, right) => (plan.type === "semi" || plan.type === "anti" ? left : left * right)),
      );
    default: {
      const [child] = childrenOf(plan);
      return child ? scaled(estimatedBytes(child), analyse(child).output) : Infinity;
    }
  }
}
