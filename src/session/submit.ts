/** Takes a submission down the road: paste, then evaluate statement by statement. */
import { host } from "../scala/runtime/host.ts";
import type { Evaluator } from "./evaluator.ts";
import { paste } from "./paste/paste.ts";
import type { Ending, SessionEvent, Submission } from "./session.ts";

export function submit(evaluator: Evaluator, submission: Submission, emit: (event: SessionEvent) => void): Ending {
  host.settings.scriptFolder = submission.folder;
  const { statements, notes } = paste(submission.text, submission.origin);
  for (const note of notes) host.note(note);
  let failures = 0;
  for (const statement of statements) {
    emit({ kind: "statement", text: statement.text });
    const outcome = evaluator.evaluate(statement, { echo: submission.echo });
    emit({ kind: "outcome", outcome });
    if (outcome.kind === "exited" || outcome.kind === "interrupted") return outcome;
    if (outcome.kind === "done") continue;
    failures++;
    if (submission.stopsAtFailure) break;
  }
  return { kind: "finished", failures };
}
