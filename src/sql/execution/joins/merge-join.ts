/** The sort-merge join: two pointers move through sorted batches, so that no more is held than a run of equal keys. */

import { Batch, rowRange } from "../../columns/batch.ts";
import { viewOfRows } from "../../columns/slice.ts";
import { Task } from "../../expressions/bound.ts";
import type { PhysicalOf } from "../../physical/nodes.ts";
import type { Partition, QueryContext } from "../context/query-context.ts";
import { firstPairs, HeldRows, newPairs, withNullRow } from "./held-rows.ts";
import { compileJoin, type Join, keysOf } from "./join.ts";
import { type Block, blocksOf, SortedKeys } from "./sorted-keys.ts";

/** The pointer into one block of the held side. */
class Pointer {
  readonly held: HeldRows;
  /** The start of the run that the streamed rows have reached. */
  at: number;
  /** For a full join: the streamed row before which each row was passed, and so comes out if it has no match. */
  private readonly passedAt: Int32Array | null;
  /** The start of the last run that a streamed row had the key of. */
  private entered = -1;

  constructor(
    private readonly join: Join,
    private readonly block: Block,
  ) {
    this.held = new HeldRows(join, block.batch, block.next);
    this.at = block.start;
    this.passedAt = join.build.isTracked ? new Int32Array(block.end) : null;
  }

  get isAtEnd(): boolean {
    return this.at === this.block.end;
  }

  /** Fills `heads` from `from` on, until the streamed rows or the block end. Gives the streamed row that is next. */
  advance(keys: SortedKeys, heads: Int32Array, from: number): number {
    const { keys: heldKeys, next, end } = this.block;
    const { passedAt } = this;
    if (passedAt === null && keys.plain && heldKeys.plain)
      return this.advancePlainly(keys.plain, heldKeys.plain, heads, from);
    let { at, entered } = this;
    let row = from;
    while (row < heads.length && at < end) {
      const order = keys.hasNull(row) ? -1 : heldKeys.hasNull(at) ? 1 : keys.compare(row, heldKeys, at);
      if (order === 0) heads[row++] = entered = at;
      else if (order < 0 && entered !== at) heads[row++] = -1;
      else
        do if (passedAt !== null) passedAt[at] = row - from;
        while (next[at++] >= 0);
    }
    this.at = at;
    this.entered = entered;
    return row;
  }

  /** The same for plain keys, where nobody asks when a held row was passed. */
  private advancePlainly(keys: Float64Array, heldKeys: Float64Array, heads: Int32Array, from: number): number {
    const { end } = this.block;
    let { at } = this;
    let row = from;
    for (; row < heads.length; row++) {
      const key = keys[row];
      while (at < end && heldKeys[at] < key) at++;
      if (at === end) break;
      heads[row] = heldKeys[at] === key ? at : -1;
    }
    this.at = at;
    return row;
  }

  /** The output of a full join, among which go the unmatched of the rows that were passed since `start`. */
  *interleaved(stream: Batch, heads: Int32Array, start: number, task: Task): Iterable<Batch> {
    const { held, at: end } = this;
    const passedAt = this.passedAt as Int32Array;
    const padded = withNullRow(this.join.stream, stream);
    let lone = start;
    for (const pairs of held.pairs(stream, heads, task)) {
      const all = newPairs(pairs.held.length + end - lone);
      let count = 0;
      for (let i = 0; i < pairs.held.length; i++) {
        for (; lone < end && passedAt[lone] <= pairs.streamed[i]; lone++) {
          if (held.matched[lone] === 1) continue;
          all.streamed[count] = stream.length;
          all.held[count++] = lone;
        }
        all.streamed[count] = pairs.streamed[i];
        all.held[count++] = pairs.held[i];
      }
      yield held.rows(padded, firstPairs(all, count));
    }
    yield held.unmatched(rowRange(lone, end));
  }

  /** The unmatched rows that no streamed row has passed. */
  rest(): Batch {
    return this.held.unmatched(rowRange(this.at, this.block.end));
  }
}

/** Both inputs are sorted by their keys, upward. A run's rows are paired from first to last. */
export function* mergeJoin(join: Join, streamed: Iterable<Batch>, built: Iterable<Batch>, task: Task): Iterable<Batch> {
  const blocks = blocksOf(join.build, built, task);
  const nextPointer = (): Pointer | undefined => {
    const block = blocks.next().value;
    return block && new Pointer(join, block);
  };
  const givesLoneRows = join.stream.isTracked || (join.test !== undefined && join.test !== "semi");
  const noRows = new HeldRows(join, Batch.ofRows(join.build.types, []), new Int32Array(0));
  try {
    let pointer = nextPointer();
    for (const batch of pointer || givesLoneRows ? streamed : []) {
      const keys = new SortedKeys(keysOf(join.stream, batch, task));
      const heads = new Int32Array(batch.length);
      let from = 0;
      while (pointer && from < batch.length) {
        const start = pointer.at;
        const until = pointer.advance(keys, heads, from);
        const [stream, own] = [viewOfRows(batch, from, until), heads.subarray(from, until)];
        if (join.build.isTracked) yield* pointer.interleaved(stream, own, start, task);
        else yield* pointer.held.output(stream, own, task);
        from = until;
        if (pointer.isAtEnd) pointer = nextPointer();
      }
      if (pointer) continue;
      if (!givesLoneRows) return;
      yield* noRows.output(batch.slice(from, batch.length), heads.subarray(from).fill(-1), task);
    }
    if (join.build.isTracked) for (; pointer; pointer = nextPointer()) yield pointer.rest();
  } finally {
    blocks.return(undefined);
  }
}

export function sortMergeJoinPartitions(
  node: PhysicalOf<"sortMergeJoin">,
  lefts: Partition[],
  rights: Partition[],
  query: QueryContext,
): Partition[] {
  const join = compileJoin(node, node.type === "right" ? "left" : "right", query);
  const [streamed, built] = join.buildsLeft ? [rights, lefts] : [lefts, rights];
  return streamed.map((stream, index) => () => mergeJoin(join, stream(), built[index](), new Task(index)));
}
