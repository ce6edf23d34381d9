/** Names a table, so that its columns answer to `name.column`. */

import type { Relation } from "../plan/relation.ts";
import type { PlanOf } from "../plan/written.ts";

export function alias({ name, from = 0 }: PlanOf<"alias">, child: Relation): Relation {
  return {
    ...child,
    output: child.output.map((attribute, i) => (i < from ? attribute : { ...attribute, qualifier: name })),
    hidden: undefined,
    selectable: undefined,
    grouped: undefined,
  };
}
