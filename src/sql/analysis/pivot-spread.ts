/** The second step of a pivot: `pivotfirst` gathers each aggregate's values into an array, and a projection spreads them. */

import { makeAggregate, makeCall } from "../evaluation/calls.ts";
import { type LogicalPlan, outputOf, projected } from "../plan/logical.ts";
import { aliasNode, attributeOf, literalNode } from "../plan/resolved.ts";
import type { PlanOf } from "../plan/written.ts";
import { IntegerType } from "../types/data-type.ts";
import { quoteIfNeeded } from "../types/struct-type.ts";

type Spread = NonNullable<PlanOf<"aggregate">["spread"]>;

/** The columns of `child` are the keys, the pivot column, and the aggregates. */
export function spreadOf(child: LogicalPlan, keyCount: number, { values, names }: Spread): LogicalPlan {
  const output = outputOf(child);
  const keys = output.slice(0, keyCount);
  const [column, ...aggregates] = output.slice(keyCount);
  const constants = values.map((value) => literalNode(value, column.dataType));
  const arrays = aggregates.map((aggregate) =>
    aliasNode(
      makeAggregate("pivotfirst", [column, aggregate, ...constants]),
      `__pivot_${aggregate.name} AS ${quoteIfNeeded(aggregate.name)}`,
    ),
  );
  const items = values.flatMap((_, place) =>
    arrays.map((array) => makeCall("[]", attributeOf(array), literalNode(place, IntegerType))),
  );
  const gathered: LogicalPlan = { kind: "aggregate", child, groups: keys, columns: [...keys, ...arrays] };
  return projected(gathered, [...keys, ...items.map((item, i) => aliasNode(item, names[i]))]);
}
