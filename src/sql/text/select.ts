/** Translates a SELECT: its condition, its grouping, its columns and its windows. */

import type { Grouping, Select, Term } from "../../../grammar/sql/syntax/tree.ts";
import { hasAggregate } from "../aggregates/calls.ts";
import { columnFor } from "../api/dataset.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { sameName } from "../expressions/attribute.ts";
import { alias, call, type Expression } from "../expressions/expression.ts";
import type { Plan } from "../plan/written.ts";
import { type Context, over, windowOf } from "./context.ts";
import { expressionOf, selected } from "./expressions.ts";
import { readHints, withResultHints, withTableHints } from "./hints.ts";
import { tablePlan } from "./queries.ts";
import { oneRow } from "./sources.ts";

export const isWord = (term: Term, word: string): boolean =>
  term.kind === "name" && term.parts.length === 1 && sameName(word, term.parts[0]);

/** The item that a whole number in GROUP BY or ORDER BY stands for. */
export function atOrdinal<T>(term: Term, items: readonly T[], clause: string): T | undefined {
  if (term.kind !== "number" || !/^-?\d+$/.test(term.text)) return undefined;
  const item = items[Number(term.text) - 1];
  if (item) return item;
  throw new AnalysisException(`${clause} ${term.text} names no column: the positions are 1 to ${items.length}`);
}

function childrenOf(term: Term, context: Context): Term[] {
  if (term.kind === "call") {
    const window = term.over === undefined ? undefined : windowOf(term.over, context);
    const keys = window ? [...window.partitionBy, ...window.orderBy.map(({ key }) => key)] : [];
    return [...term.args, ...keys, ...(term.filter ? [term.filter] : [])];
  }
  if (term.kind === "operator") return term.args;
  if (term.kind === "row") return term.items;
  if (term.kind === "subquery") return term.values;
  return "child" in term ? [term.child] : [];
}

const contains = (term: Term, context: Context, test: (term: Term) => boolean): boolean =>
  test(term) || childrenOf(term, context).some((child) => contains(child, context, test));

const isWindow = (term: Term): boolean => term.kind === "call" && term.over !== undefined;

/** The largest parts of a column that hold no window, and so are computed before the windows are. */
function partsBelowWindows(term: Term, context: Context): Term[] {
  if (!contains(term, context, isWindow)) return [term];
  const varies = (part: Term): boolean => part.kind === "name" || part.kind === "call";
  return childrenOf(term, context)
    .filter((child) => contains(child, context, varies))
    .flatMap((child) => partsBelowWindows(child, context));
}

function canBind(expression: Expression, plan: Plan): boolean {
  try {
    return !bind(expression, { output: analyse(plan).output }).stateful;
  } catch (error) {
    if (error instanceof AnalysisException) return false;
    throw error;
  }
}

/** Gives an equality to the lowest join of `FROM a, b, c` that has its columns, so that no product is made. */
function joinedOn(plan: Plan, equality: Expression): Plan | undefined {
  if (plan.kind !== "join" || plan.using || !["inner", "cross"].includes(plan.type)) return undefined;
  if (!canBind(equality, plan) || canBind(equality, plan.right)) return undefined;
  if (!canBind(equality, plan.left))
    return { ...plan, condition: plan.condition ? call("and", plan.condition, equality) : equality };
  const left = joinedOn(plan.left, equality);
  return left && { ...plan, left };
}

function filtered(input: Plan, condition: Expression): Plan {
  let child = input;
  const rest = conjuncts(condition).filter((part) => {
    const joined = part.kind === "call" && part.name === "=" ? joinedOn(child, part) : undefined;
    child = joined ?? child;
    return !joined;
  });
  return rest.length === 0 ? child : { kind: "filter", child, condition: rest.reduce((a, b) => call("and", a, b)) };
}

/** A column may use the alias of an earlier one. */
function columnsOf(terms: readonly Term[], input: Plan, context: Context): Expression[] {
  const columns: Expression[] = [];
  const withAliases = over(analyse(input), context, ([name, ...fields]) => {
    const earlier = columns.find((column) => column.kind === "alias" && sameName(name, column.name));
    return earlier?.kind === "alias" && fields.length === 0 ? earlier.child : undefined;
  });
  for (const term of terms) {
    const column = selected(term, withAliases);
    const isAlias =
      term.kind === "name" && column.kind !== "name" && columns.some((c) => c.kind === "alias" && isWord(term, c.name));
    columns.push(isAlias ? alias(column, term.parts[0]) : column);
  }
  return columns;
}

function setsOf({ form, items }: Grouping): Term[][] {
  const elements = items.map((item) => (item.kind === "row" && form !== "plain" ? item.items : [item]));
  if (form === "plain") return [items];
  if (form === "sets") return elements;
  if (form === "rollup") return [...elements.map((_, i) => elements.slice(0, elements.length - i).flat()), []];
  return elements.reduce<Term[][]>((sets, element) => sets.flatMap((set) => [set.concat(element), set]), [[]]);
}

function aggregated(
  child: Plan,
  groupBy: readonly Grouping[],
  columns: Expression[],
  positions: Expression[],
  context: Context,
): Plan {
  const { output } = analyse(child);
  const listed = positions.flatMap((column) =>
    column.kind === "star"
      ? bindAll([column], { output }).flatMap(({ attribute }) => (attribute ? columnFor(attribute) : []))
      : column,
  );
  const keyOf = (term: Term): Expression => atOrdinal(term, listed, "GROUP BY") ?? expressionOf(term, context);
  if (groupBy.every(({ form }) => form === "plain")) {
    const terms = groupBy.flatMap(({ items }) => items);
    const isAll = terms.length === 1 && isWord(terms[0], "all") && !output.some(({ name }) => sameName("all", name));
    const groups = isAll ? listed.filter((column) => !hasAggregate(column)) : terms.map(keyOf);
    return { kind: "aggregate", child, groups, columns };
  }
  const written = groupBy
    .map(setsOf)
    .reduce((sets, next) => sets.flatMap((set) => next.map((more) => [...set, ...more])));
  const spelling = (term: Term): string =>
    JSON.stringify(term.kind === "name" ? term.parts.join().toLowerCase() : term);
  const keys = new Map(written.flat().map((term) => [spelling(term), term]));
  const sets = written.map((set) => set.map((term) => [...keys.keys()].indexOf(spelling(term))));
  return { kind: "aggregate", child, groups: [...keys.values()].map(keyOf), columns, sets };
}

/** The context of HAVING and ORDER BY, which see the results and the input too. */
export function afterSelect(plan: Plan, inner: Context): Context {
  return over(analyse(plan), inner, inner.resolve);
}

export function selectPlan(select: Select, around: Context): { plan: Plan; context: Context } {
  const hints = readHints(select.hints);
  const from: Plan = select.from ? withTableHints(tablePlan(select.from, around), hints) : oneRow();
  const context = over(analyse(from), { ...around, windows: select.windows });
  const input = select.where ? filtered(from, expressionOf(select.where, context)) : from;
  const columns = columnsOf(select.columns, input, context);
  const hasWindows = select.columns.some((column) => contains(column, context, isWindow));
  const parts = select.columns.flatMap((column) => partsBelowWindows(column, context));
  const early = hasWindows ? columnsOf(parts, input, context) : columns;

  let plan: Plan = { kind: "project", child: input, columns };
  if (select.groupBy || select.having || early.some(hasAggregate)) {
    plan = aggregated(input, select.groupBy ?? [], early, columns, context);
    if (select.having)
      plan = { kind: "filter", child: plan, condition: expressionOf(select.having, afterSelect(plan, context)) };
    if (hasWindows) {
      const { output } = analyse(plan);
      if (output.length !== parts.length)
        throw new AnalysisException("List the columns: * cannot stand beside a window over groups");
      const computed = new Map(parts.map((part, i) => [part, columnFor(output[i])]));
      plan = {
        kind: "project",
        child: plan,
        columns: select.columns.map((column) => expressionOf(column, { ...context, computed })),
      };
    }
  }
  if (select.distinct) plan = { kind: "distinct", child: plan };
  return { plan: withResultHints(plan, hints, context), context };
}
