/** Gives a plan's columns new ids, so that it can stand beside another plan that has the old ones. */

import { type Attribute, newId } from "../expressions/attribute.ts";
import { type LogicalPlan, outputOf } from "./logical.ts";
import type { Named, Resolved } from "./resolved.ts";
import { mapExpressions, transformUp } from "./rewriting.ts";
import { mapSame, nodesOf, rewriteUp } from "./tree.ts";

/** The fields of logical nodes that hold columns and are no expressions. */
const COLUMN_FIELDS = ["output", "generated", "mergedKeys"] as const;

type Holder = Partial<Record<(typeof COLUMN_FIELDS)[number], readonly Attribute[]>>;

/** The id of every column in the plan, at any depth. */
export function idsWithin(plan: LogicalPlan): Set<number> {
  const ids = new Set<number>();
  for (const node of nodesOf(plan)) for (const { id } of outputOf(node)) ids.add(id);
  return ids;
}

export class Renumbering {
  private readonly newIds = new Map<number, number>();

  /** With `side`, each renumbered column remembers that it is a copy, on that side of a self-join. */
  constructor(
    private readonly isRenumbered: (id: number) => boolean,
    private readonly side?: object,
  ) {}

  plan(root: LogicalPlan): LogicalPlan {
    return rewriteUp(root, (node) => {
      let result = mapExpressions(node, this.expression);
      for (const field of COLUMN_FIELDS) {
        const before = (node as Holder)[field];
        const after = before && mapSame(before, this.column);
        if (after !== before) result = { ...result, [field]: after };
      }
      return result.kind === "join" && result.exists ? { ...result, exists: this.column(result.exists) } : result;
    });
  }

  readonly expression = (value: Resolved): Resolved =>
    transformUp(value, (part) => (part.kind === "attribute" || part.kind === "alias" ? this.column(part) : undefined));

  private readonly column = <Column extends Named>(column: Column): Column => {
    const { id } = column;
    if (!this.isRenumbered(id)) return column;
    if (!this.newIds.has(id)) this.newIds.set(id, newId());
    return { ...column, id: this.newIds.get(id), copyOf: this.side && { id, side: this.side } };
  };
}

export const withNewIds = (plan: LogicalPlan): LogicalPlan => new Renumbering(() => true).plan(plan);
