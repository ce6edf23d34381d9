/** Making intervals, and adding and subtracting them and times. */
import { addMonths } from "../../scala/time/calendar.ts";
import type { Zone } from "../../scala/time/zone.ts";
import { type Bound, type Computation, constant } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import { DateType, DecimalType, IntegerType, StringType, TimestampType } from "../types/data-type.ts";
import { sessionZone } from "../types/datetime.ts";
import { IntervalType, UNIT_SIZES } from "../types/interval.ts";
import { ArgumentMismatch, cellwise, coerce, type Family, rowwise } from "./definition.ts";
import { applied, define, intConstant, passOn, withDefaults } from "./signature.ts";

const { day: DAY, hour: HOUR, minute: MINUTE } = UNIT_SIZES;
const DAY_TO_SECOND = new IntervalType("day", "second");
const SECONDS = new DecimalType(18, 6);

/** Months and whole days move the calendar, so the time of day outlasts a change of the clocks. */
export function addInterval(micros: bigint, amount: bigint, { inMonths }: IntervalType, zone: Zone): bigint {
  const moment = zone.momentOfMicros(micros);
  if (inMonths) return zone.microsOf({ ...moment, days: addMonths(moment.days, Number(amount)) });
  const days = Number(amount / DAY);
  return (days === 0 ? micros : zone.microsOf({ ...moment, days: moment.days + days })) + (amount % DAY);
}

function difference(args: readonly Bound[]): Computation {
  if (args.every(({ dataType }) => dataType !== TimestampType))
    return cellwise(
      coerce(args, [DateType, DateType]),
      new IntervalType("day"),
      (a: number, b: number) => BigInt(a - b) * DAY,
    );
  const zone = sessionZone();
  const onClock = (micros: bigint): bigint =>
    micros + BigInt(zone.momentOfMicros(micros).offset ?? 0) * UNIT_SIZES.second;
  return cellwise(
    coerce(args, [TimestampType, TimestampType]),
    DAY_TO_SECOND,
    (a: bigint, b: bigint) => onClock(a) - onClock(b),
  );
}

function moved(time: Bound, interval: Bound, type: IntervalType, sign: bigint): Computation {
  const operator = sign > 0n ? "+" : "-";
  const text = `${time.text} ${operator} ${interval.text}`;
  if (time.dataType === DateType && type.inMonths)
    return {
      ...cellwise([time, interval], DateType, (days: number, by: bigint) => addMonths(days, Number(sign * by))),
      text,
    };
  if (time.dataType === DateType && type.last === "day") {
    const days = `extractansiintervaldays(${interval.text})`;
    const computation = cellwise(
      [time, interval],
      DateType,
      (date: number, by: bigint) => date + Number((sign * by) / DAY),
    );
    return { ...computation, text: `date_add(${time.text}, ${sign > 0n ? days : `(- ${days})`})` };
  }
  const zone = sessionZone();
  const operands = coerce([time, interval], [TimestampType, type]);
  const bind = (): Computation =>
    cellwise(operands, TimestampType, (micros: bigint, by: bigint) => addInterval(micros, sign * by, type, zone));
  const result = applied({ bind }, ...operands);
  return { ...passOn(time.dataType === StringType ? cast(result, StringType) : result), text };
}

/** A sum or a difference that takes or gives an interval; undefined for any other. */
export function operateOnTimes(operator: "+" | "-", args: readonly Bound[]): Computation | undefined {
  const [left, right] = args.map((arg) => arg.dataType);
  const sign = operator === "+" ? 1n : -1n;
  if (left instanceof IntervalType && right instanceof IntervalType) {
    if (left.inMonths !== right.inMonths)
      throw new ArgumentMismatch("two intervals of months, or two of days and time");
    const type = IntervalType.spanning([left.first, left.last, right.first, right.last]);
    return cellwise(args, type, (a: bigint, b: bigint) => a + sign * b);
  }
  if (right instanceof IntervalType) return moved(args[0], args[1], right, sign);
  if (left instanceof IntervalType && operator === "+") return moved(args[1], args[0], left, sign);
  const isTime = [left, right].map((type) => type === DateType || type === TimestampType);
  return operator === "-" && isTime[1] && (isTime[0] || left === StringType) ? difference(args) : undefined;
}

const ZERO = intConstant(0);

export const intervals: Family = {
  make_dt_interval: withDefaults(
    0,
    [ZERO, ZERO, ZERO, constant(0n, SECONDS, "0.000000")],
    define(
      "The interval of these days, hours, minutes and seconds.",
      "| days: Column | days: Column, hours: Column | days: Column, hours: Column, mins: Column | days: Column, hours: Column, mins: Column, secs: Column",
      rowwise(
        [IntegerType, IntegerType, IntegerType, SECONDS],
        DAY_TO_SECOND,
        (days: number, hours: number, minutes: number, micros: bigint) =>
          BigInt(days) * DAY + BigInt(hours) * HOUR + BigInt(minutes) * MINUTE + micros,
      ),
    ),
  ),
  make_ym_interval: withDefaults(
    0,
    [ZERO, ZERO],
    define(
      "The interval of these years and months.",
      "| years: Column | years: Column, months: Column",
      rowwise([IntegerType, IntegerType], new IntervalType("year", "month"), (years: number, months: number) =>
        BigInt(years * 12 + months),
      ),
    ),
  ),
};
