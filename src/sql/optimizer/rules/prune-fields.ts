/**
 * The part of column pruning for structs: where only some fields of one are read, those are taken out early.
 *
 *     Project [s.a] over Sort [b]  →  Project [_extract_a] over Sort [b] over Project [s.a AS _extract_a, b]
 */

import type { Attribute } from "../../expressions/attribute.ts";
import { textOf } from "../../plan/column-names.ts";
import { type LogicalKind, type LogicalPlan, outputOf, projected } from "../../plan/logical.ts";
import { type Alias, aliasNode, attributeOf, type Named, type Resolved } from "../../plan/resolved.ts";
import {
  argumentsOf,
  expressionsOf,
  hasPart,
  mapExpressions,
  partsOf,
  referencesOf,
  replaceParts,
} from "../../plan/rewriting.ts";
import { distinctExpressions, expressionKey, sameExpression } from "../../plan/same-plan.ts";
import { childrenOf, mapChildren } from "../../plan/tree.ts";
import { ArrayType, type DataType, MapType } from "../../types/data-type.ts";
import { StructType } from "../../types/struct-type.ts";
import { isColumnOrField } from "../facts/values.ts";

function leafCount(type: DataType): number {
  if (type instanceof StructType) return type.fields.reduce((count, field) => count + leafCount(field.dataType), 0);
  if (type instanceof MapType) return leafCount(type.keyType) + leafCount(type.valueType);
  return type instanceof ArrayType ? leafCount(type.elementType) : 1;
}

/** For each column of which the values read only a part, an alias of each field that they read. */
function fieldsRead(values: readonly Resolved[]): Map<number, Alias[]> {
  const reads = distinctExpressions(values.flatMap((value) => partsOf(value, isColumnOrField)));
  const isWithinAnother = (read: Resolved): boolean =>
    reads.some((other) => other !== read && hasPart(read, (part) => sameExpression(part, other)));
  const fields = reads.filter((read) => read.kind === "call" && !isWithinAnother(read));
  const found = new Map<number, Alias[]>();
  for (const { id, dataType } of referencesOf(fields).values()) {
    const own = fields.filter((field) => referencesOf([field]).has(id));
    if (own.reduce((count, field) => count + leafCount(field.dataType), 0) < leafCount(dataType))
      found.set(
        id,
        own.map((field) => aliasNode(field, `_extract_${textOf(argumentsOf(field)[1])}`)),
      );
  }
  return found;
}

const PASSED = new Set<LogicalKind>(["globalLimit", "localLimit", "repartition", "sample", "join", "window", "sort"]);

/** The nodes whose reads count. The fields are taken out beneath the second, or beneath the only one. */
function readersFrom(node: LogicalPlan): LogicalPlan[] {
  if (node.kind === "aggregate" || node.kind === "expand") return [node];
  if (node.kind !== "project") return [];
  const readers = node.child.kind === "filter" ? [node, node.child, node.child.child] : [node, node.child];
  const last = readers[readers.length - 1];
  return PASSED.has(last.kind) && !(last.kind === "sort" && last.reuse) ? readers : [];
}

export function withFieldsPruned(node: LogicalPlan): LogicalPlan | undefined {
  const readers = readersFrom(node);
  const host = readers[1] ?? readers[0];
  const hasStructs = (input: LogicalPlan): boolean => outputOf(input).some(({ dataType }) => leafCount(dataType) > 1);
  if (!host || !childrenOf(host).some(hasStructs)) return undefined;
  const fields = fieldsRead(readers.flatMap(expressionsOf));
  const extracted = new Map<string, Attribute>();
  const below = mapChildren(host, (input) => {
    const columns = outputOf(input).flatMap((column): Named[] => fields.get(column.id) ?? [column]);
    for (const column of columns)
      if (column.kind === "alias") extracted.set(expressionKey(column), attributeOf(column));
    return projected(input, columns);
  });
  if (extracted.size === 0) return undefined;
  const reading = (reader: LogicalPlan): LogicalPlan =>
    mapExpressions(reader, (value) =>
      replaceParts(value, (part) => (part.kind === "call" ? extracted.get(expressionKey(part)) : undefined)),
    );
  return host === node ? reading(below) : reading(mapChildren(node, () => reading(below)));
}
