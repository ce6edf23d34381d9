/** Keeps the first rows, in one partition. */
import type { Batch } from "../columns/batch.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { columnsOf, firstRows, localRelation, type Relation } from "../plan/relation.ts";
import type { PlanOf } from "../plan/written.ts";

export function limit({ count }: PlanOf<"limit">, child: Relation): Relation {
  if (count < 0) throw new AnalysisException(`A limit cannot be negative, and this one is ${count}`);
  const rows = (wanted = count): Batch => firstRows(child, Math.min(wanted, count));
  if (child.localRows) return localRelation(columnsOf(child), rows);
  return { ...columnsOf(child), partitions: () => [() => [rows()]], firstRows: rows };
}
