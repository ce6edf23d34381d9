/** Skips the first rows, and gives the rest in one partition. */
import type { Batch } from "../columns/batch.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { allRows, columnsOf, firstRows, type Relation } from "../plan/relation.ts";
import type { PlanOf } from "../plan/written.ts";

export function offset({ count }: PlanOf<"offset">, child: Relation): Relation {
  if (count < 0) throw new AnalysisException(`An offset cannot be negative, and this one is ${count}`);
  const rest = (batch: Batch): Batch => batch.slice(Math.min(count, batch.length), batch.length);
  return {
    ...columnsOf(child),
    partitions: () => [() => [rest(allRows(child))]],
    firstRows: (wanted) => rest(firstRows(child, count + wanted)),
  };
}
