/** Matches the arguments of one list to a method's parameters, by position and by name. */
import type { Expression } from "../../../grammar/scala/syntax/tree.ts";
import { fail, plural } from "../model/diagnostics.ts";
import { overriddenBy } from "../model/members.ts";
import type { MethodSymbol, ValueSymbol } from "../model/symbols.ts";
import { parametersText } from "../model/type-text.ts";
import type { ArgumentList } from "./calls.ts";
import { type Context, lookUpTerm } from "./scope.ts";
import { nearestName } from "./spelling-suggestions.ts";

export interface Assignment {
  readonly param: ValueSymbol;
  /** Without its name or its `: _*`. */
  readonly tree: Expression;
  readonly spread: boolean;
}

export const calledName = (method: MethodSymbol): string =>
  (method.constructs && method.name !== "copy" ? method.constructs.owner?.name : undefined) ?? method.name;
export const usageHint = (method: MethodSymbol): string =>
  `It is declared as ${calledName(method)}${parametersText(method)}.`;

/** An override inherits the defaults of the method above it. */
export function defaultOf(method: MethodSymbol, param: ValueSymbol): Expression | undefined {
  if (param.default || method.constructs) return param.default;
  const index = method.params.indexOf(param);
  return overriddenBy(method)
    .map((other) => (other.kind === "method" ? other.params[index]?.default : undefined))
    .find((tree) => tree !== undefined);
}

/** `x = 1` names a parameter, unless there is none of that name and there is such a variable. */
function givenName(arg: Expression, params: readonly ValueSymbol[], context: Context): string | undefined {
  if (arg.kind !== "Assign" || arg.target.kind !== "Identifier") return undefined;
  const { name } = arg.target;
  if (params.some((param) => param.name === name)) return name;
  const [visible] = lookUpTerm(context, name)?.symbols ?? [];
  return visible?.kind === "value" && visible.mutable ? undefined : name;
}

/** In the order of the arguments. Fails if they do not fit, whatever their types. */
export function assignArguments(
  method: MethodSymbol,
  params: readonly ValueSymbol[],
  { args, span }: ArgumentList,
  context: Context,
): Assignment[] {
  const repeated = params.at(-1)?.passing === "repeated" ? params.at(-1) : undefined;
  const assignments: Assignment[] = [];
  args.forEach((arg, index) => {
    const name = givenName(arg, params, context);
    const param =
      name === undefined ? (params[index] ?? repeated) : params.find((candidate) => candidate.name === name);
    if (!param && name !== undefined) {
      const near = nearestName(
        name,
        params.map((candidate) => candidate.name),
      );
      fail(arg, `${calledName(method)} has no parameter named ${name}`, near?.hint ?? usageHint(method), near?.edit);
    }
    if (!param)
      fail(
        arg,
        `too many arguments: ${calledName(method)} takes ${params.length}, but is given ${args.length}`,
        usageHint(method),
      );
    const value = name !== undefined && arg.kind === "Assign" ? arg.value : arg;
    const isTaken = assignments.some((earlier) => earlier.param === param);
    if (isTaken && param !== repeated) fail(arg, `the parameter ${param.name} is given twice`);
    const spread = value.kind === "Spread";
    if (spread && (param !== repeated || isTaken || index < args.length - 1)) {
      fail(
        arg,
        `\`: _*\` fits only a parameter that takes any number of arguments, and as its only one`,
        usageHint(method),
      );
    }
    assignments.push({ param, tree: spread ? value.value : value, spread });
  });
  const isGiven = (param: ValueSymbol): boolean =>
    param === repeated || assignments.some((assignment) => assignment.param === param);
  const missing = params.filter((param) => !isGiven(param) && !isCopy(method) && !defaultOf(method, param));
  if (missing.length > 0) {
    fail(
      span,
      `${calledName(method)} needs ${plural(missing.length, "more argument")}: ${missing.map(({ name }) => name).join(", ")}`,
      usageHint(method),
    );
  }
  return assignments;
}

/** A case class's derived `copy`, whose defaults are the receiver's fields. */
export const isCopy = (method: MethodSymbol): boolean => method.name === "copy" && method.constructs !== undefined;
