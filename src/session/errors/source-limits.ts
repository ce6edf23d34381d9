/** Refuses at once a source that would take minutes to parse. */
import { tokenize } from "../../../grammar/scala/lexer/lexer.ts";
import { closers, isCloser } from "../../../grammar/scala/lexer/tokens.ts";
import type { Failure } from "../interface/outcome.ts";
import { rejection } from "./report.ts";

const MOST_CHARACTERS = 5_000_000;
const DEEPEST_BRACKETS = 1000;

function tooDeepAt(text: string): number | undefined {
  if (text.split(/[([{]/, DEEPEST_BRACKETS + 2).length <= DEEPEST_BRACKETS + 1) return undefined;
  let depth = 0;
  for (const { tokenType, startOffset } of tokenize(text)) {
    if (isCloser(tokenType) && depth > 0) depth--;
    else if (closers.has(tokenType) && ++depth > DEEPEST_BRACKETS) return startOffset;
  }
  return undefined;
}

export function excessIn(text: string, origin: string, line: number): Failure | undefined {
  const refusal = (start: number, message: string, hint: string): Failure =>
    rejection({ text: text.slice(0, start + 80), origin, line }, [{ span: { start, end: start + 1 }, message, hint }]);
  if (text.length > MOST_CHARACTERS) {
    const message = `this source has more than ${MOST_CHARACTERS.toLocaleString("en")} characters`;
    return refusal(0, message, "Keep data in a file, and read it.");
  }
  const at = tooDeepAt(text);
  if (at === undefined) return undefined;
  return refusal(at, `this source is nested too deeply: the limit is ${DEEPEST_BRACKETS} brackets`, "Name the parts.");
}
