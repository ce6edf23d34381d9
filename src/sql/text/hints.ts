/** Applies the hints of a SELECT, which stand in a comment that starts with a plus sign. */

import type { Term } from "../../../grammar/sql/syntax/tree.ts";
import { sameName } from "../expressions/attribute.ts";
import { hintedPlan, JOIN_HINTS } from "../plan/hints.ts";
import type { Plan } from "../plan/written.ts";
import type { Context } from "./context.ts";
import { expressionOf } from "./expressions.ts";
import { readExpression } from "./read.ts";

export interface Hint {
  readonly name: string;
  readonly args: readonly Term[];
}

export function readHints(text = ""): Hint[] {
  return Array.from(text.matchAll(/(\w+)\s*(?:\(([^)]*)\))?/g), ([, name, list = ""]) => ({
    name,
    args: list.trim() ? list.split(",").map(readExpression) : [],
  }));
}

/** A hint reaches the tables of its own FROM, by the names that they have there. */
function withJoinHint(plan: Plan, hint: Hint): Plan {
  if (plan.kind === "join")
    return { ...plan, left: withJoinHint(plan.left, hint), right: withJoinHint(plan.right, hint) };
  const isNamed =
    (plan.kind === "alias" || plan.kind === "table") &&
    hint.args.some((arg) => arg.kind === "name" && sameName(plan.name, arg.parts.at(-1)));
  return isNamed ? { kind: "hint", child: plan, name: hint.name } : plan;
}

const namesTables = ({ name, args }: Hint): boolean => JOIN_HINTS.has(name.toLowerCase()) && args.length > 0;

export const withTableHints = (from: Plan, hints: readonly Hint[]): Plan =>
  hints.filter(namesTables).reduce(withJoinHint, from);

/** The other hints are about the whole result, and the first one has the last word. */
export function withResultHints(result: Plan, hints: readonly Hint[], context: Context): Plan {
  const hinted = (plan: Plan, hint: Hint): Plan => {
    const [name, parameters] = [hint.name, hint.args.map((arg) => expressionOf(arg, context))];
    if (namesTables(hint)) return { ...plan, fromHint: { name, parameters, over: plan } };
    return hintedPlan(plan, name, parameters) ?? plan;
  };
  return hints.reduceRight(hinted, result);
}
