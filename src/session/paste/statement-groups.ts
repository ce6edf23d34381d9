/** Joins runs of statements that must be compiled together. */
import type { SourceStatement } from "../interface/outcome.ts";

/**
 * `reach` gives the index of the furthest statement that one needs. `finish` gets each run of several as one statement,
 * then its parts and its last line.
 */
export function joinRuns<S extends SourceStatement>(
  statements: readonly S[],
  lines: readonly string[],
  reach: (index: number) => number,
  finish: (whole: S, parts: S[], end: number) => S,
): S[] {
  const joined: S[] = [];
  for (let first = 0, last = 0; first < statements.length; first = ++last) {
    for (let index = first; index <= last; index++) last = Math.max(last, reach(index));
    const head = statements[first];
    if (last === first) {
      joined.push(head);
      continue;
    }
    const end = statements[last].line + statements[last].text.split("\n").length - 1;
    const whole = { ...head, text: lines.slice(head.line - 1, end).join("\n") };
    joined.push(finish(whole, statements.slice(first, last + 1), end));
  }
  return joined;
}
