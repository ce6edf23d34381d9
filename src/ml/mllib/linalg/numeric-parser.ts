/** Reads the bracketed lists of numbers in which mllib prints vectors and labelled points. */
import { SparkException } from "../../../sql/errors/exceptions.ts";

/** Square brackets give numbers, and round ones a list of anything. */
export type Numeric = number | Float64Array | Numeric[];

const NUMBER = /^[+-]?(NaN|Infinity|(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?[dDfF]?)$/;

export const cannotParse = (text: string): SparkException =>
  new SparkException(`This is not the text of a number, a vector or a point: ${text}`);

export function parseNumber(text: string): number {
  if (!NUMBER.test(text.trim())) throw new SparkException(`"${text}" is not a number.`);
  return Number.parseFloat(text);
}

export function parseNumeric(text: string): Numeric {
  const tokens = text.match(/[()[\],]|[^()[\],\s]+/g) ?? [];
  let at = 0;
  const listUpTo = <T>(closer: string, item: () => T): T[] => {
    const items: T[] = [];
    while (tokens[at] !== closer) {
      if (at >= tokens.length || (items.length > 0 && tokens[at++] !== ",")) throw cannotParse(text);
      items.push(item());
    }
    at++;
    return items;
  };
  const next = (): Numeric => {
    const token = tokens[at++] ?? "";
    if (token === "(") return listUpTo(")", next);
    return token === "[" ? Float64Array.from(listUpTo("]", () => parseNumber(tokens[at++] ?? ""))) : parseNumber(token);
  };
  const value = next();
  if (at < tokens.length) throw cannotParse(text);
  return value;
}
