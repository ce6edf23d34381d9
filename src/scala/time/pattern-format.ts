/** Writes a moment by a pattern. */
import { notSupported } from "../runtime/exceptions.ts";
import { civilOf, dayOfWeek, dayOfYear, floorMod, padded } from "./calendar.ts";
import { DAY_NAMES, MONTH_NAMES, nameIn, type PatternPart, readPattern } from "./pattern.ts";
import { type Moment, offsetText, systemZone } from "./zone.ts";

type Writer = (moment: Moment) => string;

const hourOf = ({ secondOfDay }: Moment): number => Math.floor(secondOfDay / 3600);
const monthOf = ({ days }: Moment): number => civilOf(days).month;
const quarterOf = (moment: Moment): number => Math.ceil(monthOf(moment) / 3);

const NUMBERS: Record<string, (moment: Moment) => number> = {
  M: monthOf,
  L: monthOf,
  Q: quarterOf,
  q: quarterOf,
  d: ({ days }) => civilOf(days).day,
  D: ({ days }) => dayOfYear(days),
  F: ({ days }) => ((civilOf(days).day - 1) % 7) + 1,
  H: hourOf,
  k: (moment) => hourOf(moment) || 24,
  K: (moment) => hourOf(moment) % 12,
  h: (moment) => hourOf(moment) % 12 || 12,
  m: ({ secondOfDay }) => Math.floor(secondOfDay / 60) % 60,
  s: ({ secondOfDay }) => secondOfDay % 60,
  n: ({ nanos }) => nanos,
};

function yearText(year: number, count: number): string {
  if (count === 2) return padded(floorMod(year, 100));
  return `${year < 0 ? "-" : count > 3 && year >= 10 ** count ? "+" : ""}${padded(Math.abs(year), count)}`;
}

function offsetWriter(letter: string, count: number): Writer {
  return ({ offset = 0 }) => {
    if (letter === "O" || (letter === "Z" && count === 4)) {
      const text = offset === 0 ? "" : offsetText(offset);
      return `GMT${count === 1 ? text.replace(/^(.)0/, "$1").replace(":00", "") : text}`;
    }
    if (offset === 0 && (letter === "X" || (letter === "Z" && count === 5))) return "Z";
    const text = offsetText(offset, count === 5 || (count === 3 && letter !== "Z") ? ":" : "");
    return count === 1 && letter !== "Z" ? text.replace(/00$/, "") : text;
  };
}

/** `Intl` abbreviates a zone only in the English of its own region. */
const NAMING_LOCALES = ["en-US", "en-GB", "en-IN", "en-AU"];

export function zoneName({ zone = systemZone, days, secondOfDay, offset = 0 }: Moment, full = false): string {
  const { id } = zone;
  if (/^(Z$|(GMT|UTC?)?[+-])/.test(id)) return id;
  for (const locale of NAMING_LOCALES) {
    const format = new Intl.DateTimeFormat(locale, { timeZone: id, timeZoneName: full ? "long" : "short" });
    const parts = format.formatToParts((days * 86400 + secondOfDay - offset) * 1000);
    const name = parts.find((part) => part.type === "timeZoneName")?.value;
    if (name && !/\d/.test(name)) return name;
  }
  return `GMT${offsetText(offset)}`;
}

function fieldWriter(letter: string, count: number): Writer {
  if ("ML".includes(letter) && count > 2) return (moment) => nameIn(MONTH_NAMES[monthOf(moment) - 1], count);
  if ("Qq".includes(letter) && count === 3) return (moment) => `Q${quarterOf(moment)}`;
  if ("Qq".includes(letter) && count === 4)
    return (moment) => `${["1st", "2nd", "3rd", "4th"][quarterOf(moment) - 1]} quarter`;
  if (letter in NUMBERS) return (moment) => padded(NUMBERS[letter](moment), count);
  if ("XxZO".includes(letter)) return offsetWriter(letter, count);
  switch (letter) {
    case "y":
    case "u":
      return ({ days }) => yearText(civilOf(days).year, count);
    case "G":
      return ({ days }) => (count === 4 ? ["Before Christ", "Anno Domini"] : ["BC", "AD"])[+(civilOf(days).year > 0)];
    case "E":
      return ({ days }) => nameIn(DAY_NAMES[dayOfWeek(days) - 1], count);
    case "a":
      return (moment) => (hourOf(moment) < 12 ? "AM" : "PM");
    case "S":
      return ({ nanos }) => padded(nanos, 9).slice(0, count);
    case "V":
      return ({ zone = systemZone }) => zone.id;
    case "z":
      return (moment) => zoneName(moment, count === 4);
    default:
      throw notSupported(`The pattern letter ${letter}`);
  }
}

function writerOf(parts: readonly PatternPart[]): Writer {
  const writers = parts.map((part): Writer => {
    if (part.kind === "text") return () => part.text;
    return part.kind === "field" ? fieldWriter(part.letter, part.count) : writerOf(part.parts);
  });
  return (moment) => writers.reduce((text, write) => text + write(moment), "");
}

export const patternFormatter = (pattern: string): Writer => writerOf(readPattern(pattern));
