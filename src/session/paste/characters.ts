/** Undoes what word processors and web pages do to a line of code. Strings and comments stay as they are. */
import type { Guess, LineReading } from "./guess.ts";

const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'", nbsp: " " };
const ENTITY = /&(?:(lt|gt|amp|quot|apos|nbsp)|#(\d{1,5})|#x([\da-fA-F]{1,4}));/g;

function decoded(text: string): string {
  return text.replace(ENTITY, (_, name, decimal, hex) => {
    const character = ENTITIES[name] ?? String.fromCodePoint(decimal ? Number(decimal) : Number.parseInt(hex, 16));
    return /\s/.test(character) ? " " : character;
  });
}

const straight = (quote: string) => (text: string) => `${quote}${text.slice(1, -1)}${quote}`;

/** At each place the first rule that matches is taken. A rule with no guess protects what it matches. */
const RULES: [RegExp, Guess?, ((text: string) => string)?][] = [
  [/""".*?(?:"""|$)|"(?:\\.|[^"\\])*"|'\\?.'|`[^`]+`|\/\/.*|\/\*.*?(?:\*\/|$)/],
  [/[“”„](?:\\.|[^"“”\\])*["“”]|"[^"“”]*[“”]/, "quotes", straight('"')],
  [/[‘’']\\?.[‘’']/, "quotes", straight("'")],
  [/[\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/, "spaces", () => " "],
  [/[\u00ad\u200b-\u200f\u2060\ufeff]/, "spaces", () => ""],
  [/&(?:quot|#34);.*?&(?:quot|#34);|&(?:lt|gt|amp|apos|nbsp|#\d{1,5}|#x[\da-fA-F]{1,4});/, "html", decoded],
  [/<\/?(?:br|pre|code|p|div|span|strong|em|b|i|li|ul|ol|h[1-6])(?: +[\w-]+="[^"]*")* *\/?>/, "html", () => ""],
  [/(?<=\s)#+(?: .*|\p{L}.*|$)/u, "remark", () => ""],
  [/\bNotebookSparkSession\b/, "session", () => "SparkSession"],
];
const ANY_RULE = new RegExp(RULES.map(([shape]) => `(${shape.source})`).join("|"), "gu");

export function withPlainCharacters(line: string): LineReading {
  const guesses: Guess[] = [];
  const text = line.replace(ANY_RULE, (found: string, ...groups: unknown[]) => {
    const [, guess, mend] = RULES[groups.findIndex((group) => group !== undefined)];
    if (!guess || !mend) return found;
    guesses.push(guess);
    return mend(found);
  });
  return { text, guesses };
}
