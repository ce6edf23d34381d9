/** Casts whole columns of numbers without making cells. A column that is beyond these loops is left to `cast.ts`. */
import { type ColumnData, DecimalColumn, LongColumn, NumberColumn } from "../columns/column.ts";
import { allBelow, doublesToLongs, exactDoubles, longsToDoubles } from "../columns/longs.ts";
import { limitOf, powerOfTen, SAFE_LIMIT, shiftUnscaled } from "../columns/unscaled.ts";
import { type DataType, DecimalType, isIntegral, type TypeKind } from "../types/data-type.ts";
import { parseDecimal } from "../types/decimal.ts";

const BITS: Partial<Record<TypeKind, number>> = { byte: 8, short: 16, integer: 32 };
/** The greatest power of ten that is a double. */
const MOST_EXACT_SCALE = 22;
/** Below this, a scaled double is within `TIE_MARGIN` of the digits that it prints as. */
const MOST_SCALED = 1e12;
const TIE_MARGIN = 0.001;

/** Keeps the low bits of each number's whole part, for a byte, a short or an int. */
export function wrapWholes(values: Float64Array, { kind }: DataType): Float64Array {
  const spare = 32 - (BITS[kind] as number);
  const out = new Float64Array(values.length);
  for (let i = 0; i < out.length; i++) out[i] = (values[i] << spare) >> spare;
  return out;
}

export const toFloats = (values: Float64Array): Float64Array => new Float64Array(new Float32Array(values));

function divided(values: Float64Array, divisor: number): Float64Array {
  if (divisor === 1) return values;
  const out = new Float64Array(values.length);
  for (let i = 0; i < out.length; i++) out[i] = values[i] / divisor;
  return out;
}

function truncated(values: Float64Array): Float64Array {
  const out = new Float64Array(values.length);
  for (let i = 0; i < out.length; i++) out[i] = Math.trunc(values[i]);
  return out;
}

/** Spark rounds the digits that a double prints as, which only matters close to a tie. */
function roundedToScale(values: Float64Array, to: DecimalType): Float64Array | undefined {
  const [unit, limit] = [powerOfTen(to.scale), Math.min(limitOf(to.precision), MOST_SCALED)];
  const out = new Float64Array(values.length);
  for (let i = 0; i < out.length; i++) {
    const scaled = values[i] * unit;
    if (!(Math.abs(scaled) < limit - 1)) return undefined;
    const nearest = Math.floor(scaled + 0.5);
    out[i] = Math.abs(scaled - nearest) < 0.5 - TIE_MARGIN ? nearest : Number(parseDecimal(String(values[i]), to));
  }
  return out;
}

function toDecimals(values: Float64Array, from: DataType, to: DecimalType): Float64Array | undefined {
  if (!(from instanceof DecimalType))
    return isIntegral(from) ? shiftUnscaled(values, to.scale, limitOf(to.precision)) : roundedToScale(values, to);
  const isWider = to.scale === from.scale && to.precision >= from.precision;
  return shiftUnscaled(values, to.scale - from.scale, isWider ? SAFE_LIMIT : limitOf(to.precision));
}

/** For two numeric types. */
export function castNumbers(column: ColumnData, from: DataType, to: DataType): ColumnData | undefined {
  const { valid } = column;
  const isFloating = to.kind === "double" || to.kind === "float";
  let values: Float64Array | undefined;
  if (column instanceof LongColumn) values = (isFloating ? longsToDoubles : exactDoubles)(column.values);
  else if (column instanceof NumberColumn || column instanceof DecimalColumn) values = column.values;
  if (!values) return undefined;
  if (to instanceof DecimalType) {
    const unscaled = toDecimals(values, from, to);
    return unscaled && new DecimalColumn(unscaled, valid);
  }
  const scale = from instanceof DecimalType ? from.scale : 0;
  if (scale > MOST_EXACT_SCALE) return undefined;
  const numbers = divided(values, powerOfTen(scale));
  if (isFloating) return new NumberColumn(to.kind === "float" ? toFloats(numbers) : numbers, valid);
  // A float or a double does not wrap, but stops at the ends of an int or a long.
  const saturates = from.kind === "double" || from.kind === "float";
  if (saturates && !allBelow(numbers, to.kind === "long" ? 2 ** 63 : 2 ** 31)) return undefined;
  if (to.kind !== "long") return new NumberColumn(wrapWholes(numbers, to), valid);
  return new LongColumn(doublesToLongs(isIntegral(from) ? numbers : truncated(numbers)), valid);
}
