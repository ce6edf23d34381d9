/** Makes physical nodes, and derives the output of each from its inputs. */

import { application } from "../application/application.ts";
import { type Attribute, withNullability } from "../expressions/attribute.ts";
import { joinOutput, type LogicalPlan, unionOutput } from "../plan/logical.ts";
import { conjunctsOf } from "../plan/predicates.ts";
import { attributeOf, isCall, type Resolved, type ResolvedCall } from "../plan/resolved.ts";
import { expressionsOf } from "../plan/rewriting.ts";
import type { PhysicalKind, PhysicalNodes, PhysicalOf, PhysicalPlan, Shuffle, ShuffleOrigin } from "./nodes.ts";

/** Their output follows from no input, so it is given. */
type SelfDescribed =
  "localScan" | "oneRow" | "range" | "fileScan" | "externalScan" | "cacheScan" | "expand" | "reused" | "stage";

type Draft = {
  [Kind in Exclude<PhysicalKind, SelfDescribed>]: { kind: Kind; source?: LogicalPlan } & PhysicalNodes[Kind];
}[Exclude<PhysicalKind, SelfDescribed>];

/** A filter that tests a column for null makes it not nullable, which a broadcast's keys show. */
function filteredOutput(condition: Resolved, input: readonly Attribute[]): readonly Attribute[] {
  const tested = conjunctsOf(condition).flatMap((test) =>
    isCall(test, "isnotnull") ? (test as ResolvedCall).args : [],
  );
  const ids = new Set(tested.flatMap((value) => (value.kind === "attribute" ? [value.id] : [])));
  return ids.size === 0 ? input : input.map((column) => (ids.has(column.id) ? withNullability(column, false) : column));
}

function outputOfDraft(draft: Draft): readonly Attribute[] {
  switch (draft.kind) {
    case "project":
    case "aggregate":
    case "topK":
      return draft.columns.map(attributeOf);
    case "filter":
      return filteredOutput(draft.condition, draft.child.output);
    case "generate":
      return [...draft.kept, ...draft.generated];
    case "window":
      return [...draft.child.output, ...draft.functions.map(attributeOf)];
    case "union":
      return unionOutput(draft.children.map((child) => child.output));
    default:
      return "child" in draft ? draft.child.output : joinOutput(draft, draft.left.output, draft.right.output);
  }
}

export const physical = (draft: Draft): PhysicalPlan => ({ ...draft, output: outputOfDraft(draft) });

/** The number of partitions of a shuffle that is given none. */
export function shuffleCount(): number {
  const settings = application();
  const coalesces =
    settings.value("spark.sql.adaptive.enabled") && settings.value("spark.sql.adaptive.coalescePartitions.enabled");
  const initial = coalesces ? settings.value("spark.sql.adaptive.coalescePartitions.initialPartitionNum") : undefined;
  return initial ?? settings.value("spark.sql.shuffle.partitions");
}

let lastPlanId = 0;

export const newPlanId = (): number => ++lastPlanId;

export function exchangeOver(
  child: PhysicalPlan,
  shuffle: Shuffle,
  origin: ShuffleOrigin,
  source?: LogicalPlan,
): PhysicalOf<"exchange"> {
  return { kind: "exchange", child, shuffle, origin, source, planId: newPlanId(), output: child.output };
}

/** All that a node computes, with the calls of its aggregate steps and the keys of its shuffle. */
export function physicalExpressions(node: PhysicalPlan): readonly Resolved[] {
  switch (node.kind) {
    case "aggregate":
      return [...node.steps.map((step) => step.call), ...expressionsOf(node)];
    case "fileScan":
      return node.partitionFilters;
    case "exchange":
      return node.shuffle.kind === "hash" ? node.shuffle.keys : node.shuffle.kind === "range" ? node.shuffle.order : [];
    default:
      return expressionsOf(node);
  }
}
