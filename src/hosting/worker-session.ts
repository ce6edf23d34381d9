/** A session whose evaluator is a worker thread of this process. */

import { MessageChannel, type MessagePort, type Worker } from "node:worker_threads";
import { removeStaleSpillFolders } from "../platform/spill-folders.ts";
import { heapLimitMb, MB, processLimitMb } from "../scala/runtime/memory-limit.ts";
import type { Ending, Listener, Session, SessionSettings, Submission } from "../session/interface/session.ts";
import { takeThread } from "./evaluator-thread.ts";
import { OutboxReader, outboxMemory } from "./outbox.ts";
import {
  type Answer,
  movePhase,
  Phase,
  type Report,
  Signal,
  type WorkerRequest,
  type WorkerSetup,
} from "./protocol.ts";
import { terminateExecution } from "./terminate.ts";

const DRAIN_EVERY_MS = 15;
const PATIENCE_WITH_COMPILER_MS = 2000;

interface Thread {
  readonly worker: Worker;
  readonly port: MessagePort;
  readonly outbox: OutboxReader<Report>;
  readonly signals: Int32Array;
  /** Why it ended, or is about to. */
  lossReason: string;
}

const outOfMemory = (limit: number): string =>
  `the session ran out of memory (its limit is ${limit} MB); data too large for this machine can go to a real Spark with --remote`;

function crashReason(error: NodeJS.ErrnoException): string {
  if (error.code === "ERR_WORKER_OUT_OF_MEMORY") return outOfMemory(heapLimitMb());
  return `an internal error ended the session: ${(process.env.KINDLING_DEBUG && error.stack) || error.message}`;
}

export class WorkerSession implements Omit<Session, "complete" | "inspect"> {
  private thread?: Thread;
  private current?: { readonly listener: Listener; end(ending: Ending): void };

  /** While `isCongested`, output stays in the outbox, and the evaluator waits once that is full. */
  constructor(
    private readonly settings: SessionSettings,
    private readonly isCongested: () => boolean = () => false,
  ) {
    this.start();
  }

  run(submission: Submission, listener: Listener): Promise<Ending> {
    const thread = this.thread ?? this.start();
    return new Promise((resolve) => {
      const timer = setInterval(() => {
        if (!this.isCongested()) this.drain(thread);
        if (!this.current || process.memoryUsage.rss() <= processLimitMb() * MB) return;
        thread.lossReason = outOfMemory(processLimitMb());
        void thread.worker.terminate();
      }, DRAIN_EVERY_MS);
      const end = (ending: Ending): void => {
        clearInterval(timer);
        this.current = undefined;
        resolve(ending);
      };
      this.current = { listener, end };
      Atomics.store(thread.signals, Signal.interruptWaits, 0);
      Atomics.store(thread.signals, Signal.phase, Phase.queued);
      thread.worker.postMessage({ kind: "run", submission } satisfies WorkerRequest);
    });
  }

  interrupt(): void {
    this.interruptWhenSafe(performance.now() + PATIENCE_WITH_COMPILER_MS);
  }

  private interruptWhenSafe(deadline: number): void {
    const { thread, current } = this;
    if (!thread || !current || movePhase(thread.signals, Phase.queued, Phase.idle)) return;
    const stops = (phase: number): boolean => movePhase(thread.signals, phase, Phase.stopping);
    if (!stops(Phase.running) && !(performance.now() > deadline && stops(Phase.compiling))) {
      const phase = Atomics.load(thread.signals, Signal.phase);
      if (phase === Phase.idle || phase === Phase.stopping) return;
      Atomics.store(thread.signals, Signal.interruptWaits, 1);
      setTimeout(() => this.current === current && this.interruptWhenSafe(deadline), 1);
      return;
    }
    void terminateExecution(thread.worker).then(() => {
      if (this.current !== current) return;
      this.drain(thread);
      thread.outbox.dropUnrecorded();
      thread.worker.postMessage({ kind: "unwind" } satisfies WorkerRequest);
      current.end({ kind: "interrupted" });
    });
  }

  async close(): Promise<void> {
    const worker = this.thread?.worker;
    if (!worker) return;
    const exited = new Promise((resolve) => worker.once("exit", resolve));
    if (this.current) void worker.terminate();
    else worker.postMessage({ kind: "close" } satisfies WorkerRequest);
    await exited;
  }

  private start(): Thread {
    const { port1: port, port2 } = new MessageChannel();
    const signals = new Int32Array(new SharedArrayBuffer(12));
    const setup: WorkerSetup = { settings: this.settings, outbox: outboxMemory(), port: port2, signals };
    const worker = takeThread();
    worker.postMessage(setup, [port2]);
    removeStaleSpillFolders();
    const thread: Thread = {
      worker,
      port,
      signals,
      outbox: new OutboxReader(setup.outbox, port),
      lossReason: "the session ended unexpectedly",
    };
    worker.on("message", () => this.isCongested() || this.drain(thread));
    worker.on("error", (error) => {
      thread.lossReason = crashReason(error);
    });
    worker.on("exit", () => {
      this.drain(thread);
      this.thread = undefined;
      this.current?.end({ kind: "crashed", reason: thread.lossReason });
    });
    this.thread = thread;
    return thread;
  }

  private drain(thread: Thread): void {
    thread.outbox.drain(
      (stream, text) => this.current?.listener.on({ kind: "output", stream, text }),
      (report) => {
        if (report.kind === "ended") this.current?.end(report.ending);
        else if (report.kind === "record") this.current?.listener.record?.(report.entry);
        else if (report.kind === "readLine") void this.answer(thread, report.id);
        else this.current?.listener.on(report);
      },
    );
  }

  private async answer({ port, signals }: Thread, id: number): Promise<void> {
    const line = (await this.current?.listener.readLine()) ?? null;
    port.postMessage({ kind: "answer", id, line } satisfies Answer);
    Atomics.add(signals, Signal.answers, 1);
    Atomics.notify(signals, Signal.answers);
  }
}
