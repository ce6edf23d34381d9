/** Reads a pattern in the style of Java's DateTimeFormatter, such as `dd MMM yyyy[ HH:mm]`, with English names. */
import { IllegalArgumentException } from "../runtime/exceptions.ts";

export type PatternPart =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "field"; readonly letter: string; readonly count: number }
  | { readonly kind: "optional"; readonly parts: readonly PatternPart[] };

export const MONTH_NAMES =
  "January February March April May June July August September October November December".split(" ");
export const DAY_NAMES = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");

/** Three letters give a name's short form, four its full form and five its initial. */
export const nameIn = (name: string, count: number): string => (count === 4 ? name : name.slice(0, count < 4 ? 3 : 1));

const LETTERS = "GuyDMLdQqYwWEecFaBhKkHmsSAnNVvzOXxZpg";

export function readPattern(pattern: string): PatternPart[] {
  const open: PatternPart[][] = [[]];
  const refuse = (fault: string): never => {
    throw new IllegalArgumentException(`The pattern ${pattern} has ${fault}`);
  };
  for (const [token, quoted, letter] of pattern.matchAll(/'((?:[^']|'')*)'|([a-zA-Z])\2*|./gs)) {
    const parts = open[open.length - 1];
    if (quoted !== undefined) parts.push({ kind: "text", text: quoted.replaceAll("''", "'") || "'" });
    else if (letter) {
      if (!LETTERS.includes(letter)) refuse(`the unknown letter ${letter}; put plain text in single quotes`);
      parts.push({ kind: "field", letter, count: token.length });
    } else if (token === "[") {
      open.push([]);
      parts.push({ kind: "optional", parts: open[open.length - 1] });
    } else if (token === "]" && open.length > 1) open.pop();
    else if ("]'{}#".includes(token)) refuse(`a stray ${token}`);
    else parts.push({ kind: "text", text: token });
  }
  return open[0];
}
