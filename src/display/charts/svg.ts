/** Has the `charts` program draw a specification on another thread, and waits: Vega is asynchronous and Scala is not. */
import { join } from "node:path";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { IllegalStateException } from "../../scala/runtime/exceptions.ts";
import type { Spec } from "./spec.ts";

/** Each request has its own port and flag, so the answer to an interrupted one is never taken for the next's. */
export interface Request {
  readonly spec: Spec;
  readonly port: MessagePort;
  readonly done: Int32Array;
}

export type Answer = { readonly svg: string } | { readonly fault: string };

const PATIENCE_MS = 30_000;

let renderer: Worker | undefined;

function startRenderer(): Worker {
  const worker = new Worker(join(__dirname, "charts.cjs"));
  worker.on("error", () => {}).unref();
  return worker;
}

export function renderSvg(spec: Spec): string {
  renderer ??= startRenderer();
  const { port1, port2 } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  renderer.postMessage({ spec, port: port2, done } satisfies Request, [port2]);
  Atomics.wait(done, 0, 0, PATIENCE_MS);
  const answer: Answer | undefined = receiveMessageOnPort(port1)?.message;
  port1.close();
  if (answer && "svg" in answer) return answer.svg;
  void renderer.terminate();
  renderer = undefined;
  throw new IllegalStateException(`The chart could not be drawn as SVG: ${answer?.fault ?? "it took too long"}`);
}
