/**
 * Finds the statements in what a user gave us. Each step maps lines to as many lines, blanking what is not code, so
 * that an error names the line of the user's own file.
 */
import { parse } from "../../../grammar/scala/parse.ts";
import { splitStatements } from "../../../grammar/scala/split.ts";
import type { SourceStatement } from "../outcome.ts";
import { fencedCode, hasFences } from "./markdown.ts";
import { promptedCode, promptedStatements, startsWithPrompt } from "./transcript.ts";

export interface Pasted {
  readonly statements: SourceStatement[];
  /** Every guess that was made. */
  readonly notes: string[];
}

function statementsOf(code: string, origin: string): SourceStatement[] {
  let line = 1;
  let counted = 0;
  return splitStatements(code).map(({ start, end }) => {
    for (; counted < start; counted++) if (code[counted] === "\n") line++;
    return { text: code.slice(start, end), origin, line };
  });
}

function codeOf(lines: string[], origin: string, note: (text: string) => void): string[] {
  // Valid Scala may hold a fence in a string or a comment.
  const isMarkdown = (): boolean => /\.(?:md|markdown)$/i.test(origin) || parse(lines.join("\n")).problems.length > 0;
  if (hasFences(lines) && isMarkdown()) return fencedCode(lines, note);
  if (!startsWithPrompt(lines)) return lines;
  note("this is a transcript, so only the lines after its prompts are run");
  return promptedCode(lines);
}

export function paste(text: string, origin: string): Pasted {
  const lines = text.replace(/^\ufeff/, "").split(/\r\n?|\n/);
  if (/\.transcript$/i.test(origin)) return { statements: promptedStatements(lines, origin), notes: [] };
  const notes: string[] = [];
  const code = codeOf(lines, origin, (note) => notes.push(`${origin}: ${note}`));
  return { statements: statementsOf(code.join("\n"), origin), notes };
}
