/** Mathematical functions of doubles. */
import { DoubleType, IntegerType, LongType } from "../types/data-type.ts";
import {
  type Binder,
  cellwise,
  coerce,
  type Family,
  type FunctionDefinition,
  ofDouble,
  rowwise,
} from "./definition.ts";
import { define, settled, spelled } from "./signature.ts";

const COLUMN_OR_NAME = "e: Column | columnName: Name";

/** Spark names most of these in capitals. */
const unary = (
  name: string,
  doc: string,
  compute: (value: number) => number,
  api = COLUMN_OR_NAME,
): FunctionDefinition => define(doc, api, ofDouble(compute), spelled(name));

/** Each side is a column, a name or a number, but not both a number. */
function binary(
  name: string,
  doc: string,
  compute: (a: number, b: number) => number,
  sides: string[][],
): FunctionDefinition {
  const [lefts, rights] = sides.map(([column, named, value]) => [
    `${column}: Column`,
    `${named}: Name`,
    `${value}: Double`,
  ]);
  const api = lefts.flatMap((left) => rights.map((right) => `${left}, ${right}`)).slice(0, -1);
  return { doc, api, text: spelled(name), bind: rowwise([DoubleType, DoubleType], DoubleType, compute) };
}

const LEFT_AND_RIGHT = [
  ["l", "leftName", "l"],
  ["r", "rightName", "r"],
];

/** Outside its domain a logarithm is null. */
const logarithm = (compute: (value: number) => number, bound = 0): Binder =>
  rowwise([DoubleType], DoubleType, (value: number) => (value <= bound ? null : compute(value)), true);

const bindLog: Binder = (args) =>
  args.length === 1
    ? logarithm(Math.log)(args)
    : cellwise(
        coerce(args, [DoubleType, DoubleType]),
        DoubleType,
        (base: number, value: number) => (base <= 0 || value <= 0 ? null : Math.log(value) / Math.log(base)),
        true,
      );

function rint(value: number): number {
  const nearest = Math.round(value);
  return nearest - value === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
}

function factorial(count: number): bigint | null {
  if (count < 0 || count > 20) return null;
  return count === 0 ? 1n : BigInt(count) * (factorial(count - 1) as bigint);
}

function widthBucket(value: number, from: number, to: number, count: bigint): bigint | null {
  if (count <= 0n || from === to || Number.isNaN(value) || !Number.isFinite(from) || !Number.isFinite(to)) return null;
  const share = (value - from) / (to - from);
  if (share < 0) return 0n;
  return share >= 1 ? count + 1n : BigInt(Math.trunc((Number(count) * (value - from)) / (to - from))) + 1n;
}

const pow = binary("POWER", "The first number raised to the second.", Math.pow, LEFT_AND_RIGHT);
const degrees = unary("DEGREES", "Radians as degrees.", (value) => value * (180 / Math.PI));
const radians = unary("RADIANS", "Degrees as radians.", (value) => value * (Math.PI / 180));
const signum = unary("SIGNUM", "The sign, as -1.0, 0.0 or 1.0.", Math.sign);

export const math: Family = {
  sqrt: unary("SQRT", "The square root.", Math.sqrt, "e: Column | colName: Name"),
  cbrt: unary("CBRT", "The cube root.", Math.cbrt),
  pow: { ...pow, apiCalls: "power", text: undefined },
  power: { ...pow, api: ["l: Column, r: Column"] },
  hypot: binary("HYPOT", "The length of the hypotenuse.", Math.hypot, LEFT_AND_RIGHT),
  exp: unary("EXP", "The exponential.", Math.exp),
  expm1: unary("EXPM1", "The exponential, less one.", Math.expm1),
  ln: define("The natural logarithm.", "e: Column", logarithm(Math.log)),
  log: {
    ...define(
      "The logarithm to a base, or the natural one.",
      `${COLUMN_OR_NAME} | base: Double, a: Column | base: Double, columnName: Name`,
      bindLog,
      (args) => spelled("LOG")(args.length === 1 ? ["E()", ...args] : args),
    ),
    apiCalls: (count) => (count === 1 ? "ln" : "log"),
  },
  log10: define("The logarithm to base 10.", COLUMN_OR_NAME, logarithm(Math.log10), spelled("LOG10")),
  log2: define(
    "The logarithm to base 2.",
    "expr: Column | columnName: Name",
    logarithm((value) => Math.log(value) / Math.LN2),
    spelled("LOG2"),
  ),
  log1p: define(
    "The natural logarithm of one more than the number.",
    COLUMN_OR_NAME,
    logarithm(Math.log1p, -1),
    spelled("LOG1P"),
  ),
  sin: unary("SIN", "The sine.", Math.sin),
  cos: unary("COS", "The cosine.", Math.cos),
  tan: unary("TAN", "The tangent.", Math.tan),
  cot: unary("COT", "The cotangent.", (value) => 1 / Math.tan(value), "e: Column"),
  sec: unary("SEC", "The secant.", (value) => 1 / Math.cos(value), "e: Column"),
  csc: unary("CSC", "The cosecant.", (value) => 1 / Math.sin(value), "e: Column"),
  asin: unary("ASIN", "The inverse sine.", Math.asin),
  acos: unary("ACOS", "The inverse cosine.", Math.acos),
  atan: unary("ATAN", "The inverse tangent.", Math.atan),
  atan2: binary("ATAN2", "The angle of the point (x, y).", (y, x) => Math.atan2(y + 0, x + 0), [
    ["y", "yName", "yValue"],
    ["x", "xName", "xValue"],
  ]),
  sinh: unary("SINH", "The hyperbolic sine.", Math.sinh),
  cosh: unary("COSH", "The hyperbolic cosine.", Math.cosh),
  tanh: unary("TANH", "The hyperbolic tangent.", Math.tanh),
  // The textbook formulas, whose last digits are the ones that Spark shows.
  asinh: unary("ASINH", "The inverse hyperbolic sine.", (x) =>
    x === -Infinity ? x : Math.log(x + Math.sqrt(x * x + 1)),
  ),
  acosh: unary("ACOSH", "The inverse hyperbolic cosine.", (x) => Math.log(x + Math.sqrt(x * x - 1))),
  atanh: unary("ATANH", "The inverse hyperbolic tangent.", (x) => (Math.log1p(x) - Math.log1p(-x)) / 2),
  degrees,
  toDegrees: degrees,
  radians,
  toRadians: radians,
  signum,
  sign: { ...signum, api: ["e: Column"], text: undefined },
  rint: unary("rint", "The nearest whole number, as a double; halves go to the even one.", rint),
  factorial: define(
    "The factorial of a number from 0 to 20.",
    "e: Column",
    rowwise([IntegerType], LongType, factorial, true),
  ),
  width_bucket: define(
    "The number of the value's bucket, among equal ones between two bounds.",
    "v: Column, min: Column, max: Column, numBucket: Column",
    rowwise([DoubleType, DoubleType, DoubleType, LongType], LongType, widthBucket, true),
  ),
  e: define(
    "Euler's number.",
    "",
    settled(DoubleType, () => Math.E),
    spelled("E"),
  ),
  pi: define(
    "The number pi.",
    "",
    settled(DoubleType, () => Math.PI),
    spelled("PI"),
  ),
};
