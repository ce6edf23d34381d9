/**
 * Finds the statements in what a user gave us. Each step maps lines to as many lines, blanking what is not code, so
 * that an error names the line of the user's own file.
 */

import { parse } from "../../../grammar/scala/parse.ts";
import { takeCommands } from "./command-lines.ts";
import type { Note } from "./guess.ts";
import { fencedCode, hasFences, unfencedCode } from "./markdown.ts";
import { cellCode, codeCells, exportedCode, isDatabricksExport, isNotebook } from "./notebook.ts";
import { type Pasted, statementsOf } from "./statements.ts";
import type { IsDefined } from "./stray-lines.ts";
import { promptedStatements, withoutPrompts } from "./transcript.ts";

/** A `.transcript` is read literally, with no guesses. */
export const isLiteral = (origin: string): boolean => /\.transcript$/i.test(origin);

const linesOf = (text: string): string[] => text.split(/\r\n?|\n/);

function codeOf(lines: string[], origin: string, note: Note): string[] {
  if (isDatabricksExport(lines)) return exportedCode(lines, note);
  const isMarkdown = /\.(?:md|markdown)$/i.test(origin);
  // Valid Scala may hold a fence in a string or a comment.
  if (hasFences(lines) && (isMarkdown || parse(lines.join("\n")).problems.length > 0)) return fencedCode(lines, note);
  const code = withoutPrompts(cellCode(lines, note), note);
  return isMarkdown ? unfencedCode(code, lines, note) : code;
}

function pasteText(text: string, origin: string, knows: IsDefined): Pasted {
  const notes: string[] = [];
  const lines = codeOf(linesOf(text), origin, (note) => notes.push(`${origin}: ${note}`));
  const { code, commands } = takeCommands(lines, origin);
  const pasted = statementsOf(code, origin, knows);
  const statements = [...pasted.statements, ...commands].sort((a, b) => a.line - b.line);
  return { statements, notes: [...notes, ...pasted.notes] };
}

export function paste(given: string, origin: string, knows: IsDefined = () => false): Pasted {
  const text = given.replace(/^\ufeff/, "");
  if (isLiteral(origin)) return { statements: promptedStatements(linesOf(text), origin), notes: [] };
  if (!isNotebook(origin)) return pasteText(text, origin, knows);
  const cells = codeCells(text);
  if (typeof cells === "string") return { statements: [], notes: [`${origin}: nothing is run: ${cells}`] };
  const parts = cells.map((cell) => pasteText(cell.text, `${origin}[${cell.number}]`, knows));
  return { statements: parts.flatMap((part) => part.statements), notes: parts.flatMap((part) => part.notes) };
}
