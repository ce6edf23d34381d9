/** Date cells (days) and timestamp cells (microseconds) as text, by Spark's lenient rules and in the session's zone. */

import { platform } from "../../platform/platform.ts";
import { IllegalArgumentException } from "../../scala/runtime/exceptions.ts";
import { withCleanup } from "../../scala/runtime/rollback.ts";
import { javaTrim } from "../../scala/text/parse-number.ts";
import { daysOf, isoDate, isoTime, isValidDate, padded } from "../../scala/time/calendar.ts";
import { systemZone, type Zone, zoneNamed } from "../../scala/time/zone.ts";
import { application, TIME_ZONE } from "../application/application.ts";

export function requireZone(id: string): Zone {
  const zone = zoneNamed(id);
  if (zone) return zone;
  throw new IllegalArgumentException(`There is no time zone ${id}`).$withHint('Try "UTC", "Europe/Paris" or "+01:00".');
}

let givenZone: Zone | undefined;

/** Works as if this were the session's zone. */
export function inZone<Result>(zone: Zone | undefined, work: () => Result): Result {
  const outer = givenZone;
  givenZone = zone;
  return withCleanup(work, () => {
    givenZone = outer;
  });
}

export function sessionZone(): Zone {
  if (givenZone) return givenZone;
  const id = application().sqlConf.get(TIME_ZONE);
  return id === undefined ? systemZone : requireZone(id);
}

export const today = (zone: Zone): number => zone.momentAt(Math.floor(platform().clock.now() / 1000)).days;

const DATE = /^([+-]?\d{4,7})(?:-(\d\d?)(?:-(\d\d?)(?:[ T](.*))?)?)?$/s;
const TIME = /^(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.(\d*))?(\D.*)?)?)?$/s;

function daysIn([, year, month = "1", day = "1"]: RegExpExecArray): number | null {
  if (!isValidDate(Number(year), Number(month), Number(day))) return null;
  const days = daysOf(Number(year), Number(month), Number(day));
  return (days | 0) === days ? days : null;
}

/** A year, a month or a day; after a whole date and a space or a T, anything may follow. */
export function readDate(text: string): number | null {
  const parts = DATE.exec(javaTrim(text));
  return parts && daysIn(parts);
}

/** A date with as much of a time as is given, and a zone after the seconds. A time alone is today's. */
export function readTimestamp(text: string, usualZone: Zone): bigint | null {
  const trimmed = javaTrim(text);
  const date = DATE.exec(trimmed);
  if (!date && !/^(T|\d+:)/.test(trimmed)) return null;
  const time = TIME.exec(date ? (date[4] ?? "0") : trimmed.replace(/^T/, ""));
  if (!time) return null;
  const [hour, minute, second] = [Number(time[1]), Number(time[2] ?? 0), Number(time[3] ?? 0)];
  const zone = time[5] ? zoneNamed(time[5].trim()) : usualZone;
  if (!zone || hour > 23 || minute > 59 || second > 59) return null;
  const days = date ? daysIn(date) : today(zone);
  if (days === null) return null;
  const nanos = Number((time[4] ?? "").slice(0, 6).padEnd(9, "0"));
  const micros = zone.microsOf({ days, secondOfDay: hour * 3600 + minute * 60 + second, nanos });
  return BigInt.asIntN(64, micros) === micros ? micros : null;
}

export function timestampText(micros: bigint, zone = sessionZone()): string {
  const { days, secondOfDay, nanos } = zone.momentOfMicros(micros);
  return `${isoDate(days)} ${isoTime(secondOfDay)}${nanos === 0 ? "" : `.${padded(nanos, 9).replace(/0+$/, "")}`}`;
}

export const startOfDay = (days: number, zone: Zone): bigint => zone.microsOf({ days, secondOfDay: 0, nanos: 0 });
