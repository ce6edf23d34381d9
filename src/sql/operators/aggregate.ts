/** Groups rows and computes aggregates; `distinct` is a grouping too. The result is one partition. */
import { hasAggregate, isAggregateCall, isGroupingCall } from "../aggregates/calls.ts";
import { isClustered } from "../aggregates/clustering.ts";
import { GroupedScope } from "../aggregates/grouped-scope.ts";
import { expandSets, readInput } from "../aggregates/input.ts";
import { runAggregates } from "../aggregates/run.ts";
import type { Batch } from "../columns/batch.ts";
import { isOrderable } from "../columns/ordering.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { bind, bindAll } from "../expressions/bind.ts";
import { type Attribute, type Bound, Task } from "../expressions/bound.ts";
import { alias, call, type Expression } from "../expressions/expression.ts";
import { findColumn, type Scope, sameName } from "../expressions/scope.ts";
import type { Relation } from "../plan/relation.ts";
import type { PlanOf } from "../plan/written.ts";
import { attributeOf, projectBatch } from "./project.ts";

const columnFor = ({ id, name }: Attribute): Expression => ({ kind: "attribute", id, name });

function expandStars(expressions: readonly Expression[], scope: Scope): Expression[] {
  return expressions.flatMap((item) =>
    item.kind === "star"
      ? bindAll([item], scope).map(
          ({ attribute, name = "" }): Expression =>
            attribute ? columnFor(attribute) : { kind: "name", parts: [...item.parts, name] },
        )
      : item,
  );
}

/** A grouping name that is no column of the input may be the alias of a result, as SQL allows. */
function groupExpression(group: Expression, columns: readonly Expression[], rows: Scope): Expression {
  if (group.kind !== "name" || group.parts.length > 1 || findColumn(rows, group.parts)) return group;
  return columns.find((column) => column.kind === "alias" && sameName(group.parts[0], column.name)) ?? group;
}

export function aggregate(plan: PlanOf<"aggregate">, child: Relation): Relation {
  const rows = { output: child.output };
  const written = expandStars(plan.columns, rows);
  const groups = expandStars(plan.groups, rows).map((group) => groupExpression(group, written, rows));
  const scope = new GroupedScope(rows, groups, plan.sets !== undefined);
  for (const { dataType, text } of scope.keys)
    if (!isOrderable(dataType)) throw new AnalysisException(`Cannot group by ${text}, a ${dataType.simpleString()}`);

  const columns = written.map((column) => bind(column, scope));
  const output = columns.map(attributeOf);
  const isHidden = ({ attribute }: Bound): boolean => !!attribute && output.every(({ id }) => id !== attribute.id);
  const hiddenKeys = scope.keys.map((_, index) => scope.key(index)).filter(isHidden);
  columns.push(...hiddenKeys);
  const visible = { output, hidden: hiddenKeys.map(attributeOf) };
  const planned = scope.aggregates.length;

  // What a later filter or sort asks of the groups becomes a further column, which only it will read.
  const intercept = (expression: Expression): Bound | undefined => {
    const isKey = expression.kind !== "name" && expression.kind !== "attribute" && scope.keyIndex(expression) >= 0;
    if (!isKey && !isAggregateCall(expression) && !isGroupingCall(expression)) return undefined;
    const index = columns.push(bind(expression, scope)) - 1;
    const { dataType, nullable, text } = columns[index];
    return { dataType, nullable, text, evaluate: (batch) => batch.column(index) };
  };
  const compute = (): Batch[] => {
    const input = readInput(
      child.partitions({ columns: scope.columnsRead, holdsAll: true }),
      scope.keys,
      !isClustered(plan.child, scope.keys),
      scope.aggregates.flatMap(({ inputs }) => inputs),
    );
    const grouped = runAggregates(plan.sets ? expandSets(input, plan.sets) : input, scope.aggregates, planned);
    return [projectBatch(columns, grouped, new Task(0))];
  };
  return { ...visible, grouped: { ...visible, intercept }, partitions: () => [compute] };
}

/** A `select` that holds aggregates makes one group of all the rows. */
export const selectsAggregates = ({ columns }: PlanOf<"project">): boolean => columns.some(hasAggregate);

export function distinct({ child: below, keys }: PlanOf<"distinct">, child: Relation): Relation {
  const everything = child.output.map((attribute) => ({ attribute }));
  if (!keys && below.kind === "aggregate" && isClustered(below, everything))
    return { output: child.output, partitions: () => child.partitions() };
  const ids = keys && bindAll(keys, { output: child.output }).map((key) => key.attribute?.id);
  const columns = child.output.map((attribute) =>
    !ids || ids.includes(attribute.id)
      ? columnFor(attribute)
      : alias(call("first", columnFor(attribute)), attribute.name),
  );
  const { partitions } = aggregate({ kind: "aggregate", child: below, groups: keys ?? columns, columns }, child);
  return { output: child.output, partitions };
}
