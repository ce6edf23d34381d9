/**
 * Drops a cast that changes nothing, and the first of two that only widen.
 *
 *     cast(cast(int as bigint) as double)  →  cast(int as double)
 */

import type { Resolved } from "../../../plan/resolved.ts";
import { asDecimal } from "../../../types/coercion.ts";
import { ArrayType, type DataType, DecimalType, isIntegral, MapType } from "../../../types/data-type.ts";

const WIDENING_NUMBERS = ["byte", "short", "integer", "long", "float", "double"];

/** Whether the cast is between numbers, and never overflows. */
export function isWidening(from: DataType, to: DataType): boolean {
  if (!(to instanceof DecimalType)) {
    const rank = WIDENING_NUMBERS.indexOf(from.kind);
    return rank >= 0 && rank <= WIDENING_NUMBERS.indexOf(to.kind);
  }
  if (!(from instanceof DecimalType) && !isIntegral(from)) return false;
  const { precision, scale } = asDecimal(from);
  return to.scale >= scale && to.precision - to.scale >= precision - scale;
}

function onlyAllowsNulls(from: DataType, to: DataType): boolean {
  if (from instanceof ArrayType) return new ArrayType(from.elementType, true).equals(to);
  return from instanceof MapType && new MapType(from.keyType, from.valueType, true).equals(to);
}

export function simplifyCasts(value: Resolved): Resolved | undefined {
  if (value.kind !== "cast") return undefined;
  const { child, dataType } = value;
  if (child.dataType.equals(dataType) || onlyAllowsNulls(child.dataType, dataType)) return child;
  const widensTwice =
    child.kind === "cast" && isWidening(child.child.dataType, child.dataType) && isWidening(child.dataType, dataType);
  return widensTwice ? { ...value, child: child.child } : undefined;
}
