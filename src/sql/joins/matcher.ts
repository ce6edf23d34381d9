/** Holds one side of a join, and pairs the rows of the other side with it. */
import { Batch } from "../columns/batch.ts";
import { type BooleanColumn, bothValid, type ColumnData, type Validity } from "../columns/column.ts";
import { KeyIndex } from "../columns/key-index.ts";
import { Task } from "../expressions/bound.ts";
import type { Scope } from "../expressions/scope.ts";
import { bucketRows } from "../hashing/row-hash.ts";
import { evaluateAll, sideBySide, typesOf } from "../plan/exchange.ts";
import type { JoinType } from "../plan/written.ts";
import { type Both, type JoinCondition, LEFT, RIGHT, type Side } from "./condition.ts";
import { isInner } from "./strategy.ts";

/** Pairs come in runs of about this many, so that a large product never lies in memory. */
const RUN_LENGTH = 65536;

export interface Join {
  readonly type: JoinType;
  readonly sides: Both<Scope>;
  readonly condition: JoinCondition;
}

/** Rows of the two sides. The row after a side's last stands for a row of nulls. */
export interface Pairs {
  readonly streamed: Int32Array;
  readonly built: Int32Array;
}

export function withNullRow({ output }: Scope, batch: Batch): Batch {
  const types = typesOf(output);
  return Batch.concat(types, [batch, Batch.ofRows(types, [types.map(() => null)])]);
}

/** Marks with 0 the rows that a null key keeps from matching anything. */
export const matchable = (keys: readonly ColumnData[], { nullSafe }: JoinCondition): Validity =>
  keys.reduce<Validity>((valid, key, i) => (nullSafe[i] ? valid : bothValid(valid, key.valid)), null);

export class Matcher {
  /** 1 for each held row that has been paired. */
  readonly matched: Uint8Array;
  private readonly index: KeyIndex;
  private readonly rows: Int32Array;
  private readonly starts: Int32Array;
  private readonly padded: Batch;

  constructor(
    private readonly join: Join,
    private readonly side: Side,
    private readonly held: Batch,
    /** Spark's hash tables give the rows of a key from the last to the first. */
    private readonly lastFirst: boolean,
  ) {
    const keys = join.condition.keys[side];
    this.index = new KeyIndex(evaluateAll(keys, held), typesOf(keys), held.length);
    ({ rows: this.rows, starts: this.starts } = bucketRows(this.index.groups, this.index.firstRows.length));
    this.matched = new Uint8Array(held.length);
    this.padded = isInner(join.type) ? held : withNullRow(join.sides[side], held);
  }

  /** The output rows for a batch of the other side. */
  *batches(stream: Batch): Iterable<Batch> {
    for (const pairs of this.pairs(stream)) yield this.combine(stream, pairs);
  }

  combine(stream: Batch, { streamed, built }: Pairs): Batch {
    const parts = [stream.take(streamed), this.padded.take(built)];
    const [left, right] = this.side === RIGHT ? parts : parts.reverse();
    return sideBySide(left, this.join.sides[LEFT].output.length, right);
  }

  *pairs(stream: Batch): Iterable<Pairs> {
    const { condition, type } = this.join;
    const keys = evaluateAll(condition.keys[1 - this.side], stream);
    const groups = this.index.find(keys, stream.length);
    const valid = matchable(keys, condition);
    const most = (type === "semi" || type === "anti") && !condition.rest ? 1 : Infinity;
    const counts = groups.map((group, row) =>
      group < 0 || valid?.[row] === 0 ? 0 : Math.min(this.starts[group + 1] - this.starts[group], most),
    );
    const task = new Task(0);
    for (let from = 0, until = 0; from < stream.length; from = until) {
      let total = 0;
      while (until < stream.length && total < RUN_LENGTH) total += counts[until++];
      const candidates = this.candidates(groups, counts, from, until, total);
      const passed = condition.rest?.evaluate(this.combine(stream, candidates), task) as BooleanColumn | undefined;
      yield isInner(type) && !passed ? candidates : this.settle(candidates, passed, from, until);
    }
  }

  private candidates(groups: Int32Array, counts: Int32Array, from: number, until: number, total: number): Pairs {
    const { rows, starts, lastFirst } = this;
    const streamed = new Int32Array(total);
    const built = new Int32Array(total);
    for (let row = from, at = 0; row < until; row++)
      for (let k = 0; k < counts[row]; k++, at++) {
        streamed[at] = row;
        built[at] = rows[lastFirst ? starts[groups[row] + 1] - 1 - k : starts[groups[row]] + k];
      }
    return { streamed, built };
  }

  /** Keeps the pairs that passed, and adds the lone rows that this type of join gives. */
  private settle(candidates: Pairs, passed: BooleanColumn | undefined, from: number, until: number): Pairs {
    const { type } = this.join;
    const givesPairs = type !== "semi" && type !== "anti";
    const total = candidates.streamed.length;
    const streamed = new Int32Array(total + until - from);
    const built = new Int32Array(streamed.length);
    let count = 0;
    for (let row = from, at = 0; row < until; row++) {
      let found = false;
      for (; at < total && candidates.streamed[at] === row; at++) {
        if (passed && !passed.get(at)) continue;
        found = true;
        if (!givesPairs) continue;
        this.matched[candidates.built[at]] = 1;
        streamed[count] = row;
        built[count++] = candidates.built[at];
      }
      if (type === "semi" ? !found : found || isInner(type)) continue;
      streamed[count] = row;
      built[count++] = this.held.length;
    }
    return { streamed: streamed.subarray(0, count), built: built.subarray(0, count) };
  }
}
