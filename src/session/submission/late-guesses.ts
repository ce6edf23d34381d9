/** The guesses about a paste that depend on what its earlier statements have defined, and so wait until those have run. */
import { host } from "../../scala/runtime/host.ts";
import type { Evaluator } from "../evaluator/evaluator.ts";
import type { SourceStatement } from "../interface/outcome.ts";
import type { Submission } from "../interface/session.ts";
import { entryPoints } from "../paste/entry-point.ts";
import { isLiteral } from "../paste/paste.ts";
import type { PastedStatement } from "../paste/statements.ts";

/** The statement itself, unless it does not compile and has another reading. A line that we cannot run is never left out. */
export function meantBy(statement: PastedStatement, evaluator: Evaluator): SourceStatement[] {
  const { otherwise, text } = statement;
  if (!otherwise || evaluator.compiles(text)) return [statement];
  const lineAt = (offset: number): number => text.slice(0, offset).split("\n").length - 1;
  if (evaluator.lacksIn(text).some((offset) => otherwise.leftOut.includes(lineAt(offset)))) return [statement];
  for (const note of otherwise.notes) host.note(note);
  return otherwise.statements;
}

/** The call of a `main` that the statements left uncalled, if it is to be made; or else a note on how to make it. */
export function closingCalls(
  { origin, callsMain }: Submission,
  given: SourceStatement[],
  failed: ReadonlySet<SourceStatement>,
): SourceStatement[] {
  if (isLiteral(origin)) return [];
  return entryPoints(given, host.settings.scriptArguments).flatMap(({ statement, call, isAlone }) => {
    if (failed.has(statement)) return [];
    if (callsMain && isAlone) {
      host.note(`${origin}: nothing calls its main, so ${call} is run`);
      return [{ text: call, origin: statement.origin, line: statement.line }];
    }
    host.note(`${origin}: nothing has called main; to run it, enter ${call}`);
    return [];
  });
}
