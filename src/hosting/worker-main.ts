/** The evaluator's thread: connects `host` to the outbox, and runs each submission that it is sent. */

import { join } from "node:path";
import { type MessagePort, parentPort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { host } from "../scala/runtime/host.ts";
import { endProgress } from "../scala/runtime/progress.ts";
import { inert } from "../scala/runtime/terminal-text.ts";
import { undoInterrupted } from "../scala/runtime/unwinding.ts";
import { interrupts, type Shelter } from "../session/evaluator/critical-sections.ts";
import { Evaluator } from "../session/evaluator/evaluator.ts";
import { Journal } from "../session/interface/journal.ts";
import { checkedAddress, eventWithoutTokens, withoutTokens } from "../session/interface/secrets.ts";
import type { Ending, Submission } from "../session/interface/session.ts";
import { type SessionState, submit } from "../session/submission/submit.ts";
import { OutboxWriter } from "./outbox.ts";
import {
  type Answer,
  movePhase,
  Phase,
  type Report,
  Signal,
  type WorkerRequest,
  type WorkerSetup,
} from "./protocol.ts";

const mainThread = parentPort as MessagePort;
const wake = (): void => mainThread.postMessage(null);

function serve({ settings, outbox: memory, port, signals }: WorkerSetup): void {
  const outbox = new OutboxWriter<Report>(memory, port, wake);
  let questions = 0;

  function readLine(): string | null {
    const id = ++questions;
    outbox.send({ kind: "readLine", id });
    wake();
    for (;;) {
      const seen = Atomics.load(signals, Signal.answers);
      const answer: Answer | undefined = receiveMessageOnPort(port)?.message;
      if (answer?.id === id) return answer.line;
      if (!answer) Atomics.wait(signals, Signal.answers, seen);
    }
  }

  /** Never returns: the main thread is about to unwind this stack. */
  function awaitInterrupt(): never {
    for (;;) Atomics.wait(signals, Signal.phase, Atomics.load(signals, Signal.phase));
  }

  function shelter(phase: number): Shelter {
    return (work) => {
      if (!movePhase(signals, Phase.running, phase))
        return Atomics.load(signals, Signal.phase) === Phase.stopping ? awaitInterrupt() : work();
      try {
        return work();
      } finally {
        if (!movePhase(signals, phase, Phase.running) || Atomics.load(signals, Signal.interruptWaits)) awaitInterrupt();
      }
    };
  }

  interrupts.whileLoading = shelter(Phase.loading);
  interrupts.whileCompiling = shelter(Phase.compiling);
  Object.assign(host.settings, settings);
  if (settings.remote) checkedAddress(settings.remote);
  host.out = (text) => {
    endProgress();
    outbox.print("stdout", withoutTokens(text));
  };
  host.err = (text) => outbox.print("stderr", withoutTokens(text));
  host.note = (text) => host.err(`note: ${inert(text, "stderr")}\n`);
  host.display = (data) => outbox.send({ kind: "display", data });
  host.progress = (progress) => outbox.send(progress ? { kind: "progress", ...progress } : { kind: "progressEnd" });
  host.flush = wake;
  host.readLine = readLine;
  host.startPoolThread = (setup) =>
    interrupts.whileLoading(() => {
      // A thread that fails to start claims no task, so the evaluator does them all.
      new Worker(join(__dirname, "pool.cjs"), { workerData: setup, transferList: [setup.port], env: process.env })
        .on("error", () => {})
        .unref();
    });
  const state: SessionState = {
    evaluator: new Evaluator(),
    notRun: [],
    journal: new Journal(),
    record(entry) {
      state.journal.add(entry);
      outbox.send({ kind: "record", entry });
    },
    isSilent: false,
    startFiles: [...(settings.startFiles ?? [])],
  };

  function run(submission: Submission): Ending {
    if (submission.journal) {
      for (const entry of submission.journal) state.journal.add(entry);
      // Their statements are in the journal, for `:replay`.
      state.startFiles.length = 0;
    }
    if (!movePhase(signals, Phase.queued, Phase.running)) return { kind: "interrupted" };
    const ending = submit(state, submission, (event) => outbox.send(eventWithoutTokens(event)));
    // An interrupt that is already on its way must find something to stop.
    while (!movePhase(signals, Phase.running, Phase.idle)) Atomics.wait(signals, Signal.phase, Phase.stopping);
    return ending;
  }

  mainThread.on("message", (request: WorkerRequest) => {
    if (request.kind === "close") process.exit();
    if (request.kind === "unwind") undoInterrupted();
    else outbox.send({ kind: "ended", ending: run(request.submission) });
    wake();
  });
}

mainThread.once("message", serve);
