/** Takes a submission down the road: paste, then evaluate statement by statement. */

import { host } from "../../scala/runtime/host.ts";
import { endAllJobs } from "../../scala/runtime/progress.ts";
import { rollBackInterrupted } from "../../scala/runtime/rollback.ts";
import { terminalSafe } from "../../scala/runtime/terminal-text.ts";
import { corrections } from "../errors/report.ts";
import { excessIn } from "../errors/source-limits.ts";
import type { CriticalSections } from "../evaluator/critical-sections.ts";
import type { Evaluator } from "../evaluator/evaluator.ts";
import type { Journal, JournalEntry } from "../interface/journal.ts";
import type { Outcome, SourceStatement } from "../interface/outcome.ts";
import type { Ending, SessionEvent, Stream, Submission } from "../interface/session.ts";
import { isNotebook } from "../paste/notebook.ts";
import { paste } from "../paste/paste.ts";
import { isCommand, performCommand } from "./commands.ts";
import { closingCalls, meantBy } from "./late-guesses.ts";
import { answerQuery } from "./query.ts";

/** What lasts from one submission to the next. */
export interface SessionState {
  evaluator: Evaluator;
  /** For `:reset`. */
  newEvaluator(): Evaluator;
  readonly criticalSections: CriticalSections;
  send(event: SessionEvent): void;
  readonly journal: Journal;
  /** Adds to the journal, and to the front end's copy. */
  record(entry: JournalEntry): void;
  isSilent: boolean;
  /** The files of `-i` that have yet to run. */
  readonly startFiles: string[];
  /** The statements of the last input that were rejected or never reached. */
  notRun: SourceStatement[];
}

function inertOutcome(outcome: Outcome, reportStream: Stream): Outcome {
  if (outcome.kind === "done") return { ...outcome, echo: terminalSafe(outcome.echo) };
  return "report" in outcome ? { ...outcome, report: terminalSafe(outcome.report, reportStream) } : outcome;
}

/** One submission under way. A method returns an ending only when the submission must stop. */
export class SubmissionRun {
  failures = 0;
  /** The code that has been run, and the part of it that failed. */
  readonly given: SourceStatement[] = [];
  readonly failed = new Set<SourceStatement>();
  /** How many commands, such as `:load`, the running statement is inside. */
  depth = 0;
  isReplaying = false;
  private isStarting = false;
  private hasCode = false;

  constructor(
    readonly state: SessionState,
    readonly submission: Submission,
  ) {}

  get echoes(): boolean {
    return this.submission.echo && !this.state.isSilent && !this.isStarting;
  }

  /** Runs the files of `-i`, with no echo. */
  start(): Ending | undefined {
    const loads = this.state.startFiles.splice(0).map((file) => ({ text: `:load ${file}`, origin: "-i", line: 1 }));
    this.isStarting = true;
    const ending = this.nested(() => this.statements(loads, false));
    this.isStarting = false;
    return ending;
  }

  /** Runs a text that starts on line `firstLine` of `origin`. */
  source(text: string, origin: string, firstLine = 1): Ending | undefined {
    // A notebook is mostly its saved outputs.
    const excess = isNotebook(origin)
      ? undefined
      : this.state.criticalSections.whileCompiling(() => excessIn(text, origin, firstLine));
    if (excess) return this.conclude(excess);
    const { statements, notes } = this.state.criticalSections.whileCompiling(() =>
      paste(text, origin, (name) => this.state.evaluator.compiles(name)),
    );
    for (const note of notes) host.note(note);
    const placed = statements.map((statement) => ({ ...statement, line: statement.line + firstLine - 1 }));
    return this.statements(placed, this.submission.fixes === true);
  }

  /** The statements that `work` runs belong to the command that was last announced, and their echoes are its output. */
  nested(work: () => Ending | undefined): Ending | undefined {
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }

  announce({ text }: SourceStatement): void {
    if (this.depth > 0) return;
    this.state.send({ kind: "statement", text });
    this.state.record({ kind: "typed", text });
  }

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
  conclude(given: Outcome): Ending | undefined {
    endAllJobs();
    const outcome = inertOutcome(given, this.submission.echo ? "stdout" : "stderr");
    if (this.depth === 0 || outcome.kind !== "done") this.state.send({ kind: "outcome", outcome });
    else if (outcome.picture) host.display(outcome.picture);
    else if (outcome.echo) host.out(`${outcome.echo}\n`);
    if (outcome.kind === "exited" || outcome.kind === "interrupted") return outcome;
    if (outcome.kind === "done") return undefined;
    this.failures++;
    return this.submission.stopsAtFailure ? { kind: "finished", failures: this.failures } : undefined;
  }

  private code(written: SourceStatement, fixes: boolean, isLast: boolean): Ending | undefined {
    const pictures = isLast || this.submission.pictures === "charts" ? this.submission.pictures : undefined;
    host.showsImages = this.submission.pictures === "all";
    if (!this.hasCode) this.state.notRun = [];
    this.hasCode = true;
    for (const reading of this.readings(written, fixes)) {
      this.announce(reading);
      const statement = { ...reading, text: this.state.evaluator.withReceiver(reading.text) };
      if (!this.isReplaying) this.given.push(statement);
      const outcome = this.state.evaluator.evaluate(statement, { echo: this.echoes, pictures });
      if (outcome.kind === "done" && !this.isReplaying)
        this.state.record({ kind: "succeeded", statement, folder: host.settings.scriptFolder });
      if (outcome.kind === "rejected") this.state.notRun.push(statement);
      if (outcome.kind !== "done") this.failed.add(statement);
      const ending = this.conclude(outcome);
      if (ending) return ending;
    }
    return undefined;
  }

  /** Lazy, since a correction depends on what has run before it. */
  private *readings(written: SourceStatement, fixes: boolean): Generator<SourceStatement> {
    for (const meant of meantBy(written, this.state.evaluator)) yield* fixes ? this.corrected(meant) : [meant];
  }

  /** The imports that a statement lacks, and then the statement itself, mended. */
  private corrected(statement: SourceStatement): SourceStatement[] {
    const repair = this.state.evaluator.repair(statement);
    for (const { line, text } of corrections(statement, repair))
      host.note(`${statement.origin}:${line}: fixed: ${text}`);
    return [...repair.imports.map((path) => `import ${path}`), repair.text].map((text) => ({ ...statement, text }));
  }
}

export function submit(state: SessionState, submission: Submission): Ending {
  endAllJobs();
  rollBackInterrupted();
  if (submission.query) return answerQuery(state.evaluator, submission.text, submission.query);
  host.settings.scriptFolder = submission.folder;
  const run = new SubmissionRun(state, submission);
  return (
    run.start() ??
    run.source(submission.text, submission.origin) ??
    run.statements(closingCalls(submission, run.given, run.failed), false) ?? {
      kind: "finished",
      failures: run.failures,
    }
  );
}
