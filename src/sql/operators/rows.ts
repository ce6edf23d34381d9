/** The nodes whose rows are given: by this process, or by a server. */
import { type Attribute, newAttribute } from "../expressions/bound.ts";
import { localRelation, type Relation } from "../plan/relation.ts";
import type { PlanOf } from "../plan/written.ts";
import type { StructField } from "../types/struct-type.ts";

export function local({ schema, rows }: PlanOf<"local">): Relation {
  return localRelation({ output: schema.fields.map(newAttribute) }, () => rows);
}

export function partitioned({ schema, partitions }: PlanOf<"partitioned">): Relation {
  return { output: schema.fields.map(newAttribute), partitions };
}

/** The server replaces `partitions`. */
export function served({ schema, extendsChild }: PlanOf<"served">, child?: Relation): Relation {
  const passedOn = (field: StructField, i: number): Attribute | undefined => {
    const column = extendsChild ? child?.output[i] : undefined;
    return column?.name === field.name ? { ...column, metadata: field.metadata } : undefined;
  };
  return { output: schema.fields.map((field, i) => passedOn(field, i) ?? newAttribute(field)), partitions: () => [] };
}
