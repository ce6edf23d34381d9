/** Finds the equalities of a join's condition by which its sides can be hashed or sorted. */

import type { Cell } from "../../columns/column.ts";
import { makeCall } from "../../evaluation/calls.ts";
import { idsOf } from "../../expressions/attribute.ts";
import { type LogicalOf, outputOf } from "../../plan/logical.ts";
import { allOf, conjunctsOf, isNull } from "../../plan/predicates.ts";
import { isCall, literalNode, type Resolved } from "../../plan/resolved.ts";
import { argumentsOf, readsOnly, referencesOf } from "../../plan/rewriting.ts";
import { sameExpression } from "../../plan/same-plan.ts";
import type { DataType, TypeKind } from "../../types/data-type.ts";
import { StructType } from "../../types/struct-type.ts";

export interface JoinKeys {
  readonly leftKeys: readonly Resolved[];
  readonly rightKeys: readonly Resolved[];
  /** What must hold besides. */
  readonly condition?: Resolved;
}

const ZEROS: Partial<Record<TypeKind, Cell>> = {
  void: null,
  boolean: false,
  long: 0n,
  decimal: 0n,
  timestamp: 0n,
  string: "",
  binary: new Int8Array(0),
  array: [],
  map: { keys: [], values: [] },
  vector: { size: 0, indices: null, values: new Float64Array(0) },
};

function defaultCell(type: DataType): Cell {
  if (type instanceof StructType) return type.fields.map((field) => defaultCell(field.dataType));
  return type.kind in ZEROS ? (ZEROS[type.kind] as Cell) : 0;
}

/** Two keys that are never null, and that are both equal exactly when `<=>` holds. */
const nullSafeKeys = (key: Resolved): Resolved[] => [
  makeCall("coalesce", key, literalNode(defaultCell(key.dataType), key.dataType)),
  isNull(key),
];

/** The operands of an equality, the left side's first, if each reads one side alone. */
function sidesOf(equality: Resolved, join: LogicalOf<"join">): [Resolved, Resolved] | undefined {
  const [first, second] = argumentsOf(equality);
  const [left, right] = [idsOf(outputOf(join.left)), idsOf(outputOf(join.right))];
  if (referencesOf([first]).size === 0 || referencesOf([second]).size === 0) return undefined;
  if (readsOnly(first, left) && readsOnly(second, right)) return [first, second];
  return readsOnly(first, right) && readsOnly(second, left) ? [second, first] : undefined;
}

export function joinKeysOf(join: LogicalOf<"join">): JoinKeys | undefined {
  const leftKeys: Resolved[] = [];
  const rightKeys: Resolved[] = [];
  const others = conjunctsOf(join.condition).filter((test) => {
    const isNullSafe = isCall(test, "<=>");
    const sides = (isNullSafe || isCall(test, "=")) && sidesOf(test, join);
    if (!sides) return true;
    leftKeys.push(...(isNullSafe ? nullSafeKeys(sides[0]) : [sides[0]]));
    rightKeys.push(...(isNullSafe ? nullSafeKeys(sides[1]) : [sides[1]]));
    return false;
  });
  return leftKeys.length > 0 ? { leftKeys, rightKeys, condition: allOf(others) } : undefined;
}

/** The key of the anti join that NOT IN over one column becomes: `a = b OR isnull(a = b)`. */
export function nullAwareKeysOf(join: LogicalOf<"join">): JoinKeys | undefined {
  if (join.type !== "anti" || !join.condition || !isCall(join.condition, "or")) return undefined;
  const [equality, unknown] = join.condition.args;
  if (!isCall(equality, "=") || !sameExpression(unknown, isNull(equality))) return undefined;
  const sides = sidesOf(equality, join);
  return sides && { leftKeys: [sides[0]], rightKeys: [sides[1]] };
}
