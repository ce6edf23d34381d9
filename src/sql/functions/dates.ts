/** The parts of dates and timestamps, and moving along the calendar. Times of day are those of the session's zone. */

import * as calendar from "../../scala/time/calendar.ts";
import { DAY_NAMES } from "../../scala/time/pattern.ts";
import type { Moment, Zone } from "../../scala/time/zone.ts";
import type { Cell, NumberColumn } from "../columns/column.ts";
import { mapWholeNumbers } from "../columns/map.ts";
import { constant } from "../expressions/bound.ts";
import * as types from "../types/data-type.ts";
import { requireZone, sessionZone } from "../types/datetime.ts";
import {
  ArgumentMismatch,
  type Binder,
  coerce,
  columnwise,
  expectArguments,
  type Family,
  type FunctionDefinition,
  rowwise,
} from "./definition.ts";
import { constantOf, define, optional, withDefaults } from "./signature.ts";

const { civilOf, dayOfWeek, daysOf, floorMod, SECONDS_PER_DAY } = calendar;
const { BooleanType, DateType, DecimalType, DoubleType, IntegerType, StringType, TimestampType } = types;

/** A binder that reads the session's zone when its frame is built. */
export const zoned =
  (binder: (zone: Zone) => Binder): Binder =>
  (args) =>
    binder(sessionZone())(args);

const ofDate =
  (compute: (days: number) => number, result = IntegerType): Binder =>
  (args) =>
    columnwise(coerce(args, [DateType]), result, (column: NumberColumn) => mapWholeNumbers(column, compute));

const ofTime = (compute: (moment: Moment) => Cell, result = IntegerType): Binder =>
  zoned((zone) => rowwise([TimestampType], result, (micros: bigint) => compute(zone.momentOfMicros(micros))));

/** A week belongs to the year of its Thursday. */
const thursdayOf = (days: number): number => days + 4 - dayOfWeek(days);
const SECONDS_TYPE = new DecimalType(8, 6);

const PARTS = {
  year: ofDate((days) => civilOf(days).year),
  yearofweek: ofDate((days) => civilOf(thursdayOf(days)).year),
  quarter: ofDate((days) => Math.ceil(civilOf(days).month / 3)),
  month: ofDate((days) => civilOf(days).month),
  week: ofDate((days) => Math.ceil(calendar.dayOfYear(thursdayOf(days)) / 7)),
  day: ofDate((days) => civilOf(days).day),
  dayofweek: ofDate((days) => (dayOfWeek(days) % 7) + 1),
  dayofweek_iso: ofDate(dayOfWeek),
  doy: ofDate(calendar.dayOfYear),
  hour: ofTime(({ secondOfDay }) => Math.floor(secondOfDay / 3600)),
  minute: ofTime(({ secondOfDay }) => Math.floor(secondOfDay / 60) % 60),
  second: ofTime(({ secondOfDay, nanos }) => BigInt((secondOfDay % 60) * 1e6 + nanos / 1000), SECONDS_TYPE),
};

const PART_SPELLINGS: Record<keyof typeof PARTS, RegExp> = {
  year: /^(y|years?|yrs?)$/i,
  yearofweek: /^yearofweek$/i,
  quarter: /^(quarter|qtr)$/i,
  month: /^(months?|mons?)$/i,
  week: /^(w|weeks?)$/i,
  day: /^(d|days?)$/i,
  dayofweek: /^(dayofweek|dow)$/i,
  dayofweek_iso: /^(dayofweek|dow)_iso$/i,
  doy: /^doy$/i,
  hour: /^(h|hours?|hrs?)$/i,
  minute: /^(m|minutes?|mins?)$/i,
  second: /^(s|seconds?|secs?)$/i,
};

const bindPart: Binder = (args) => {
  expectArguments(args, 2);
  const field = constantOf<string>(args[0], StringType, "field") ?? "";
  const part = Object.entries(PART_SPELLINGS).find(([, spelling]) => spelling.test(field));
  if (!part) throw new ArgumentMismatch(`one of the fields ${Object.keys(PARTS).join(", ")}`);
  return PARTS[part[0] as keyof typeof PARTS]([args[1]]);
};

function truncateDate(days: number, unit: string): number | null {
  const { year, month } = civilOf(days);
  if (/^(year|yyyy|yy)$/i.test(unit)) return daysOf(year, 1, 1);
  if (/^quarter$/i.test(unit)) return daysOf(year, month - ((month - 1) % 3), 1);
  if (/^(month|mon|mm)$/i.test(unit)) return daysOf(year, month, 1);
  return /^week$/i.test(unit) ? days + 1 - dayOfWeek(days) : null;
}

const CLOCK_UNITS = new Map(
  Object.entries({ microsecond: 1, millisecond: 1e3, second: 1e6, minute: 6e7, hour: 3.6e9 }),
);

function truncateTime(zone: Zone, unit: string, micros: bigint): bigint | null {
  const moment = zone.momentOfMicros(micros);
  const size = CLOCK_UNITS.get(unit.toLowerCase());
  if (size) return micros - BigInt((moment.secondOfDay * 1e6 + moment.nanos / 1000) % size);
  const days = /^(day|dd)$/i.test(unit) ? moment.days : truncateDate(moment.days, unit);
  return days === null ? null : zone.microsOf({ days, secondOfDay: 0, nanos: 0 });
}

function lastDay(days: number): number {
  const { year, month } = civilOf(days);
  return daysOf(year, month, calendar.monthLength(year, month));
}

function nextDay(days: number, name: string): number | null {
  const wanted = name.toLowerCase();
  const index = DAY_NAMES.findIndex((day) => [2, 3, 9].some((size) => day.toLowerCase().slice(0, size) === wanted));
  return index < 0 ? null : days + 1 + floorMod(index - dayOfWeek(days), 7);
}

/** Whole between equal days of the month and between last days; otherwise a month counts 31 days. */
function monthsBetween(end: Moment, start: Moment, rounded: boolean): number {
  const [a, b] = [civilOf(end.days), civilOf(start.days)];
  const months = (a.year - b.year) * 12 + a.month - b.month;
  if (a.day === b.day || [end, start].every(({ days }) => days === lastDay(days))) return months;
  const seconds = (a.day - b.day) * SECONDS_PER_DAY + end.secondOfDay - start.secondOfDay;
  const exact = months + seconds / (31 * SECONDS_PER_DAY);
  return rounded ? Math.round(exact * 1e8) / 1e8 : exact;
}

const makeDate = (year: number, month: number, day: number): number | null =>
  calendar.isValidDate(year, month, day) ? daysOf(year, month, day) : null;

const bindMakeTimestamp = zoned((zone) =>
  optional(
    6,
    [...Array(5).fill(IntegerType), new DecimalType(16, 6), StringType],
    TimestampType,
    (year: number, month: number, day: number, hour: number, minute: number, micros: bigint, zoneId: string) => {
      const days = makeDate(year, month, day);
      if (days === null || hour < 0 || hour > 23 || minute < 0 || minute > 59 || micros < 0n || micros > 6e7)
        return null;
      const moment = { days, secondOfDay: hour * 3600 + minute * 60, nanos: 0 };
      return (zoneId === undefined ? zone : requireZone(zoneId)).microsOf(moment) + micros;
    },
    true,
  ),
);

const part = (doc: string, bind: Binder): FunctionDefinition => define(doc, "e: Column", bind);
const shift = (compute: (days: number, count: number) => number): Binder =>
  rowwise([DateType, IntegerType], DateType, compute);
const DAYS_API = "start: Column, days: Int | start: Column, days: Column";
const TIME_API = "years: Column, months: Column, days: Column, hours: Column, mins: Column, secs: Column";

const dayofmonth = part("The day of the month.", PARTS.day);
const date_add = define(
  "The date so many days later.",
  DAYS_API,
  shift((days, count) => (days + count) | 0),
);
const datediff = define(
  "The days from the second date to the first.",
  "end: Column, start: Column",
  rowwise([DateType, DateType], IntegerType, (end: number, start: number) => end - start),
);
const date_part = define("The named part of a date or timestamp.", "field: Column, source: Column", bindPart);
const make_timestamp = define(
  "The timestamp with these parts.",
  `${TIME_API} | ${TIME_API}, timezone: Column`,
  bindMakeTimestamp,
);

export const dates: Family = {
  year: part("The year.", PARTS.year),
  quarter: part("The quarter, from 1 to 4.", PARTS.quarter),
  month: part("The month, from 1 to 12.", PARTS.month),
  weekofyear: part("The ISO week of the year.", PARTS.week),
  dayofyear: part("The day of the year.", PARTS.doy),
  dayofmonth,
  day: dayofmonth,
  dayofweek: part("The day of the week, from 1 for Sunday.", PARTS.dayofweek),
  weekday: part(
    "The day of the week, from 0 for Monday.",
    ofDate((days) => dayOfWeek(days) - 1),
  ),
  hour: part("The hour.", PARTS.hour),
  minute: part("The minute.", PARTS.minute),
  second: part(
    "The whole second.",
    ofTime(({ secondOfDay }) => secondOfDay % 60),
  ),
  date_part,
  datepart: { ...date_part, text: ([field, source]) => `datepart(${field} FROM ${source})` },
  extract: { ...date_part, text: ([field, source]) => `extract(${field} FROM ${source})` },
  last_day: part("The last day of the date's month.", ofDate(lastDay, DateType)),
  next_day: define(
    "The first later date on this day of the week.",
    "date: Column, dayOfWeek: String | date: Column, dayOfWeek: Column",
    rowwise([DateType, StringType], DateType, nextDay, true),
  ),
  date_add,
  dateadd: { ...date_add, text: ([start, days]) => `date_add(${start}, ${days})` },
  date_sub: define(
    "The date so many days earlier.",
    DAYS_API,
    shift((days, count) => (days - count) | 0),
  ),
  add_months: define(
    "The date so many months later.",
    "startDate: Column, numMonths: Int | startDate: Column, numMonths: Column",
    shift(calendar.addMonths),
  ),
  datediff,
  date_diff: datediff,
  months_between: withDefaults(
    2,
    [constant(true, BooleanType, "true")],
    define(
      "The months from the second time to the first.",
      "end: Column, start: Column | end: Column, start: Column, roundOff: Boolean",
      zoned((zone) =>
        rowwise(
          [TimestampType, TimestampType, BooleanType],
          DoubleType,
          (end: bigint, start: bigint, rounded: boolean) =>
            monthsBetween(zone.momentOfMicros(end), zone.momentOfMicros(start), rounded),
        ),
      ),
    ),
  ),
  trunc: define(
    "The first day of the date's year, quarter, month or week.",
    "date: Column, format: String",
    rowwise([DateType, StringType], DateType, truncateDate, true),
  ),
  date_trunc: define(
    "The start of the timestamp's year, day, hour or other unit.",
    "format: String, timestamp: Column",
    zoned((zone) =>
      rowwise(
        [StringType, TimestampType],
        TimestampType,
        (unit: string, micros: bigint) => truncateTime(zone, unit, micros),
        true,
      ),
    ),
  ),
  make_date: define(
    "The date with these parts.",
    "year: Column, month: Column, day: Column",
    rowwise([IntegerType, IntegerType, IntegerType], DateType, makeDate, true),
  ),
  make_timestamp,
  make_timestamp_ltz: make_timestamp,
};
