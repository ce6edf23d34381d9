/** A thread of the pool: claims tasks of each job that it is sent, until none is left. */

import { workerData } from "node:worker_threads";
import { nodePlatform } from "../platform/node/node-platform.ts";
import { hideNodeWarnings } from "../platform/node/warnings.ts";
import { installPlatform, platform } from "../platform/platform.ts";
import type { PoolSetup } from "../scala/runtime/pool-setup.ts";
import { type Answer, claimTask, type Job, type Kernel } from "../scala/thread-pool/job.ts";
import { collectIfDue } from "../scala/thread-pool/shared-arrays.ts";

installPlatform(nodePlatform());
hideNodeWarnings();

/** Each list is a module that exports kernels alone. A kernel's name starts with that of its list and a dot. */
const LISTS: Record<string, () => Record<string, Kernel<unknown, unknown>>> = {
  sql: () => require("../sql/io/kernels.ts"),
  tree: () => require("../ml/algorithms/tree/learner/kernels.ts"),
  dense: () => require("../ml/algorithms/dense-kernels.ts"),
};

/** A job's shared arrays are freed only once every thread has collected its view of them. */
const IDLE_MS = 300;

const { port, answerCount } = workerData as PoolSetup;
const idle = setTimeout(() => platform().memory.collectGarbage(), IDLE_MS);

function answer({ id, kernel: name, input }: Job, task: number): void {
  const kernel = Object.values(LISTS[name.split(".")[0]]()).find((candidate) => candidate.name === name);
  if (!kernel) throw new Error(`no list has the kernel ${name}`);
  const result = kernel.run(input, task);
  port.postMessage({ job: id, task, result } satisfies Answer, kernel.buffersOf?.(result));
}

platform().threads?.listen(port, (job: Job) => {
  for (let task = claimTask(job); task < job.count; task = claimTask(job)) {
    try {
      answer(job, task);
    } catch (error) {
      // The evaluator runs the task again, which would hide a kernel that works only on its own thread.
      const fault = process.env.KINDLING_THREADS === "pool" ? String((error as Error).stack ?? error) : undefined;
      port.postMessage({ job: job.id, task, fault } satisfies Answer);
    }
    Atomics.add(answerCount, 0, 1);
    Atomics.notify(answerCount, 0);
  }
  setImmediate(collectIfDue, job.sharedBytes);
  idle.refresh();
});
