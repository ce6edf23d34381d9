/** Turns columns into rows: each row is repeated for each value column, with that column's name and value. */

import { AnalysisException } from "../errors/exceptions.ts";
import { coercedTo } from "../evaluation/calls.ts";
import { idsOf, typesOf } from "../expressions/attribute.ts";
import { type LogicalPlan, outputOf } from "../plan/logical.ts";
import { attributeNode, attributeOf, literalNode, unaliased } from "../plan/resolved.ts";
import type { PlanOf } from "../plan/written.ts";
import { widestType } from "../types/coercion.ts";
import { StringType } from "../types/data-type.ts";
import type { Resolver } from "./expressions.ts";
import { asColumn } from "./selection.ts";

export function unpivotOf(written: PlanOf<"unpivot">, child: LogicalPlan, resolver: Resolver): LogicalPlan {
  const ids = resolver.resolveAll(written.ids).map(asColumn);
  const values = written.values
    ? resolver.resolveAll(written.values).map(asColumn)
    : outputOf(child).filter(({ id }) => !idsOf(ids).has(id));
  if (values.length === 0) throw new AnalysisException("There is no value column to unpivot");
  const types = typesOf(values);
  const type = widestType(types);
  if (!type || (type === StringType && types.some(({ kind }) => kind !== "string" && kind !== "void"))) {
    const listed = values.map(({ name, dataType }) => `${name}: ${dataType.simpleString()}`).join(", ");
    throw new AnalysisException(`The columns to unpivot have no common type: ${listed}`).$withHint("Cast them to one.");
  }
  const projections = values.map((value) => [
    ...ids.map(unaliased),
    literalNode(value.name, StringType),
    coercedTo(unaliased(value), type),
  ]);
  const output = [
    ...ids.map(attributeOf),
    attributeNode(written.variableName, StringType, false),
    attributeNode(
      written.valueName,
      type,
      values.some(({ nullable }) => nullable),
    ),
  ];
  return { kind: "expand", child, projections, output };
}
