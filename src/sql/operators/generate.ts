/** Runs the generator of a `select`: repeats each row once for every row that the generator makes from it. */
import { Batch } from "../columns/batch.ts";
import type { Cell } from "../columns/column.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { bindAll, explainingMismatch } from "../expressions/bind.ts";
import { type Bound, Task } from "../expressions/bound.ts";
import type { Expression } from "../expressions/expression.ts";
import type { Scope } from "../expressions/scope.ts";
import { expressionText } from "../expressions/text.ts";
import type { GeneratorBinder } from "../functions/generators.ts";
import { findFunction } from "../functions/registry.ts";
import { type AddedColumns, withAdded } from "../plan/added-columns.ts";
import { evaluateAll, typesOf } from "../plan/exchange.ts";
import { columnsOf, type Partition, type Relation } from "../plan/relation.ts";

const unnamed = (column: Expression): Expression =>
  column.kind === "alias" || column.kind === "aliases" ? unnamed(column.child) : column;

const binderOf = (call: Expression): GeneratorBinder | undefined =>
  call.kind === "call" ? findFunction(call.name)?.generate : undefined;

export const isGenerator = (column: Expression): boolean => binderOf(unnamed(column)) !== undefined;

export interface Generated {
  readonly columns: readonly Bound[];
  /** The child's rows, repeated, with those columns. */
  over(child: Relation): Relation;
}

export function generate(column: Expression, scope: Scope, added: AddedColumns): Generated {
  const call = unnamed(column) as Expression & { kind: "call" };
  const text = expressionText(call);
  const { fields, inputs, rows } = explainingMismatch(
    text,
    bindAll(call.args, scope),
    binderOf(call) as GeneratorBinder,
  );
  const names = column.kind === "alias" ? [column.name] : column.kind === "aliases" ? column.names : undefined;
  if (names && names.length !== fields.length)
    throw new AnalysisException(
      `${text} makes ${fields.length} columns (${fields.map(({ name }) => name).join(", ")}), and is given ${names.length} names`,
    ).$withHint('Use select, and name the columns with as(Seq("a", "b")).');
  const columns = fields.map((field, i) => added.next({ ...field, text: names?.[i] ?? field.name }));
  const expanded = (batch: Batch, task: Task): Batch => {
    const values = evaluateAll(inputs, batch, task);
    const sources: number[] = [];
    const made: (readonly Cell[])[] = [];
    for (let row = 0; row < batch.length; row++)
      for (const cells of rows(values.map((value) => value.get(row)))) {
        sources.push(row);
        made.push(cells);
      }
    return withAdded(batch.take(new Int32Array(sources)), columns, Batch.ofRows(typesOf(fields), made));
  };
  /** A batch that fails is halved, so that an action fails only if it gets as far as the bad row. */
  function* untilFailure(batch: Batch, task: Task): Iterable<Batch> {
    try {
      yield expanded(batch, task);
    } catch (error) {
      if (batch.length <= 1 || inputs.some((input) => input.stateful)) throw error;
      const middle = batch.length >> 1;
      yield* untilFailure(batch.slice(0, middle), task);
      yield* untilFailure(batch.slice(middle, batch.length), task);
    }
  }
  function* run(partition: Partition, task: Task): Iterable<Batch> {
    for (const batch of partition()) yield* untilFailure(batch, task);
  }
  const over = (child: Relation): Relation => ({
    ...columnsOf(child),
    partitions: () => child.partitions().map((partition, index) => () => run(partition, new Task(index))),
  });
  return { columns, over };
}
