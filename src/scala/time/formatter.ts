/** `DateTimeFormatter`: by a pattern, or in the forms of ISO 8601. */

import type { Locale } from "../core/locale.ts";
import { isoDate, isoTime, padded } from "./calendar.ts";
import { DateTimeException, DateTimeParseException, UnsupportedTemporalTypeException } from "./exceptions.ts";
import { patternFormatter } from "./pattern-format.ts";
import { patternParser } from "./pattern-parse.ts";
import { checkedDays, checkedTime, type Temporal } from "./temporal.ts";
import { SECOND, unitNamed } from "./units.ts";
import type { Moment } from "./zone.ts";
import { ZoneId, ZoneOffset } from "./zone-ids.ts";

/** Java's name for the field of each pattern letter. */
const DATE_FIELDS = { y: "YearOfEra", u: "Year", M: "MonthOfYear", d: "DayOfMonth", D: "DayOfYear", E: "DayOfWeek" };
const TIME_FIELDS = {
  H: "HourOfDay",
  h: "ClockHourOfAmPm",
  m: "MinuteOfHour",
  s: "SecondOfMinute",
  S: "NanoOfSecond",
  a: "AmPmOfDay",
};
const ZONE_FIELDS = Object.fromEntries([..."XxZOVz"].map((letter) => [letter, "OffsetSeconds"]));

/** The parts that a parsed value needs. */
export interface RequiredParts {
  readonly date?: boolean;
  readonly time?: boolean;
  readonly zone?: boolean;
}

export const parseFailure = (text: string, why: string): DateTimeParseException =>
  new DateTimeParseException(`Text '${text}' could not be parsed${why}`);

/** Where a text leaves a shape, in which 0 stands for any digit. */
function departure(text: string, shape: string): number {
  const runs = [...shape.matchAll(/0+|./g)];
  const fits = ([run]: RegExpMatchArray, piece: string): boolean => piece.replace(/\d/g, "0") === run;
  return runs.find((run) => !fits(run, text.slice(run.index, run.index + run[0].length)))?.index ?? shape.length;
}

const ISO =
  /^(?:([-+]?\d{4,9})-(\d\d)-(\d\d))?(?:(?:^|(?!^)T)(\d\d):(\d\d)(?::(\d\d)(?:\.(\d{0,9}))?)?)?(Z|[-+]\d\d:\d\d)?(?:\[(.+)\])?$/;

/** `exact` refuses parts beyond those that are needed. */
function parseIso(text: string, needs: RequiredParts, exact: boolean): Moment {
  const [, year, month, day, hour, minute, second, fraction = "", offset, region] = ISO.exec(text) ?? [];
  const fits = (needed: boolean | undefined, found?: string): boolean => (needed ? !!found : !(exact && found));
  if (!fits(needs.date, year) || !fits(needs.time, hour) || !fits(needs.zone, offset)) {
    const shape = [needs.date && "0000-00-00", needs.time && "00:00:00"].filter(Boolean).join("T");
    const at = departure(text, shape);
    throw parseFailure(
      text,
      at === shape.length && !needs.zone ? `, parseFailure text found at index ${at}` : ` at index ${at}`,
    );
  }
  try {
    const days = year ? checkedDays(Number(year), Number(month), Number(day)) : 0;
    const time = checkedTime(
      Number(hour ?? 0),
      Number(minute ?? 0),
      Number(second ?? 0),
      Number(fraction.padEnd(9, "0")),
    );
    if (!offset) return { days, ...time };
    return { days, ...time, zone: ZoneId.of(region ?? offset).$zone, offset: ZoneId.of(offset).$zone.offsetAt(0) };
  } catch (thrown) {
    throw thrown instanceof DateTimeException ? parseFailure(text, `: ${thrown.getMessage()}`) : thrown;
  }
}

export class DateTimeFormatter {
  constructor(
    /** The pattern letters that it writes. */
    private readonly letters: string,
    private readonly write: (moment: Moment) => string,
    readonly $parse: (text: string, needs: RequiredParts) => Moment,
    private readonly zone?: ZoneId,
  ) {}

  withZone(zone: ZoneId): DateTimeFormatter {
    const parse = (text: string, needs: RequiredParts): Moment => {
      const moment = this.$parse(text, { ...needs, zone: false });
      return { ...moment, zone: moment.zone ?? zone.$zone };
    };
    return new DateTimeFormatter(this.letters, this.write, parse, zone);
  }

  format(value: Temporal): string {
    const { zone, nanos } = value.$moment;
    if (this.zone && zone)
      return this.write(this.zone.$zone.momentAt(Number((value.$position() - BigInt(nanos)) / SECOND), nanos));
    const hasDate = value.$has(unitNamed("Months"));
    const isInstant = zone !== undefined && !hasDate;
    const lacking: Record<string, string> = {
      ...(hasDate ? {} : DATE_FIELDS),
      ...(value.$has(unitNamed("Hours")) && !isInstant ? {} : TIME_FIELDS),
      ...(zone ? {} : ZONE_FIELDS),
    };
    const letter = [...this.letters].find((candidate) => candidate in lacking);
    if (letter) throw new UnsupportedTemporalTypeException(`Unsupported field: ${lacking[letter]}`);
    return this.write(value.$moment);
  }
}

function ofPattern(pattern: string, _locale?: Locale): DateTimeFormatter {
  const letters = pattern.replace(/'[^']*'|\[[^\]]*\]/g, "");
  const write = patternFormatter(pattern);
  let parser: ReturnType<typeof patternParser> | undefined;
  return new DateTimeFormatter(letters, write, (text, needs) => {
    parser ??= patternParser(pattern);
    const moment = parser(text);
    if (!moment) throw parseFailure(text, ` by the pattern ${pattern}`);
    const hasDate = /[yu]/.test(pattern) && (/D/.test(pattern) || (/[ML]/.test(pattern) && /d/.test(pattern)));
    const hasTime = /[Hk]/.test(pattern) || (/[hK]/.test(pattern) && /a/.test(pattern));
    if ((needs.date && !hasDate) || (needs.time && !hasTime) || (needs.zone && !moment.zone))
      throw parseFailure(text, `: the pattern ${pattern} gives too few fields`);
    return moment;
  });
}

const dateText = ({ days }: Moment): string => isoDate(days);
const timeText = ({ secondOfDay, nanos }: Moment): string =>
  isoTime(secondOfDay) + `.${padded(nanos, 9)}`.replace(/\.?0*$/, "");
const dateTimeText = (moment: Moment): string => `${dateText(moment)}T${timeText(moment)}`;
const offsetOf = ({ offset }: Moment): string =>
  offset === undefined ? "" : String(ZoneOffset.ofTotalSeconds(offset));

/** As in +01:00[Europe/Madrid]. */
export const zoneText = (moment: Moment): string =>
  offsetOf(moment) + (moment.zone && moment.zone.id !== offsetOf(moment) ? `[${moment.zone.id}]` : "");

export const readIso = (text: string, needs: RequiredParts): Moment => parseIso(text, needs, true);
const iso = (letters: string, write: (moment: Moment) => string): DateTimeFormatter =>
  new DateTimeFormatter(letters, write, (text, needs) => parseIso(text, needs, false));

export const DateTimeFormatterCompanion = {
  ofPattern,
  BASIC_ISO_DATE: ofPattern("uuuuMMdd"),
  ISO_LOCAL_DATE: iso("u", dateText),
  ISO_LOCAL_TIME: iso("H", timeText),
  ISO_LOCAL_DATE_TIME: iso("uH", dateTimeText),
  ISO_DATE: iso("u", (moment) => dateText(moment) + offsetOf(moment)),
  ISO_TIME: iso("H", (moment) => timeText(moment) + offsetOf(moment)),
  ISO_DATE_TIME: iso("uH", (moment) => dateTimeText(moment) + zoneText(moment)),
  ISO_OFFSET_DATE_TIME: iso("uHX", (moment) => dateTimeText(moment) + offsetOf(moment)),
  ISO_ZONED_DATE_TIME: iso("uHX", (moment) => dateTimeText(moment) + zoneText(moment)),
};
