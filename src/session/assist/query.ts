/** Answers a front end's question about unfinished code. */
import type { Ending, Submission } from "../session.ts";
import type { Assistant } from "./assistant.ts";

export function answerQuery(
  assistant: Assistant,
  text: string,
  { kind, cursor }: NonNullable<Submission["query"]>,
): Ending {
  try {
    return { kind: "finished", failures: 0, answer: assistant[kind](text, cursor) };
  } catch (error) {
    // Half-written code that the typer cannot follow has no answer; it must not cost the session.
    if (process.env.KINDLING_DEBUG) throw error;
    return { kind: "finished", failures: 1 };
  }
}
