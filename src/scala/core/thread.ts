/** Sleeping, which an interrupt cuts short. */

import { IllegalArgumentException } from "../runtime/exceptions.ts";
import { host } from "../runtime/host.ts";

export const Thread = {
  sleep(millis: bigint): void {
    if (millis < 0n) throw new IllegalArgumentException("timeout value is negative");
    host.flush();
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Number(millis));
  },
};
