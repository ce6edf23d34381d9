/** Decides whether a failed call is tried again, and waits until then. */
import { setTimeout as delay } from "node:timers/promises";
import { OUTAGE_MINUTES } from "../../connect/protocol/transport.ts";
import type { Channel } from "./channel.ts";
import { isPassing } from "./failures.ts";

const FIRST_PAUSE_MS = 50;
const LONGEST_PAUSE_MS = 1000;
/** A server that never answered is more likely a wrong address. With one that has, a shorter gap is not worth a word. */
const BRIEF_MS = 2000;

export class Retries {
  private pause = FIRST_PAUSE_MS;
  private failingSince?: number;

  constructor(
    private readonly channel: Pick<Channel, "hasAnswered">,
    private readonly signal: AbortSignal,
    private readonly outage: Int32Array,
  ) {}

  async waitOrThrow(error: unknown): Promise<void> {
    if (!isPassing(error)) throw error;
    this.failingSince ??= performance.now();
    const waited = performance.now() - this.failingSince;
    if (waited > (this.channel.hasAnswered ? OUTAGE_MINUTES * 60_000 : BRIEF_MS)) {
      // Otherwise each later statement of a script would wait as long again.
      this.channel.hasAnswered = false;
      throw error;
    }
    if (waited > BRIEF_MS) Atomics.store(this.outage, 0, 1);
    await delay(this.pause, undefined, { signal: this.signal });
    this.pause = Math.min(4 * this.pause, LONGEST_PAUSE_MS);
  }

  /** The server is there, so the next failure starts the clock anew. */
  reset(): void {
    this.pause = FIRST_PAUSE_MS;
    this.failingSince = undefined;
    Atomics.store(this.outage, 0, 0);
  }
}
