/** What the evaluator and the pool's threads agree on: a job, and how its tasks are claimed and answered. */

/**
 * Work that any thread can do. The input and the result cross between threads, so they are plain data: no functions and
 * no class instances. A task that throws is run again by the evaluator, so it must be safe to repeat.
 */
export interface Kernel<Input, Result> {
  /** Finds the kernel on another thread, in the lists that `src/hosting/pool-main.ts` names. */
  readonly name: string;
  run(input: Input, task: number): Result;
  /** The buffers of a result that move to the evaluator instead of being copied. */
  buffersOf?(result: Result): ArrayBufferLike[];
}

export interface Job {
  readonly id: number;
  readonly kernel: string;
  readonly input: unknown;
  readonly count: number;
  /** Holds the next task to claim. */
  readonly next: Int32Array;
  /** What `sharedBytesMade` gave in the evaluator. */
  readonly sharedBytes: number;
}

export type Answer = { readonly job: number; readonly task: number } & (
  | { readonly result: unknown }
  | { readonly fault: string | undefined }
);

export const claimTask = ({ next }: Pick<Job, "next">): number => Atomics.add(next, 0, 1);
