/** `java.sql.Date` and `java.sql.Timestamp`. */
import { IllegalArgumentException } from "../runtime/exceptions.ts";
import { daysOf, isoDate, isoTime, MICROS_PER_SECOND, padded, splitMicros } from "./calendar.ts";
import { Date as UtilDate } from "./util-date.ts";
import { systemZone } from "./zone.ts";

/** Java checks only that the day is at most 31, and lets it run on into the next month. */
function readDays(text: string): number | undefined {
  const [year, month, day] = (/^(\d{4})-(\d\d?)-(\d\d?)$/.exec(text) ?? []).slice(1).map(Number);
  return month >= 1 && month <= 12 && day >= 1 && day <= 31 ? daysOf(year, month, day) : undefined;
}

class SqlDate extends UtilDate {
  static ofDays(days: number): SqlDate {
    return new SqlDate(systemZone.epochSecondsOf(days) * 1000);
  }

  static override valueOf(text = ""): SqlDate {
    const days = readDays(text);
    if (days === undefined) throw new IllegalArgumentException(`${text} is not a date of the form yyyy-mm-dd`);
    return SqlDate.ofDays(days);
  }

  override toString(): string {
    return isoDate(this.moment().days);
  }
}

export { SqlDate as Date };

export class Timestamp extends UtilDate {
  static of(epochSeconds: number, nanos: number): Timestamp {
    const timestamp = new Timestamp(epochSeconds * 1000);
    timestamp.nanos = nanos;
    return timestamp;
  }

  static ofMicros(micros: bigint): Timestamp {
    const [seconds, rest] = splitMicros(micros);
    return Timestamp.of(seconds, rest * 1000);
  }

  static override valueOf(text = ""): Timestamp {
    const [, date = "", hour, minute, second, fraction = ""] =
      /^(\S+) (\d+):(\d+):(\d+)(?:\.(\d{1,9}))?$/.exec(text.trim()) ?? [];
    const days = readDays(date);
    if (days === undefined)
      throw new IllegalArgumentException(`${text} is not a timestamp of the form yyyy-mm-dd hh:mm:ss[.fffffffff]`);
    const secondOfDay = Number(hour) * 3600 + Number(minute) * 60 + Number(second);
    return Timestamp.of(systemZone.epochSecondsOf(days, secondOfDay), Number(fraction.padEnd(9, "0")));
  }

  micros(): bigint {
    return BigInt(this.seconds) * MICROS_PER_SECOND + BigInt(Math.floor(this.nanos / 1000));
  }

  getNanos(): number {
    return this.nanos;
  }

  override toString(): string {
    const { days, secondOfDay, nanos } = this.moment();
    return `${isoDate(days)} ${isoTime(secondOfDay)}.${padded(nanos, 9).replace(/0+$/, "") || "0"}`;
  }
}
