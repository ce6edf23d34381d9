/** Dates and timestamps as the text formats read and write them, under `dateFormat`, `timestampFormat` and `timeZone`. */
import { isoDate } from "../../../scala/time/calendar.ts";
import { patternFormatter } from "../../../scala/time/pattern-format.ts";
import { patternParser } from "../../../scala/time/pattern-parse.ts";
import type { Zone } from "../../../scala/time/zone.ts";
import { readDate, readTimestamp, requireZone, sessionZone } from "../../types/datetime.ts";
import type { Options } from "./format.ts";
import { textOption } from "./options.ts";

export interface TimeFormats {
  readonly dateFormat?: string;
  readonly timestampFormat?: string;
  readonly timeZone?: string;
}

export const timeFormatsOf = (options: Options): TimeFormats => ({
  dateFormat: textOption(options, "dateFormat"),
  timestampFormat: textOption(options, "timestampFormat"),
  timeZone: textOption(options, "timeZone"),
});

const zoneOf = ({ timeZone }: TimeFormats): Zone => (timeZone === undefined ? sessionZone() : requireZone(timeZone));

/** `lenient` adds a second try by the rules of a cast. */
export function dateReader(format: string, lenient: boolean): (text: string) => number | null {
  const parse = patternParser(format);
  return (text) => parse(text)?.days ?? (lenient ? readDate(text) : null);
}

export function timestampReader(formats: TimeFormats, lenient: boolean): (text: string) => bigint | null {
  const zone = zoneOf(formats);
  if (formats.timestampFormat === undefined) return (text) => readTimestamp(text, zone);
  const parse = patternParser(formats.timestampFormat);
  return (text) => {
    const moment = parse(text);
    return moment ? zone.microsOf(moment) : lenient ? readTimestamp(text, zone) : null;
  };
}

export function dateWriter({ dateFormat }: TimeFormats): (days: number) => string {
  if (dateFormat === undefined) return isoDate;
  const format = patternFormatter(dateFormat);
  return (days) => format({ days, secondOfDay: 0, nanos: 0 });
}

export function timestampWriter(formats: TimeFormats): (micros: bigint) => string {
  const zone = zoneOf(formats);
  const format = patternFormatter(formats.timestampFormat ?? "yyyy-MM-dd'T'HH:mm:ss.SSSXXX");
  return (micros) => format(zone.momentOfMicros(micros));
}
