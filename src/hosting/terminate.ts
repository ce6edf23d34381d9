/** Stops whatever a worker is executing and leaves the worker alive. It uses no signal and opens no port. */
import type { Worker } from "node:worker_threads";

/** Resolves once the worker's stack has unwound. */
export async function terminateExecution(worker: Worker): Promise<void> {
  const inspector = new (await import("node:inspector")).Session();
  inspector.connect();
  await new Promise<void>((resolve) => {
    inspector.on("NodeWorker.attachedToWorker", ({ params: { sessionId, workerInfo } }) => {
      if (!workerInfo.url.endsWith("evaluator.cjs")) return;
      const message = JSON.stringify({ id: 1, method: "Runtime.terminateExecution" });
      inspector.post("NodeWorker.sendMessageToWorker", { sessionId, message });
    });
    inspector.on("NodeWorker.receivedMessageFromWorker", () => resolve());
    inspector.on("NodeWorker.detachedFromWorker", () => resolve());
    inspector.post("NodeWorker.enable", { waitForDebuggerOnStart: false });
    if (worker.threadId < 0) resolve();
  });
  // The inspector is still inside its own notification here.
  await new Promise(setImmediate);
  inspector.disconnect();
}
