/** Takes the window functions out of a list of columns, into nodes of their own. */

import { idsOf } from "../expressions/attribute.ts";
import { type LogicalPlan, outputOf, projected } from "../plan/logical.ts";
import { type Alias, aliasNode, attributeOf, type Named, type Resolved, type WindowCall } from "../plan/resolved.ts";
import { hasPart, isFoldable, mapArguments, replaceParts, substitute } from "../plan/rewriting.ts";
import { expressionKey } from "../plan/same-plan.ts";
import { isGroupingCall } from "./expressions.ts";

export const hasWindow = (value: Resolved): boolean => hasPart(value, ({ kind }) => kind === "window");

/** Gathers what the windows need from the rows beneath, as columns, and leaves references to those in its place. */
class WindowInputs {
  readonly added = new Map<string, Named>();
  private readonly plainIds: Set<number>;

  constructor(plain: readonly Named[]) {
    this.plainIds = idsOf(plain);
  }

  over(value: Resolved): Resolved {
    if (value.kind === "attribute" || value.kind === "aggregate" || isGroupingCall(value)) return this.columnFor(value);
    if (value.kind !== "window") return mapArguments(value, (argument) => this.over(argument));
    return mapArguments(value, (part) =>
      part === value.child || part.kind === "sortOrder" ? mapArguments(part, this.columnFor) : this.columnFor(part),
    );
  }

  private readonly columnFor = (value: Resolved): Resolved => {
    if (isFoldable(value) || (value.kind === "attribute" && this.plainIds.has(value.id))) return value;
    const key = expressionKey(value);
    if (!this.added.has(key))
      this.added.set(key, value.kind === "attribute" ? value : aliasNode(value, `_w${this.added.size}`));
    return attributeOf(this.added.get(key) as Named);
  };
}

/** Functions that share a partitioning and an order share a node, and so a sort. */
function windowNodes(input: LogicalPlan, functions: readonly Alias[]): LogicalPlan {
  const byWindow = new Map<string, Alias[]>();
  for (const named of functions) {
    const { partitionBy, orderBy } = named.child as WindowCall;
    const key = `${partitionBy.map(expressionKey)} ${orderBy.map(expressionKey)}`;
    byWindow.set(key, [...(byWindow.get(key) ?? []), named]);
  }
  return [...byWindow.values()].reduce((child, own): LogicalPlan => {
    const { partitionBy, orderBy } = own[0].child as WindowCall;
    return { kind: "window", child, functions: own, partitionBy, orderBy };
  }, input);
}

/** `compute` makes the node that gives columns with no window in them: a projection or an aggregation. */
export function withWindows(columns: readonly Named[], compute: (plain: readonly Named[]) => LogicalPlan): LogicalPlan {
  if (!columns.some(hasWindow)) return compute(columns);
  const plain = columns.filter((column) => !hasWindow(column));
  const inputs = new WindowInputs(plain);
  const windowed = columns.filter(hasWindow).map((column) => inputs.over(column));
  const beneath = compute([...plain, ...inputs.added.values()]);
  // A grouping set gives its keys as new columns.
  const computed = new Map([...plain, ...inputs.added.values()].map(({ id }, i) => [id, outputOf(beneath)[i]]));
  const functions: Alias[] = [];
  const results = windowed.map((column) =>
    replaceParts(substitute(column, computed), (part) => {
      const named = part.kind === "window" ? aliasNode(part, `_we${functions.length}`) : part;
      if (named.kind !== "alias" || named.child.kind !== "window") return undefined;
      functions.push(named);
      return attributeOf(named);
    }),
  ) as Named[];
  const windows = windowNodes(beneath, functions);
  const output = columns.map((column) => computed.get(column.id) ?? attributeOf(column));
  return projected(projected(windows, [...outputOf(windows), ...results]), output);
}
