/** The older API round `java.util.Date`: `Calendar` and `SimpleDateFormat`. Both let fields run over, unless told not to. */
import { platform } from "../../platform/platform.ts";
import { IllegalArgumentException, notSupported } from "../runtime/exceptions.ts";
import { addMonths, civilOf, dayOfWeek, dayOfYear, daysOf, monthLength, padded } from "./calendar.ts";
import { ParseException } from "./exceptions.ts";
import { DAY_NAMES, MONTH_NAMES, type PatternPart, readPattern } from "./pattern.ts";
import { patternFormatter } from "./pattern-format.ts";
import { Date as UtilDate } from "./util-date.ts";
import { type Moment, systemZone, type Zone, zoneNamed } from "./zone.ts";
import { TimeZone } from "./zone-ids.ts";

const FIELD = {
  YEAR: 1,
  MONTH: 2,
  WEEK_OF_YEAR: 3,
  DATE: 5,
  DAY_OF_MONTH: 5,
  DAY_OF_YEAR: 6,
  DAY_OF_WEEK: 7,
  AM_PM: 9,
  HOUR: 10,
  HOUR_OF_DAY: 11,
  MINUTE: 12,
  SECOND: 13,
  MILLISECOND: 14,
};
/** The milliseconds in one step of each field from AM_PM on. */
const CLOCK_STEPS = [43_200_000, 3_600_000, 3_600_000, 60_000, 1000, 1];

const momentAt = (zone: Zone, millis: number): Moment => {
  const seconds = Math.floor(millis / 1000);
  return zone.momentAt(seconds, (millis - seconds * 1000) * 1e6);
};
const lenientDays = (year: number, month: number, day: number): number =>
  addMonths(daysOf(year, 1, 1), month - 1) + day - 1;

/** Weeks start on Sunday, and the first holds January 1. */
function weekOfYear(days: number): number {
  const saturday = days + 6 - (dayOfWeek(days) % 7);
  return Math.ceil(dayOfYear(saturday) / 7);
}

export class Calendar {
  private millis = platform().clock.now();
  /** A year, month and day that were set and not yet read, so that one need not fit before the next is set. */
  private pending?: [number, number, number];

  constructor(private zone: Zone) {}

  moment(): Moment {
    if (this.pending) {
      const [year, month, day] = this.pending;
      this.pending = undefined;
      this.moveTo(lenientDays(year, month + 1, day));
    }
    return momentAt(this.zone, this.millis);
  }
  private moveTo(days: number): void {
    const { secondOfDay, nanos } = momentAt(this.zone, this.millis);
    this.millis = this.zone.epochSecondsOf(days, secondOfDay) * 1000 + nanos / 1e6;
  }

  get(field: number): number {
    const { days, secondOfDay, nanos } = this.moment();
    const { year, month, day } = civilOf(days);
    const hour = Math.floor(secondOfDay / 3600);
    const date = [
      undefined,
      year,
      month - 1,
      weekOfYear(days),
      undefined,
      day,
      dayOfYear(days),
      (dayOfWeek(days) % 7) + 1,
    ];
    const time = [
      Math.floor(hour / 12),
      hour % 12,
      hour,
      Math.floor(secondOfDay / 60) % 60,
      secondOfDay % 60,
      nanos / 1e6,
    ];
    const value = date[field] ?? time[field - FIELD.AM_PM];
    if (value === undefined) throw notSupported(`The Calendar field ${field}`);
    return value;
  }
  add(field: number, amount: number): void {
    this.get(field);
    const { days } = this.moment();
    if (field >= FIELD.AM_PM) this.millis += amount * CLOCK_STEPS[field - FIELD.AM_PM];
    else if (field <= FIELD.MONTH) this.moveTo(addMonths(days, field === FIELD.YEAR ? amount * 12 : amount));
    else this.moveTo(days + (field === FIELD.WEEK_OF_YEAR ? amount * 7 : amount));
  }
  set(field: number, value: number): void {
    const slot = [FIELD.YEAR, FIELD.MONTH, FIELD.DATE].indexOf(field);
    if (slot >= 0) {
      this.pending ??= [this.get(FIELD.YEAR), this.get(FIELD.MONTH), this.get(FIELD.DATE)];
      this.pending[slot] = value;
    } else if (field < FIELD.AM_PM) this.add(field, value - this.get(field));
    else {
      const change = (value - this.get(field)) * CLOCK_STEPS[field - FIELD.AM_PM];
      const { days, secondOfDay, nanos } = this.moment();
      const clock = secondOfDay * 1000 + nanos / 1e6 + change;
      const seconds = Math.floor(clock / 1000);
      this.millis = this.zone.epochSecondsOf(days, seconds) * 1000 + clock - seconds * 1000;
    }
  }
  setAll(...values: (number | undefined)[]): void {
    const fields = [FIELD.YEAR, FIELD.MONTH, FIELD.DATE, FIELD.HOUR_OF_DAY, FIELD.MINUTE, FIELD.SECOND];
    for (const [i, value] of values.entries()) if (value !== undefined) this.set(fields[i], value);
  }
  getActualMaximum(field: number): number {
    if (field !== FIELD.DATE) throw notSupported("getActualMaximum of a field other than DAY_OF_MONTH");
    return monthLength(this.get(FIELD.YEAR), this.get(FIELD.MONTH) + 1);
  }
  getTimeInMillis(): bigint {
    this.moment();
    return BigInt(this.millis);
  }
  setTimeInMillis(millis: bigint): void {
    this.pending = undefined;
    this.millis = Number(millis);
  }
  getTime(): UtilDate {
    return new UtilDate(this.getTimeInMillis());
  }
  setTime(date: UtilDate): void {
    this.setTimeInMillis(date.getTime());
  }
  getTimeZone(): TimeZone {
    return new TimeZone(this.zone);
  }
  setTimeZone(zone: TimeZone): void {
    this.zone = zone.$zone;
  }
}

export const CalendarCompanion = {
  ...FIELD,
  AM: 0,
  PM: 1,
  ...Object.fromEntries(MONTH_NAMES.map((name, i) => [name.toUpperCase(), i])),
  ...Object.fromEntries(DAY_NAMES.map((name, i) => [name.toUpperCase(), ((i + 1) % 7) + 1])),
  getInstance: (zone?: TimeZone): Calendar => new Calendar(zone?.$zone ?? systemZone),
};

type Field = Extract<PatternPart, { kind: "field" }>;

/** The letters that mean something else than in `java.time`. */
function writerOf({ letter, count }: Field): (moment: Moment) => string {
  if (letter === "S") return ({ nanos }) => padded(nanos / 1e6, count);
  if (letter === "u") return ({ days }) => padded(dayOfWeek(days), count);
  if (letter === "w") return ({ days }) => padded(weekOfYear(days), count);
  if (letter === "Y")
    return (moment) =>
      writerOf({ kind: "field", letter: "y", count })({
        ...moment,
        days: moment.days + 6 - (dayOfWeek(moment.days) % 7),
      });
  return patternFormatter(letter.repeat(letter === "Z" ? 1 : Math.min(count, 4)));
}

const isNumeric = (part?: PatternPart): boolean =>
  part?.kind === "field" && ("ydDHkKhmsS".includes(part.letter) || (part.letter === "M" && part.count < 3));
const namesExpression = (names: string[]): string => [...names, ...names.map((name) => name.slice(0, 3))].join("|");

function expressionOf(part: PatternPart, next?: PatternPart): string {
  if (part.kind !== "field")
    return part.kind === "text" ? `(${part.text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")})` : "()";
  if (isNumeric(part)) return isNumeric(next) ? ` *(\\d{${part.count}})` : " *(-?\\d+)";
  if ("ME".includes(part.letter)) return `(${namesExpression(part.letter === "M" ? MONTH_NAMES : DAY_NAMES)})`;
  if (part.letter === "a") return "(AM|PM)";
  if ("zZX".includes(part.letter)) return "([A-Z]*(?:[-+][\\d:]+)?)";
  throw notSupported(`Parsing the pattern letter ${part.letter}`);
}

/** A year of two digits lies in the century that began 80 years ago. */
function fullYear(year: number): number {
  const start = new Date(platform().clock.now()).getFullYear() - 80;
  return start + ((year - (start % 100) + 100) % 100);
}

export class SimpleDateFormat {
  private readonly parts: PatternPart[];
  private readonly writers: ((moment: Moment) => string)[];
  private zone = systemZone;
  private lenient = true;

  constructor(private readonly pattern: string) {
    const stray = /[^GyMdkHmsSEDFwWahKzZYuXL\W\d_]/.exec(pattern.replace(/'[^']*'/g, ""));
    if (stray) throw new IllegalArgumentException(`Illegal pattern character '${stray[0]}'`);
    // What is reserved in the newer patterns is plain text here.
    this.parts = pattern
      .split(/('(?:[^']|'')*'|[[\]{}#])/)
      .flatMap((piece) => (/^[[\]{}#]$/.test(piece) ? [{ kind: "text", text: piece }] : readPattern(piece)));
    this.writers = this.parts.map((part) => (part.kind === "text" ? () => part.text : writerOf(part as Field)));
  }

  toPattern(): string {
    return this.pattern;
  }
  setTimeZone(zone: TimeZone): void {
    this.zone = zone.$zone;
  }
  setLenient(lenient: boolean): void {
    this.lenient = lenient;
  }

  format(value: unknown): string {
    const millis = value instanceof UtilDate ? value.getTime() : value;
    if (typeof millis !== "bigint" && typeof millis !== "number")
      throw new IllegalArgumentException("Cannot format given Object as a Date");
    const moment = momentAt(this.zone, Number(millis));
    return this.writers.map((write) => write(moment)).join("");
  }

  parse(text: string): UtilDate {
    const failure = (): ParseException => new ParseException(`Unparseable date: "${text}"`);
    const match = new RegExp(
      `^${this.parts.map((part, i) => expressionOf(part, this.parts[i + 1])).join("")}`,
      "i",
    ).exec(text);
    if (!match) throw failure();
    const found: Record<string, number> = {};
    let zone: Zone | undefined = this.zone;
    for (const [i, part] of this.parts.entries()) {
      if (part.kind !== "field") continue;
      const [{ letter, count }, piece] = [part, match[i + 1].toUpperCase()];
      if (letter === "y" && count <= 2 && piece.length === 2) found.y = fullYear(Number(piece));
      else if (isNumeric(part)) found[letter] = Number(piece);
      else if (letter === "M") found.M = MONTH_NAMES.findIndex((name) => name.toUpperCase().startsWith(piece)) + 1;
      else if (letter === "a") found.a = piece === "PM" ? 12 : 0;
      else if (letter !== "E") zone = zoneNamed(piece);
    }
    const { y = 1970, M = 1, D, d = D ?? 1, H, k, K, h = 0, a = 0, m = 0, s = 0, S = 0 } = found;
    const hour = H ?? (k === undefined ? (K ?? (h === 12 ? 0 : h)) + a : k % 24);
    const days = lenientDays(y, M, d);
    const exact =
      civilOf(days).year === y && (D !== undefined || civilOf(days).month === M) && hour < 24 && m < 60 && s < 60;
    if (!zone || !(this.lenient || exact)) throw failure();
    return new UtilDate(zone.epochSecondsOf(days, hour * 3600 + m * 60 + s) * 1000 + S);
  }
}
