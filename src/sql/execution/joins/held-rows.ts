/**
 * Makes a join's output from its candidates. Every method of joining holds some rows of one side, links those of one key
 * into a chain, and finds the head of the chain for each row that streams past. All that follows is the same, and is here.
 */

import { Batch, rowRange, sideBySide } from "../../columns/batch.ts";
import { BooleanColumn, takeInts } from "../../columns/column.ts";
import { flaggedRows, newFlags, notFlags } from "../../columns/flags.ts";
import type { Task } from "../../expressions/bound.ts";
import type { Join, Side } from "./join.ts";

/** Pairs come in runs of no more than this, or than a batch has rows, so that a large product never lies in memory. */
const RUN_LENGTH = 65536;
const SHORTEST_RUN = 256;

/** Rows of the two sides. The row after a side's last stands for a row of nulls. */
export interface Pairs {
  readonly streamed: Int32Array;
  readonly held: Int32Array;
}

export const withNullRow = ({ types }: Side, batch: Batch): Batch =>
  Batch.concat(types, [batch, Batch.ofRows(types, [types.map(() => null)])]);

/** The output of a semi, anti or existence join, given which of the left rows have a match. */
export function tested({ test, stream, build, buildsLeft }: Join, left: Batch, found: Uint8Array): Batch {
  if (test !== "existence") return left.keep(flaggedRows(test === "semi" ? found : notFlags(found)));
  return sideBySide(left, (buildsLeft ? build : stream).types.length, Batch.of([new BooleanColumn(found)]));
}

function isEveryRow(rows: Int32Array, length: number): boolean {
  if (rows.length !== length) return false;
  for (let i = 0; i < length; i++) if (rows[i] !== i) return false;
  return true;
}

function countHeads(heads: Int32Array): number {
  let count = 0;
  for (let row = 0; row < heads.length; row++) count += ~heads[row] >>> 31;
  return count;
}

/** Fills `run` with the pairs from row `from` on, and moves `heads` along. Gives the first row that is not finished. */
function walk(heads: Int32Array, next: Int32Array, from: number, run: Pairs): [pairs: Pairs, until: number] {
  const { streamed, held } = run;
  let count = 0;
  let row = from;
  for (; row < heads.length; row++) {
    let at = heads[row];
    for (; at >= 0 && count < held.length; at = next[at]) {
      streamed[count] = row;
      held[count++] = at;
    }
    if (at < 0) continue;
    heads[row] = at;
    break;
  }
  return [firstPairs(run, count), row];
}

export const newPairs = (length: number): Pairs => ({ streamed: new Int32Array(length), held: new Int32Array(length) });

export const firstPairs = ({ streamed, held }: Pairs, count: number): Pairs => ({
  streamed: streamed.subarray(0, count),
  held: held.subarray(0, count),
});

function mark(marks: Uint8Array, rows: Int32Array): void {
  for (let i = 0; i < rows.length; i++) marks[rows[i]] = 1;
}

export class HeldRows {
  /** 1 for each row that has been paired. Kept only if the join has to tell. */
  readonly matched: Uint8Array;
  private padded?: Batch;

  constructor(
    private readonly join: Join,
    readonly batch: Batch,
    /** For each row, the next of its chain, or -1. */
    private readonly next: Int32Array,
  ) {
    this.matched = new Uint8Array(join.build.isTracked ? batch.length : 0);
  }

  /** The output for a batch of the other side. `heads` has the first candidate of each row, or -1, and is used up. */
  *output(stream: Batch, heads: Int32Array, task: Task): Iterable<Batch> {
    if (this.join.test) yield tested(this.join, stream, this.found(stream, heads, task));
    else for (const pairs of this.pairs(stream, heads, task)) if (pairs.held.length > 0) yield this.rows(stream, pairs);
  }

  /** The pairs that meet the condition, and in their places the streamed rows that come out alone. */
  *pairs(stream: Batch, heads: Int32Array, task: Task): Iterable<Pairs> {
    const { join } = this;
    const found = new Uint8Array(join.stream.isTracked ? stream.length : 0);
    const longest = Math.max(stream.length, RUN_LENGTH);
    let length = Math.max(countHeads(heads), SHORTEST_RUN);
    for (let from = 0; from < stream.length; length = Math.min(4 * length, longest)) {
      const [candidates, until] = walk(heads, this.next, from, newPairs(length));
      const pairs = this.passing(stream, candidates, task);
      if (join.build.isTracked) mark(this.matched, pairs.held);
      yield join.stream.isTracked ? this.withLoneRows(pairs, found, from, until) : pairs;
      from = until;
    }
  }

  rows(stream: Batch, { streamed, held }: Pairs): Batch {
    const { join, batch } = this;
    const isPadded = join.stream.isTracked && held.includes(batch.length);
    if (isPadded) this.padded ??= withNullRow(join.build, batch);
    const own = (isPadded ? (this.padded as Batch) : batch).take(held);
    const other = isEveryRow(streamed, stream.length) ? stream : stream.take(streamed);
    return join.buildsLeft
      ? sideBySide(own, join.build.types.length, other)
      : sideBySide(other, join.stream.types.length, own);
  }

  /** Those of these held rows that were never paired, each beside nulls. */
  unmatched(among: Int32Array = rowRange(0, this.batch.length)): Batch {
    const held = among.filter((row) => this.matched[row] === 0);
    const nulls = withNullRow(this.join.stream, Batch.of([], 0));
    return this.rows(nulls, { streamed: new Int32Array(held.length), held });
  }

  private passing(stream: Batch, candidates: Pairs, task: Task): Pairs {
    const { condition } = this.join;
    if (!condition || candidates.held.length === 0) return candidates;
    const passed = condition(this.rows(stream, candidates), task);
    return { streamed: takeInts(candidates.streamed, passed), held: takeInts(candidates.held, passed) };
  }

  private withLoneRows({ streamed, held }: Pairs, found: Uint8Array, from: number, until: number): Pairs {
    mark(found, streamed);
    const all = newPairs(held.length + until - from);
    let count = 0;
    for (let row = from, at = 0; row <= until; row++) {
      for (; at < held.length && streamed[at] === row; at++) {
        all.streamed[count] = row;
        all.held[count++] = held[at];
      }
      if (row === until || found[row] === 1) continue;
      all.streamed[count] = row;
      all.held[count++] = this.batch.length;
    }
    return firstPairs(all, count);
  }

  /** 1 for each streamed row that has a match. Each round tries more candidates of the rows that have none yet. */
  private found(stream: Batch, heads: Int32Array, task: Task): Uint8Array {
    const found = newFlags(stream.length);
    for (let row = 0; row < found.length; row++) found[row] = ~heads[row] >>> 31;
    if (!this.join.condition) return found;
    let open = flaggedRows(found);
    found.fill(0);
    const growth = this.join.isWatched ? 1 : 2;
    for (let each = 1; open.length > 0; each = Math.min(growth * each, Math.ceil(RUN_LENGTH / open.length))) {
      mark(found, this.passing(stream, this.nextCandidates(open, heads, each), task).streamed);
      open = stillOpen(open, heads, found);
    }
    return found;
  }

  private nextCandidates(rows: Int32Array, heads: Int32Array, each: number): Pairs {
    const { next } = this;
    const run = newPairs(rows.length * each);
    let count = 0;
    for (let i = 0; i < rows.length; i++)
      for (let row = rows[i], left = each; left > 0 && heads[row] >= 0; left--) {
        run.streamed[count] = row;
        run.held[count++] = heads[row];
        heads[row] = next[heads[row]];
      }
    return firstPairs(run, count);
  }
}

function stillOpen(rows: Int32Array, heads: Int32Array, found: Uint8Array): Int32Array {
  let count = 0;
  for (let i = 0; i < rows.length; i++) if (found[rows[i]] === 0 && heads[rows[i]] >= 0) rows[count++] = rows[i];
  return rows.subarray(0, count);
}
