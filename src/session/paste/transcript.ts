/** Reads the inputs out of a shell transcript. */
import type { SourceStatement } from "../outcome.ts";

const PROMPT = /^scala>(?: |$)/;
const CONTINUATION = /^ {5}\| ?/;
/** Copying by hand shifts the prompts. */
const LOOSE_PROMPT = /^\s*scala> ?/;
const LOOSE_CONTINUATION = /^\s+\|(?: |$)/;

export function isPrompted(line: string): boolean {
  return LOOSE_PROMPT.test(line);
}

export function startsWithPrompt(lines: string[]): boolean {
  return isPrompted(lines.find((line) => line.trim() !== "") ?? "");
}

/** The literal reading: prompts alone decide where statements end. */
export function promptedStatements(lines: string[], origin: string): SourceStatement[] {
  const statements: SourceStatement[] = [];
  for (let index = 0; index < lines.length; index++) {
    if (!PROMPT.test(lines[index])) continue;
    const line = index + 1;
    let text = lines[index].replace(PROMPT, "");
    while (CONTINUATION.test(lines[index + 1] ?? "")) text += `\n${lines[++index].replace(CONTINUATION, "")}`;
    statements.push({ text, origin, line });
  }
  return statements;
}

/** The same lines with prompts removed and output blanked. */
export function promptedCode(lines: string[]): string[] {
  let inInput = false;
  return lines.map((line) => {
    const prompt = LOOSE_PROMPT.exec(line) ?? (inInput ? LOOSE_CONTINUATION.exec(line) : null);
    inInput = prompt !== null;
    return prompt ? line.slice(prompt[0].length) : "";
  });
}
