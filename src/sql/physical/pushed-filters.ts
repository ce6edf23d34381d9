/** Turns conditions into the simple tests of a column against constants that a source understands. */

import { type Attribute, sameName } from "../expressions/attribute.ts";
import type { ColumnPath, ComparisonKind, SourceFilter } from "../io/common/source-filter.ts";
import type { FileTable, LogicalOf } from "../plan/logical.ts";
import { isCall, type Resolved, type ResolvedCall } from "../plan/resolved.ts";
import { StructType } from "../types/struct-type.ts";

const COMPARISONS: ReadonlyMap<string, readonly [direct: ComparisonKind, mirrored: ComparisonKind]> = new Map([
  ["=", ["EqualTo", "EqualTo"]],
  ["<=>", ["EqualNullSafe", "EqualNullSafe"]],
  ["<", ["LessThan", "GreaterThan"]],
  ["<=", ["LessThanOrEqual", "GreaterThanOrEqual"]],
  [">", ["GreaterThan", "LessThan"]],
  [">=", ["GreaterThanOrEqual", "LessThanOrEqual"]],
]);

const TEXT_TESTS = new Map<string, "StringStartsWith" | "StringEndsWith" | "StringContains">([
  ["startswith", "StringStartsWith"],
  ["endswith", "StringEndsWith"],
  ["contains", "StringContains"],
]);

/** Gives the path of a value that is a column of the source, or a field within one. */
type PathFinder = (value: Resolved) => ColumnPath | undefined;

function pathFinder(table: FileTable, output: readonly Attribute[]): PathFinder {
  const pathOf: PathFinder = (value) => {
    if (value.kind === "attribute") return [output.find(({ id }) => id === value.id)?.name ?? value.name];
    if (table.format !== "parquet" || !isCall(value, "[]")) return undefined;
    const [parent, key] = value.args;
    if (!(parent.dataType instanceof StructType) || key.kind !== "literal") return undefined;
    const [path, field] = [
      pathOf(parent),
      parent.dataType.fields.find(({ name }) => sameName(name, String(key.value))),
    ];
    return path && field && [...path, field.name];
  };
  return pathOf;
}

function columnTest({ name, args }: ResolvedCall, pathOf: PathFinder): SourceFilter | undefined {
  const comparison = COMPARISONS.get(name);
  const isMirrored = comparison !== undefined && args[0].kind === "literal";
  const [subject, ...operands] = isMirrored ? args.toReversed() : args;
  const column = subject && pathOf(subject);
  const values = operands.flatMap((operand) => (operand.kind === "literal" ? [operand.value] : []));
  if (!column || values.length < operands.length) return undefined;
  if (operands.some(({ dataType }) => !dataType.sameType(subject.dataType))) return undefined;
  const [value] = values;
  if (comparison) return { kind: comparison[isMirrored ? 1 : 0], column, value };
  if (name === "in" || name === "inset") return { kind: "In", column, values };
  if (name === "isnull" || name === "isnotnull") return { kind: name === "isnull" ? "IsNull" : "IsNotNull", column };
  const kind = TEXT_TESTS.get(name);
  return kind && typeof value === "string" ? { kind, column, value } : undefined;
}

function translate(test: Resolved, pathOf: PathFinder): SourceFilter | undefined {
  const flag = pathOf(test);
  if (flag) return { kind: "EqualTo", column: flag, value: true };
  if (test.kind !== "call" || test.origin) return undefined;
  if (!["and", "or", "not"].includes(test.name)) return columnTest(test, pathOf);
  const [left, right] = test.args.map((part) => translate(part, pathOf));
  if (test.name === "not") return left && { kind: "Not", child: left };
  return left && right && { kind: test.name === "and" ? "And" : "Or", left, right };
}

/** Those of the conditions that can be said in a source's terms. */
export function pushedFiltersOf(
  { table, output }: LogicalOf<"files">,
  conditions: readonly Resolved[],
): SourceFilter[] {
  const pathOf = pathFinder(table, output);
  return conditions.flatMap((condition) => translate(condition, pathOf) ?? []);
}
