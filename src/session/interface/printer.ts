/** Prints a session's events as plain text: what the code prints, the shell's echo, or a whole transcript. */

import { platform } from "../../platform/platform.ts";
import { encodable } from "../../scala/runtime/surrogates.ts";
import type { Outcome } from "./outcome.ts";
import type { SessionEvent, SessionSettings, Stream } from "./session.ts";

export const PROMPT = "scala> ";
export const CONTINUATION = "     | ";

/** "output" keeps errors off standard output; "prompt" adds echoes; "transcript" adds the statements too. */
export type PrintStyle = "output" | "prompt" | "transcript";

/** The settings of a session that prints on this process's own streams. */
export const printingHere = (settings: SessionSettings): SessionSettings => ({
  ...settings,
  terminals: { stdout: platform().system.isTerminal("stdout"), stderr: platform().system.isTerminal("stderr") },
});

export class Printer {
  private atLineStart = true;
  private hasPrinted = false;

  constructor(
    private readonly style: PrintStyle,
    private readonly write: (stream: Stream, text: string) => void,
    private readonly paintError: (report: string) => string = (report) => report,
  ) {}

  on(event: SessionEvent): void {
    if (event.kind === "output") this.print(event.stream, event.text);
    else if (event.kind === "outcome") this.printOutcome(event.outcome);
    else if (event.kind === "display") this.print("stdout", `${event.data["text/plain"]}\n`);
    else if (event.kind === "page") this.print("stdout", `${event.text}\n`);
    else if (event.kind === "statement" && this.style === "transcript") {
      this.print("stdout", `${PROMPT}${event.text.replaceAll("\n", `\n${CONTINUATION}`)}\n`);
    }
  }

  /** Ends the current line, and leaves a blank one after a statement that printed anything. */
  endStatement(): void {
    if (this.style === "output" || !this.hasPrinted) return;
    this.write("stdout", this.atLineStart ? "\n" : "\n\n");
    this.atLineStart = true;
    this.hasPrinted = false;
  }

  private printOutcome(outcome: Outcome): void {
    if (outcome.kind === "done" && outcome.echo) this.print("stdout", `${outcome.echo}\n`);
    if (outcome.kind === "done" && outcome.picture) this.print("stdout", `${outcome.picture["text/plain"]}\n`);
    if ("report" in outcome) {
      const report = `${this.paintError(outcome.report)}\n`;
      if (this.style === "output") this.print("stderr", report);
      else this.print("stdout", this.atLineStart ? report : `\n${report}`);
    }
    this.endStatement();
  }

  private print(stream: Stream, text: string): void {
    this.write(stream, encodable(text));
    if (stream === "stderr") return;
    this.atLineStart = text.endsWith("\n");
    this.hasPrinted = true;
  }
}
