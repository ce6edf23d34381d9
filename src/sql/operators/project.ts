/** Computes a list of columns, each only when it is read. */
import { Batch } from "../columns/batch.ts";
import type { ColumnData } from "../columns/column.ts";
import { bindAll } from "../expressions/bind.ts";
import { type Attribute, type Bound, newAttribute, Task } from "../expressions/bound.ts";
import { watching } from "../expressions/references.ts";
import { allAttributes, findColumn, reference } from "../expressions/scope.ts";
import { AddedColumns } from "../plan/added-columns.ts";
import { type Demand, mapBatches, type Relation } from "../plan/relation.ts";
import type { PlanOf } from "../plan/written.ts";
import { StructField } from "../types/struct-type.ts";
import { type Generated, generate, isGenerator } from "./generate.ts";
import { Windows } from "./window.ts";

/** The column that an expression makes. */
export function attributeOf({ attribute, text, name = text, dataType, nullable, metadata }: Bound): Attribute {
  return attribute ? { ...attribute, name } : newAttribute(new StructField(name, dataType, nullable, metadata));
}

export function projectBatch(columns: readonly Bound[], input: Batch, task: Task): Batch {
  const lazily = (rows: Batch, ready: readonly (ColumnData | undefined)[]): Batch =>
    new Batch(
      rows.length,
      (index) => ready[index] ?? columns[index].evaluate(rows, task),
      (subset) =>
        lazily(
          rows.take(subset),
          ready.map((column) => column?.take(subset)),
        ),
    );
  return lazily(
    input,
    columns.map((column) => (column.stateful ? column.evaluate(input, task) : undefined)),
  );
}

/** Binds the columns, and gives the rows that they are computed from: the input's, after its windows and generators. */
function bindSelection(
  { columns, overGroups }: PlanOf<"project">,
  input: Relation,
  reads: Set<number>,
): [Bound[], Relation] {
  const scope = (overGroups && input.grouped) || {
    output: input.output,
    hidden: input.hidden?.slice(0, input.selectable ?? 0),
  };
  const added = new AddedColumns();
  const windows = new Windows(watching(scope, reads), added);
  const generators: Generated[] = [];
  const selected = columns.flatMap((column) => {
    const isPlain =
      column.kind === "attribute" ||
      column.kind === "star" ||
      (column.kind === "name" && findColumn(scope, column.parts)?.fields.length === 0);
    if (isPlain) return bindAll([column], scope);
    if (!isGenerator(column)) return bindAll([column], windows.scope);
    const generated = generate(column, windows.scope, added);
    generators.push(generated);
    return generated.columns;
  });
  return [selected, generators.reduce((rows, generated) => generated.over(rows), windows.over(input))];
}

export function project(plan: PlanOf<"project">, input: Relation): Relation {
  const reads = new Set<number>();
  const [selected, child] = bindSelection(plan, input, reads);
  const output = selected.map(attributeOf);
  const passedOn = new Set(output.map((attribute) => attribute.id));
  const leftOut = allAttributes(child).flatMap((attribute, i) =>
    passedOn.has(attribute.id) ? [] : reference(attribute, i),
  );
  const columns = [...selected, ...leftOut];
  const below = (demand: Demand): Demand => ({
    ...demand,
    columns: new Set([...reads, ...(demand.columns ?? passedOn)]),
  });
  const relation = mapBatches(
    child,
    { output, hidden: leftOut.map(attributeOf) },
    (batch, task) => projectBatch(columns, batch, task),
    below,
  );
  const { firstRows } = child;
  if (!firstRows || selected.some((column) => column.stateful)) return relation;
  return { ...relation, firstRows: (count) => projectBatch(columns, firstRows(count), new Task(0)) };
}
