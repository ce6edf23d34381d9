/** Reads the inputs out of a shell transcript. */
import type { SourceStatement } from "../interface/outcome.ts";
import type { Note } from "./guess.ts";
import { isDeclaration, opensCode } from "./old-output.ts";
import { quotedLines } from "./stray-lines.ts";

const PROMPT = /^scala>(?: |$)/;
const CONTINUATION = /^ {5}\| ?/;
/** Copying by hand shifts the prompts. */
const LOOSE_PROMPT = /^\s*scala> ?/;
const LOOSE_CONTINUATION = /^\s+\|(?: |$)/;

export function isPrompted(line: string): boolean {
  return LOOSE_PROMPT.test(line);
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

/** The same lines with prompts removed and output blanked. What was typed under `:paste` has no prompts. */
export function promptedCode(lines: string[]): string[] {
  let inInput = false;
  let inPaste = false;
  return lines.map((line) => {
    if (/^\s*scala> *:pa(?:ste)?\s*$/.test(line)) {
      inPaste = true;
      return "";
    }
    inPaste &&= !isPrompted(line) && !line.includes("// Exiting paste mode");
    if (inPaste) return line;
    const prompt = LOOSE_PROMPT.exec(line) ?? (inInput ? LOOSE_CONTINUATION.exec(line) : null);
    inInput = prompt !== null;
    return prompt ? line.slice(prompt[0].length) : "";
  });
}

/** Takes a whole transcript, or a script in which some statements kept their prompts and output. */
export function withoutPrompts(lines: string[], note: Note): string[] {
  if (!lines.some(isPrompted)) return lines;
  const quoted = quotedLines(lines);
  const first = lines.findIndex((line, index) => isPrompted(line) && !quoted.has(index));
  if (first < 0) return lines;
  const prompted = promptedCode(lines);
  const isScript =
    lines.slice(0, first).some((line) => opensCode(line.trim()) && !/^\s*\/\//.test(line)) ||
    // The shell echoes imports, and indents the code that an error quotes.
    lines.some((line, index) => prompted[index] === "" && /^(?:va[lr]|def) [^:]*=/.test(line));
  if (!isScript) {
    note("this is a transcript, so only the lines after its prompts are run");
    return prompted;
  }
  note("left out the scala> prompts, and the output under them");
  let inOutput = false;
  return lines.map((line, index) => {
    if (quoted.has(index) && !inOutput) return line;
    if (isPrompted(line) || prompted[index] !== "") {
      inOutput = true;
      return prompted[index];
    }
    inOutput &&= line.trim() !== "" && !isDeclaration(line) && !/^(?:\/[/*]|[a-z]\w*(?:\.\w+)*\()/.test(line);
    return inOutput ? "" : line;
  });
}
