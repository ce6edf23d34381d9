/** Tells a block of code from a block of what the code once printed. */
import { parse } from "../../../grammar/scala/parse.ts";

const SHELL_OUTPUT = [
  /^[^\s:(]+: [\w(].* = /, // an echo
  /^\w+: [([].*\)\S/, // the echo of a method
  /^defined (?:class|object|trait|type)/,
  /^\+-[-+]*\+$/,
  /^root$/,
  /^\d\d\/\d\d\/\d\d \d\d:/, // a log line
  /^(?:<console>:\d+|warning):/,
  /^(?:[a-z]\w*\.)+\w*(?:Exception|Error)(?::|$)/,
];

const DEFINITION = /^(?:(?:case|lazy|implicit|abstract|sealed|private|override) )*(?:va[lr]|def|class|object|trait) /;
const IMPORT = /^(?:import|package) \w+\./;
const OTHER_CODE = [
  /^(?:if|for|while|try|do) *[({]/,
  /^(?:new|throw|return|else|case) /,
  /^[A-Za-z_]\w*(?:\(|\.[A-Za-z_])/, // a call or a selection
  /^(?:\/[/*]|\.[A-Za-z]|[})]+$)/,
];

const OUTPUT_LINE = [
  /^[\p{L}_][\p{L}\p{N}_]*: (?:[\w(].* =(?: |$)|[([].*\)\S)/u, // an echo
  /^defined (?:class|object|trait|type) /,
  /^\+-[-+]*\+$|^\|.*\|$|^\|[ |]*-- |^only showing top \d/, // a table or a schema
  /^(?:\d\d\/\d\d\/\d\d|\d{4}-\d\d-\d\d) \d\d:|^\[(?:Stage \d|info\]|warn\]|error\])/,
  /^(?:<console>:\d+|warning|Caused by): |^\^$|^\.\.\. \d+ (?:elided|more)$|^at [\w$.<>]+\(.*\)$/,
  /^(?:[a-z]\w*\.)+\w*(?:Exception|Error):/,
  /^\[-?\d[^\]]*\]+$/, // a row or a vector
];

export const BULLET = /^\s*(?:[-*+•>]|\d+[.)]) +/;

export const isOutputLine = (line: string): boolean => OUTPUT_LINE.some((shape) => shape.test(line));

/** Stricter than a keyword, with which a sentence may start too. */
export function isDeclaration(line: string): boolean {
  return IMPORT.test(line) || (DEFINITION.test(line) && /[=({]|\bextends\b|^\w+ \w+$/.test(line));
}

/** Whether a line opens as a statement or a comment does. */
export function opensCode(line: string): boolean {
  return (
    isDeclaration(line) || /^(?:(?:if|for|while|try|do) *[({]|\/[/*]|[A-Za-z_][\w.]*\w\(|new [A-Z]\w*\()/.test(line)
  );
}

/** Errs towards too many: parameters count. */
export function definedNames(lines: string[]): Set<string> {
  const shape = /\b(?:va[lr]|def|object|class) +([^\s:=([{]+)|[(,] *(\w+) *:|\b(\w+) *(?:=>|<-)/g;
  return new Set([...lines.join("\n").matchAll(shape)].map((found) => found[1] ?? found[2] ?? found[3]));
}

/** A block with a mistake in it is still code, so that the mistake is reported. `defined` holds the names so far. */
export function isCodeBlock(block: string[], defined: ReadonlySet<string>): boolean {
  const lines = block.map((line) => line.trim()).filter((line) => line !== "");
  if (lines.some((line) => DEFINITION.test(line))) return true;
  if (SHELL_OUTPUT.some((shape) => shape.test(lines[0]))) return false;
  if (lines.some((line) => IMPORT.test(line)) || OTHER_CODE.some((shape) => shape.test(lines[0]))) return true;
  // `Test Error = 0.1` happens to parse, so a first word must be a name that the write-up has defined.
  const word = /^[A-Za-z_\u00c0-\u024f][\w\u00c0-\u024f]*/.exec(lines[0])?.[0];
  if (word !== undefined && !defined.has(word) && !/^print/.test(word)) return false;
  return parse(block.join("\n")).problems.every((problem) => problem.incomplete);
}
