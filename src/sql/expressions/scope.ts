/** Finds the columns that names refer to. */

import { AnalysisException } from "../errors/exceptions.ts";
import { withNearest } from "../errors/spelling.ts";
import type { Attribute, Bound } from "./bound.ts";
import type { Expression } from "./expression.ts";

/** The columns of the batches that an expression will run on: `output`, and after them `hidden`. */
export interface Scope {
  readonly output: readonly Attribute[];
  /** Columns that a `select` left out, which a filter or a sort may still name. */
  readonly hidden?: readonly Attribute[];
  /** How many of the first hidden columns a `select` may name too: the keys that a join by names merged. */
  readonly selectable?: number;
  /** Lets an operator bind some parts of an expression itself, as aggregation must. */
  intercept?(expression: Expression): Bound | undefined;
}

export const sameName = (left: string, right: string | undefined): boolean =>
  left === right || left.toLowerCase() === right?.toLowerCase();

export const allAttributes = ({ output, hidden }: Scope): readonly Attribute[] =>
  hidden ? [...output, ...hidden] : output;

export function reference(attribute: Attribute, index: number, name = attribute.name): Bound {
  const { dataType, nullable, metadata } = attribute;
  return { dataType, nullable, metadata, attribute, name, text: name, evaluate: (batch) => batch.column(index) };
}

export interface Resolution {
  readonly column: Bound;
  /** The parts of the name that lead into the column's structure. */
  readonly fields: readonly string[];
}

/** Looks for `table.column` and then for `column`, ignoring case. The column takes the spelling that asked for it. */
export function findColumn(scope: Scope, parts: readonly string[]): Resolution | undefined {
  for (const used of parts.length > 1 ? [2, 1] : [1]) {
    const name = parts[used - 1];
    const fits = (a: Attribute): boolean => sameName(name, a.name) && (used === 1 || sameName(parts[0], a.qualifier));
    const visible = scope.output.filter(fits);
    if (visible.some(({ id }) => id !== visible[0].id))
      throw new AnalysisException(`The name \`${name}\` is ambiguous: ${visible.length} columns have it`).$withHint(
        'Rename one of them, or pick one through the frame that it came from, as in df("name").',
      );
    const found = visible[0] ?? scope.hidden?.find(fits);
    if (found)
      return { column: reference(found, allAttributes(scope).indexOf(found), name), fields: parts.slice(used) };
  }
  return undefined;
}

const MAX_LISTED = 30;

export function missingColumn(name: string, scope: Scope): AnalysisException {
  const names = scope.output.map((attribute) => attribute.name);
  const listed = names.slice(0, MAX_LISTED).join(", ") + (names.length > MAX_LISTED ? ", ..." : "");
  const error = new AnalysisException(`There is no column named \`${name}\`. The columns are: ${listed || "none"}`);
  if (names.includes(name) && name.includes("."))
    return error.$withHint(`A name with a dot needs backticks: "\`${name}\`".`);
  return withNearest(error, name, names);
}
