/** Shares the tasks of a job between the evaluator and a pool of threads, which starts only when the work pays for it. */

import { platform } from "../../platform/platform.ts";
import type { Port, Threads } from "../../platform/threads.ts";
import { host } from "../runtime/host.ts";
import { machineMb } from "../runtime/memory-limit.ts";
import { outsideTimeLimit } from "../runtime/preview.ts";
import { withRollback } from "../runtime/rollback.ts";
import { type Answer, claimTask, type Job, type Kernel } from "./job.ts";
import { sharedBytesMade } from "./shared-arrays.ts";

const MOST_THREADS = 8;
/** A thread takes about this long to start, so the pool waits until as much work has come. */
const START_MS = 40;
/** Handing a job over costs a good part of this. */
const LEAST_JOB_MS = 0.4;
/** Each thread has a heap and garbage of its own, for which a small machine has no room. */
const MB_FOR_A_THREAD = 384;

let setting: string | undefined;

/** Read once, since every job asks. */
function threadSetting(): string {
  setting ??= platform().system.variable("KINDLING_THREADS") ?? "";
  return setting;
}

/** For tests: the pool's threads do every task, so that each input and result has to cross. */
const isForced = (): boolean => threadSetting() === "pool";

let knownCount: number | undefined;

/** The threads that may work at once, the evaluator among them. */
export function threadCount(): number {
  knownCount ??= isForced()
    ? 3
    : Math.max(
        1,
        Math.floor(Number(threadSetting())) ||
          Math.min(platform().system.cores(), MOST_THREADS, Math.floor(machineMb() / MB_FOR_A_THREAD)),
      );
  return knownCount;
}

const answerCount = new Int32Array(new SharedArrayBuffer(4));
const ports: Port[] = [];
let offeredMs = 0;
let lastJob = 0;

function startThreads(threads: Threads): void {
  while (ports.length < threadCount() - 1) {
    const [ours, theirs] = threads.channel();
    host.startPoolThread?.({ port: theirs, answerCount });
    ports.push(ours);
  }
}

/** Says that about this much work is coming, so that the threads can start meanwhile. */
export function expectWork(milliseconds: number): void {
  offeredMs += milliseconds;
  if (offeredMs < START_MS && !isForced()) return;
  const { threads } = platform();
  if (threads && host.startPoolThread && ports.length < threadCount() - 1)
    outsideTimeLimit(() => startThreads(threads));
}

function newJob({ name }: { name: string }, input: unknown, count: number): Job {
  const next = new Int32Array(new SharedArrayBuffer(4));
  return { id: ++lastJob, kernel: name, input, count, next, sharedBytes: sharedBytesMade() };
}

const poolFault = ({ kernel }: Job, fault: string): Error =>
  new Error(`${kernel} fails on a thread of the pool alone: ${fault}`);

/** By job. The answers to any other job are dropped. */
const listeners = new Map<number, (answer: Answer) => void>();

function receive(): void {
  const { threads } = platform();
  for (const port of ports)
    for (let answer = threads?.receive<Answer>(port); answer; answer = threads?.receive<Answer>(port))
      listeners.get(answer.job)?.(answer);
}

/** `help` does other work instead of waiting, and gives whether there was any. */
function receiveUntil(isDone: () => boolean, help?: () => boolean): void {
  while (!isDone()) {
    const seen = Atomics.load(answerCount, 0);
    receive();
    if (!isDone() && !help?.()) Atomics.wait(answerCount, 0, seen);
  }
}

export interface Work {
  readonly count: number;
  /** A rough guess at what one thread would need for all the tasks. */
  readonly milliseconds: number;
  /** Called on the evaluator's thread with the number of tasks that have ended. */
  onProgress?(done: number): void;
}

/**
 * The result of each task, in order. Cut the work by the data alone, never by `threadCount`, wherever the cut can show in
 * a result. Large arrays in the input must come from `shared-arrays.ts`.
 */
export function runTasks<Input, Result>(kernel: Kernel<Input, Result>, input: Input, work: Work): Result[] {
  const { count, milliseconds, onProgress } = work;
  const isWorthIt = isForced() || (count > 1 && milliseconds >= LEAST_JOB_MS);
  if (isWorthIt) expectWork(milliseconds);
  const results = new Array<Result>(count);
  let done = 0;
  const finish = (task: number, result: Result): void => {
    results[task] = result;
    done++;
    onProgress?.(done);
  };
  if (!isWorthIt || ports.length === 0) {
    for (let task = 0; task < count; task++) finish(task, kernel.run(input, task));
    return results;
  }

  const job = newJob(kernel, input, count);
  const failed: number[] = [];
  let fault: string | undefined;
  listeners.set(job.id, (answer) => {
    if ("result" in answer) finish(answer.task, answer.result as Result);
    else {
      failed.push(answer.task);
      fault ??= answer.fault;
    }
  });
  const share = (): void => {
    for (const port of ports.slice(0, Math.max(1, count - 1))) port.postMessage(job);
    for (let task = isForced() ? count : claimTask(job); task < count; task = claimTask(job)) {
      try {
        results[task] = kernel.run(input, task);
      } catch {
        failed.push(task);
        continue;
      }
      finish(task, results[task]);
      if (onProgress) receive();
    }
    receiveUntil(() => done + failed.length === count);
  };
  withRollback(share, () => {
    Atomics.store(job.next, 0, count);
    listeners.delete(job.id);
  });
  listeners.delete(job.id);
  // In order, so that the same fault is reported on any number of threads.
  for (const task of failed.sort((a, b) => a - b)) finish(task, kernel.run(input, task));
  if (fault) throw poolFault(job, fault);
  return results;
}

/** A task that a thread may do before its result is wanted. If none has begun it by then, the evaluator does it. */
export class BackgroundTask<Input, Result> {
  /** Set while a thread may claim the task or is doing it. */
  private offered: Job | undefined;
  private outcome: { result: Result } | undefined;
  private fault: Error | undefined;

  constructor(
    private readonly kernel: Kernel<Input, Result>,
    private readonly input: Input,
  ) {}

  /** Does nothing unless `expectWork` has started the pool. */
  offer(): void {
    if (ports.length === 0) return;
    const job = newJob(this.kernel, this.input, 1);
    listeners.set(job.id, (answer) => {
      if ("result" in answer) this.outcome = { result: answer.result as Result };
      else if (answer.fault) this.fault = poolFault(job, answer.fault);
      this.close(job);
    });
    ports[job.id % ports.length].postMessage(job);
    this.offered = job;
  }

  /** Takes the offer back, and gives whether that was in time. */
  withdraw(): boolean {
    if (!this.offered || isForced() || claimTask(this.offered) > 0) return false;
    this.close(this.offered);
    return true;
  }

  /** Rather than wait for a thread, the evaluator does some of the `others`, whose results it will want later. */
  result(others: () => Iterable<BackgroundTask<Input, Result>>): Result {
    const help = (): boolean => {
      for (const other of others()) if (other.runIfUnclaimed()) return true;
      return false;
    };
    if (!this.withdraw()) receiveUntil(() => !this.offered, help);
    this.outcome ??= { result: this.kernel.run(this.input, 0) };
    if (this.fault) throw this.fault;
    return this.outcome.result;
  }

  private runIfUnclaimed(): boolean {
    if (!this.withdraw()) return false;
    try {
      this.outcome = { result: this.kernel.run(this.input, 0) };
    } catch {
      // It fails again if its result is wanted.
    }
    return true;
  }

  private close({ id }: Job): void {
    listeners.delete(id);
    this.offered = undefined;
  }
}
