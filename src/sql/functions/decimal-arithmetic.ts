/** Arithmetic on decimals: exact, then rounded to the type that Spark gives the result, and null if it does not fit. */

import { BigDecimal } from "../../scala/math/java-big-decimal.ts";
import { RoundingMode } from "../../scala/math/rounding.ts";
import { columnOf } from "../columns/build.ts";
import { bothValid, type Cell, type ColumnData, DecimalColumn, maskOf } from "../columns/column.ts";
import {
  addUnscaled,
  divideUnscaled,
  limitOf,
  multiplyUnscaled,
  remainderUnscaled,
  SAFE_LIMIT,
  shiftUnscaled,
} from "../columns/unscaled.ts";
import type { Bound, Computation } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import { asDecimal } from "../types/coercion.ts";
import { DecimalType, isIntegral, MAX_PRECISION } from "../types/data-type.ts";
import { rescale } from "../types/decimal.ts";
import { nonZero } from "./arithmetic-kernels.ts";
import { ArgumentMismatch } from "./definition.ts";
import { pairwise } from "./operands.ts";

/** The places that a quotient has at least, and that a result keeps when it has too many digits. */
const LEAST_SCALE = 6;

interface Operation {
  /** The digits before and after the point that the result needs. */
  digits(a: DecimalType, b: DecimalType): [whole: number, scale: number];
  apply(a: BigDecimal, b: BigDecimal, scale: number): BigDecimal | null;
  /** The same for whole columns of doubles, if every step stays exact and every result fits. */
  applyToAll(a: Scaled, b: Scaled, length: number, type: DecimalType): Float64Array | undefined;
}

interface Scaled {
  readonly values: Float64Array;
  readonly scale: number;
}

type Loop = (a: Float64Array, b: Float64Array, length: number, limit: number) => Float64Array | undefined;

/** Runs a loop whose results have this scale, and rounds them to the type's. */
function fitted(
  scale: number,
  type: DecimalType,
  run: (limit: number) => Float64Array | undefined,
): Float64Array | undefined {
  const limit = limitOf(type.precision);
  if (scale === type.scale) return run(limit);
  const exact = run(SAFE_LIMIT);
  return exact && shiftUnscaled(exact, type.scale - scale, limit);
}

/** For a loop that needs its operands at one scale. */
const aligned =
  (loop: Loop): Operation["applyToAll"] =>
  (a, b, length, type) => {
    const scale = Math.max(a.scale, b.scale);
    const [left, right] = [a, b].map((side) => shiftUnscaled(side.values, scale - side.scale));
    return left && right && fitted(scale, type, (limit) => loop(left, right, length, limit));
  };

const multiplyAll: Operation["applyToAll"] = (a, b, length, type) =>
  fitted(a.scale + b.scale, type, (limit) => multiplyUnscaled(a.values, b.values, length, limit));

const divideAll: Operation["applyToAll"] = (a, b, length, type) => {
  const places = type.scale + b.scale - a.scale;
  const dividends = shiftUnscaled(a.values, Math.max(places, 0));
  const divisors = shiftUnscaled(b.values, Math.max(-places, 0));
  return dividends && divisors && divideUnscaled(dividends, divisors, length, limitOf(type.precision));
};

const whole = ({ precision, scale }: DecimalType): number => precision - scale;
const sumDigits: Operation["digits"] = (a, b) => [Math.max(whole(a), whole(b)) + 1, Math.max(a.scale, b.scale)];

const OPERATIONS: Partial<Record<string, Operation>> = {
  "+": {
    digits: sumDigits,
    apply: (a, b) => a.add(b),
    applyToAll: aligned((a, b, length, limit) => addUnscaled(a, b, 1, length, limit)),
  },
  "-": {
    digits: sumDigits,
    apply: (a, b) => a.subtract(b),
    applyToAll: aligned((a, b, length, limit) => addUnscaled(a, b, -1, length, limit)),
  },
  "*": {
    digits: (a, b) => [whole(a) + whole(b) + 1, a.scale + b.scale],
    apply: (a, b) => a.multiply(b),
    applyToAll: multiplyAll,
  },
  "/": {
    digits: (a, b) => [whole(a) + b.scale, Math.max(LEAST_SCALE, a.scale + b.precision + 1)],
    apply: (a, b, scale) => (b.signum() === 0 ? null : a.divideToScale(b, scale, RoundingMode.HALF_UP)),
    applyToAll: divideAll,
  },
  "%": {
    digits: (a, b) => [Math.min(whole(a), whole(b)), Math.max(a.scale, b.scale)],
    apply: (a, b) => (b.signum() === 0 ? null : a.remainder(b)),
    applyToAll: aligned(remainderUnscaled),
  },
};

/** Beyond the greatest precision, places give way to whole digits. */
export function boundedDecimal(wholeDigits: number, scale: number): DecimalType {
  if (wholeDigits + scale <= MAX_PRECISION) return new DecimalType(wholeDigits + scale, scale);
  return new DecimalType(MAX_PRECISION, Math.max(MAX_PRECISION - wholeDigits, Math.min(scale, LEAST_SCALE)));
}

/** A whole literal counts only the digits that it has. */
function operandType({ dataType, constant }: Bound, common: DecimalType): DecimalType {
  if (dataType.kind === "void") return common;
  if (!isIntegral(dataType) || constant == null) return asDecimal(dataType);
  return new DecimalType(String(constant).replace("-", "").length, 0);
}

export function operateOnDecimals(operator: string, args: readonly Bound[], common: DecimalType): Computation {
  const operation = OPERATIONS[operator];
  if (!operation) throw new ArgumentMismatch("whole numbers");
  const [left, right] = args.map((arg) => operandType(arg, common));
  const type = boundedDecimal(...operation.digits(left, right));
  const computeCell = (a: Cell, b: Cell): Cell => {
    if (a === null || b === null) return null;
    const [x, y] = [new BigDecimal(a as bigint, left.scale), new BigDecimal(b as bigint, right.scale)];
    const result = operation.apply(x, y, type.scale);
    return result && rescale(result.unscaled, result.scale(), type);
  };
  const divides = operator === "/" || operator === "%";
  const compute = (a: ColumnData, b: ColumnData, length: number): ColumnData => {
    if (a instanceof DecimalColumn && b instanceof DecimalColumn) {
      const [x, y] = [
        { values: a.values, scale: left.scale },
        { values: b.values, scale: right.scale },
      ];
      const values = operation.applyToAll(x, y, length, type);
      const valid = bothValid(bothValid(a.valid, b.valid), divides ? nonZero(b.values, length) : null);
      if (values) return new DecimalColumn(values, valid);
    }
    const cellAt = (_: unknown, row: number): Cell => computeCell(a.get(row & maskOf(a)), b.get(row & maskOf(b)));
    return columnOf(type, Array.from({ length }, cellAt));
  };
  return pairwise([cast(args[0], left), cast(args[1], right)], type, compute, true);
}
