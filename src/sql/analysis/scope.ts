/** Finds what a name, or a column such as `df("x")`, refers to. */

import { AnalysisException } from "../errors/exceptions.ts";
import { withNearest } from "../errors/spelling.ts";
import { type Attribute, sameName } from "../expressions/attribute.ts";
import type { ExpressionOf } from "../expressions/expression.ts";
import { type LogicalPlan, outputOf } from "../plan/logical.ts";
import { aliasNode, type LambdaVariable, type Named, type Resolved, unaliased } from "../plan/resolved.ts";
import { nodesOf } from "../plan/tree.ts";
import type { Plan } from "../plan/written.ts";
import { mergedKeysOf } from "./reachable-columns.ts";

/** Within a subquery: the value that a name has in the queries around it. */
export type OuterNames = (parts: readonly string[]) => Resolved | undefined;

export interface Scope {
  readonly output: readonly Attribute[];
  /** The input, whose joins by names keep each side's keys within reach. */
  readonly input?: LogicalPlan;
  /** Further columns, the nearest first, which a filter or a sort may name though a `select` left them out. */
  readonly beneath?: () => Iterable<readonly Attribute[]>;
  /** The earlier columns of the same `select`. */
  readonly earlier?: readonly Named[];
  readonly variables?: readonly LambdaVariable[];
  readonly outer?: OuterNames;
  /** Set where aggregates may stand: the scope of their arguments. */
  readonly aggregated?: Scope;
  readonly allowsWindows?: boolean;
}

export const scopeOver = (input: LogicalPlan, outer?: OuterNames): Scope => ({ output: outputOf(input), input, outer });

export interface Found {
  readonly value: Resolved;
  /** The parts of the name that lead into the value's structure. */
  readonly fields: readonly string[];
}

/** The column takes the spelling that asked for it. */
const spelt = (column: Attribute, name: string): Attribute => (column.name === name ? column : { ...column, name });

/** Looks for `table.column`, then for `column`, then for `database.table.column`, ignoring case. */
export function findColumn(
  columns: readonly Attribute[],
  parts: readonly string[],
  needsTable = false,
): Found | undefined {
  for (const used of [2, 1, 3]) {
    if (used > parts.length || (used === 1 && needsTable)) continue;
    const name = parts[used - 1];
    const lowerCase = name.toLowerCase();
    const found = columns.filter(
      (column) =>
        column.name.length === name.length &&
        column.name.toLowerCase() === lowerCase &&
        (used === 1 || sameName(parts[used - 2], column.qualifier)),
    );
    if (found.some(({ id }) => id !== found[0].id))
      throw new AnalysisException(`The name \`${name}\` is ambiguous: ${found.length} columns have it`).$withHint(
        'Rename one of them, or pick one through the frame that it came from, as in df("name").',
      );
    if (found.length > 0) return { value: spelt(found[0], name), fields: parts.slice(used) };
  }
  return undefined;
}

export function findName(scope: Scope, parts: readonly string[]): Found | undefined {
  const [first, ...fields] = parts;
  const variable = scope.variables?.find(({ name }) => sameName(name, first));
  if (variable) return { value: variable, fields };
  const own = findColumn(scope.output, parts) ?? findColumn(mergedKeysOf(scope.input), parts, true);
  if (own) return own;
  for (const columns of scope.beneath?.() ?? []) {
    const found = findColumn(columns, parts);
    if (found) return found;
  }
  const earlier = scope.earlier?.find((column) => column.kind === "alias" && sameName(first, column.name));
  return earlier && { value: aliasNode(unaliased(earlier), first), fields };
}

export function findAttribute(scope: Scope, { id, name, origin }: ExpressionOf<"attribute">): Attribute {
  const own = scope.output.find((column) => column.id === id);
  const isCopy = ({ copyOf }: Attribute): boolean => copyOf?.id === id;
  const isOnBothSides = (copy: Attribute): boolean =>
    isCopy(copy) && nodesOf(copy.copyOf?.side as Plan).has(origin as Plan);
  if (own && origin && scope.output.some(isOnBothSides))
    throw new AnalysisException(
      `The column \`${name}\` is ambiguous: both sides of the join have it from one DataFrame`,
    ).$withHint(`Name the sides, as in df.as("a").join(df.as("b"), ...), and write col("a.${name}").`);
  if (own) return spelt(own, name);
  for (const columns of [mergedKeysOf(scope.input), scope.output, ...(scope.beneath?.() ?? [])]) {
    const found = columns.find((column) => column.id === id) ?? columns.find(isCopy);
    if (found) return spelt(found, name);
  }
  throw new AnalysisException(`The column \`${name}\` belongs to another DataFrame`).$withHint(
    `Write col("${name}") to mean this frame's column of that name.`,
  );
}

const MAX_LISTED = 30;

export function missingColumn(name: string, output: readonly Attribute[]): AnalysisException {
  const names = output.map((attribute) => attribute.name);
  const listed = names.slice(0, MAX_LISTED).join(", ") + (names.length > MAX_LISTED ? ", ..." : "");
  const error = new AnalysisException(`There is no column named \`${name}\`. The columns are: ${listed || "none"}`);
  if (names.includes(name) && name.includes("."))
    return error.$withHint(`A name with a dot needs backticks: "\`${name}\`".`);
  return withNearest(error, name, names);
}
