/** Grouping by `window`: each row first becomes one row for every window that holds its time. */

import { AnalysisException } from "../errors/exceptions.ts";
import { alias, type Expression } from "../expressions/expression.ts";
import type { PlanOf } from "../plan/written.ts";

const COLUMN = "`time window";

const withoutAliases = (item: Expression): Expression => (item.kind === "alias" ? withoutAliases(item.child) : item);

const isWindow = (item: Expression): boolean => item.kind === "call" && item.name.toLowerCase() === "window";

/** Undefined if no key is a time window. */
export function overTimeWindows(plan: PlanOf<"aggregate">): PlanOf<"aggregate"> | undefined {
  const window = plan.groups.map(withoutAliases).find(isWindow);
  if (!window) return undefined;
  if (plan.groups.map(withoutAliases).filter(isWindow).length > 1)
    throw new AnalysisException("Only one key can be a time window");
  const column: Expression = { kind: "name", parts: [COLUMN] };
  const isByName = (item: Expression): boolean => item.kind === "name" && item.parts[0].toLowerCase() === "window";
  const replaced = (item: Expression): Expression => {
    if (isWindow(item)) return alias(column, "window");
    if (item.kind === "name" && isByName(item))
      return alias({ kind: "name", parts: [COLUMN, ...item.parts.slice(1)] }, item.parts[item.parts.length - 1]);
    if (item.kind === "call") return { ...item, args: item.args.map(replaced) };
    return "child" in item ? { ...item, child: replaced(item.child) } : item;
  };
  return {
    ...plan,
    child: { kind: "project", child: plan.child, columns: [{ kind: "star", parts: [] }, alias(window, COLUMN)] },
    groups: plan.groups.map(replaced),
    columns: plan.columns.map(replaced),
  };
}
