/** The `%t` conversions of `format`. */

import { IllegalFormatConversionException, UnknownFormatConversionException } from "../core/util-exceptions.ts";
import { classNameOf } from "../runtime/classes.ts";
import { patternFormatter } from "../time/pattern-format.ts";
import { Date as UtilDate } from "../time/util-date.ts";
import { type Moment, systemZone } from "../time/zone.ts";

const PATTERNS: Readonly<Record<string, string>> = {
  H: "HH",
  I: "hh",
  k: "H",
  l: "h",
  M: "mm",
  S: "ss",
  L: "SSS",
  N: "SSSSSSSSS",
  p: "a",
  z: "Z",
  Z: "z",
  B: "MMMM",
  b: "MMM",
  h: "MMM",
  A: "EEEE",
  a: "EEE",
  Y: "yyyy",
  y: "yy",
  j: "DDD",
  m: "MM",
  d: "dd",
  e: "d",
  R: "HH:mm",
  T: "HH:mm:ss",
  r: "hh:mm:ss a",
  D: "MM/dd/yy",
  F: "yyyy-MM-dd",
  c: "EEE MMM dd HH:mm:ss z yyyy",
};

/** Dates and calendars are known by their members, so that formatting does not load them. */
interface Timed {
  readonly $moment?: Moment;
  moment?(): Moment;
}

export function formatTime(letter: string, value: unknown): string {
  const timed = (typeof value === "bigint" ? new UtilDate(value) : value) as Timed | null;
  if (timed === null) return "null";
  if (!(letter in PATTERNS) && letter !== "s" && letter !== "Q")
    throw new UnknownFormatConversionException(`Conversion = 't${letter}'`);
  const moment = timed.$moment ?? timed.moment?.();
  if (!moment) throw new IllegalFormatConversionException(`${letter} != ${classNameOf(value)}`);
  if (!(letter in PATTERNS)) return String(systemZone.microsOf(moment) / (letter === "s" ? 1_000_000n : 1000n));
  const text = patternFormatter(PATTERNS[letter])(moment);
  return letter === "p" ? text.toLowerCase() : text;
}
