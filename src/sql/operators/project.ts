/** Computes a list of columns, each only when it is read. */
import { Batch } from "../columns/batch.ts";
import type { ColumnData } from "../columns/column.ts";
import { bindAll } from "../expressions/bind.ts";
import { type Attribute, type Bound, newAttribute, Task } from "../expressions/bound.ts";
import { allAttributes, reference } from "../expressions/scope.ts";
import type { PlanOf } from "../plan/plan.ts";
import { mapBatches, type Relation } from "../plan/relation.ts";
import { StructField } from "../types/struct-type.ts";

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

export function project(plan: PlanOf<"project">, child: Relation): Relation {
  const selected = bindAll(plan.columns, { output: child.output });
  const output = selected.map(attributeOf);
  const passedOn = new Set(output.map((attribute) => attribute.id));
  const leftOut = allAttributes(child).flatMap((attribute, i) =>
    passedOn.has(attribute.id) ? [] : reference(attribute, i),
  );
  const columns = [...selected, ...leftOut];
  const relation = mapBatches(child, { output, hidden: leftOut.map(attributeOf) }, (batch, task) =>
    projectBatch(columns, batch, task),
  );
  const { firstRows } = child;
  if (!firstRows || selected.some((column) => column.stateful)) return relation;
  return { ...relation, firstRows: (count) => projectBatch(columns, firstRows(count), new Task(0)) };
}
