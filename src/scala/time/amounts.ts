/** Lengths of time: `Duration` on the clock, and `Period` on the calendar. */

import { hashCode } from "../runtime/equality.ts";
import { ArithmeticException } from "../runtime/exceptions.ts";
import { addMonths, civilOf, padded } from "./calendar.ts";
import { UnsupportedTemporalTypeException } from "./exceptions.ts";
import type { Temporal } from "./temporal.ts";
import { type ChronoUnit, DAY, defineUnitMethods, floorDiv, SECOND, unitNamed } from "./units.ts";

const part = (count: number | bigint, letter: string): string => (Number(count) === 0 ? "" : `${count}${letter}`);

/** A value that its text identifies. */
export abstract class ValueByText {
  equals(that: unknown): boolean {
    return that instanceof ValueByText && that.constructor === this.constructor && String(that) === String(this);
  }
  hashCode(): number {
    return hashCode(String(this));
  }
}

export class Duration extends ValueByText {
  static readonly ZERO = new Duration(0n);

  constructor(readonly $nanos: bigint) {
    super();
  }

  static of(amount: bigint, unit: ChronoUnit): Duration {
    if (unit.months || unit.nanos > DAY)
      throw new UnsupportedTemporalTypeException("Unit must not have an estimated duration");
    return new Duration(amount * unit.nanos);
  }
  static between(start: Temporal, end: Temporal): Duration {
    start.$require(unitNamed("Seconds"));
    return new Duration(start.until(end, unitNamed("Nanos")));
  }

  getSeconds(): bigint {
    return floorDiv(this.$nanos, SECOND);
  }
  getNano(): number {
    return Number(this.$nanos - this.getSeconds() * SECOND);
  }
  plus(that: Duration): Duration {
    return new Duration(this.$nanos + that.$nanos);
  }
  minus(that: Duration): Duration {
    return new Duration(this.$nanos - that.$nanos);
  }
  multipliedBy(factor: bigint): Duration {
    return new Duration(this.$nanos * factor);
  }
  dividedBy(divisor: bigint): Duration {
    if (divisor === 0n) throw new ArithmeticException("Cannot divide by zero");
    return new Duration(this.$nanos / divisor);
  }
  negated(): Duration {
    return new Duration(-this.$nanos);
  }
  abs(): Duration {
    return this.isNegative() ? this.negated() : this;
  }
  isNegative(): boolean {
    return this.$nanos < 0n;
  }
  isZero(): boolean {
    return this.$nanos === 0n;
  }
  compareTo(that: Duration): number {
    return Math.sign(Number(this.getSeconds() - that.getSeconds())) || this.getNano() - that.getNano();
  }
  override toString(): string {
    if (this.isZero()) return "PT0S";
    const minutes = this.$nanos / (60n * SECOND);
    const rest = this.abs().$nanos % (60n * SECOND);
    const fraction = `.${padded(Number(rest % SECOND), 9)}`.replace(/\.?0*$/, "");
    const seconds = rest === 0n ? "" : `${this.isNegative() ? "-" : ""}${rest / SECOND}${fraction}S`;
    return `PT${part(minutes / 60n, "H")}${part(minutes % 60n, "M")}${seconds}`;
  }
}
defineUnitMethods(Duration, "of", (unit) => (amount: bigint) => Duration.of(amount, unit));
defineUnitMethods(
  Duration.prototype,
  "plus",
  (unit) =>
    function (this: Duration, amount: bigint) {
      return this.plus(Duration.of(amount, unit));
    },
);
defineUnitMethods(
  Duration.prototype,
  "minus",
  (unit) =>
    function (this: Duration, amount: bigint) {
      return this.minus(Duration.of(amount, unit));
    },
);
defineUnitMethods(
  Duration.prototype,
  "to",
  (unit) =>
    function (this: Duration) {
      return (unit.nanos < SECOND ? this.$nanos : this.getSeconds() * SECOND) / unit.nanos;
    },
);

export class Period extends ValueByText {
  static readonly ZERO = new Period(0, 0, 0);

  constructor(
    private readonly years: number,
    private readonly months: number,
    private readonly days: number,
  ) {
    super();
  }

  static of(years: number, months: number, days: number): Period {
    return new Period(years, months, days);
  }
  static ofYears(years: number): Period {
    return new Period(years, 0, 0);
  }
  static ofMonths(months: number): Period {
    return new Period(0, months, 0);
  }
  static ofWeeks(weeks: number): Period {
    return new Period(0, 0, weeks * 7);
  }
  static ofDays(days: number): Period {
    return new Period(0, 0, days);
  }
  static between(start: Temporal, end: Temporal): Period {
    const [from, to] = [start.$moment.days, end.$moment.days];
    const months = Number(start.until(end, unitNamed("Months")));
    const overshoot = civilOf(to).day - civilOf(from).day;
    const days =
      to >= from && overshoot < 0
        ? to - addMonths(from, months)
        : to < from && overshoot > 0
          ? overshoot - end.lengthOfMonth()
          : overshoot;
    return new Period((months / 12) | 0, (months % 12) | 0, days);
  }

  getYears(): number {
    return this.years;
  }
  getMonths(): number {
    return this.months;
  }
  getDays(): number {
    return this.days;
  }
  toTotalMonths(): bigint {
    return BigInt(this.years * 12 + this.months);
  }
  isZero(): boolean {
    return this.equals(Period.ZERO);
  }
  isNegative(): boolean {
    return Math.min(this.years, this.months, this.days) < 0;
  }
  override toString(): string {
    return `P${part(this.years, "Y") + part(this.months, "M") + part(this.days, "D") || "0D"}`;
  }
}
