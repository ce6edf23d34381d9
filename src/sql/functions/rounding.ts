/** Rounding to a number of places. A double is rounded as the decimal that it prints as. */
import { RoundingMode } from "../../scala/math/rounding.ts";
import type { NumberColumn } from "../columns/column.ts";
import { mapNumbers } from "../columns/map.ts";
import type { Bound, Computation } from "../expressions/bound.ts";
import { cast, converter } from "../expressions/cast.ts";
import { asDecimal } from "../types/coercion.ts";
import { DecimalType, DoubleType, IntegerType, isIntegral, LongType, MAX_PRECISION } from "../types/data-type.ts";
import { numericOperands } from "./arithmetic.ts";
import {
  type Binder,
  cellwise,
  columnwise,
  expectArguments,
  type Family,
  type FunctionDefinition,
} from "./definition.ts";
import { constantOf, define, intConstant, spelled, withDefaults, withNulls } from "./signature.ts";

const tenTo = (power: number): bigint => 10n ** BigInt(power);

/** Drops so many digits; a negative number of places puts zeros in their stead. */
const dropDigits = (value: bigint, count: number, places: number, mode: RoundingMode): bigint =>
  mode.divide(value, tenTo(count)) * tenTo(Math.max(-places, 0));

export function roundDouble(value: number, places: number, mode: RoundingMode): number {
  if (!Number.isFinite(value)) return value;
  if (places >= 0 && places <= 15) {
    // Away from a half, binary arithmetic cannot choose the wrong side.
    const scaled = value * 10 ** places;
    const nearest = Math.round(scaled);
    if (Math.abs(scaled) < 1e11 && Math.abs(scaled - nearest) < 0.499) return nearest / 10 ** places + 0;
  }
  const [mantissa, exponent] = value.toExponential().split("e");
  const scale = (mantissa.split(".")[1] ?? "").length - Number(exponent);
  if (scale <= places) return value;
  return Number(`${mode.divide(BigInt(mantissa.replace(".", "")), tenTo(scale - places))}e${-places}`);
}

function roundDecimal(
  value: Bound,
  { precision, scale }: DecimalType,
  places: number,
  mode: RoundingMode,
): Computation {
  const kept = Math.min(scale, places);
  const whole = precision - scale + 1;
  const type = new DecimalType(
    Math.min(places < 0 ? Math.max(whole, 1 - places) : whole + kept, MAX_PRECISION),
    Math.max(kept, 0),
  );
  return cellwise([value], type, (cell: bigint) => dropDigits(cell, scale - kept, places, mode), true);
}

/** No number has a digit this far from the point. */
const FARTHEST_PLACE = 400;

function placesOf(arg: Bound): number | null {
  const places = constantOf<number>(arg, IntegerType, "number of places");
  return places && Math.max(places, -FARTHEST_PLACE);
}

const bindRound =
  (mode: RoundingMode): Binder =>
  (args) => {
    const [value] = numericOperands([args[0]]);
    const type = value.dataType;
    const places = placesOf(args[1]);
    if (places === null) return withNulls([], type, () => null, true);
    if (type instanceof DecimalType) return roundDecimal(value, type, places, mode);
    if (isIntegral(type)) {
      const narrow = converter(LongType, type) as (cell: bigint) => number | bigint;
      const round = (cell: number | bigint): number | bigint =>
        places >= 0 ? cell : narrow(dropDigits(BigInt(cell), -places, places, mode));
      return cellwise([value], type, round, true);
    }
    const narrow = type === DoubleType ? Number : Math.fround;
    return columnwise(
      [value],
      type,
      (column: NumberColumn) => mapNumbers(column, (cell) => narrow(roundDouble(cell, places, mode))),
      true,
    );
  };

const FLOATING_AS_DECIMAL: Record<string, DecimalType> = {
  float: new DecimalType(14, 7),
  double: new DecimalType(30, 15),
};

function directed(
  name: string,
  doc: string,
  mode: RoundingMode,
  onDouble: (value: number) => number,
): FunctionDefinition {
  const toLong = converter(DoubleType, LongType) as (cell: number) => bigint;
  const bind: Binder = (args) => {
    expectArguments(args, 1, 2);
    const [value] = numericOperands([args[0]]);
    const type = value.dataType;
    if (args.length === 2) {
      const decimal = FLOATING_AS_DECIMAL[type.kind] ?? asDecimal(type);
      return roundDecimal(cast(value, decimal), decimal, placesOf(args[1]) ?? 0, mode);
    }
    if (type instanceof DecimalType) return roundDecimal(value, type, 0, mode);
    return cellwise(
      [value],
      LongType,
      (cell: number | bigint) => (typeof cell === "bigint" ? cell : toLong(onDouble(cell))),
      true,
    );
  };
  const text = (args: readonly string[]): string => spelled(args.length === 1 ? name.toUpperCase() : name)(args);
  return define(doc, "e: Column | columnName: Name | e: Column, scale: Column", bind, text);
}

const toPlaces = (doc: string, mode: RoundingMode): FunctionDefinition =>
  withDefaults(1, [intConstant(0)], define(doc, "e: Column | e: Column, scale: Int", bindRound(mode)));

const ceil = directed("ceil", "The number rounded up.", RoundingMode.CEILING, Math.ceil);

export const rounding: Family = {
  round: toPlaces("The number rounded to so many places; halves go away from zero.", RoundingMode.HALF_UP),
  bround: toPlaces("The number rounded to so many places; halves go to the even digit.", RoundingMode.HALF_EVEN),
  ceil,
  ceiling: { ...ceil, text: undefined, api: ["e: Column", "e: Column, scale: Column"] },
  floor: directed("floor", "The number rounded down.", RoundingMode.FLOOR, Math.floor),
};
