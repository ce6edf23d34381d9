/** The leaves whose rows are in this process. */
import { newAttribute } from "../expressions/bound.ts";
import type { PlanOf } from "../plan/plan.ts";
import { localRelation, type Relation } from "../plan/relation.ts";

export function local({ schema, rows }: PlanOf<"local">): Relation {
  return localRelation({ output: schema.fields.map(newAttribute) }, () => rows);
}

export function partitioned({ schema, partitions }: PlanOf<"partitioned">): Relation {
  return { output: schema.fields.map(newAttribute), partitions };
}
