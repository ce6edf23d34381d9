/** Node's worker threads. Their programs lie beside the running one. */
import { join } from "node:path";
import {
  MessageChannel,
  type MessagePort,
  parentPort,
  receiveMessageOnPort,
  Worker,
  workerData,
} from "node:worker_threads";
import type { Port, Threads } from "../threads.ts";

export const nodeThreads = (): Threads => ({
  start(program, data, transfer = []) {
    const options = { workerData: data, transferList: transfer as MessagePort[], env: process.env };
    const worker = new Worker(join(__dirname, `${program}.cjs`), options);
    worker.on("error", () => {}).unref();
    return {
      postMessage: (message, ports) => worker.postMessage(message, ports as MessagePort[]),
      terminate: () => void worker.terminate(),
    };
  },
  channel() {
    const { port1, port2 } = new MessageChannel();
    return [port1 as Port, port2 as Port];
  },
  receive: (port) => receiveMessageOnPort(port as MessagePort)?.message,
  listen: (port, listener) => void (port as MessagePort).on("message", listener),
  parent: () => ({ data: workerData, port: parentPort as Port }),
});
