/** Dates and timestamps to and from text, counts since 1970 and other zones, and the present moment. */

import { platform } from "../../platform/platform.ts";
import { RoundingMode } from "../../scala/math/rounding.ts";
import { MICROS_PER_SECOND, splitMicros } from "../../scala/time/calendar.ts";
import { patternFormatter } from "../../scala/time/pattern-format.ts";
import { patternParser } from "../../scala/time/pattern-parse.ts";
import type { Zone } from "../../scala/time/zone.ts";
import { SparkIllegalArgumentException } from "../errors/exceptions.ts";
import type { Bound } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import {
  type DataType,
  DateType,
  IntegerType,
  isNumeric,
  LongType,
  StringType,
  TimestampType,
} from "../types/data-type.ts";
import { requireZone, sessionZone, today } from "../types/datetime.ts";
import { zoned } from "./dates.ts";
import {
  ArgumentMismatch,
  type Binder,
  cellwise,
  expectArguments,
  type Family,
  type FunctionDefinition,
  rowwise,
} from "./definition.ts";
import { applied, define, lastRemembered, passOn, settled, spelled, textConstant, withDefaults } from "./signature.ts";

const USUAL_FORMAT = textConstant("yyyy-MM-dd HH:mm:ss");

/** Spark 3 refuses the letters of week-based years, of which `YYYY` for `yyyy` is a common slip. */
function checked(pattern: string): string {
  const letter = /[YWwuec]/.exec(pattern.replace(/'[^']*'/g, ""))?.[0];
  if (!letter) return pattern;
  throw new SparkIllegalArgumentException(
    `The pattern ${pattern} has the week-based letter ${letter}, which Spark 3 refuses`,
  ).$withHint("The year is yyyy and the day's name is E; for the week, use weekofyear.");
}

const parserOf = lastRemembered((pattern) => patternParser(checked(pattern)));
const formatterOf = lastRemembered((pattern) => patternFormatter(checked(pattern)));

export const bindParse = zoned((zone) =>
  rowwise(
    [StringType, StringType],
    TimestampType,
    (text: string, pattern: string) => {
      const moment = parserOf(pattern)(text);
      return moment ? zone.microsOf(moment) : null;
    },
    true,
  ),
);

/** Text is read by the pattern if there is one; anything else is cast. */
function timeOf(args: readonly Bound[], type: DataType): Bound {
  expectArguments(args, 1, 2);
  const isTime = args[0].dataType === DateType || args[0].dataType === TimestampType;
  return cast(args.length === 1 || isTime ? args[0] : applied({ bind: bindParse }, ...args), type);
}

const bindTime =
  (type: DataType): Binder =>
  (args) => ({ ...passOn(timeOf(args, type)), nullable: true });

const bindUnixTime: Binder = (args) =>
  cellwise([timeOf(args, TimestampType)], LongType, (micros: bigint) => micros / MICROS_PER_SECOND, true);

const nowInMicros = (): bigint => BigInt(platform().clock.now()) * 1000n;
const unixTime = (api: string): FunctionDefinition =>
  withDefaults(
    1,
    [USUAL_FORMAT],
    define("The seconds since 1970 of a time, or of text in a pattern.", api, bindUnixTime),
  );

const countSince1970 = (unit: string, size: bigint): FunctionDefinition =>
  define(
    `The ${unit} since 1970.`,
    "e: Column",
    rowwise([TimestampType], LongType, (micros: bigint) => RoundingMode.FLOOR.divide(micros, size)),
  );

const fromCount = (unit: string, size: bigint): FunctionDefinition =>
  define(
    `The timestamp so many ${unit} after 1970.`,
    "e: Column",
    rowwise([LongType], TimestampType, (count: bigint) => count * size),
  );

const bindFromSeconds: Binder = (args) => {
  expectArguments(args, 1);
  if (!isNumeric(args[0].dataType)) throw new ArgumentMismatch("a number");
  return passOn(cast(args[0], TimestampType));
};

const rezone = (doc: string, compute: (micros: bigint, zone: Zone) => bigint): FunctionDefinition =>
  define(
    doc,
    "ts: Column, tz: String | ts: Column, tz: Column",
    rowwise([TimestampType, StringType], TimestampType, (micros: bigint, id: string) =>
      compute(micros, requireZone(id)),
    ),
  );

const current_date = define(
  "Today's date.",
  "",
  settled(DateType, () => today(sessionZone())),
  spelled("current_date"),
);
const current_timestamp = define("The present moment.", "", settled(TimestampType, nowInMicros));
const toTimestamp = (api: string): FunctionDefinition =>
  define("The timestamp that a text stands for, or null.", api, bindTime(TimestampType));

export const timeConversion: Family = {
  to_date: define(
    "The date that a text stands for, or null.",
    "e: Column | e: Column, fmt: String",
    bindTime(DateType),
  ),
  to_timestamp: toTimestamp("s: Column | s: Column, fmt: String"),
  try_to_timestamp: toTimestamp("s: Column | s: Column, format: Column"),
  to_timestamp_ltz: toTimestamp("timestamp: Column | timestamp: Column, format: Column"),
  date_format: define(
    "A date or timestamp as text in a pattern.",
    "dateExpr: Column, format: String",
    zoned((zone) =>
      rowwise([TimestampType, StringType], StringType, (micros: bigint, pattern: string) =>
        formatterOf(pattern)(zone.momentOfMicros(micros)),
      ),
    ),
  ),
  unix_timestamp: {
    ...unixTime("| s: Column | s: Column, p: String"),
    complete: (args) => (args.length > 0 ? args : [{ kind: "call", name: "current_timestamp", args: [] }]),
  },
  to_unix_timestamp: unixTime("e: Column | e: Column, format: Column"),
  from_unixtime: withDefaults(
    1,
    [USUAL_FORMAT],
    define(
      "Seconds since 1970 as text in a pattern.",
      "ut: Column | ut: Column, f: String",
      zoned((zone) =>
        rowwise(
          [LongType, StringType],
          StringType,
          (seconds: bigint, pattern: string) => formatterOf(pattern)(zone.momentAt(Number(seconds))),
          true,
        ),
      ),
    ),
  ),
  unix_date: define(
    "The days since 1970.",
    "e: Column",
    rowwise([DateType], IntegerType, (days: number) => days),
  ),
  date_from_unix_date: define(
    "The date so many days after 1970.",
    "days: Column",
    rowwise([IntegerType], DateType, (days: number) => days),
  ),
  unix_seconds: countSince1970("seconds", MICROS_PER_SECOND),
  unix_millis: countSince1970("milliseconds", 1000n),
  unix_micros: countSince1970("microseconds", 1n),
  timestamp_seconds: define("The timestamp so many seconds after 1970.", "e: Column", bindFromSeconds),
  timestamp_millis: fromCount("milliseconds", 1000n),
  timestamp_micros: fromCount("microseconds", 1n),
  from_utc_timestamp: rezone(
    "What a zone's clock shows at this UTC time.",
    (micros, zone) => micros + BigInt(zone.offsetAt(splitMicros(micros)[0])) * MICROS_PER_SECOND,
  ),
  to_utc_timestamp: rezone("The UTC time at which a zone's clock shows this.", (micros, zone) =>
    zone.microsOf({ ...requireZone("UTC").momentOfMicros(micros), zone }),
  ),
  current_date,
  curdate: current_date,
  current_timestamp,
  now: current_timestamp,
  current_timezone: define(
    "The session's time zone.",
    "",
    settled(StringType, () => sessionZone().id),
  ),
};
