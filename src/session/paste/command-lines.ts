/** Cuts commands and magics out of code, before their arguments can be mistaken for Scala. */
import { isIncomplete, splitStatements } from "../../../grammar/scala/split.ts";
import type { SourceStatement } from "../interface/outcome.ts";

/** No Scala statement starts with a colon and a word. Other kernels' magics are stray lines. */
export const COMMAND = /^\s*(:[a-z]+|%%?(?:sql|time)\b)(.*)$/s;

const TAKES_THE_REST = /^\s*(?:%%|%sql\s*$)/;
const TAKES_CODE = /^\s*(?::t[a-z]*|%time)\s(.*)$/s;

function endsOpen(lines: readonly string[]): boolean {
  const code = lines.join("\n");
  return code.trim() !== "" && isIncomplete(code.slice(splitStatements(code).at(-1)?.start));
}

/** A cell magic takes the rest of the text that it opens, and further down the lines up to an empty one. */
function endOfCommand(lines: readonly string[], start: number): number {
  const takesTheRest = TAKES_THE_REST.test(lines[start]);
  if (takesTheRest && lines.findIndex((line) => line.trim() !== "") === start) return lines.length;
  const goesOn = (end: number): boolean => {
    if (takesTheRest) return lines[end].trim() !== "";
    const code = TAKES_CODE.exec(lines.slice(start, end).join("\n"))?.[1].trim();
    return !!code && isIncomplete(code);
  };
  let end = start + 1;
  while (end < lines.length && goesOn(end)) end++;
  return end;
}

/** In `code`, the commands' lines are blank. */
export function takeCommands(
  lines: readonly string[],
  origin: string,
): { code: string[]; commands: SourceStatement[] } {
  const code = [...lines];
  const commands: SourceStatement[] = [];
  for (let at = 0, from = 0; at < lines.length; at = Math.max(at + 1, from)) {
    if (!COMMAND.test(lines[at]) || endsOpen(lines.slice(from, at))) continue;
    from = endOfCommand(lines, at);
    commands.push({ text: lines.slice(at, from).join("\n").trimEnd(), origin, line: at + 1 });
    code.fill("", at, from);
  }
  return { code, commands };
}
