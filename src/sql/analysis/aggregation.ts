/** An aggregation, and the filter or sort directly above it, which may ask for further aggregates and keys as HAVING does. */

import { AnalysisException } from "../errors/exceptions.ts";
import { type Attribute, idsOf, sameName } from "../expressions/attribute.ts";
import type { Expression } from "../expressions/expression.ts";
import { type LogicalOf, type LogicalPlan, outputOf } from "../plan/logical.ts";
import { resolvedText } from "../plan/printing/resolved-expressions.ts";
import { aliasNode, attributeOf, type Resolved, unaliased } from "../plan/resolved.ts";
import { readsOnly, replaceParts } from "../plan/rewriting.ts";
import { sameExpression } from "../plan/same-plan.ts";
import type { PlanOf } from "../plan/written.ts";
import { IntegerType } from "../types/data-type.ts";
import { isGroupingCall, type Resolver } from "./expressions.ts";
import { Grouping } from "./grouping.ts";
import { narrowedTo, supplying } from "./reachable-columns.ts";
import { findColumn, missingColumn } from "./scope.ts";
import { computedThenGenerated, hasAggregate, resolveSelection, type Selection, selectedValues } from "./selection.ts";

/** The item that a whole number in GROUP BY or ORDER BY stands for. */
export function atOrdinal<Item>(written: Expression, items: readonly Item[], clause: string): Item | undefined {
  if (written.kind !== "literal" || written.dataType !== IntegerType || written.value === null) return undefined;
  const item = items[(written.value as number) - 1];
  if (item) return item;
  throw new AnalysisException(`${clause} ${written.value} names no column: the positions are 1 to ${items.length}`);
}

/** Whether it is SQL's ALL, which stands for many keys unless a column has that name. */
export const isAll = (keys: readonly Expression[], output: readonly Attribute[]): boolean =>
  keys.length === 1 &&
  keys[0].kind === "name" &&
  sameName("all", keys[0].parts.join(".")) &&
  !findColumn(output, ["all"]);

/** In SQL a key may also be the position or the alias of a result. */
function keysInSql(groups: readonly Expression[], { columns }: Selection, rows: Resolver): Resolved[] {
  if (isAll(groups, rows.scope.output)) return columns.filter((column) => !hasAggregate(column));
  const resolver = rows.within({ earlier: columns });
  return groups.flatMap((group) => atOrdinal(group, columns, "GROUP BY") ?? resolver.resolveAll([group]));
}

export class GroupedSelection {
  private readonly grouping: Grouping;

  constructor(
    private readonly selection: Selection,
    private readonly rows: Resolver,
    keys: readonly Resolved[] = [],
    sets?: PlanOf<"aggregate">["sets"],
  ) {
    const input = supplying(rows.scope.input as LogicalPlan, [
      ...keys,
      ...selectedValues(selection).filter((value) => !this.isGenerated(value)),
    ]);
    this.grouping = new Grouping(input, keys.map(unaliased), sets);
  }

  static of({ groups, columns, sets, inSql }: PlanOf<"aggregate">, rows: Resolver): GroupedSelection {
    if (inSql) {
      const selection = resolveSelection(columns, rows);
      return new GroupedSelection(selection, rows, keysInSql(groups, selection, rows), sets);
    }
    // A key such as `rand()` is also a result, and must be the same draw there.
    const known = new Map<Expression, Resolved>(
      groups.flatMap((group) => (group.kind === "star" ? [] : [[group, rows.resolve(group)] as const])),
    );
    const keys = groups.flatMap((group) => known.get(group) ?? rows.resolveAll([group]));
    return new GroupedSelection(resolveSelection(columns, rows, known), rows, keys, sets);
  }

  /** HAVING chooses among the groups before any window or generator sees them. */
  plan(having?: Expression): LogicalPlan {
    return computedThenGenerated(this.selection, (columns) => {
      const groups = this.grouping.aggregate(columns);
      if (!having) return groups;
      const condition = this.resolverOver(groups, true).condition(having, "HAVING");
      const [child, [lifted]] = this.supplying(groups, [condition]);
      return narrowedTo({ kind: "filter", child, condition: lifted }, outputOf(groups));
    });
  }

  /** In HAVING a name means a key before it means a result. */
  resolverOver(groups: LogicalPlan, prefersKeys = false): Resolver {
    const { scope } = this.rows;
    const results = outputOf(groups);
    const keys = prefersKeys ? scope.output.filter((column) => this.grouping.isKey(column)) : [];
    const isHidden = ({ name }: Attribute, i: number): boolean =>
      (groups as LogicalOf<"aggregate">).columns[i].kind === "alias" && keys.some((key) => sameName(key.name, name));
    const output = results.filter((column, i) => !isHidden(column, i));
    return this.rows.within({
      output,
      beneath: () => [scope.output],
      aggregated: { ...scope, beneath: () => [results] },
    });
  }

  /** The groups, with a column for each aggregate and key in the values; and the values over those columns. */
  supplying<Value extends Resolved>(groups: LogicalOf<"aggregate">, values: readonly Value[]): [LogicalPlan, Value[]] {
    const columns = [...groups.columns];
    const results = idsOf(columns);
    const columnFor = (part: Resolved): Resolved | undefined => {
      if (part.kind === "attribute" && results.has(part.id)) return part;
      if (part.kind !== "attribute" && part.kind !== "aggregate" && !isGroupingCall(part) && !this.grouping.isKey(part))
        return undefined;
      if (part.kind === "aggregate" && !readsOnly(part, idsOf(outputOf(groups.child))))
        throw new AnalysisException(`${part.text} aggregates a result of the grouping, and not a column of its input`);
      if (part.kind === "attribute" && !this.grouping.isKey(part)) throw missingColumn(part.name, outputOf(groups));
      const lifted = this.grouping.lifted(part);
      const known = columns.find((column) => sameExpression(column, lifted));
      return attributeOf(
        known ??
          columns[columns.push(lifted.kind === "attribute" ? lifted : aliasNode(lifted, resolvedText(part))) - 1],
      );
    };
    const over = values.map((value) => replaceParts(value, columnFor) as Value);
    return [columns.length > groups.columns.length ? { ...groups, columns } : groups, over];
  }

  private isGenerated(value: Resolved): boolean {
    return this.selection.generators.some(({ generated }) => generated.includes(value as Attribute));
  }
}
