/** Arrays of evenly spaced whole numbers, dates or timestamps. */
import { IllegalArgumentException } from "../../scala/runtime/exceptions.ts";
import type { Cell } from "../columns/column.ts";
import { cast, converter } from "../expressions/cast.ts";
import { ArrayType, DateType, isIntegral, LongType, TimestampType } from "../types/data-type.ts";
import { sessionZone } from "../types/datetime.ts";
import { IntervalType, UNIT_SIZES } from "../types/interval.ts";
import { ArgumentMismatch, type Binder, cellwise, coerceToWidest, expectArguments } from "./definition.ts";
import { addInterval } from "./intervals.ts";

const LONGEST = 2 ** 26;

function steps(start: bigint, stop: bigint, step: bigint, advance: (by: bigint) => bigint): bigint[] {
  if (start === stop) return [start];
  if (step === 0n || step > 0n !== stop > start)
    throw new IllegalArgumentException(`A sequence cannot go from ${start} to ${stop} by ${step}`);
  const values: bigint[] = [];
  for (let value = start; step > 0n ? value <= stop : value >= stop; value = advance(step * BigInt(values.length)))
    if (values.push(value) > LONGEST)
      throw new IllegalArgumentException(`A sequence cannot have over ${LONGEST} elements`);
  return values;
}

export const bindSequence: Binder = (args) => {
  expectArguments(args, 2, 3);
  const ofNumbers = isIntegral(args[0].dataType);
  const widened = coerceToWidest(ofNumbers ? args : args.slice(0, 2));
  const type = widened[0].dataType;
  const interval = args[2]?.dataType ?? new IntervalType("day");
  const ofTimes = (type === DateType || type === TimestampType) && interval instanceof IntervalType;
  if (!ofTimes && !isIntegral(type)) throw new ArgumentMismatch("whole numbers, or two times and an interval");
  const wide = ofTimes ? TimestampType : LongType;
  const narrow = converter(wide, type) as (cell: Cell) => Cell;
  const [zone, unit] = [sessionZone(), ofTimes ? UNIT_SIZES.day : 1n];
  const compute = (start: bigint, stop: bigint, step: bigint = start <= stop ? unit : -unit): Cell =>
    steps(start, stop, step, (by) => (ofTimes ? addInterval(start, by, interval, zone) : start + by)).map(narrow);
  const operands = [...widened.map((arg) => cast(arg, wide)), ...args.slice(widened.length)];
  return { ...cellwise<[bigint, bigint, bigint]>(operands, new ArrayType(type, false), compute), mayFail: true };
};
