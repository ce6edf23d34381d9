/** Refuses what cannot spill and does not fit, while the session and its variables can still be kept. */
import { platform } from "../../platform/platform.ts";
import { OutOfMemoryError } from "./exceptions.ts";
import { spillHolders } from "./memory-budget.ts";
import { heapLimitMb, MB, processLimitMb } from "./memory-limit.ts";

/** The rest is for what is made between two calls. */
const USABLE_SHARE = 0.85;
/** V8 gives up before the heap is full, once collections free too little. */
const USABLE_HEAP_SHARE = 0.75;
/** A collection must free this share, or the next would follow at once. */
const LEAST_FREED_SHARE = 0.05;
const ITEMS_BETWEEN_CHECKS = 1 << 12;

const HINT =
  "Take a part of it with limit(...), or run the same code on a real Spark: kindling --remote sc://HOST:15002";

function fits(bytes: number, margin: number): boolean {
  const { memory } = platform();
  return (
    memory.residentBytes() + bytes <= (USABLE_SHARE - margin) * processLimitMb() * MB &&
    memory.heap().used <= (USABLE_HEAP_SHARE - margin) * heapLimitMb() * MB
  );
}

/** Call it before taking `bytes` more, or now and then while `what` grows. */
export function requireMemory(what: string, bytes = 0): void {
  if (fits(bytes, 0)) return;
  spillHolders(() => true);
  platform().memory.collectGarbage();
  if (fits(bytes, LEAST_FREED_SHARE)) return;
  throw new OutOfMemoryError(
    `There is no room for ${what} in the ${processLimitMb()} MB that Kindling can use here.`,
  ).$withHint(HINT);
}

/** The same items, for a caller that makes `what` grow with each. */
export function* checkingMemory<T>(what: string, items: Iterable<T>): Iterable<T> {
  let count = 0;
  for (const item of items) {
    if (++count % ITEMS_BETWEEN_CHECKS === 0) requireMemory(what);
    yield item;
  }
}

/** All the items as an array. */
export function holdAll<T>(what: string, items: Iterable<T>): T[] {
  const held: T[] = [];
  // An array that grows is copied into one half as large again.
  for (const item of items) if (held.push(item) % ITEMS_BETWEEN_CHECKS === 0) requireMemory(what, 12 * held.length);
  return held;
}
