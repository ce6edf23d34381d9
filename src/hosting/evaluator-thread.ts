/** Starts the evaluator's thread, which waits for its `WorkerSetup`. It imports little, so that it can come first. */
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import { heapLimitMb, machineMb } from "../scala/runtime/memory-limit.ts";

/** V8 rounds a third of this up to a power of two, so it is rounded down to one first. */
const youngLimitMb = (): number => 3 * Math.min(2 ** Math.floor(Math.log2(machineMb() / 30)), 32);
const STACK_MB = 64;
const [STARTING_YOUNG_MB, STARTING_OLD_MB] = [4, 64];
const HEAP_IS_MADE_WITHIN_MS = 2;

let waiting: Worker | undefined;

/**
 * A heap that starts small spends much of a short script on collections. Only V8's flags can make it larger, and
 * compiled code is refused while they differ from the build's, so they hold just for the moment in which the thread
 * makes its heap. A thread that misses the moment gets the usual sizes.
 */
function newThread(): Worker {
  const setStartingSizes = (youngMb: number, oldMb: number): void =>
    setFlagsFromString(`--min-semi-space-size=${youngMb} --initial-old-space-size=${oldMb}`);
  setStartingSizes(STARTING_YOUNG_MB, Math.min(STARTING_OLD_MB, heapLimitMb()));
  try {
    const thread = new Worker(join(__dirname, "evaluator.cjs"), {
      resourceLimits: {
        stackSizeMb: STACK_MB,
        maxOldGenerationSizeMb: heapLimitMb(),
        maxYoungGenerationSizeMb: youngLimitMb(),
      },
    });
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, HEAP_IS_MADE_WITHIN_MS);
    return thread;
  } finally {
    setStartingSizes(0, 0);
  }
}

/** Lets the next session's thread get ready while this one does other work. */
export function startThreadAhead(): void {
  const thread = newThread();
  // The session then starts another, and reports its failure.
  waiting = thread.once("error", () => {
    if (waiting === thread) waiting = undefined;
  });
}

export function takeThread(): Worker {
  const thread = waiting ?? newThread();
  waiting = undefined;
  return thread;
}
