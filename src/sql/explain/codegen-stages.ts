/**
 * Numbers the runs of nodes that Spark would compile into one loop, which a plan marks as `*(1)`. Here they change nothing
 * of how a query runs.
 */

import { application } from "../application/application.ts";
import { compileAggregate } from "../evaluation/compile.ts";
import { schemaOf } from "../expressions/attribute.ts";
import { physicalExpressions } from "../physical/build.ts";
import type { AggregateStep, PhysicalKind, PhysicalOf, PhysicalPlan } from "../physical/nodes.ts";
import { canBroadcast } from "../physical/plan-joins.ts";
import { INTERPRETED_FUNCTIONS } from "../plan/printing/function-forms.ts";
import type { Resolved } from "../plan/resolved.ts";
import { hasPart, referencesOf } from "../plan/rewriting.ts";
import { childrenOf, nodesOf } from "../plan/tree.ts";
import { ArrayType, type DataType, MapType } from "../types/data-type.ts";
import { StructType } from "../types/struct-type.ts";

const MOST_FIELDS = 100;

function fieldCount(type: DataType): number {
  if (type instanceof StructType) return type.fields.reduce((sum, field) => sum + fieldCount(field.dataType), 0);
  if (type instanceof MapType) return fieldCount(type.keyType) + fieldCount(type.valueType);
  return type instanceof ArrayType ? fieldCount(type.elementType) : 1;
}

const fitsInCode = ({ output }: PhysicalPlan): boolean =>
  application().value("spark.sql.codegen.wholeStage") && fieldCount(schemaOf(output)) <= MOST_FIELDS;

/** Whether Spark reads the files column by column, and so needs a node that turns those into rows. */
export const isColumnar = (scan: PhysicalOf<"fileScan">): boolean =>
  scan.table.format === "parquet" && fitsInCode(scan);

const COMPILED_KINDS: ReadonlySet<PhysicalKind> = new Set<PhysicalKind>([
  "localScan",
  "oneRow",
  "range",
  "externalScan",
  "project",
  "filter",
  "sort",
  "expand",
  "generate",
  "localLimit",
  "globalLimit",
  "sample",
  "broadcastHashJoin",
  "shuffledHashJoin",
  "sortMergeJoin",
]);

function hasCode(node: PhysicalPlan): boolean {
  if (node.kind === "fileScan") return isColumnar(node);
  if (node.kind === "nestedLoopJoin") return node.type !== "existence" && canBroadcast(node.type, node.build);
  if (node.kind !== "aggregate") return COMPILED_KINDS.has(node.kind);
  const isInterpreted = ({ call }: AggregateStep): boolean | undefined =>
    compileAggregate(call, [...referencesOf([call]).values()], () => null).interpreted;
  return node.strategy === "hash" && !node.steps.some(isInterpreted);
}

function isCompiled(node: PhysicalPlan): boolean {
  const isInterpreted = (part: Resolved): boolean =>
    part.kind === "call" && !part.origin && INTERPRETED_FUNCTIONS.has(part.name);
  return (
    hasCode(node) &&
    [node, ...childrenOf(node)].every(fitsInCode) &&
    !physicalExpressions(node).some((value) => hasPart(value, isInterpreted))
  );
}

/** The stages of an adaptive plan, in the order in which they ran. */
function stagesOf(plan: PhysicalPlan): PhysicalOf<"stage">[] {
  const own = [...nodesOf(plan)].filter((node) => node.kind === "stage");
  return [...own, ...own.flatMap(({ exchange }) => stagesOf(exchange))].sort((a, b) => a.id - b.id);
}

/** The number of each compiled node's stage. That of a columnar scan belongs to the node above it that makes rows. */
export function codegenStagesOf(plan: PhysicalPlan, isAdaptive: boolean): Map<PhysicalPlan, number> {
  const numbers = new Map<PhysicalPlan, number>();
  let count = 0;
  const visit = (node: PhysicalPlan, open?: PhysicalPlan[]): void => {
    // Without adaptive execution, Spark numbers the plan before it finds that an exchange is there twice.
    if (node.kind === "reused" && !isAdaptive) visit(node.exchange);
    const joins = isCompiled(node) && (open !== undefined || node.kind !== "localScan");
    const members = joins ? (open ?? []) : undefined;
    members?.push(node);
    const sharesStage = node.kind !== "sortMergeJoin" && node.kind !== "shuffledHashJoin";
    for (const child of childrenOf(node)) visit(child, sharesStage ? members : undefined);
    if (open || !members) return;
    count++;
    for (const member of members) if (!numbers.has(member)) numbers.set(member, count);
  };
  for (const { exchange } of stagesOf(plan)) visit(exchange);
  visit(plan);
  return numbers;
}
