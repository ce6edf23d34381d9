/** Tells a long job from a server that has frozen or a network that has gone quiet, in which no call would ever end. */
import { setTimeout as delay } from "node:timers/promises";
import { status } from "@grpc/grpc-js";
import type { Channel } from "./channel.ts";

const QUIET_MS = 5000;
const PATIENCE_MS = 20_000;

/** gRPC's own pings would do, but a server drops a client that sends more than one in five minutes. */
async function watch(channel: Channel, signal: AbortSignal): Promise<never> {
  for (;;) {
    await delay(QUIET_MS, undefined, { signal });
    const limit = AbortSignal.timeout(PATIENCE_MS);
    // Any other failure is the watched call's to meet.
    await channel.call("Config", { operation: { getOption: { keys: [] } } }, limit).catch(() => {});
    if (limit.aborted)
      throw { code: status.UNAVAILABLE, details: `it has not answered for ${(QUIET_MS + PATIENCE_MS) / 1000} seconds` };
  }
}

export async function unlessSilent<T>(channel: Channel, answer: Promise<T>): Promise<T> {
  const answered = new AbortController();
  try {
    return await Promise.race([answer, watch(channel, answered.signal)]);
  } finally {
    answered.abort();
  }
}
