/** Cuts code into statements, and takes a guess about a line only where the statement round it is not valid Scala. */
import { parse } from "../../../grammar/scala/parse.ts";
import { splitStatements } from "../../../grammar/scala/split.ts";
import type { SourceStatement } from "../interface/outcome.ts";
import { joinCompanions } from "./companions.ts";
import { joinForwardReferences } from "./forward-references.ts";
import { lineList, type Note, notesAbout } from "./guess.ts";
import { type IsDefined, readingsOf } from "./stray-lines.ts";

export interface Pasted {
  readonly statements: PastedStatement[];
  /** Every guess that was made. */
  readonly notes: string[];
}

export interface PastedStatement extends SourceStatement {
  /** What to run if this does not compile. `Load the data` and `a &lt; b` parse, so only the typer can tell. */
  readonly otherwise?: Pasted & {
    /** The lines that it leaves out, from 0 within the statement. */
    readonly leftOut: number[];
  };
}

/** Mending one statement can move the ends of others, which then get their turn. */
const MOST_ROUNDS = 4;
const PACKAGE = /^\s*package +(?!object\b)[\p{L}\p{N}_.`]+ *(?:;|(\s*\{)|(?=\/\/|$))/u;

function cut(lines: string[], origin: string, firstLine = 1): SourceStatement[] {
  const code = lines.join("\n");
  let line = firstLine;
  let counted = 0;
  return splitStatements(code).map(({ start, end }) => {
    for (; counted < start; counted++) if (code[counted] === "\n") line++;
    return { text: code.slice(start, end), origin, line };
  });
}

const indexesOf = ({ text, line }: SourceStatement): number[] => text.split("\n").map((_, at) => line - 1 + at);

/** The shell has no packages, so what they hold is defined at the top level. */
function withoutPackages(lines: string[], note: Note): string[] {
  if (!lines.some((line) => /^\s*package /.test(line))) return lines;
  const code = [...lines];
  const found: number[] = [];
  for (const { text, line } of cut(lines, "")) {
    const [clause, brace] = PACKAGE.exec(text.replace(/^([^\n{]*)\n(?!\s*\{)[\s\S]*/, "$1")) ?? [];
    if (clause === undefined) continue;
    const rest = clause.replace(/[^\n]/g, "") + text.slice(clause.length);
    const inside = brace ? rest.replace(/\}(?=[^}]*$)/, "") : rest;
    for (const [at, kept] of inside.split("\n").entries()) code[line - 1 + at] = kept;
    found.push(line - 1);
  }
  if (found.length > 0) note(`${lineList(found)}: left out the package clause, since a session has no packages`);
  return code;
}

export function statementsOf(given: string[], origin: string, knows: IsDefined): Pasted {
  const notes: string[] = [];
  const lines = [...withoutPackages(given, (note) => notes.push(note))];
  const readings = readingsOf(lines, knows);
  const doubted = (statement: SourceStatement): number[] =>
    indexesOf(statement).filter((index) => readings[index].text !== lines[index]);
  const mended: number[] = [];
  let units = cut(lines, origin);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const broken = units.filter((unit) => doubted(unit).length > 0 && parse(unit.text).problems.length > 0);
    if (broken.length === 0) break;
    for (const index of broken.flatMap(doubted)) {
      lines[index] = readings[index].text;
      mended.push(index);
    }
    units = cut(lines, origin);
  }
  if (given.some((line) => /^\s*package |\bdef main\b|\bextends App\b/.test(line)))
    units = joinForwardReferences(units, lines, (note) => notes.push(note));
  const placed = (note: string): string => `${origin}: ${note}`;
  const statements = units.map((unit): PastedStatement => {
    if (doubted(unit).length === 0) return unit;
    const meant = indexesOf(unit).map((index) => readings[index].text);
    const guesses = notesAbout(readings, doubted(unit)).map(placed);
    const leftOut = doubted(unit).flatMap((index) => (readings[index].text === "" ? index + 1 - unit.line : []));
    return { ...unit, otherwise: { statements: cut(meant, origin, unit.line), notes: guesses, leftOut } };
  });
  mended.sort((a, b) => a - b);
  return {
    statements: joinCompanions(statements, lines),
    notes: [...notes, ...notesAbout(readings, mended)].map(placed),
  };
}
