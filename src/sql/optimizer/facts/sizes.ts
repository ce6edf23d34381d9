/** Spark's rough estimate of a logical plan's size. It picks the side of a join to broadcast, and so the order of its rows. */

import type { Attribute } from "../../expressions/attribute.ts";
import { type LogicalOf, type LogicalPlan, outputOf } from "../../plan/logical.ts";
import { childrenOf } from "../../plan/tree.ts";
import { ArrayType, type DataType, DecimalType, MapType } from "../../types/data-type.ts";
import { StructType } from "../../types/struct-type.ts";
import { uniqueSides } from "./unique-keys.ts";

export interface Size {
  readonly bytes: number;
  readonly rows?: number;
  /** Measured by adaptive execution, and not estimated. */
  readonly isMeasured?: boolean;
}

const UNKNOWN_BYTES = 2 ** 63;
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

export function widthOf(type: DataType): number {
  if (type instanceof ArrayType) return widthOf(type.elementType);
  if (type instanceof MapType) return widthOf(type.keyType) + widthOf(type.valueType);
  if (type instanceof StructType) return type.fields.reduce((sum, field) => sum + widthOf(field.dataType), 0);
  return type instanceof DecimalType && type.precision > 18 ? 16 : (WIDTHS[type.kind] ?? 8);
}

const rowBytes = (columns: readonly Attribute[]): number =>
  columns.reduce((sum, column) => sum + widthOf(column.dataType), ROW_OVERHEAD);

const sumOf = (numbers: readonly number[]): number => numbers.reduce((sum, next) => sum + next, 0);

export const rangeLength = ({ start, end, step }: Pick<LogicalOf<"range">, "start" | "end" | "step">): number =>
  Math.max(Math.ceil(Number(end - start) / Number(step)), 0);

/** Remembers its answers, so it serves one planning: a cache's size changes once it is filled. */
export class SizeEstimator {
  private readonly known = new Map<LogicalPlan, Size>();

  of(plan: LogicalPlan): Size {
    const size = this.known.get(plan) ?? this.estimate(plan);
    this.known.set(plan, size);
    return size;
  }

  private estimate(plan: LogicalPlan): Size {
    const ofRows = (rows: number): Size => ({ bytes: rows > 0 ? rows * rowBytes(outputOf(plan)) : 1, rows });
    switch (plan.kind) {
      case "local":
        return { bytes: plan.rows.length * rowBytes(plan.output) };
      case "oneRow":
        return { bytes: 1 };
      case "range":
        return { bytes: 8 * rangeLength(plan), rows: rangeLength(plan) };
      case "files":
        return { bytes: sumOf(plan.table.files.map((file) => file.size)) };
      case "external":
        return { bytes: UNKNOWN_BYTES };
      case "cached":
        return { bytes: plan.table.bytes() ?? this.of(plan.table.plan).bytes };
      case "planned":
        return { bytes: plan.bytes ?? UNKNOWN_BYTES, rows: plan.rows, isMeasured: true };
      case "aggregate":
        return plan.groups.length === 0 ? ofRows(1) : { bytes: this.scaled(plan) };
      case "expand":
        return { bytes: this.scaled(plan) * plan.projections.length };
      case "globalLimit":
        return ofRows(Math.min(this.of(plan.child).rows ?? Infinity, plan.count));
      case "offset":
        return ofRows(Math.max((this.of(plan.child).rows ?? 0) - plan.count, 0));
      case "sample":
        return { bytes: Math.max(Math.ceil(this.of(plan.child).bytes * (plan.upper - plan.lower)), 1) };
      case "union":
        return { bytes: sumOf(plan.children.map((child) => this.of(child).bytes)) };
      case "intersect":
        return { bytes: Math.min(this.of(plan.left).bytes, this.of(plan.right).bytes) };
      case "join":
        return this.ofJoin(plan);
      case "generate":
        return { bytes: this.of(plan.child).bytes };
      case "except":
      case "localLimit":
      case "repartition":
      case "sort":
        return this.of(childrenOf<LogicalPlan>(plan)[0]);
      default:
        return { bytes: this.scaled(plan) };
    }
  }

  /** As many rows as the child has, of another width: a filter counts for nothing. */
  private scaled(plan: LogicalPlan & { readonly child: LogicalPlan }): number {
    const bytes = (this.of(plan.child).bytes * rowBytes(outputOf(plan))) / rowBytes(outputOf(plan.child));
    return Math.max(Math.floor(bytes), 1);
  }

  private ofJoin(join: LogicalOf<"join">): Size {
    if (join.type === "semi" || join.type === "anti") return this.of(join.left);
    const sides = [this.of(join.left).bytes, this.of(join.right).bytes];
    if (join.type !== "cross" && join.type !== "existence" && uniqueSides(join).includes(true))
      return { bytes: sumOf(sides.filter((bytes) => bytes > 1)) };
    return { bytes: Math.max(sides[0], 1) * Math.max(sides[1], 1) };
  }
}
