/** Expressions as code: typed, and ready to run on batches. A function's binder takes these, and gives one. */

import { Throwable } from "../../scala/runtime/throwable.ts";
import { Batch } from "../columns/batch.ts";
import { constantColumn } from "../columns/build.ts";
import type { Cell, ColumnData } from "../columns/column.ts";
import type { DataType } from "../types/data-type.ts";
import type { Metadata } from "../types/metadata.ts";

/** One pass over one partition. */
export class Task {
  private readonly states = new Map<object, unknown>();

  constructor(readonly partition: number) {}

  /** What an expression carries from batch to batch, such as its generator. */
  state<T>(create: (partition: number) => T): T {
    if (!this.states.has(create)) this.states.set(create, create(this.partition));
    return this.states.get(create) as T;
  }
}

export interface Computation {
  readonly dataType: DataType;
  readonly nullable: boolean;
  evaluate(batch: Batch, task: Task): ColumnData;
  /** Depends on the order of rows or on the task, so it must run once on each batch, in order. */
  readonly stateful?: boolean;
  /** May throw, so it must see only the rows that need it. */
  readonly mayFail?: boolean;
  /** Replaces the call's usual text, where that depends on the types of the arguments. */
  readonly text?: string;
}

export interface Bound extends Computation {
  /** How it reads within a generated column name. */
  readonly text: string;
  /** The name of its column, if that is not `text`. */
  readonly name?: string;
  readonly metadata?: Metadata;
  /** Set when every row has this value. */
  readonly constant?: Cell;
  /** Set on the stand-ins of analysis, which records each coercion as a node. `cast` calls it. */
  coerce?(dataType: DataType): Bound;
  /** Set when it is a function, which has no value of its own. */
  readonly lambda?: { readonly arity: number; readonly bind: LambdaBinder };
}

export interface BoundLambda {
  readonly body: Bound;
  readonly text: string;
  /** What the body runs on: these rows, with each parameter's value for each of them. */
  batchOf(rows: Batch, values: readonly (readonly Cell[])[]): Batch;
}

export type LambdaBinder = (parameters: readonly { dataType: DataType; nullable: boolean }[]) => BoundLambda;

export function constant(value: Cell, dataType: DataType, text: string): Bound {
  const evaluate = (batch: Batch): ColumnData => constantColumn(dataType, value, batch.length);
  return { dataType, nullable: value === null, text, constant: value, evaluate };
}

/** A computation over these arguments. It takes on their cautions, and is computed now if they are all constant. */
export function derive(computation: Computation, args: readonly Bound[], text: string): Bound {
  const stateful = computation.stateful || args.some((arg) => arg.stateful);
  const mayFail = computation.mayFail || args.some((arg) => arg.mayFail);
  const { dataType, nullable, evaluate } = computation;
  const perRow = { dataType, nullable, evaluate, stateful, mayFail, text };
  if (stateful || mayFail || args.some((arg) => arg.constant === undefined)) return perRow;
  try {
    return { ...constant(evaluate(Batch.of([], 1), new Task(0)).get(0), dataType, text), nullable };
  } catch (error) {
    // It may stand in a branch that no row takes.
    if (error instanceof Throwable) return { ...perRow, mayFail: true };
    throw error;
  }
}
