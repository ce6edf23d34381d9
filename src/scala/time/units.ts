/** The enumerations of time: months, days of the week, and units. */

import { Thread } from "../core/thread.ts";
import { classNameOf } from "../runtime/classes.ts";
import { IllegalArgumentException } from "../runtime/exceptions.ts";
import { floorMod, monthLength } from "./calendar.ts";
import { DateTimeException } from "./exceptions.ts";
import { DAY_NAMES, MONTH_NAMES } from "./pattern.ts";
import type { Temporal } from "./temporal.ts";

abstract class Constant {
  constructor(
    protected readonly label: string,
    protected readonly index: number,
  ) {}

  name(): string {
    return this.label.toUpperCase();
  }
  ordinal(): number {
    return this.index;
  }
  compareTo(that: Constant): number {
    return this.index - that.index;
  }
  toString(): string {
    return this.name();
  }
}

function companionOf<C extends Constant>(all: readonly C[]) {
  return {
    ...Object.fromEntries(all.map((constant) => [constant.name(), constant])),
    values: (): C[] => [...all],
    valueOf(name: string): C {
      const found = all.find((constant) => constant.name() === name);
      if (!found) throw new IllegalArgumentException(`No enum constant ${classNameOf(all[0])}.${name}`);
      return found;
    },
  };
}

const numbered =
  <C>(all: readonly C[], field: string) =>
  (value: number): C => {
    if (value < 1 || value > all.length) throw new DateTimeException(`Invalid value for ${field}: ${value}`);
    return all[value - 1];
  };

abstract class Cyclic extends Constant {
  protected abstract cycle(): readonly Cyclic[];

  getValue(): number {
    return this.index + 1;
  }
  plus(steps: bigint): Cyclic {
    return this.cycle()[floorMod(this.index + Number(steps), this.cycle().length)];
  }
  minus(steps: bigint): Cyclic {
    return this.plus(-steps);
  }
}

export class Month extends Cyclic {
  protected cycle(): readonly Month[] {
    return MONTHS;
  }
  length(leapYear: boolean): number {
    return monthLength(leapYear ? 4 : 1, this.getValue());
  }
}
const MONTHS = MONTH_NAMES.map((name, i) => new Month(name, i));
export const MonthCompanion = { ...companionOf(MONTHS), of: numbered(MONTHS, "MonthOfYear") };

export class DayOfWeek extends Cyclic {
  protected cycle(): readonly DayOfWeek[] {
    return DAYS;
  }
}
const DAYS = DAY_NAMES.map((name, i) => new DayOfWeek(name, i));
export const DayOfWeekCompanion = { ...companionOf(DAYS), of: numbered(DAYS, "DayOfWeek") };

export const SECOND = 1_000_000_000n;
export const DAY = 86_400n * SECOND;
const CLOCK_UNITS = [1n, 1000n, 1_000_000n, SECOND, 60n * SECOND, 3600n * SECOND, DAY];

export const floorDiv = (value: bigint, divisor: bigint): bigint => value / divisor - (value % divisor < 0n ? 1n : 0n);

/** A unit is so many nanoseconds or, from the month on, so many months. */
export class ChronoUnit extends Constant {
  constructor(
    label: string,
    index: number,
    readonly nanos: bigint,
    readonly months: number,
  ) {
    super(label, index);
  }

  isDateBased(): boolean {
    return this.months > 0 || this.nanos >= DAY;
  }
  between(start: Temporal, end: Temporal): bigint {
    return start.until(end, this);
  }
  override toString(): string {
    return this.label;
  }
}
const UNIT_NANOS = [...CLOCK_UNITS, 7n * DAY];
export const CHRONO_UNITS = "Nanos Micros Millis Seconds Minutes Hours Days Weeks Months Years Decades Centuries"
  .split(" ")
  .map((label, i) => new ChronoUnit(label, i, UNIT_NANOS[i] ?? 0n, [1, 12, 120, 1200][i - UNIT_NANOS.length] ?? 0));
export const ChronoUnitCompanion = companionOf(CHRONO_UNITS);
export const unitNamed = (name: string): ChronoUnit => ChronoUnitCompanion.valueOf(name.toUpperCase());

/** Gives a class or object a family of methods, such as `plusDays` and `plusHours`, one for each unit. */
export function defineUnitMethods(target: object, prefix: string, method: (unit: ChronoUnit) => unknown): void {
  for (const unit of CHRONO_UNITS) Object.assign(target, { [prefix + unit]: method(unit) });
}

const LONG_MAX = 2n ** 63n - 1n;

export class TimeUnit extends Constant {
  /** Rounds towards zero, and stops at the limits of a Long. */
  $to(unitNanos: bigint, amount: bigint): bigint {
    const exact = (amount * CLOCK_UNITS[this.index]) / unitNanos;
    return exact > LONG_MAX ? LONG_MAX : exact < -LONG_MAX ? -LONG_MAX - 1n : exact;
  }
  convert(amount: bigint, from: TimeUnit): bigint {
    return from.$to(CLOCK_UNITS[this.index], amount);
  }
  sleep(amount: bigint): void {
    if (amount > 0n) Thread.sleep(this.$to(1_000_000n, amount));
  }
}
defineUnitMethods(
  TimeUnit.prototype,
  "to",
  (unit) =>
    function (this: TimeUnit, amount: bigint) {
      return this.$to(unit.nanos, amount);
    },
);
export const TimeUnitCompanion = companionOf(
  "Nanoseconds Microseconds Milliseconds Seconds Minutes Hours Days".split(" ").map((name, i) => new TimeUnit(name, i)),
);
