/** Keeps the rows for which a condition is true. */
import { trueRows } from "../columns/batch.ts";
import type { BooleanColumn } from "../columns/column.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { bind } from "../expressions/bind.ts";
import { columnsRead, conjuncts } from "../expressions/references.ts";
import { allAttributes } from "../expressions/scope.ts";
import { columnsOf, type Demand, mapBatches, type Relation } from "../plan/relation.ts";
import type { PlanOf } from "../plan/written.ts";
import { BooleanType } from "../types/data-type.ts";

export function filter(plan: PlanOf<"filter">, child: Relation): Relation {
  const { dataType, text, evaluate } = bind(plan.condition, child.grouped ?? child);
  if (dataType !== BooleanType)
    throw new AnalysisException(
      `A filter needs a boolean condition, and ${text} is of type ${dataType.simpleString()}`,
    );
  const below = ({ columns, conditions = [] }: Demand): Demand => {
    if (child.grouped) return {};
    const own = conjuncts(plan.condition).map((expression) => ({
      expression,
      test: bind(expression, child),
      columns: allAttributes(child),
      reads: columnsRead([expression], child),
    }));
    return {
      columns: columns && new Set([...columns, ...own.flatMap(({ reads }) => [...reads])]),
      conditions: [...conditions, ...own],
    };
  };
  const kept = mapBatches(
    child,
    columnsOf(child),
    (batch, task) => batch.keep(trueRows(evaluate(batch, task) as BooleanColumn)),
    below,
  );
  return { ...kept, grouped: child.grouped };
}
