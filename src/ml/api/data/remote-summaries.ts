/** Small frames that say as much of a column as its rows do, for rows that are on a server. */
import { type Dataset, dataFrame } from "../../../sql/api/dataset.ts";
import { alias, call, type Expression, literal } from "../../../sql/expressions/expression.ts";
import { DoubleType } from "../../../sql/types/data-type.ts";

export const columnNamed = (name: string): Expression => ({ kind: "name", parts: [name] });

const weightOf = (name?: string): Expression => (name ? columnNamed(name) : literal(1, DoubleType));

export function distinctOf(dataset: Dataset, name: string): Dataset {
  const groups = [columnNamed(name)];
  return dataFrame({ kind: "aggregate", child: dataset.plan, groups, columns: groups });
}

/** Each `label` that occurs, and its `weight` in all. */
export function weightsByLabel(dataset: Dataset, label: string, weight?: string): Dataset {
  const columns = [alias(columnNamed(label), "label"), alias(call("sum", weightOf(weight)), "weight")];
  return dataFrame({ kind: "aggregate", child: dataset.plan, groups: [columnNamed(label)], columns });
}

/** One row, of the mean `label` and the `weight` in all. */
export function meanLabel(dataset: Dataset, label: string, weight?: string): Dataset {
  const total = call("sum", weightOf(weight));
  const mean = call("/", call("sum", call("*", columnNamed(label), weightOf(weight))), total);
  return dataset.project([alias(mean, "label"), alias(total, "weight")]);
}
