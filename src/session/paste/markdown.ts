/** Keeps the code in a write-up's fences. Labels are ignored, since Scala turns up under `r`, `sh` and none. */
import { isCodeBlock } from "./old-output.ts";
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
export function fencedCode(lines: string[], note: (text: string) => void): string[] {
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
