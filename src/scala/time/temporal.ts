/** What the dates, times and instants of `java.time` share. Each is a moment; its declaration says which parts show. */
import { Duration, Period, ValueByText } from "./amounts.ts";
import { addMonths, civilOf, dayOfWeek, dayOfYear, daysOf, isLeapYear, monthLength } from "./calendar.ts";
import { DateTimeException, inRange, UnsupportedTemporalTypeException } from "./exceptions.ts";
import {
  type ChronoUnit,
  DAY,
  type DayOfWeek,
  DayOfWeekCompanion,
  defineUnitMethods,
  floorDiv,
  type Month,
  MonthCompanion,
  SECOND,
  unitNamed,
} from "./units.ts";
import type { Moment } from "./zone.ts";

export function checkedDays(year: number, month: number, day: number): number {
  inRange("MonthOfYear", month, 1, 12);
  inRange("DayOfMonth", day, 1, 31, "28/31");
  if (day <= monthLength(year, month)) return daysOf(year, month, day);
  if (day === 29) throw new DateTimeException(`Invalid date 'February 29' as '${year}' is not a leap year`);
  throw new DateTimeException(`Invalid date '${MonthCompanion.of(month)} ${day}'`);
}

export function checkedTime(hour: number, minute: number, second = 0, nanos = 0): Omit<Moment, "days"> {
  const minutes = inRange("HourOfDay", hour, 0, 23) * 60 + inRange("MinuteOfHour", minute, 0, 59);
  const secondOfDay = minutes * 60 + inRange("SecondOfMinute", second, 0, 59);
  return { secondOfDay, nanos: inRange("NanoOfSecond", nanos, 0, 999_999_999) };
}

/** Nanoseconds since 1970 began on the moment's own clock. */
const clockNanos = ({ days, secondOfDay, nanos }: Moment): bigint =>
  BigInt(days) * DAY + BigInt(secondOfDay) * SECOND + BigInt(nanos);

export function momentOfNanos(total: bigint): Moment {
  const days = floorDiv(total, DAY);
  const rest = total - days * DAY;
  return { days: Number(days), secondOfDay: Number(rest / SECOND), nanos: Number(rest % SECOND) };
}

export abstract class Temporal extends ValueByText {
  constructor(readonly $moment: Moment) {
    super();
  }

  abstract $has(unit: ChronoUnit): boolean;
  /** A value of the same class, whose clock shows this. */
  protected abstract $showing(moment: Moment): Temporal;

  /** A value of the same class, so many nanoseconds later. */
  protected $later(nanos: bigint): Temporal {
    return this.$showing(momentOfNanos(clockNanos(this.$moment) + nanos));
  }
  /** What this clock shows at the other's moment. */
  protected $reading(other: Temporal): Moment {
    return other.$moment;
  }
  $position(): bigint {
    return clockNanos(this.$moment) - BigInt(this.$moment.offset ?? 0) * SECOND;
  }
  $require(unit: ChronoUnit): void {
    if (!this.$has(unit)) throw new UnsupportedTemporalTypeException(`Unsupported unit: ${unit}`);
  }
  private $changed(parts: Partial<Moment>): Temporal {
    return this.$showing({ ...this.$moment, ...parts });
  }

  plus(amount: bigint | Duration | Period, unit?: ChronoUnit, sign = 1n): Temporal {
    if (amount instanceof Duration) {
      if (!amount.isZero()) this.$require(unitNamed("Seconds"));
      return this.$later(sign * amount.$nanos);
    }
    if (amount instanceof Period) {
      const moved = amount.toTotalMonths() ? this.plus(amount.toTotalMonths(), unitNamed("Months"), sign) : this;
      return moved.plus(BigInt(amount.getDays()), unitNamed("Days"), sign);
    }
    const [count, step, { days }] = [sign * amount, unit as ChronoUnit, this.$moment];
    this.$require(step);
    if (step.months) return this.$changed({ days: addMonths(days, Number(count) * step.months) });
    if (step.isDateBased()) return this.$changed({ days: days + Number((count * step.nanos) / DAY) });
    return this.$later(count * step.nanos);
  }
  minus(amount: bigint | Duration | Period, unit?: ChronoUnit): Temporal {
    return this.plus(amount, unit, -1n);
  }

  until(end: Temporal, unit: ChronoUnit): bigint {
    this.$require(unit);
    const [from, to] = [this.$moment, this.$reading(end)];
    if (!unit.isDateBased()) return (clockNanos(to) - BigInt(to.offset ?? 0) * SECOND - this.$position()) / unit.nanos;
    if (!unit.months) return (clockNanos(to) - clockNanos(from)) / unit.nanos;
    // With every month taken as 32 days long, whole months are a plain quotient.
    const stretched = (moment: Moment): bigint => {
      const { year, month, day } = civilOf(moment.days);
      return clockNanos({ ...moment, days: (year * 12 + month) * 32 + day });
    };
    return (stretched(to) - stretched(from)) / (32n * DAY * BigInt(unit.months));
  }

  truncatedTo(unit: ChronoUnit): Temporal {
    if (unit.months || unit.nanos > DAY)
      throw new UnsupportedTemporalTypeException("Unit is too large to be used for truncation");
    return this.$changed(momentOfNanos(floorDiv(clockNanos(this.$moment), unit.nanos) * unit.nanos));
  }

  compareTo(that: Temporal): number {
    return Math.sign(Number(this.$position() - that.$position()));
  }
  isBefore(that: Temporal): boolean {
    return this.$position() < that.$position();
  }
  isAfter(that: Temporal): boolean {
    return this.$position() > that.$position();
  }
  isEqual(that: Temporal): boolean {
    return this.$position() === that.$position();
  }
  format(formatter: { format(value: Temporal): string }): string {
    return formatter.format(this);
  }

  getYear(): number {
    return civilOf(this.$moment.days).year;
  }
  getMonthValue(): number {
    return civilOf(this.$moment.days).month;
  }
  getMonth(): Month {
    return MonthCompanion.of(this.getMonthValue());
  }
  getDayOfMonth(): number {
    return civilOf(this.$moment.days).day;
  }
  getDayOfYear(): number {
    return dayOfYear(this.$moment.days);
  }
  getDayOfWeek(): DayOfWeek {
    return DayOfWeekCompanion.of(dayOfWeek(this.$moment.days));
  }
  isLeapYear(): boolean {
    return isLeapYear(this.getYear());
  }
  lengthOfMonth(): number {
    return monthLength(this.getYear(), this.getMonthValue());
  }
  lengthOfYear(): number {
    return this.isLeapYear() ? 366 : 365;
  }
  withYear(year: number): Temporal {
    return this.plus(Period.ofYears(year - this.getYear()));
  }
  withMonth(month: number): Temporal {
    return this.plus(Period.ofMonths(inRange("MonthOfYear", month, 1, 12) - this.getMonthValue()));
  }
  withDayOfMonth(day: number): Temporal {
    return this.$changed({ days: checkedDays(this.getYear(), this.getMonthValue(), day) });
  }

  getHour(): number {
    return Math.floor(this.$moment.secondOfDay / 3600);
  }
  getMinute(): number {
    return Math.floor(this.$moment.secondOfDay / 60) % 60;
  }
  getSecond(): number {
    return this.$moment.secondOfDay % 60;
  }
  getNano(): number {
    return this.$moment.nanos;
  }
  withHour(hour: number): Temporal {
    return this.$changed(checkedTime(hour, this.getMinute(), this.getSecond(), this.getNano()));
  }
  withMinute(minute: number): Temporal {
    return this.$changed(checkedTime(this.getHour(), minute, this.getSecond(), this.getNano()));
  }
  withSecond(second: number): Temporal {
    return this.$changed(checkedTime(this.getHour(), this.getMinute(), second, this.getNano()));
  }
  withNano(nanos: number): Temporal {
    return this.$changed(checkedTime(this.getHour(), this.getMinute(), this.getSecond(), nanos));
  }
}
defineUnitMethods(
  Temporal.prototype,
  "plus",
  (unit) =>
    function (this: Temporal, amount: bigint) {
      return this.plus(amount, unit);
    },
);
defineUnitMethods(
  Temporal.prototype,
  "minus",
  (unit) =>
    function (this: Temporal, amount: bigint) {
      return this.minus(amount, unit);
    },
);
