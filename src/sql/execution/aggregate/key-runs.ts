/** Cuts sorted batches where their keys change, so that an operator can finish some keys and hold only the last. */

import type { Batch } from "../../columns/batch.ts";
import type { ColumnData } from "../../columns/column.ts";
import { sameKey } from "../../columns/key-index.ts";

export interface Piece {
  readonly batch: Batch;
  /** Whether no key of an earlier piece goes on into this one. */
  readonly isFresh: boolean;
}

/** The rows of a key that began in an earlier batch, the whole keys, and the rows of a key that goes on. */
function* cut({ batch, isFresh }: Piece, keys: readonly ColumnData[], goesOn: boolean): Iterable<Piece> {
  const same = sameKey(keys, keys);
  let [head, tail] = [0, batch.length];
  while (!isFresh && head < tail && same(0, head)) head++;
  while (goesOn && tail > head && same(tail - 1, batch.length - 1)) tail--;
  if (head > 0) yield { batch: batch.slice(0, head), isFresh: false };
  if (tail > head) yield { batch: batch.slice(head, tail), isFresh: true };
  if (tail < batch.length) yield { batch: batch.slice(tail, batch.length), isFresh: true };
}

/** A piece holds either whole keys, or some of the rows of one key. */
export function* cutAtKeys(batches: Iterable<Batch>, keysOf: (batch: Batch) => ColumnData[]): Iterable<Piece> {
  let waiting: (Piece & { keys: ColumnData[] }) | undefined;
  for (const batch of batches) {
    if (batch.length === 0) continue;
    const keys = keysOf(batch);
    const goesOn: boolean = waiting !== undefined && sameKey(waiting.keys, keys)(waiting.batch.length - 1, 0);
    if (waiting) yield* cut(waiting, waiting.keys, goesOn);
    waiting = { batch, keys, isFresh: !goesOn };
  }
  if (waiting) yield* cut(waiting, waiting.keys, false);
}
