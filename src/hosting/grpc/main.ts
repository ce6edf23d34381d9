/** The transport's thread: makes the evaluator's calls, and hands it one answer each time that it asks. */

import type { Address } from "../../connect/protocol/address.ts";
import type { Reply, Request, StreamCommand } from "../../connect/protocol/transport.ts";
import { nodePlatform } from "../../platform/node/node-platform.ts";
import { nodeThreads } from "../../platform/node/threads.ts";
import { hideNodeWarnings } from "../../platform/node/warnings.ts";
import { installPlatform } from "../../platform/platform.ts";
import { ask, execute } from "./calls.ts";
import { Channel } from "./channel.ts";
import { failureOf } from "./failures.ts";
import { Retries } from "./retries.ts";
import { allowDeepMessages } from "./schema.ts";
import { unlessSilent } from "./watchdog.ts";

installPlatform(nodePlatform());
hideNodeWarnings();
allowDeepMessages();

const threads = nodeThreads();
const parent = threads.parent<Address>();
const channel = new Channel(parent.data);

function serve({ method, message, port, replyCount, outage }: Request): void {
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
  threads.listen(port, async (order: StreamCommand) => {
    if (order === "cancel") {
      cancellation.abort();
      port.close();
      return;
    }
    port.postMessage(await next());
    Atomics.add(replyCount, 0, 1);
    Atomics.notify(replyCount, 0);
  });
}

threads.listen(parent.port, serve);
