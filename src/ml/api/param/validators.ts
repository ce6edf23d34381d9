/** Ready-made checks for the params of a user's stage. */
import { arrayElements, type ScalaArray } from "../../../scala/runtime/arrays.ts";
import { equals } from "../../../scala/runtime/equality.ts";

type Check = (value: unknown) => boolean;

export const ParamValidators = {
  gt:
    (bound: number): Check =>
    (value) =>
      Number(value) > bound,
  gtEq:
    (bound: number): Check =>
    (value) =>
      Number(value) >= bound,
  lt:
    (bound: number): Check =>
    (value) =>
      Number(value) < bound,
  ltEq:
    (bound: number): Check =>
    (value) =>
      Number(value) <= bound,

  inRange(low: number, high: number, includesLow = true, includesHigh = true): Check {
    const isAbove = includesLow ? ParamValidators.gtEq(low) : ParamValidators.gt(low);
    const isBelow = includesHigh ? ParamValidators.ltEq(high) : ParamValidators.lt(high);
    return (value) => isAbove(value) && isBelow(value);
  },

  inArray:
    (allowed: ScalaArray): Check =>
    (value) =>
      arrayElements(allowed).some((option) => equals(option, value)),
  arrayLengthGt:
    (bound: number): Check =>
    (values) =>
      (values as ScalaArray).length > bound,
};
