/** Reads a moment by a pattern: the whole text, in any case, and only a date and a time that exist. */
import { notSupported } from "../runtime/exceptions.ts";
import { dayOfWeek, daysOf, isLeapYear, isValidDate } from "./calendar.ts";
import { DAY_NAMES, MONTH_NAMES, nameIn, type PatternPart, readPattern } from "./pattern.ts";
import { type Moment, zoneNamed } from "./zone.ts";

/** The text found for each pattern letter. */
type Found = Record<string, string | undefined>;

/** Letters that are read as another. */
const SAME_AS: Record<string, string> = { u: "y", L: "M", x: "V", X: "V", Z: "V", O: "V", z: "V" };

const oneOf = (names: readonly string[], count: number): string => names.map((name) => nameIn(name, count)).join("|");

function fieldExpression(letter: string, count: number): string {
  if ("yu".includes(letter))
    return count === 2 ? "\\d\\d" : count < 4 ? `\\d{${count},9}` : `-?\\d{${count}}|\\+\\d{5,9}`;
  if ("ML".includes(letter) && count > 2) return oneOf(MONTH_NAMES, count);
  if ("MLdHkKhms".includes(letter)) return `\\d{${count},2}`;
  if ("Xx".includes(letter))
    return (
      (letter === "X" ? "Z|" : "") +
      ["[+-]\\d\\d(?:\\d\\d)?", "[+-]\\d{4}", "[+-]\\d\\d:\\d\\d"][count === 1 ? 0 : 1 + (count % 2)]
    );
  if (letter === "O" || (letter === "Z" && count === 4)) return "GMT(?:[+-]\\d\\d?(?::\\d\\d)?)?";
  switch (letter) {
    case "D":
      return `\\d{${count},3}`;
    case "S":
      return `\\d{1,${count}}`;
    case "E":
      return oneOf(DAY_NAMES, count);
    case "a":
      return "AM|PM";
    case "Z":
      return count === 5 ? "Z|[+-]\\d\\d:\\d\\d" : "[+-]\\d{4}";
    case "V":
    case "z":
      return "[\\w/:+-]+";
    default:
      throw notSupported(`Parsing the pattern letter ${letter}`);
  }
}

const positionIn = (names: readonly string[], text: string): number =>
  names.findIndex((name) => name.toLowerCase().startsWith(text.toLowerCase())) + 1;

function daysIn({ y, yy, M = "1", d = "1", D, E }: Found): number | undefined {
  const year = yy ? 2000 + Number(yy) : Number(y ?? 1970);
  if (D) return Number(D) >= 1 && Number(D) <= (isLeapYear(year) ? 366 : 365) ? daysOf(year, 1, Number(D)) : undefined;
  const month = /\d/.test(M) ? Number(M) : positionIn(MONTH_NAMES, M);
  if (!isValidDate(year, month, Number(d))) return undefined;
  const days = daysOf(year, month, Number(d));
  return E && (y || yy) && positionIn(DAY_NAMES, E) !== dayOfWeek(days) ? undefined : days;
}

function secondsIn({ H, k, K, h, a, m = "0", s = "0" }: Found): number | undefined {
  const outside = (text: string | undefined, least: number, most: number): boolean =>
    text !== undefined && (Number(text) < least || Number(text) > most);
  if (outside(H, 0, 23) || outside(k, 1, 24) || outside(K, 0, 11) || outside(h, 1, 12)) return undefined;
  if (outside(m, 0, 59) || outside(s, 0, 59)) return undefined;
  const afternoon = a?.toUpperCase() === "PM";
  const hour = H || k ? Number(H ?? k) % 24 : (Number(K ?? h ?? 0) % 12) + (afternoon ? 12 : 0);
  return a && afternoon !== hour >= 12 ? undefined : hour * 3600 + Number(m) * 60 + Number(s);
}

/** What the pattern leaves out is taken from 1970-01-01 00:00. Text that does not fit gives undefined. */
export function patternParser(pattern: string): (text: string) => Moment | undefined {
  const letters: string[] = [];
  const expressionOf = (part: PatternPart): string => {
    if (part.kind === "text") return part.text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    if (part.kind === "optional") return `(?:${part.parts.map(expressionOf).join("")})?`;
    const letter = SAME_AS[part.letter] ?? part.letter;
    letters.push(letter === "y" && part.count === 2 ? "yy" : letter);
    return `(${fieldExpression(part.letter, part.count)})`;
  };
  const expression = new RegExp(`^${readPattern(pattern).map(expressionOf).join("")}$`, "i");
  return (text) => {
    const match = expression.exec(text);
    if (!match) return undefined;
    const found: Found = {};
    for (let i = 0; i < letters.length; i++) found[letters[i]] ??= match[i + 1];
    const [days, secondOfDay] = [daysIn(found), secondsIn(found)];
    const zone = found.V ? zoneNamed(found.V) : undefined;
    if (days === undefined || secondOfDay === undefined || (found.V && !zone)) return undefined;
    return { days, secondOfDay, nanos: Number((found.S ?? "").padEnd(9, "0")), zone };
  };
}
