/** Turns columns into rows: each row is repeated for each value column, with that column's name and value. */
import { Batch } from "../columns/batch.ts";
import { concatColumns } from "../columns/build.ts";
import { StringColumn } from "../columns/column.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { bindAll } from "../expressions/bind.ts";
import { newAttribute } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import { reference } from "../expressions/scope.ts";
import { mapPartitions, type Relation } from "../plan/relation.ts";
import type { PlanOf } from "../plan/written.ts";
import { widestType } from "../types/coercion.ts";
import { StringType } from "../types/data-type.ts";
import { StructField } from "../types/struct-type.ts";
import { attributeOf } from "./project.ts";

export function unpivot(plan: PlanOf<"unpivot">, child: Relation): Relation {
  const scope = { output: child.output };
  const ids = bindAll(plan.ids, scope);
  const values = plan.values
    ? bindAll(plan.values, scope)
    : child.output.flatMap((a, i) => (ids.some((id) => id.attribute?.id === a.id) ? [] : reference(a, i)));
  if (values.length === 0) throw new AnalysisException("There is no value column to unpivot");
  const types = values.map((value) => value.dataType);
  const type = widestType(types);
  if (!type || (type === StringType && types.some(({ kind }) => kind !== "string" && kind !== "void"))) {
    const listed = values.map(({ text, dataType }) => `${text}: ${dataType.simpleString()}`).join(", ");
    throw new AnalysisException(`The columns to unpivot have no common type: ${listed}`).$withHint("Cast them to one.");
  }
  const names = values.map(({ name, text }) => name ?? text);
  const widened = values.map((value) => cast(value, type));
  const output = [
    ...ids.map(attributeOf),
    newAttribute(new StructField(plan.variableName, StringType, false)),
    newAttribute(
      new StructField(
        plan.valueName,
        type,
        values.some((value) => value.nullable),
      ),
    ),
  ];
  return mapPartitions(child, { output }, (batch, task) => {
    const places = new Int32Array(batch.length * values.length);
    const rows = places.map((_, i) => Math.floor(i / values.length));
    const sources = places.map((_, i) => i % values.length);
    return new Batch(rows.length, (index) => {
      if (index < ids.length) return ids[index].evaluate(batch, task).take(rows);
      if (index === ids.length) return new StringColumn(sources, names);
      const stacked = concatColumns(widened.map((value) => value.evaluate(batch, task)));
      return stacked.take(rows.map((row, i) => sources[i] * batch.length + row));
    });
  });
}
