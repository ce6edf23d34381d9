/** Arithmetic on decimals: exact, then rounded to the type that Spark gives the result, and null if it does not fit. */
import { BigDecimal } from "../../scala/math/java-big-decimal.ts";
import { RoundingMode } from "../../scala/math/rounding.ts";
import type { Bound, Computation } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import { asDecimal } from "../types/coercion.ts";
import { DecimalType, isIntegral, MAX_PRECISION } from "../types/data-type.ts";
import { rescale } from "../types/decimal.ts";
import { ArgumentMismatch, cellwise } from "./definition.ts";

/** The places that a quotient has at least, and that a result keeps when it has too many digits. */
const LEAST_SCALE = 6;

interface Operation {
  /** The digits before and after the point that the result needs. */
  digits(a: DecimalType, b: DecimalType): [whole: number, scale: number];
  apply(a: BigDecimal, b: BigDecimal, scale: number): BigDecimal | null;
}

const whole = ({ precision, scale }: DecimalType): number => precision - scale;
const sumDigits: Operation["digits"] = (a, b) => [Math.max(whole(a), whole(b)) + 1, Math.max(a.scale, b.scale)];

const OPERATIONS: Partial<Record<string, Operation>> = {
  "+": { digits: sumDigits, apply: (a, b) => a.add(b) },
  "-": { digits: sumDigits, apply: (a, b) => a.subtract(b) },
  "*": { digits: (a, b) => [whole(a) + whole(b) + 1, a.scale + b.scale], apply: (a, b) => a.multiply(b) },
  "/": {
    digits: (a, b) => [whole(a) + b.scale, Math.max(LEAST_SCALE, a.scale + b.precision + 1)],
    apply: (a, b, scale) => (b.signum() === 0 ? null : a.divideToScale(b, scale, RoundingMode.HALF_UP)),
  },
  "%": {
    digits: (a, b) => [Math.min(whole(a), whole(b)), Math.max(a.scale, b.scale)],
    apply: (a, b) => (b.signum() === 0 ? null : a.remainder(b)),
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
  const compute = (a: bigint, b: bigint): bigint | null => {
    const result = operation.apply(new BigDecimal(a, left.scale), new BigDecimal(b, right.scale), type.scale);
    return result && rescale(result.unscaled, result.scale(), type);
  };
  return cellwise([cast(args[0], left), cast(args[1], right)], type, compute, true);
}
