/**
 * The planner can drop the repeats of one set of values. For several, each row is copied once for each set, numbered by
 * `gid`, and once more as number 0 for the other functions. A first aggregate drops the repeats, and a second finishes.
 *
 *     Aggregate [k], [count(DISTINCT a), count(DISTINCT b), max(c)]  →
 *     Aggregate [k], [count(a) FILTER (gid = 1), count(b) FILTER (gid = 2), first(m) FILTER (gid = 0)]
 *       over Aggregate [k, a, b, gid], [k, a, b, gid, max(c) AS m]
 *       over Expand [k, null, null, 0, c], [k, a, null, 1, null], [k, null, b, 2, null]
 */

import { makeAggregate, makeCall } from "../../evaluation/calls.ts";
import { compileAggregate } from "../../evaluation/compile.ts";
import type { Attribute } from "../../expressions/attribute.ts";
import { textOf } from "../../plan/column-names.ts";
import type { LogicalOf, LogicalPlan } from "../../plan/logical.ts";
import { allOf, comparing, TRUE } from "../../plan/predicates.ts";
import {
  type AggregateCall,
  aliasNode,
  attributeNode,
  attributeOf,
  literalNode,
  type Named,
  type Resolved,
} from "../../plan/resolved.ts";
import { isFoldable, referencesOf, replaceParts } from "../../plan/rewriting.ts";
import { distinctExpressions, expressionKey, sameExpression } from "../../plan/same-plan.ts";
import { rewriteUp } from "../../plan/tree.ts";
import { spelledCall } from "../../registry/registry.ts";
import { IntegerType, StringType } from "../../types/data-type.ts";
import { partitioned } from "../facts/columns.ts";
import { aggregateCallsOf } from "../facts/values.ts";

const LITERAL_SUFFIXES: Readonly<Record<string, string>> = {
  byte: "Y",
  short: "S",
  long: "L",
  double: "D",
  decimal: "BD",
};

/** The new columns are named by their values, written as SQL. */
function sqlOf(value: Resolved): string {
  if (value.kind === "attribute") return value.qualifier ? `${value.qualifier}.${value.name}` : value.name;
  if (value.kind === "cast") return `CAST(${sqlOf(value.child)} AS ${value.dataType.sql()})`;
  if (value.kind === "call" || value.kind === "aggregate")
    return spelledCall(value.name, value.definition, value.args.map(sqlOf));
  if (value.kind !== "literal" || value.value === null) return textOf(value);
  return value.dataType === StringType
    ? `'${value.value}'`
    : textOf(value) + (LITERAL_SUFFIXES[value.dataType.kind] ?? "");
}

/** Values that get a column each in the expansion, which is null in the copies that do not need them. */
class Slots {
  private readonly values: Resolved[];
  readonly columns: Attribute[];

  constructor(values: readonly Resolved[]) {
    this.values = distinctExpressions(values);
    this.columns = this.values.map((value) => attributeNode(sqlOf(value), value.dataType));
  }

  /** The value's column, or the value itself if it has none. */
  read(value: Resolved): Resolved {
    return this.columns[this.values.findIndex((other) => sameExpression(other, value))] ?? value;
  }

  filledWith(wanted: readonly Resolved[]): Resolved[] {
    return this.values.map((value) =>
      wanted.some((other) => sameExpression(other, value)) ? value : literalNode(null, value.dataType),
    );
  }
}

const varying = (values: readonly Resolved[]): Resolved[] => values.filter((value) => !isFoldable(value));

const distinctValuesOf = ({ args }: AggregateCall): Resolved[] =>
  args.every(isFoldable) ? args.slice(0, 1) : varying(args);

const filtersOf = (calls: readonly AggregateCall[]): Resolved[] => calls.flatMap(({ filter }) => filter ?? []);

/** The distinct calls, gathered by the values whose repeats they ignore. */
function setsOf(calls: readonly AggregateCall[]): AggregateCall[][] {
  const sets = new Map<string, AggregateCall[]>();
  for (const call of calls) {
    const key = String(distinctValuesOf(call).map(expressionKey).sort());
    sets.set(key, [...(sets.get(key) ?? []), call]);
  }
  return [...sets.values()];
}

/** What the call gives for no rows, where the second aggregate would otherwise give null. */
function emptyResult(call: AggregateCall): Resolved | undefined {
  if (call.nullable) return undefined;
  const states = compileAggregate(call, [...referencesOf(call.args).values()]).start();
  states.grow(1);
  return literalNode(states.result(0), call.dataType);
}

function expanded(node: LogicalOf<"aggregate">): LogicalPlan | undefined {
  const [distinct, plain] = partitioned(distinctExpressions(aggregateCallsOf(node.columns)), (call) => call.distinct);
  const sets = setsOf(distinct);
  const isAwkward = ({ filter, args }: AggregateCall): boolean =>
    filter !== undefined || (node.groups.length === 0 && args.every(isFoldable));
  if (sets.length < 2 && !distinct.some(isAwkward)) return undefined;

  const gid = attributeNode("gid", IntegerType, false);
  const number = (set: number): Resolved => literalNode(set, IntegerType);
  const keys = node.groups.map((group) =>
    group.kind === "attribute" ? group : attributeNode(sqlOf(group), group.dataType, group.nullable),
  );
  const values = new Slots(distinct.flatMap(distinctValuesOf));
  const filters = new Slots(filtersOf(distinct));
  const plainInputs = [...plain.flatMap(({ args }) => varying(args)), ...referencesOf(filtersOf(plain)).values()];
  const inputs = new Slots(plainInputs);
  const copy = (set: number, calls: readonly AggregateCall[]): Resolved[] => [
    ...node.groups,
    ...values.filledWith(calls.flatMap(distinctValuesOf)),
    number(set),
    ...filters.filledWith(filtersOf(calls)),
    ...inputs.filledWith(set === 0 ? plainInputs : []),
  ];
  const projections = [...(plain.length > 0 ? [copy(0, [])] : []), ...sets.map((calls, i) => copy(i + 1, calls))];
  const groups = [...keys, ...values.columns, gid];
  const expand: LogicalPlan = {
    kind: "expand",
    child: node.child,
    projections,
    output: [...groups, ...filters.columns, ...inputs.columns],
  };

  const finished = new Map<string, Resolved>();
  const everPassed = filters.columns.map((column) => aliasNode(makeAggregate("max", [column]), column.name));
  sets.forEach((calls, i) => {
    for (const call of calls) {
      const passed = call.filter
        ? [attributeOf(everPassed[filters.columns.indexOf(filters.read(call.filter) as Attribute)])]
        : [];
      const args = call.args.map((arg) => (isFoldable(arg) ? arg : values.read(arg)));
      finished.set(expressionKey(call), {
        ...call,
        args,
        distinct: false,
        filter: allOf([comparing("=", gid, number(i + 1)), ...passed]),
      });
    }
  });
  const partials = plain.map((call) => {
    const filter =
      call.filter && replaceParts(call.filter, (part) => (part.kind === "attribute" ? inputs.read(part) : undefined));
    const partial = aliasNode({ ...call, args: call.args.map((arg) => inputs.read(arg)), filter }, sqlOf(call));
    const first = makeAggregate("first", [attributeOf(partial), TRUE], comparing("=", gid, number(0)));
    const fallback = emptyResult(call);
    finished.set(expressionKey(call), fallback ? makeCall("coalesce", first, fallback) : first);
    return partial;
  });
  const finish = (part: Resolved): Resolved | undefined =>
    part.kind === "aggregate" ? finished.get(expressionKey(part)) : undefined;
  return {
    kind: "aggregate",
    groups: keys,
    columns: node.columns.map((column) => replaceParts(column, finish) as Named),
    child: { kind: "aggregate", groups, columns: [...groups, ...everPassed, ...partials], child: expand },
  };
}

export const expandDistinctAggregates = (plan: LogicalPlan): LogicalPlan =>
  rewriteUp(plan, (node) => (node.kind === "aggregate" ? expanded(node) : undefined));
