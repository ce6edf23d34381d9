/** The standard intervals. A cell is a bigint: months for years and months, and microseconds for the other units. */
import { padded } from "../../scala/time/calendar.ts";
import { ParseException } from "../errors/exceptions.ts";
import { DataType } from "./data-type.ts";

export const UNIT_SIZES = {
  year: 12n,
  month: 1n,
  day: 86_400_000_000n,
  hour: 3_600_000_000n,
  minute: 60_000_000n,
  second: 1_000_000n,
};
export type IntervalUnit = keyof typeof UNIT_SIZES;
const UNITS = Object.keys(UNIT_SIZES) as IntervalUnit[];

export class IntervalType extends DataType {
  readonly kind = "interval";
  readonly inMonths: boolean;

  constructor(
    readonly first: IntervalUnit,
    readonly last: IntervalUnit = first,
  ) {
    super();
    this.inMonths = first === "year" || first === "month";
  }

  /** The narrowest type that has all these units. */
  static spanning(units: readonly IntervalUnit[]): IntervalType {
    const used = UNITS.filter((unit) => units.includes(unit));
    return new IntervalType(used[0], used.at(-1));
  }

  $fields(): unknown[] {
    return [this.first, this.last].map((unit) => UNITS.indexOf(unit) - (this.inMonths ? 0 : 2));
  }

  productPrefix(): string {
    return this.inMonths ? "YearMonthIntervalType" : "DayTimeIntervalType";
  }

  override equals(that: unknown): boolean {
    return that instanceof IntervalType && this.sameType(that);
  }

  simpleString(): string {
    return `interval ${this.first}${this.last === this.first ? "" : ` to ${this.last}`}`;
  }

  override typeName(): string {
    return this.simpleString();
  }

  /** As in `INTERVAL '1 02:30' DAY TO MINUTE`. */
  text(value: bigint): string {
    let rest = value < 0n ? -value : value;
    let digits = "";
    for (const unit of UNITS.slice(UNITS.indexOf(this.first), UNITS.indexOf(this.last) + 1)) {
      const separator = unit === this.first ? "" : unit === "month" ? "-" : unit === "hour" ? " " : ":";
      digits += separator + padded(Number(rest / UNIT_SIZES[unit]), this.inMonths || unit === "day" ? 1 : 2);
      rest %= UNIT_SIZES[unit];
    }
    if (this.last === "second" && rest > 0n) digits += `.${padded(Number(rest), 6).replace(/0+$/, "")}`;
    return this.sql().replace(" ", ` '${value < 0n ? "-" : ""}${digits}' `);
  }
}

const FURTHER_UNITS: Record<string, [IntervalUnit, bigint]> = {
  week: ["day", 7n * UNIT_SIZES.day],
  millisecond: ["second", 1000n],
  microsecond: ["second", 1n],
};

/** Spells `1 02:30 day to minute` as `1 day 02 hour 30 minute`, and leaves any other text as it is. */
function withAllUnits(text: string): string {
  const [, sign, digits, first, last] = /^([+-]?)([\d\s:.-]+) (\w+) to (\w+)$/.exec(text) ?? [];
  const units = UNITS.slice(UNITS.indexOf(first as IntervalUnit), UNITS.indexOf(last as IntervalUnit) + 1);
  const amounts = digits?.trim().split(/[\s:-]/);
  if (amounts?.length !== units.length) return text;
  const overflows = (unit: IntervalUnit, i: number): boolean =>
    i > 0 && Number(amounts[i]) >= UNIT_SIZES[units[i - 1]] / UNIT_SIZES[unit];
  return units.some(overflows) ? text : units.map((unit, i) => `${sign}${amounts[i]} ${unit}`).join(" ");
}

/** Reads amounts and units in turn, as in `1 day 2 hours`. */
export function readInterval(text: string): { value: bigint; dataType: IntervalType } {
  const refuse = (fault: string): never => {
    throw new ParseException(`Cannot read the interval '${text}': ${fault}`);
  };
  const units: IntervalUnit[] = [];
  let value = 0n;
  const unread = withAllUnits(text.toLowerCase())
    .replace(/^\s*interval\s/, "")
    .replace(/([+-]?)\s*(\d+)(?:\.(\d+))?\s+([a-z]+?)s?\b/g, (_, sign, whole, fraction = "", name: IntervalUnit) => {
      if (!UNITS.includes(name) && !Object.hasOwn(FURTHER_UNITS, name)) refuse(`${name} is not a unit`);
      if (fraction && name !== "second") refuse("only seconds may have a fraction");
      const [unit, size] = FURTHER_UNITS[name] ?? [name, UNIT_SIZES[name]];
      units.push(unit);
      value += (sign === "-" ? -1n : 1n) * (BigInt(whole) * size + BigInt(fraction.slice(0, 6).padEnd(6, "0")));
      return "";
    });
  if (units.length === 0 || unread.trim()) refuse("write amounts and units, as in '1 day 2 hours'");
  const dataType = IntervalType.spanning(units);
  if (dataType.inMonths && UNITS.indexOf(dataType.last) > 1) refuse("years and months do not mix with smaller units");
  return { value, dataType };
}
