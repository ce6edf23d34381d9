/** Finds why the cells of a CSV column did not get the type that they were meant to have. */
import { optionCall, quoted } from "../common/notes.ts";

export const isNumber = (cell: string): boolean =>
  /^\s*([+-]?((\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?|NaN|Infinity)|-?Inf)\s*$/.test(cell);

/** The option that makes a double of a word such as `inf`, which Spark reads in one spelling only. */
export function nonFiniteOption(cell: string): string | undefined {
  if (/^\s*[+-]?nan\s*$/i.test(cell)) return "nanValue";
  const sign = /^\s*([+-]?)(inf(inity)?|∞)\s*$/i.exec(cell)?.[1];
  return sign === undefined ? undefined : sign === "-" ? "negativeInf" : "positiveInf";
}

export const shareOf = <T>(items: readonly T[], holds: (item: T) => boolean): number =>
  items.length === 0 ? 0 : items.filter(holds).length / items.length;

export interface Finding {
  /** Columns with the same cause share a note. */
  readonly cause: string;
  readonly example: string;
  readonly mend: string;
}

const columnCall = (name: string): string => `col(${JSON.stringify(name)})`;

const digitsOnly = (name: string): string => `Use regexp_replace(${columnCall(name)}, "[^0-9.-]", "").cast("double")`;

const POINTED = /^-?([1-9]\d{0,2}(\.\d{3})*|0)$/;
const isAddress = (cell: string): boolean =>
  /^(\d+\.){3}\d+$/.test(cell) && cell.split(".").every((part) => +part < 256);

/** Numbers with the marks of another locale. One point alone is read as a decimal point, and gives no sign. */
export function markedNumbers(name: string, cells: readonly string[]): Finding | undefined {
  const example = cells.find((cell) => /,|\..*\./.test(cell));
  if (example === undefined || cells.every(isAddress)) return undefined;
  const allMatch = (pattern: RegExp): boolean => shareOf(cells, (cell) => pattern.test(cell.trim())) >= 0.9;
  const cast = (from: string, to: string): string =>
    `translate(${columnCall(name)}, "${from}", "${to}").cast("double")`;
  if (!cells.some((cell) => cell.includes(",")))
    return POINTED.test(example.trim()) && allMatch(POINTED)
      ? { cause: "points between its thousands", example, mend: `Use ${cast(".", "")}` }
      : undefined;
  if (allMatch(/^-?[1-9]\d{0,2}((,\d\d)*,\d{3}|(,\d{3})*)(\.\d+)?$|^-?0(\.\d+)?$/))
    return {
      cause: "commas in its numbers",
      example,
      mend: `If they mark thousands, use ${cast(",", "")}; if decimals, ${cast(",", ".")}`,
    };
  if (allMatch(/^-?(\d+|\d{1,3}(\.\d{3})+)(,\d+)?$/))
    return { cause: "decimal commas", example, mend: `Use ${cast(",.", ".")}` };
  if (allMatch(/^-?\d{1,3}([ \u00a0\u202f']\d{3})*(,\d+)?$/)) {
    const mend = `Use translate(regexp_replace(${columnCall(name)}, "[^0-9,-]", ""), ",", ".").cast("double")`;
    return { cause: "decimal commas and thousands marks", example, mend };
  }
}

/** Each pattern with the formats that it may stand for. */
const DATES: readonly (readonly [RegExp, (mark: string) => string])[] = [
  [/^\d{4}([/.])\d\d?\1\d\d?/, (mark) => `yyyy${mark}M${mark}d`],
  [/^\d\d?([-/.])\d\d?\1\d{4}/, (mark) => `d${mark}M${mark}yyyy`],
  [/^\d\d?(\/)\d\d?\1\d\d/, () => "d/M/yy"],
  [/^\d\d?([- ])(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\1\d{4}/i, (mark) => `d${mark}MMM${mark}yyyy`],
  [/^(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)( )\d\d?, \d{4}/i, () => "MMM d, yyyy"],
];
const TIME = /^( \d\d?:\d\d(:\d\d)?( [AP]M)?)?$/;

/** `advice` words the mend for a pattern; a CSV reader has options for it. */
export function localDates(
  cells: readonly string[],
  advice = (type: string, format: string): string => optionCall(`${type}Format`, format),
): Finding | undefined {
  const [example] = cells;
  for (const [pattern, formatOf] of DATES) {
    const date = pattern.exec(example);
    const time = date && TIME.exec(example.slice(date[0].length));
    if (!date || !time || !cells.every((cell) => pattern.test(cell))) continue;
    const clock = time[1] ? ` ${time[3] ? "h" : "H"}:mm${time[2] ? ":ss" : ""}${time[3] ? " a" : ""}` : "";
    const call = (format: string): string => advice(clock ? "timestamp" : "date", format + clock);
    const dayFirst = formatOf(date[1]);
    const monthFirst = dayFirst.replace(/^d(.)M(?!M)/, "M$1d");
    const passes12 = (part: number): boolean => cells.some((cell) => Number(cell.split(/\D/)[part]) > 12);
    const mend =
      monthFirst === dayFirst || passes12(0)
        ? `Add ${call(dayFirst)}`
        : `Add ${call(monthFirst)}${passes12(1) ? "" : ` if the month comes first, or else ${call(dayFirst)}`}`;
    return { cause: "dates that are not ISO", example, mend };
  }
}

const MISSING = /^\s*(n\/?a|null|none|nil|\?|-+|\.|#[A-Z/0]+[!?]?|)\s*$/i;
/** Such as C536379 among invoice numbers. */
export const isCode = (cell: string): boolean => /^(?=.*\d)(?=.*[A-Z])[A-Z\d_-]+$/.test(cell);

export function strayText(name: string, cells: readonly string[]): Finding | undefined {
  const others = cells.filter((cell) => !isNumber(cell));
  const [example] = others;
  if (example === undefined) return undefined;
  if (others.length < cells.length && others.every((cell) => MISSING.test(cell) || nonFiniteOption(cell))) {
    const words = new Map(others.toReversed().map((cell) => [nonFiniteOption(cell) ?? "nullValue", cell]));
    const calls = Array.from(words, ([option, word]) => optionCall(option, word)).join("");
    const cause = nonFiniteOption(example) ? "another spelling of infinity or NaN" : "a word for missing numbers";
    const rival = others.find((cell) => words.get(nonFiniteOption(cell) ?? "nullValue") !== cell);
    if (rival === undefined) return { cause, example, mend: `Add ${calls}` };
    const mend = `An option names one spelling, and ${quoted(rival)} is a second. Use ${columnCall(name)}.cast("double")`;
    return { cause, example, mend };
  }
  const isTypeset = (cell: string): boolean =>
    isNumber(cell.normalize("NFKC").replace(/^[\u2212\u2013]|^\((.+)\)$|^(.+)-$/, "-$1$2"));
  if (others.every(isTypeset))
    return { cause: "numbers in a form made for print", example, mend: "Save them as plain numbers, such as -12.5" };
  const isGrouped = (cell: string): boolean => /^-?\d{1,3}([ \u00a0\u202f']\d{3})+(\.\d+)?$/.test(cell);
  // Telephone numbers are grouped too, but are all of one length.
  if (others.every(isGrouped) && cells.some((cell) => cell.length !== example.length))
    return { cause: "thousands marks", example, mend: digitsOnly(name) };
  if (others.length * 20 <= cells.length && !others.some(isCode))
    return {
      cause: "text among its numbers",
      example,
      mend: `Mend that cell, or make it null with ${columnCall(name)}.cast("double")`,
    };
  const unitOf = (cell: string): string => cell.replace(/-?\d[\d,]*(\.\d+)?/, "");
  const unit = unitOf(example);
  if (
    /^\s*([\p{Sc}%]|[kmc]?[gml]|°[CF]|EUR|USD)\s*$/u.test(unit) &&
    cells.every((cell) => cell !== unit && unitOf(cell) === unit)
  )
    return {
      cause: "a unit beside its numbers",
      example,
      mend: digitsOnly(name),
    };
}

/** A spreadsheet counts days from the end of 1899; these are the years 1968 to 2050. */
export function serialDates(name: string, cells: readonly string[]): Finding | undefined {
  const isSerial = (cell: string): boolean => Number(cell) > 25000 && Number(cell) < 55000;
  if (!/(^|[ _])(date|day)$/i.test(name) || !cells.every(isSerial)) return undefined;
  const mend = `Use date_add(lit("1899-12-30"), ${columnCall(name)})`;
  return { cause: "a spreadsheet's day numbers", example: cells[0], mend };
}

/** `advice` words the mend for a padded value. */
export function paddedValues(cells: readonly string[], advice: (example: string) => string): Finding | undefined {
  const padded = cells.filter((cell) => cell !== cell.trim() && cell.trim() !== "");
  const example = padded.length * 2 > cells.length ? padded[0] : padded.find((cell) => cells.includes(cell.trim()));
  if (example !== undefined) return { cause: "spaces round its values", example, mend: advice(example) };
}

/** A label this common makes a lone other spelling of it a slip. */
const COMMON = 10;

export function strayLabel(cells: readonly string[]): Finding | undefined {
  const counts = new Map<string, number>();
  for (const cell of cells) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  const folded = (cell: string): string => cell.normalize("NFKC").toLowerCase().replace(/\.$/, "");
  const common = new Map([...counts].filter(([, count]) => count >= COMMON).map(([cell]) => [folded(cell), cell]));
  if (common.size === 0) return undefined;
  const example = cells.find((cell) => counts.get(cell) === 1 && common.has(folded(cell)));
  if (example === undefined) return undefined;
  const mend = `If it means ${quoted(common.get(folded(example)) ?? "")}, mend that cell`;
  return { cause: "a second spelling of a label", example, mend };
}

const MAX_NAMED = 3;

export function describe({ cause, example, mend }: Finding, names: readonly string[], result: string): string {
  const more = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : "";
  return `has ${cause}, such as ${quoted(example)}, in ${names.slice(0, MAX_NAMED).map(quoted).join(", ")}${more}, ${result}. ${mend}`;
}
