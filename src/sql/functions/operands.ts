/** Gives the two sides of an operator as columns, where a constant is a column of one row that stands for all. */
import { columnOf } from "../columns/build.ts";
import type { ColumnData } from "../columns/column.ts";
import type { Bound, Computation } from "../expressions/bound.ts";
import type { DataType } from "../types/data-type.ts";
import { anyNullable } from "./definition.ts";

/** Evaluates to one row for a constant. A null keeps its length, so that validities can be combined as they are. */
export function operand(arg: Bound): Computation["evaluate"] {
  if (arg.constant === undefined || arg.constant === null) return (batch, task) => arg.evaluate(batch, task);
  const single = columnOf(arg.dataType, [arg.constant]);
  return () => single;
}

export function pairwise<Column extends ColumnData>(
  args: readonly Bound[],
  dataType: DataType,
  compute: (left: Column, right: Column, length: number) => ColumnData,
  nullable = anyNullable(args),
): Computation {
  const [left, right] = args.map(operand);
  return {
    dataType,
    nullable,
    evaluate: (batch, task) => compute(left(batch, task) as Column, right(batch, task) as Column, batch.length),
  };
}
