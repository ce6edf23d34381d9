/** Answers a front end's question about unfinished code. */

import { platform } from "../../platform/platform.ts";
import type { Evaluator } from "../evaluator/evaluator.ts";
import type { Ending, Submission } from "../interface/session.ts";

export function answerQuery(
  evaluator: Evaluator,
  text: string,
  { kind, cursor }: NonNullable<Submission["query"]>,
): Ending {
  try {
    const code = evaluator.withReceiver(text);
    const added = code.length - text.length;
    const found = evaluator.assistant()[kind](code, cursor + added);
    const answer = typeof found === "object" ? { ...found, start: found.start - added, end: found.end - added } : found;
    return { kind: "finished", failures: 0, answer };
  } catch (error) {
    // Half-written code that the typer cannot follow has no answer; it must not cost the session.
    if (platform().system.variable("KINDLING_DEBUG")) throw error;
    return { kind: "finished", failures: 1 };
  }
}
