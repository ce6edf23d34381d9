/** The proleptic Gregorian calendar. A day is counted from 1970-01-01, and months and days of the month from 1. */

export const SECONDS_PER_DAY = 86400;
export const MICROS_PER_SECOND = 1_000_000n;

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const DAYS_FROM_YEAR_ONE = 719162;

export const floorMod = (value: number, divisor: number): number => value - Math.floor(value / divisor) * divisor;

export const isLeapYear = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

const daysBefore = (year: number, month: number): number =>
  DAYS_BEFORE_MONTH[month - 1] + (month > 2 && isLeapYear(year) ? 1 : 0);

export const monthLength = (year: number, month: number): number =>
  daysBefore(year, month + 1) - daysBefore(year, month);

export const isValidDate = (year: number, month: number, day: number): boolean =>
  month >= 1 && month <= 12 && day >= 1 && day <= monthLength(year, month);

/** A day beyond its month runs on into the next. */
export function daysOf(year: number, month: number, day: number): number {
  const past = year - 1;
  const leapDays = Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400);
  return past * 365 + leapDays + daysBefore(year, month) + day - 1 - DAYS_FROM_YEAR_ONE;
}

export function civilOf(days: number): CivilDate {
  let year = Math.floor(days / 365.2425) + 1971;
  while (daysOf(year, 1, 1) > days) year--;
  const inYear = days - daysOf(year, 1, 1);
  let month = Math.floor(inYear / 31) + 1;
  if (inYear >= daysBefore(year, month + 1)) month++;
  return { year, month, day: inYear - daysBefore(year, month) + 1 };
}

/** Monday is 1 and Sunday 7. */
export const dayOfWeek = (days: number): number => floorMod(days + 3, 7) + 1;

export const dayOfYear = (days: number): number => days - daysOf(civilOf(days).year, 1, 1) + 1;

/** A day that the new month lacks becomes its last. */
export function addMonths(days: number, months: number): number {
  const date = civilOf(days);
  const total = date.year * 12 + date.month - 1 + months;
  const [year, month] = [Math.floor(total / 12), floorMod(total, 12) + 1];
  return daysOf(year, month, Math.min(date.day, monthLength(year, month)));
}

/** Whole seconds, rounded down, and the microseconds beyond them. */
export function splitMicros(micros: bigint): [seconds: number, micros: number] {
  const rest = floorMod(Number(micros % MICROS_PER_SECOND), 1e6);
  return [Number((micros - BigInt(rest)) / MICROS_PER_SECOND), rest];
}

export const padded = (value: number, width = 2): string => String(value).padStart(width, "0");

/** As in 2020-01-31; a year of more than four digits has a sign. */
export function isoDate(days: number): string {
  const { year, month, day } = civilOf(days);
  return `${year < 0 ? "-" : year > 9999 ? "+" : ""}${padded(Math.abs(year), 4)}-${padded(month)}-${padded(day)}`;
}

export const isoTime = (secondOfDay: number): string =>
  `${padded(Math.floor(secondOfDay / 3600))}:${padded(Math.floor(secondOfDay / 60) % 60)}:${padded(secondOfDay % 60)}`;
