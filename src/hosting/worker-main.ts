/** The evaluator's thread: gives a session the outbox, and runs each submission that it is sent. */

import { type MessagePort, parentPort, receiveMessageOnPort } from "node:worker_threads";
import { nodePlatform } from "../platform/node/node-platform.ts";
import { hideNodeWarnings } from "../platform/node/warnings.ts";
import { installPlatform, platform } from "../platform/platform.ts";
import { rollBackInterrupted } from "../scala/runtime/rollback.ts";
import { assembleSession } from "../session/assemble.ts";
import type { CriticalSection } from "../session/evaluator/critical-sections.ts";
import type { Ending, Submission } from "../session/interface/session.ts";
import { submit } from "../session/submission/submit.ts";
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

installPlatform(nodePlatform());
hideNodeWarnings();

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

  function criticalSection(phase: number): CriticalSection {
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

  const state = assembleSession(settings, {
    print: (stream, text) => outbox.print(stream, text),
    send: (event) => outbox.send(event),
    record: (entry) => outbox.send({ kind: "record", entry }),
    readLine,
    flush: wake,
    startPoolThread(setup) {
      // A thread that fails to start claims no task, so the evaluator does them all.
      platform().threads?.start("pool", setup, [setup.port]);
    },
    criticalSections: {
      whileLoading: criticalSection(Phase.loading),
      whileCompiling: criticalSection(Phase.compiling),
    },
  });

  function run(submission: Submission): Ending {
    if (submission.journal) {
      for (const entry of submission.journal) state.journal.add(entry);
      // Their statements are in the journal, for `:replay`.
      state.startFiles.length = 0;
    }
    if (!movePhase(signals, Phase.queued, Phase.running)) return { kind: "interrupted" };
    const ending = submit(state, submission);
    // An interrupt that is already on its way must find something to stop.
    while (!movePhase(signals, Phase.running, Phase.idle)) Atomics.wait(signals, Signal.phase, Phase.stopping);
    return ending;
  }

  mainThread.on("message", (request: WorkerRequest) => {
    if (request.kind === "close") process.exit();
    if (request.kind === "unwind") rollBackInterrupted();
    else outbox.send({ kind: "ended", ending: run(request.submission) });
    wake();
  });
}

mainThread.once("message", serve);
