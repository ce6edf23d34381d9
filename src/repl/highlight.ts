/** Colours code and error reports. Its scanner takes any half-typed text, and spares the first prompt the parser. */
import { type Colour, colours } from "./colours.ts";

export type Kind = "comment" | "string" | "number" | "command" | "keyword" | "constant" | "type" | "plain";

export interface Token {
  readonly text: string;
  readonly kind: Kind;
}

const KEYWORDS = new Set(
  `abstract case catch class def do else extends final finally for forSome if implicit import lazy match new object
  override package private protected return sealed super this throw trait try type val var while with yield`.split(
    /\s+/,
  ),
);
const CONSTANTS = new Set(["true", "false", "null"]);

const PIECE = new RegExp(
  [
    /(?<comment>\/\/.*|\/\*)/,
    /(?<string>(?:[a-z]+|\$)?(?:"""[\s\S]*?(?:"{3,}|$)|"(?:\\.|[^"\\\n])*"?)|'(?:\\u[\da-fA-F]{4}|\\.|[^'\\\n])')/,
    /(?<number>(?:0[xX][\da-fA-F]+|\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)[lLfFdD]?)/,
    /(?<command>^(?::|%%?)[a-zA-Z]+)/,
    /(?<word>[\w$\u00a0-\uffff]+)|`[^`\n]*`|[\s\S]/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "y",
);
const GROUPS = ["comment", "string", "number", "command"] as const;

/** Block comments nest. */
function endOfComment(code: string, start: number): number {
  let depth = 0;
  for (const mark of code.slice(start).matchAll(/\/\*|\*\//g)) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (depth === 0) return start + mark.index + 2;
  }
  return code.length;
}

function kindOfWord(word: string): Kind {
  if (KEYWORDS.has(word)) return "keyword";
  if (CONSTANTS.has(word)) return "constant";
  return /^[A-Z]/.test(word) ? "type" : "plain";
}

/** The pieces, joined, are `code`. */
export function scan(code: string): Token[] {
  const pieces: Token[] = [];
  for (let at = 0; at < code.length; ) {
    PIECE.lastIndex = at;
    const { 0: matched, groups = {} } = PIECE.exec(code) as RegExpExecArray;
    const text = matched === "/*" ? code.slice(at, endOfComment(code, at)) : matched;
    pieces.push({ text, kind: GROUPS.find((name) => groups[name]) ?? kindOfWord(groups.word ?? "") });
    at += text.length;
  }
  return pieces;
}

export const PAINTS: Record<Kind, Colour> = {
  comment: colours.gray,
  string: colours.green,
  number: colours.yellow,
  constant: colours.yellow,
  command: colours.bold,
  keyword: colours.magenta,
  type: colours.cyan,
  plain: (text) => text,
};

export function highlight(code: string): string {
  return scan(code)
    .map(({ text, kind }) => PAINTS[kind](text))
    .join("");
}

const MARKER = /^ +\^+$/;

export function paintReport(report: string): string {
  const paintLine = (line: string, index: number, lines: string[]): string => {
    if (index === 0 || MARKER.test(line) || /^\S.*: error: /.test(line)) return colours.red(line);
    if (MARKER.test(lines[index + 1] ?? "")) return highlight(line);
    return /^\s+at /.test(line) ? colours.dim(line) : line;
  };
  return report.split("\n").map(paintLine).join("\n");
}
