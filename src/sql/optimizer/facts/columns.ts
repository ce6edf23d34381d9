/** What many rules do with a node's columns: ask who has them, write aliases out, and follow a change of ids. */

import { Batch } from "../../columns/batch.ts";
import { type Attribute, idsOf } from "../../expressions/attribute.ts";
import { type LogicalPlan, outputOf } from "../../plan/logical.ts";
import { type Alias, aliasNode, type Named, type Resolved } from "../../plan/resolved.ts";
import { hasPart, mapExpressions, readsOnly, replaceParts, substitute } from "../../plan/rewriting.ts";
import { childrenOf, perNode } from "../../plan/tree.ts";

export const outputIds = perNode((plan: LogicalPlan): ReadonlySet<number> => idsOf(outputOf(plan)));

/** Whether the value needs no column but those of these plans. */
export const readsFrom = (value: Resolved, ...plans: LogicalPlan[]): boolean =>
  readsOnly(value, { has: (id) => plans.some((plan) => outputIds(plan).has(id)) });

export const readsAnyColumn = (value: Resolved): boolean => hasPart(value, ({ kind }) => kind === "attribute");

export const sameColumns = (left: readonly Named[], right: readonly Named[]): boolean =>
  left.length === right.length && left.every(({ id }, i) => id === right[i].id);

/** For `substitute`: each column of the second list in the place of the first list's. */
export const byPosition = (from: readonly Attribute[], to: readonly Attribute[]): Map<number, Resolved> =>
  new Map(from.map(({ id }, i) => [id, to[i]]));

/** For `substitute`: what each alias stands for. */
export function aliasedValues(columns: readonly Named[]): Map<number, Resolved> {
  const values = new Map<number, Resolved>();
  for (const column of columns) if (column.kind === "alias") values.set(column.id, column.child);
  return values;
}

/** Like `substitute`, but a column that is replaced whole keeps its name and id. */
export function substituteColumn(column: Named, values: ReadonlyMap<number, Resolved>): Named {
  if (column.kind === "alias") return substitute(column, values) as Alias;
  const value = values.get(column.id);
  return value ? aliasNode(value, column.name, column.id, column.metadata) : column;
}

/** The node over its new inputs, whose columns are the old ones by position but may have other ids. */
export function followIds(before: LogicalPlan, after: LogicalPlan): LogicalPlan {
  if (before === after) return after;
  const renamed = new Map<number, Attribute>();
  const inputs = childrenOf(after);
  childrenOf(before).forEach((old, side) => {
    if (old === inputs[side]) return;
    const output = outputOf(inputs[side]);
    outputOf(old).forEach(({ id }, i) => {
      if (id !== output[i].id) renamed.set(id, output[i]);
    });
  });
  if (renamed.size === 0) return after;
  const follow = (column: Attribute): Attribute => {
    const now = renamed.get(column.id);
    return now ? { ...column, id: now.id } : column;
  };
  const followed = mapExpressions(after, (value) =>
    replaceParts(value, (part) => (part.kind === "attribute" ? follow(part) : undefined)),
  );
  return followed.kind === "expand" ? { ...followed, output: followed.output.map(follow) } : followed;
}

/** No rows, of the plan's columns. */
export function emptyLike(plan: LogicalPlan): LogicalPlan {
  const output = outputOf(plan);
  return {
    kind: "local",
    output,
    rows: Batch.ofRows(
      output.map(({ dataType }) => dataType),
      [],
    ),
  };
}

/** Those that pass the test, and the others. */
export function partitioned<Item>(items: readonly Item[], test: (item: Item) => boolean): [Item[], Item[]] {
  const parts: [Item[], Item[]] = [[], []];
  for (const item of items) parts[test(item) ? 0 : 1].push(item);
  return parts;
}
