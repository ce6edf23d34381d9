/**
 * Watches what the process really holds. V8 does not know the limit on the whole process, and would let garbage fill it,
 * so work that makes many rows reports here, and garbage is collected in time. In time means well before the limit: the
 * C allocator keeps the most that arrays have ever taken, and the heap cannot use that room.
 */

import { platform } from "../../platform/platform.ts";
import { heapLimitMb, MB, processLimitMb } from "./memory-limit.ts";

const BYTES_BETWEEN_LOOKS = MB;
/** Garbage is collected above any of these shares of the limits: for the process, the heap, and the heap with its arrays. */
const WATCHED_SHARES = { resident: 0.7, heap: 0.55, held: 0.4 };
/** But only once this share has been added since the last collection. */
const GARBAGE_SHARE = 0.08;
/** Above these shares in live data, holders spill whatever the budget says. */
const TIGHT_HEAP_SHARE = 0.55;
const TIGHT_PROCESS_SHARE = 0.45;

/** The allocator then keeps up to twice as much, for which a small machine has no room. */
const LARGE_BLOCK_BYTES = 30 * MB;
const LEAST_MB_TO_KEEP_FREED = 4096;

let hasFreedLargeBlock = false;
let unseenBytes = 0;
/** The least that the heap and its arrays have held since garbage was last collected here. */
let leastHeld = 0;
/** What the last collection found, until a holder has been told or the memory is free again. */
let isTight = false;

/**
 * Says that arrays of about this size in all are about to be made and dropped. The allocator of glibc gives freed memory
 * back to the system, and pays for each page again, unless it has once freed a large block. This one is never touched.
 */
export function expectGarbage(bytes: number): void {
  if (hasFreedLargeBlock || bytes < LARGE_BLOCK_BYTES || processLimitMb() < LEAST_MB_TO_KEEP_FREED) return;
  hasFreedLargeBlock = true;
  void new ArrayBuffer(LARGE_BLOCK_BYTES);
}

/** Call it with the size of the rows or bytes just made, whether they are to be held or not. */
export function reportAllocation(bytes: number): void {
  unseenBytes += bytes;
  if (unseenBytes < BYTES_BETWEEN_LOOKS) return;
  unseenBytes = 0;
  const { memory } = platform();
  const [processLimit, heapLimit] = [processLimitMb() * MB, heapLimitMb() * MB];
  const before = memory.heap();
  const held = before.used + before.external;
  leastHeld = Math.min(leastHeld, held);
  isTight &&= leastHeld > TIGHT_HEAP_SHARE * heapLimit;
  if (held < leastHeld + GARBAGE_SHARE * processLimit) return;
  const hasRoom =
    held < WATCHED_SHARES.held * processLimit &&
    before.used < WATCHED_SHARES.heap * heapLimit &&
    memory.residentBytes() < WATCHED_SHARES.resident * processLimit;
  if (hasRoom) return;
  memory.collectGarbage();
  const { used, external } = memory.heap();
  leastHeld = used + external;
  isTight = used > TIGHT_HEAP_SHARE * heapLimit || leastHeld > TIGHT_PROCESS_SHARE * processLimit;
}

/** Reports rows that are to be held. It is true now and then, while live data is near a limit. */
export function isMemoryTight(newBytes: number): boolean {
  reportAllocation(newBytes);
  const wasTight = isTight;
  isTight = false;
  return wasTight;
}
