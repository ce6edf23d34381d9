/** What a session has been given and what it has run. A front end keeps a copy, which outlives the evaluator. */
import type { SourceStatement } from "./outcome.ts";

export interface Succeeded {
  readonly statement: SourceStatement;
  /** The folder of its script. */
  readonly folder?: string;
}

export type JournalEntry =
  | { readonly kind: "typed"; readonly text: string }
  | ({ readonly kind: "succeeded" } & Succeeded)
  | { readonly kind: "reset" };

const MOST_TYPED = 1000;

export class Journal {
  /** The latest statements and commands, the oldest first. */
  readonly typed: string[] = [];
  /** What `:replay` runs and `:save` writes. */
  succeeded: Succeeded[] = [];

  add(entry: JournalEntry): void {
    if (entry.kind === "reset") this.succeeded = [];
    else if (entry.kind === "succeeded") this.succeeded.push(entry);
    else if (this.typed.push(entry.text) > MOST_TYPED) this.typed.shift();
  }

  /** The entries that make another journal like this one. */
  entries(): JournalEntry[] {
    return [
      ...this.typed.map((text) => ({ kind: "typed" as const, text })),
      ...this.succeeded.map((each) => ({ ...each, kind: "succeeded" as const })),
    ];
  }
}
