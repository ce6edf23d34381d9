/** What defines an aggregate function, and the helpers that most are made from. */

import { bothValid, type Cell, type ColumnData, type Validity } from "../columns/column.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import type { Bound } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import type { Strategy } from "../functions/aggregation.ts";
import { ArgumentMismatch, type FunctionDefinition } from "../functions/definition.ts";
import { type DataType, DecimalType, isAtomic } from "../types/data-type.ts";

export function aggregateFunction(definition: Omit<FunctionDefinition, "bind">): FunctionDefinition {
  const bind = (): never => {
    throw new AnalysisException("An aggregate function is not allowed here").$withHint(
      "Compute it with agg or select first, or give it a window with over.",
    );
  };
  return { ...definition, bind };
}

/** The strategy for states that hold values of these types. */
export function strategyFor(...types: DataType[]): Strategy {
  const isFixed = (type: DataType): boolean =>
    type instanceof DecimalType || (isAtomic(type) && type.kind !== "string" && type.kind !== "binary");
  return types.every(isFixed) ? "hash" : "sort";
}

export const validInAll = (columns: readonly ColumnData[]): Validity =>
  columns.reduce<Validity>((valid, column) => bothValid(valid, column.valid), null);

/** The value of an argument that must be the same in every row. */
export function constantArgument(arg: Bound, type: DataType, what: string): Cell {
  const value = arg.constant == null ? undefined : cast(arg, type).constant;
  if (value == null) throw new ArgumentMismatch(`a constant ${type.simpleString()} as ${what}`);
  return value;
}
