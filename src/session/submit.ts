/** Takes a submission down the road: paste, then evaluate statement by statement. */
import { host } from "../scala/runtime/host.ts";
import { endAllJobs } from "../scala/runtime/progress.ts";
import { answerQuery } from "./assist/query.ts";
import { isCommand, performCommand } from "./commands.ts";
import type { Evaluator } from "./evaluator.ts";
import type { Outcome, SourceStatement } from "./outcome.ts";
import { paste } from "./paste/paste.ts";
import { closingCalls, meantBy } from "./paste/sequence.ts";
import { corrections } from "./report.ts";
import type { Ending, SessionEvent, Submission } from "./session.ts";

/** What lasts from one submission to the next. */
export interface SessionState {
  readonly evaluator: Evaluator;
  /** The statements of the last input that were rejected or never reached. */
  notRun: SourceStatement[];
}

/** One submission under way. A method returns an ending only when the submission must stop. */
export class Run {
  failures = 0;
  /** The code that has been run, and the part of it that failed. */
  readonly given: SourceStatement[] = [];
  readonly failed = new Set<SourceStatement>();
  private hasCode = false;

  constructor(
    readonly state: SessionState,
    readonly submission: Submission,
    readonly emit: (event: SessionEvent) => void,
  ) {}

  statements(statements: readonly SourceStatement[], fixes: boolean): Ending | undefined {
    for (const [i, statement] of statements.entries()) {
      const isLast = i === statements.length - 1;
      const ending = isCommand(statement) ? performCommand(statement, this) : this.code(statement, fixes, isLast);
      if (!ending) continue;
      this.state.notRun = [...this.state.notRun, ...statements.slice(i + 1).filter((later) => !isCommand(later))];
      return ending;
    }
    return undefined;
  }

  /** Reports the outcome of the statement that was last announced. */
  conclude(outcome: Outcome): Ending | undefined {
    endAllJobs();
    this.emit({ kind: "outcome", outcome });
    if (outcome.kind === "exited" || outcome.kind === "interrupted") return outcome;
    if (outcome.kind === "done") return undefined;
    this.failures++;
    return this.submission.stopsAtFailure ? { kind: "finished", failures: this.failures } : undefined;
  }

  private code(written: SourceStatement, fixes: boolean, isLast: boolean): Ending | undefined {
    const { echo } = this.submission;
    const pictures = isLast || this.submission.pictures === "charts" ? this.submission.pictures : undefined;
    if (!this.hasCode) this.state.notRun = [];
    this.hasCode = true;
    for (const statement of this.readings(written, fixes)) {
      this.given.push(statement);
      this.emit({ kind: "statement", text: statement.text });
      const outcome = this.state.evaluator.evaluate(statement, { echo, pictures });
      if (outcome.kind === "rejected") this.state.notRun.push(statement);
      if (outcome.kind !== "done") this.failed.add(statement);
      const ending = this.conclude(outcome);
      if (ending) return ending;
    }
    return undefined;
  }

  /** Lazy, since a correction depends on what has run before it. */
  private *readings(written: SourceStatement, fixes: boolean): Generator<SourceStatement> {
    for (const meant of meantBy(written, (text) => this.state.evaluator.compiles(text)))
      yield* fixes ? this.corrected(meant) : [meant];
  }

  /** The imports that a statement lacks, and then the statement itself, mended. */
  private corrected(statement: SourceStatement): SourceStatement[] {
    const repair = this.state.evaluator.repair(statement);
    for (const { line, text } of corrections(statement, repair))
      host.note(`${statement.origin}:${line}: fixed: ${text}`);
    return [...repair.imports.map((path) => `import ${path}`), repair.text].map((text) => ({ ...statement, text }));
  }
}

export function submit(state: SessionState, submission: Submission, emit: (event: SessionEvent) => void): Ending {
  endAllJobs();
  if (submission.query) return answerQuery(state.evaluator.assistant(), submission.text, submission.query);
  host.settings.scriptFolder = submission.folder;
  const { statements, notes } = paste(submission.text, submission.origin, (name) => state.evaluator.compiles(name));
  for (const note of notes) host.note(note);
  const run = new Run(state, submission, emit);
  return (
    run.statements(statements, submission.fixes === true) ??
    run.statements(closingCalls(submission, run.given, run.failed), false) ?? {
      kind: "finished",
      failures: run.failures,
    }
  );
}
