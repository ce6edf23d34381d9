/** Has the `charts` program draw a specification on another thread, and waits: Vega is asynchronous and Scala is not. */

import { platform } from "../../platform/platform.ts";
import type { Port, Thread } from "../../platform/threads.ts";
import { IllegalStateException, notSupported } from "../../scala/runtime/exceptions.ts";
import type { Spec } from "./spec.ts";

/** Each request has its own port and flag, so the answer to an interrupted one is never taken for the next's. */
export interface Request {
  readonly spec: Spec;
  readonly port: Port;
  readonly done: Int32Array;
}

export type Answer = { readonly svg: string } | { readonly fault: string };

const PATIENCE_MS = 30_000;

let renderer: Thread | undefined;

export function renderSvg(spec: Spec): string {
  const { threads } = platform();
  if (!threads) throw notSupported("Drawing a chart as SVG on a host with one thread");
  renderer ??= threads.start("charts");
  const [port1, port2] = threads.channel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  renderer.postMessage({ spec, port: port2, done } satisfies Request, [port2]);
  Atomics.wait(done, 0, 0, PATIENCE_MS);
  const answer = threads.receive<Answer>(port1);
  port1.close();
  if (answer && "svg" in answer) return answer.svg;
  renderer.terminate();
  renderer = undefined;
  throw new IllegalStateException(`The chart could not be drawn as SVG: ${answer?.fault ?? "it took too long"}`);
}
