/** Keeps the code of a write-up. The labels of fences are ignored, since Scala turns up under `r`, `sh` and none. */
import { tokenize } from "../../../grammar/scala/lexer/lexer.ts";
import { closers, isCloser, T } from "../../../grammar/scala/lexer/tokens.ts";
import { lineList, type Note } from "./guess.ts";
import { BULLET, definedNames, isCodeBlock, opensCode } from "./old-output.ts";
import { isPrompted, promptedCode } from "./transcript.ts";

/** Looser than CommonMark, as write-ups are: a fence may have any indentation, or follow a bullet or a quote mark. */
const OPENING = /^([ \t>]*(?:(?:[-*+]|\d+[.)]) +)?)(`{3,}(?=[^`]*$)|~{3,}(?=[^~]*$))/;
const CLOSING = /^[ \t>]*(`{3,}|~{3,})\s*$/;

interface Fence {
  /** The index of the first line inside it. */
  readonly start: number;
  readonly lines: string[];
}

export function hasFences(lines: string[]): boolean {
  return lines.some((line) => OPENING.test(line));
}

function fencesOf(lines: string[]): Fence[] {
  const fences: Fence[] = [];
  for (let index = 0; index < lines.length; index++) {
    const [, margin, marks] = OPENING.exec(lines[index]) ?? [];
    if (!marks) continue;
    const indent = new RegExp(`^[ \\t${margin.includes(">") ? ">" : ""}]{0,${margin.length}}`);
    const fence: Fence = { start: index + 1, lines: [] };
    while (++index < lines.length && !CLOSING.exec(lines[index])?.[1].startsWith(marks)) {
      fence.lines.push(lines[index].replace(indent, ""));
    }
    fences.push(fence);
  }
  return fences;
}

/** The same lines with all but code blanked. Fences join up, so a definition may span several. */
export function fencedCode(lines: string[], note: Note): string[] {
  const code = lines.map(() => "");
  const defined = new Set<string>();
  const leftOut: number[] = [];
  for (const fence of fencesOf(lines)) {
    const firstPrompt = fence.lines.findIndex(isPrompted);
    const split = firstPrompt < 0 ? fence.lines.length : firstPrompt;
    const bare = fence.lines.slice(0, split);
    const isCode = bare.every((line) => line.trim() === "") || isCodeBlock(bare, defined);
    if (!isCode) leftOut.push(fence.start);
    [...bare.map((line) => (isCode ? line : "")), ...promptedCode(fence.lines.slice(split))].forEach((line, offset) => {
      code[fence.start + offset] = line;
      for (const [, name] of line.matchAll(/\b(?:va[lr]|def|object) +([^\s:=([]+)/g)) defined.add(name);
    });
  }
  if (leftOut.length === 1) note(`the fence at line ${leftOut[0]} does not look like code, and is left out`);
  if (leftOut.length > 1) note(`the fences at lines ${leftOut.join(", ")} do not look like code, and are left out`);
  return code;
}

/** Without its list mark, the backticks round it, or the backslashes with which Markdown shows `_` and `*`. */
function unmarked(line: string): string {
  const item = line.replace(BULLET, "").replace(/^\s*(`+)([^`]+)\1\s*$/, "$2");
  return item.replace(/"(?:\\.|[^"\\])*"|\\([_*[\]<>=])/g, (found, escaped) => escaped ?? found);
}

/** With no fence to go by, a line is code if it opens as code does, or goes on with the code above it. */
export function unfencedCode(lines: string[], original: string[], note: Note): string[] {
  const defined = definedNames(lines);
  let depth = 0;
  let dangles = false;
  let followsCode = false;
  let closesWith: string | undefined;
  const code = lines.map((line, index) => {
    if (closesWith !== undefined) {
      if (line.includes(closesWith)) closesWith = undefined;
      return line;
    }
    const item = unmarked(line);
    const text = item.trim();
    if (text === "") return "";
    if (/^#+ /.test(text)) depth = 0;
    const usesName = defined.has(/^(\w+)(?:$|[.(]\w| [-+*/]?= | match\b)/.exec(text)?.[1] ?? "");
    const goesOn =
      depth > 0 || dangles || (followsCode && /^(?:\.[A-Za-z]|[{})]|(?:else|catch|finally|yield)\b)/.test(text));
    followsCode = goesOn || usesName || opensCode(text) || line !== original[index];
    if (!followsCode) return "";
    const tokens = tokenize(text);
    for (const { tokenType } of tokens)
      depth = Math.max(0, depth + Number(closers.has(tokenType)) - Number(isCloser(tokenType)));
    const last = tokens.at(-1);
    dangles = last?.tokenType !== T.Comment && /^(?:[=.,+]|=>|&&|\|\|)$/.test(last?.image ?? "");
    if (last?.tokenType === T.Invalid) closesWith = /^\/\*/.test(last.image) ? "*/" : /^"""/.exec(last.image)?.[0];
    return goesOn && !opensCode(text) ? line : item;
  });
  const kept = code.flatMap((line, index) => (line.trim() === "" ? [] : index));
  if (kept.length === 0) note("it has no fences, and no line looks like Scala, so nothing is run");
  else if (code.some((line, index) => line.trim() !== lines[index].trim()))
    note(`it has no fences, so only what looks like code is run: ${lineList(kept)}`);
  return code;
}
