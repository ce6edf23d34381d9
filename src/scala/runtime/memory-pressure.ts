/**
 * Watches what the process really holds. V8 does not know the limit on the whole process, and would let garbage fill it,
 * so work that makes many rows reports here, and garbage is collected in time.
 */
import { platform } from "../../platform/platform.ts";
import { heapLimitMb, MB, processLimitMb } from "./memory-limit.ts";

const BYTES_BETWEEN_LOOKS = 2 * MB;
/** Shares of the limits: above the first, garbage is collected, but only once the second has been added since. */
const WATCHED_SHARE = 0.65;
const GARBAGE_SHARE = 0.08;
/** Above this share in live data, holders spill whatever the budget says. */
const TIGHT_SHARE = 0.55;

/** The allocator then keeps up to twice as much, for which a small machine has no room. */
const LARGE_BLOCK_BYTES = 30 * MB;
const LEAST_MB_TO_KEEP_FREED = 4096;

let hasFreedLargeBlock = false;
let unseenBytes = 0;
/** The least that the heap and its arrays have held since garbage was last collected here. */
let leastHeld = 0;

export function collectAllGarbage(): void {
  // The second collection waits until the arrays that the first found are freed.
  platform().memory.collectGarbage();
  platform().memory.collectGarbage();
}

/**
 * Says that arrays of about this size in all are about to be made and dropped. The allocator of glibc gives freed memory
 * back to the system, and pays for each page again, unless it has once freed a large block. This one is never touched.
 */
export function expectGarbage(bytes: number): void {
  if (hasFreedLargeBlock || bytes < LARGE_BLOCK_BYTES || processLimitMb() < LEAST_MB_TO_KEEP_FREED) return;
  hasFreedLargeBlock = true;
  void new ArrayBuffer(LARGE_BLOCK_BYTES);
}

/** Call it with the size of the rows just made. It is true now and then, while live data is near a limit. */
export function isMemoryTight(newBytes: number): boolean {
  unseenBytes += newBytes;
  if (unseenBytes < BYTES_BETWEEN_LOOKS) return false;
  unseenBytes = 0;
  const { memory } = platform();
  const [processLimit, heapLimit] = [processLimitMb() * MB, heapLimitMb() * MB];
  const before = memory.heap();
  leastHeld = Math.min(leastHeld, before.used + before.external);
  if (before.used + before.external < leastHeld + GARBAGE_SHARE * processLimit) return false;
  if (memory.residentBytes() < WATCHED_SHARE * processLimit && before.used < WATCHED_SHARE * heapLimit) return false;
  memory.collectGarbage();
  const { used, external } = memory.heap();
  leastHeld = used + external;
  return used > TIGHT_SHARE * heapLimit;
}
