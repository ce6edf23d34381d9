/** What V8 offers beyond the language: named scripts, time limits, and control of memory. */
import { totalmem } from "node:os";
import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext, runInThisContext } from "node:vm";
import { type CodeRunner, type Memory, TimeLimitError } from "../platform.ts";

type Collector = (options?: { type: "minor" }) => void;

function garbageCollector(): Collector {
  setFlagsFromString("--expose-gc");
  const collector = runInNewContext("gc");
  // The code cache holds only under the flags that it was made with.
  setFlagsFromString("--no-expose-gc");
  return collector;
}

export function nodeMemory(): Memory {
  let collector: Collector | undefined;
  return {
    machineBytes: () => Math.min(totalmem(), process.constrainedMemory() || Infinity),
    residentBytes: () => process.memoryUsage.rss(),
    heap() {
      const { used_heap_size, total_heap_size, heap_size_limit, external_memory } = getHeapStatistics();
      return { used: used_heap_size, total: total_heap_size, limit: heap_size_limit, external: external_memory };
    },
    collectGarbage() {
      collector ??= garbageCollector();
      collector();
      // Dead arrays are freed on another thread. The next collection, however small, waits for that.
      collector({ type: "minor" });
    },
    // Weak references hold on until some queue of microtasks is run, and the thread's own waits for the script's end.
    releaseWeakTargets: () => void runInNewContext("", {}, { microtaskMode: "afterEvaluate" }),
  };
}

export const nodeCodeRunner = (): CodeRunner => ({
  evaluate: (source, name) => runInThisContext(source, name),
  withTimeLimit(milliseconds, work) {
    try {
      return runInNewContext("work()", { work }, { timeout: milliseconds });
    } catch (error) {
      const isTimeout = (error as NodeJS.ErrnoException | null)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
      throw isTimeout ? new TimeLimitError(`the work took more than ${milliseconds} ms`) : error;
    }
  },
});
