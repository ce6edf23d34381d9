/** Cuts sorted batches where their keys change, so that an operator can finish some keys and hold only the last. */

import type { Batch } from "../../columns/batch.ts";
import type { ColumnData } from "../../columns/column.ts";
import { sameKey } from "../../columns/key-index.ts";

export interface Piece {
  readonly batch: Batch;
  /** Whether no key of an earlier piece goes on into this one. */
  readonly isFresh: boolean;
}

/** Each batch but the last is cut before the rows of its last key. */
export function* piecesOf(batches: Iterable<Batch>, keysOf: (batch: Batch) => ColumnData[]): Iterable<Piece> {
  let waiting: (Piece & { keys: ColumnData[] }) | undefined;
  for (const batch of batches) {
    if (batch.length === 0) continue;
    const keys = keysOf(batch);
    const isFresh = !waiting || !sameKey(waiting.keys, keys)(waiting.batch.length - 1, 0);
    if (waiting) {
      const { length } = waiting.batch;
      const same = sameKey(waiting.keys, waiting.keys);
      let cut = isFresh ? 0 : length - 1;
      while (cut > 0 && same(cut - 1, length - 1)) cut--;
      if (cut > 0) yield { batch: waiting.batch.slice(0, cut), isFresh: waiting.isFresh };
      yield { batch: waiting.batch.slice(cut, length), isFresh: cut > 0 || waiting.isFresh };
    }
    waiting = { batch, keys, isFresh };
  }
  if (waiting) yield waiting;
}
