/**
 * Plans an aggregate as a partial step within each partition and a final one over each group's states. With DISTINCT, two
 * steps before those first group by the distinct values too, so that each reaches its function once.
 */

import { compileAggregate } from "../evaluation/compile.ts";
import { type Attribute, newAttribute } from "../expressions/attribute.ts";
import type { Strategy } from "../functions/aggregation.ts";
import type { LogicalOf } from "../plan/logical.ts";
import { normalizedFloats } from "../plan/normalized-floats.ts";
import { resolvedText } from "../plan/printing/resolved-expressions.ts";
import {
  type AggregateCall,
  aliasNode,
  attributeNode,
  attributeOf,
  type Named,
  type Resolved,
} from "../plan/resolved.ts";
import { isAggregate, isFoldable, partsOf, replaceParts } from "../plan/rewriting.ts";
import { distinctExpressions, expressionKey } from "../plan/same-plan.ts";
import { physical } from "./build.ts";
import type { AggregateStep, PhysicalPlan } from "./nodes.ts";

/** A call, with the columns that carry its state and its result between the nodes. */
interface PlannedCall {
  readonly call: AggregateCall;
  readonly strategy: Strategy;
  readonly state: readonly Attribute[];
  readonly result: Attribute;
}

type Step = readonly [PlannedCall, AggregateStep["mode"]];

function functionOf(call: AggregateCall, input: readonly Attribute[]): PlannedCall {
  // Only the types matter here, so a subquery need not run.
  const { strategy = "hash", state } = compileAggregate(call, input, () => null);
  return {
    call,
    strategy,
    state: state.map(newAttribute),
    result: attributeNode(resolvedText({ ...call, distinct: false, filter: undefined }), call.dataType, call.nullable),
  };
}

/** A key as a column, in which all zeros are alike and so are all NaNs. */
function keyColumn(key: Resolved): Named {
  const value = normalizedFloats(key);
  if (value.kind === "attribute") return value;
  return key.kind === "attribute"
    ? aliasNode(value, key.name, key.id, key.metadata)
    : aliasNode(value, resolvedText(key));
}

const columnsByKey = (values: readonly Resolved[], columns: readonly Named[]): Map<string, Attribute> =>
  new Map(values.map((value, i) => [expressionKey(value), attributeOf(columns[i])]));

/** Reads from a column each part of the value that one holds. */
const reading = (value: Resolved, columns: ReadonlyMap<string, Attribute>): Resolved =>
  replaceParts(value, (part) =>
    part.kind === "alias" || part.kind === "literal" ? undefined : columns.get(expressionKey(part)),
  );

function strategyOf(steps: readonly Step[]): Strategy {
  const needs = (strategy: Strategy): boolean => steps.some(([used]) => used.strategy === strategy);
  return needs("objectHash") ? "objectHash" : needs("sort") ? "sort" : "hash";
}

export function planAggregate(source: LogicalOf<"aggregate">, input: PhysicalPlan): PhysicalPlan {
  const calls = distinctExpressions(source.columns.flatMap((column) => partsOf(column, isAggregate)));
  const functions = calls.map((call) => functionOf(call, input.output));
  const groups = source.groups.map(keyColumn);
  const keys = groups.map(attributeOf);
  const computed = columnsByKey([...source.groups, ...calls], [...groups, ...functions.map(({ result }) => result)]);
  const results = source.columns.map((column) => reading(column, computed) as Named);

  const node = (
    child: PhysicalPlan,
    by: readonly Named[],
    steps: readonly Step[],
    clusteredBy?: readonly Resolved[],
    columns?: readonly Named[],
  ): PhysicalPlan =>
    physical({
      kind: "aggregate",
      child,
      strategy: strategyOf(steps),
      groups: by,
      steps: steps.map(([{ call, state, result }, mode]) => ({
        call: mode !== "partial" && call.filter ? { ...call, filter: undefined } : call,
        mode,
        state,
        result,
      })),
      columns: columns ?? [...by.map(attributeOf), ...steps.flatMap(([{ state }]) => state)],
      clusteredBy,
      source,
    });
  const inMode = (some: readonly PlannedCall[], mode: AggregateStep["mode"]): Step[] =>
    some.map((used) => [used, mode]);

  const plain = functions.filter(({ call }) => !call.distinct);
  const distinct = functions.filter(({ call }) => call.distinct);
  if (distinct.length === 0)
    return node(node(input, groups, inMode(plain, "partial")), keys, inMode(plain, "final"), keys, results);

  // The optimizer leaves distinct calls only if they all see the same values.
  const values = distinctExpressions(distinct[0].call.args.filter((arg) => !isFoldable(arg)));
  const valueColumns = values.map(keyColumn);
  const overColumns = distinct.map((used) => ({
    ...used,
    call: reading(used.call, columnsByKey(values, valueColumns)) as AggregateCall,
  }));
  const allKeys = [...keys, ...valueColumns.map(attributeOf)];
  const partial = node(input, [...groups, ...valueColumns], inMode(plain, "partial"));
  const unique = node(partial, allKeys, inMode(plain, "merge"), allKeys);
  const counted = node(unique, keys, [...inMode(plain, "merge"), ...inMode(overColumns, "partial")]);
  return node(counted, keys, inMode([...plain, ...overColumns], "final"), keys, results);
}
