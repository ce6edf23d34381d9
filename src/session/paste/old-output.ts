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
