/** Typed arrays that the pool's threads can read and write in place. Any other array is copied for each thread. */
import { platform } from "../../platform/platform.ts";
import { MB, processLimitMb } from "../runtime/memory-limit.ts";

export type NumberArray = Uint8Array | Uint16Array | Int32Array | Uint32Array | Float64Array | BigInt64Array;

interface ArrayClass<T extends NumberArray> {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): T;
  new (buffer: never): T;
}

/** A smaller array is cheaper to copy than to share. */
const LEAST_SHARED_BYTES = 1 << 12;
const MOST_MB_BETWEEN_COLLECTIONS = 96;
/** On a small machine, garbage must stay within this share of the memory. */
const GARBAGE_SHARE = 1 / 16;

let allocated = 0;
let collectedAt = 0;

/** The shared bytes that this thread has made so far. */
export const sharedBytesMade = (): number => allocated;

/** V8 does not count shared memory as a reason to collect, so it is told to once `made` has grown enough. */
export function collectIfDue(made: number): void {
  const mostGarbage = GARBAGE_SHARE * processLimitMb() * MB;
  if (made - collectedAt < Math.min(MOST_MB_BETWEEN_COLLECTIONS * MB, mostGarbage)) return;
  if (made - collectedAt < Math.min(2 * platform().memory.heap().used, 2 * mostGarbage)) return;
  collectedAt = made;
  platform().memory.collectGarbage();
}

/** Zeros in shared memory, however few. Tasks may write only to arrays made by this. */
export function sharedArray<T extends NumberArray>(Class: ArrayClass<T>, length: number): T {
  const bytes = length * Class.BYTES_PER_ELEMENT;
  allocated += bytes;
  collectIfDue(allocated);
  return new Class(new SharedArrayBuffer(bytes) as never);
}

/** Zeros for data that this thread fills and tasks may later read. */
export const shareableArray = <T extends NumberArray>(Class: ArrayClass<T>, length: number): T =>
  length * Class.BYTES_PER_ELEMENT < LEAST_SHARED_BYTES ? new Class(length) : sharedArray(Class, length);

/** The same numbers for tasks to read: the array itself if it is shared already, else a copy. */
export function shared<T extends NumberArray>(array: T): T {
  if (array.buffer instanceof SharedArrayBuffer || array.buffer.byteLength < LEAST_SHARED_BYTES) return array;
  const copy = shareableArray(array.constructor as ArrayClass<T>, array.length);
  copy.set(array as never);
  return copy;
}
