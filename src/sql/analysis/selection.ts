/** The list of columns of a `select` or an `agg`: names them, and makes nodes of the generators and windows among them. */

import { AnalysisException } from "../errors/exceptions.ts";
import { generatorCall } from "../evaluation/calls.ts";
import { idsOf } from "../expressions/attribute.ts";
import type { Expression, ExpressionOf } from "../expressions/expression.ts";
import { ownName, textOf } from "../plan/column-names.ts";
import { type LogicalOf, type LogicalPlan, outputOf, projected } from "../plan/logical.ts";
import {
  aliasNode,
  attributeNode,
  attributeOf,
  type Named,
  type Resolved,
  type ResolvedCall,
} from "../plan/resolved.ts";
import { argumentsOf, isFoldable, mapArguments } from "../plan/rewriting.ts";
import { findFunction } from "../registry/registry.ts";
import { expressionText } from "../registry/written-text.ts";
import { calleeOf, isGroupingCall, type Resolver } from "./expressions.ts";
import { supplying } from "./reachable-columns.ts";
import { hasWindow, withWindows } from "./windows.ts";

/** Resolves expressions over the rows of a plan. */
export type ResolverOver = (input: LogicalPlan) => Resolver;

export interface Selection {
  /** A generator's columns stand among them as attributes. */
  readonly columns: readonly Named[];
  readonly generators: readonly Pick<LogicalOf<"generate">, "generator" | "generated">[];
}

export const asColumn = (value: Resolved): Named =>
  value.kind === "attribute" || value.kind === "alias" ? value : aliasNode(value, ownName(value) ?? textOf(value));

const unnamed = (column: Expression): Expression =>
  column.kind === "alias" || column.kind === "aliases" ? unnamed(column.child) : column;

export function isGenerator(column: Expression): boolean {
  const written = unnamed(column);
  return written.kind === "call" && findFunction(written.name)?.generate !== undefined;
}

export function resolveGenerator(column: Expression, resolver: Resolver): Selection["generators"][number] {
  const written = unnamed(column) as ExpressionOf<"call">;
  const [generator, fields] = generatorCall(calleeOf(written.name), resolver.argumentsOf(written));
  const names = column.kind === "alias" ? [column.name] : column.kind === "aliases" ? column.names : undefined;
  if (names && names.length !== fields.length)
    throw new AnalysisException(
      `${expressionText(written)} makes ${fields.length} columns (${fields.map(({ name }) => name).join(", ")}), and is given ${names.length} names`,
    ).$withHint('Use select, and name the columns with as(Seq("a", "b")).');
  return {
    generator,
    generated: fields.map((field, i) => attributeNode(names?.[i] ?? field.name, field.dataType, field.nullable)),
  };
}

/** `known` holds the written expressions that have been resolved already, as the keys of a grouping have. */
export function resolveSelection(
  written: readonly Expression[],
  rows: Resolver,
  known?: ReadonlyMap<Expression, Resolved>,
): Selection {
  const columns: Named[] = [];
  const generators: Selection["generators"][number][] = [];
  const { scope } = rows;
  const resolver = rows.within({ earlier: columns, aggregated: scope, allowsWindows: true });
  for (let i = 0; i < written.length; i++) {
    const column = written[i];
    // `withColumn` passes most columns on as they are.
    if (column === scope.output[i]) columns.push(scope.output[i]);
    else if (known?.has(column)) columns.push(asColumn(known.get(column) as Resolved));
    else if (isGenerator(column)) {
      generators.push(resolveGenerator(column, resolver));
      columns.push(...generators[generators.length - 1].generated);
    } else for (const value of resolver.resolveAll([column])) columns.push(asColumn(value));
  }
  return { columns, generators };
}

/** An aggregate that is itself computed over a window does not count. */
export function hasAggregate(value: Resolved): boolean {
  if (value.kind === "attribute") return false;
  if (value.kind === "aggregate" || isGroupingCall(value)) return true;
  return argumentsOf(value).some((part) =>
    value.kind === "window" && part === value.child ? argumentsOf(part).some(hasAggregate) : hasAggregate(part),
  );
}

export const selectedValues = ({ columns, generators }: Selection): readonly Resolved[] =>
  generators.length === 0 ? columns : [...columns, ...generators.map(({ generator }) => generator)];

const generating = (input: LogicalPlan, generators: Selection["generators"]): LogicalPlan =>
  generators.reduce((child, made): LogicalPlan => ({ kind: "generate", child, ...made, dropped: [] }), input);

/** The generators run last, on what `compute` and the windows give. */
export function computedThenGenerated(
  { columns, generators }: Selection,
  compute: (plain: readonly Named[]) => LogicalPlan,
): LogicalPlan {
  if (generators.length === 0) return withWindows(columns, compute);
  const generatedIds = idsOf(generators.flatMap(({ generated }) => generated));
  const before = columns.filter(({ id }) => !generatedIds.has(id));
  const width = before.length;
  const fed = generators.map(({ generator, generated }) => {
    const asInput = (argument: Resolved): Resolved =>
      isFoldable(argument)
        ? argument
        : attributeOf(before[before.push(aliasNode(argument, `_gen_input_${before.length - width}`)) - 1]);
    return { generator: mapArguments(generator, asInput) as ResolvedCall, generated };
  });
  const beneath = withWindows(before, compute);
  const computed = new Map(before.map(({ id }, i) => [id, outputOf(beneath)[i]]));
  return projected(
    generating(beneath, fed),
    columns.map((column) => computed.get(column.id) ?? column),
  );
}

/** A selection with no aggregates. Its windows see the generated rows, unless a generator needs a window's result. */
export function projectionOf(selection: Selection, child: LogicalPlan): LogicalPlan {
  const { columns, generators } = selection;
  const projecting = (input: LogicalPlan) => (plain: readonly Named[]) => projected(supplying(input, plain), plain);
  const calls = generators.map(({ generator }) => generator);
  if (calls.some(hasWindow)) return computedThenGenerated(selection, projecting(child));
  return withWindows(columns, projecting(generating(supplying(child, calls), generators)));
}
