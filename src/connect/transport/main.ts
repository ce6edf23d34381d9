/** The transport's thread: makes the evaluator's calls, and hands it one answer each time that it asks. */
import { parentPort, workerData } from "node:worker_threads";
import { nodePlatform } from "../../platform/node/node-platform.ts";
import { installPlatform } from "../../platform/platform.ts";
import type { Address } from "../protocol/address.ts";
import { ask, execute } from "./calls.ts";
import { Channel } from "./channel.ts";
import type { Reply, Request, StreamCommand } from "./exchange.ts";
import { failureOf } from "./failures.ts";
import { Retries } from "./retries.ts";
import { unlessSilent } from "./watchdog.ts";

installPlatform(nodePlatform());

const channel = new Channel(workerData as Address);

function serve({ method, message, port, bell, outage }: Request): void {
  const cancellation = new AbortController();
  const { signal } = cancellation;
  const retries = new Retries(channel, signal, outage);
  const answers =
    method === "ExecutePlan"
      ? execute(channel, message, signal, retries)
      : ask(channel, method, message, signal, retries);
  const next = async (): Promise<Reply> => {
    try {
      const { value, done } = await unlessSilent(channel, answers.next());
      return done ? { done } : { value };
    } catch (error) {
      return signal.aborted ? { done: true } : { failure: await failureOf(channel, error) };
    }
  };
  port.on("message", async (order: StreamCommand) => {
    if (order === "cancel") {
      cancellation.abort();
      port.close();
      return;
    }
    port.postMessage(await next());
    Atomics.add(bell, 0, 1);
    Atomics.notify(bell, 0);
  });
}

parentPort?.on("message", serve);
