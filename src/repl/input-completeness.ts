/** Decides what Enter does with an input at the prompt. */
import { scan } from "./highlight.ts";

/** The parser loads after the first prompt has been shown. */
async function isIncomplete(text: string): Promise<boolean> {
  const split = await import("../../grammar/scala/split.ts");
  return split.isIncomplete(split.opensWithSelection(text) ? `res${text}` : text);
}

/** For `name?`, the code that is asked about. */
export function subjectOfQuestion(text: string): string | undefined {
  const input = text.trimEnd();
  const asks = /[\w)\]`\u00c0-\uffff]\?\??$/.test(input) && !/^\s*[:%]/.test(input);
  return asks && scan(input).at(-1)?.kind === "plain" ? input.replace(/\?+$/, "") : undefined;
}

export async function isReady(text: string): Promise<boolean> {
  // Two empty lines give up on an unfinished statement, and its error says what was missing.
  if (text.trim() === "" || /\n[ \t]*\n[ \t]*$/.test(text)) return true;
  if (text.startsWith("%%")) return /\n[ \t]*$/.test(text);
  const code = /^\s*(?::type|:time|%time)\s(.*)$/s.exec(text)?.[1];
  if (code === undefined && /^\s*[:%][a-zA-Z].*$/.test(text)) return true;
  return subjectOfQuestion(text) !== undefined || !(await isIncomplete(code ?? text));
}
