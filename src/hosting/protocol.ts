/** What the evaluator's thread, the session's process and the front end's process tell each other. */

import type { MessagePort } from "node:worker_threads";
import type { JournalEntry } from "../session/interface/journal.ts";
import type { Ending, SessionEvent, SessionSettings, Submission } from "../session/interface/session.ts";
import type { FrontEnd } from "./output-limit.ts";

export type Report =
  | SessionEvent
  | { readonly kind: "record"; readonly entry: JournalEntry }
  | { readonly kind: "readLine"; readonly id: number }
  | { readonly kind: "ended"; readonly ending: Ending };

/** The `id` tells an answer from a late one to a question that was interrupted. */
export interface Answer {
  readonly kind: "answer";
  readonly id: number;
  readonly line: string | null;
}

export type WorkerRequest =
  | { readonly kind: "run"; readonly submission: Submission }
  /** Follows an interrupt, so that work elsewhere, such as a server's job, stops too. */
  | { readonly kind: "unwind" }
  | { readonly kind: "close" };

export type ChildRequest =
  | { readonly kind: "start"; readonly settings: SessionSettings; readonly frontEnd: FrontEnd }
  | { readonly kind: "run"; readonly submission: Submission }
  | { readonly kind: "interrupt" }
  | Answer;

export interface WorkerSetup {
  readonly settings: SessionSettings;
  readonly outbox: SharedArrayBuffer;
  /** Reports go out through it, and answers come in. */
  readonly port: MessagePort;
  /** Shared, and indexed by `Signal`. */
  readonly signals: Int32Array;
}

export const Signal = { phase: 0, answers: 1, interruptWaits: 2 } as const;

/**
 * Both threads move the phase by compare-and-swap, so an interrupt either cancels a submission that has not started
 * or lands inside it, and never on the next one. It waits while the phase is `loading` or `compiling`.
 */
export const Phase = { idle: 0, queued: 1, running: 2, stopping: 3, loading: 4, compiling: 5 } as const;

export function movePhase(signals: Int32Array, from: number, to: number): boolean {
  return Atomics.compareExchange(signals, Signal.phase, from, to) === from;
}
