/** The partitions of a join under each strategy. All match through one hash table; they differ in the order of rows. */
import { type Batch, rowRange } from "../columns/batch.ts";
import { compareCells } from "../columns/ordering.ts";
import { evaluateAll, shuffled, sortedRows } from "../plan/exchange.ts";
import { gather, type Partition } from "../plan/relation.ts";
import { type Both, LEFT, RIGHT, type Side } from "./condition.ts";
import { type Join, Matcher, matchable, withNullRow } from "./matcher.ts";
import { keepsUnmatched, type Strategy } from "./strategy.ts";

type Method = (join: Join, inputs: Both<Partition[]>, build: Side) => Partition[];

const other = (side: Side): Side => (side === LEFT ? RIGHT : LEFT);

const unmatchedRows = ({ matched }: Matcher): Int32Array => rowRange(0, matched.length).filter((row) => !matched[row]);

const broadcast: Method = (join, inputs, build) => {
  const whole = (side: Side): Batch =>
    gather(
      join.sides[side],
      inputs[side].flatMap((partition) => [...partition()]),
    );
  let matcher: Matcher | undefined;
  const held = (): Matcher => {
    matcher ??= new Matcher(join, build, whole(build), join.condition.nullSafe.length > 0);
    return matcher;
  };
  const streamed = inputs[other(build)].map(
    (partition) =>
      function* () {
        for (const batch of partition()) yield* held().batches(batch);
      },
  );
  const leftOver: Partition = () => {
    // This partition may be asked for alone, so it marks the matched rows itself.
    const stream = whole(other(build));
    for (const _ of held().pairs(stream));
    const built = unmatchedRows(held());
    const nulls = withNullRow(join.sides[other(build)], stream.slice(0, 0));
    return [held().combine(nulls, { streamed: new Int32Array(built.length), built })];
  };
  return join.type === "full" ? [...streamed, leftOver] : streamed;
};

const cartesian: Method = (join, [lefts, rights]) =>
  lefts.flatMap((left) => rights.map((right) => lookUpInOrder(join, left, right)));

function lookUpInOrder(join: Join, left: Partition, right: Partition): Partition {
  return () =>
    new Matcher(join, RIGHT, gather(join.sides[RIGHT], right()), false).batches(gather(join.sides[LEFT], left()));
}

const arriving = (join: Join, inputs: Both<Partition[]>, side: Side): Batch =>
  shuffled(join.sides[side], inputs[side], join.condition.keys[side]);

const shuffleHash: Method = (join, inputs, build) => [
  () => new Matcher(join, build, arriving(join, inputs, build), true).batches(arriving(join, inputs, other(build))),
];

function sortedSide(join: Join, inputs: Both<Partition[]>, side: Side): Batch {
  const keys = join.condition.keys[side];
  const all = arriving(join, inputs, side);
  const valid = keepsUnmatched(join.type, side) ? null : matchable(evaluateAll(keys, all), join.condition);
  const batch = valid ? all.keep(rowRange(0, all.length).filter((row) => valid[row])) : all;
  const order = evaluateAll(keys, batch).map((column, i) => ({
    column,
    dataType: keys[i].dataType,
    ascending: true,
    nullsFirst: true,
  }));
  return batch.take(sortedRows(order, batch.length));
}

/** A left join of sorted sides, with each unmatched right row put where a merge would reach it. */
function fullMerge(join: Join, left: Batch, right: Batch, matcher: Matcher): Batch {
  const runs = [...matcher.pairs(left)];
  const lone = unmatchedRows(matcher);
  const [leftKeys, rightKeys] = [left, right].map((batch, side) => evaluateAll(join.condition.keys[side], batch));
  const [leftValid, rightValid] = [leftKeys, rightKeys].map((keys) => matchable(keys, join.condition));
  const comesFirst = (rightRow: number, leftRow: number): boolean => {
    if (leftValid?.[leftRow] === 0) return false;
    if (rightValid?.[rightRow] === 0) return true;
    for (let k = 0; k < leftKeys.length; k++) {
      const order = compareCells(rightKeys[k].get(rightRow), leftKeys[k].get(leftRow));
      if (order !== 0) return order < 0;
    }
    return false;
  };
  const total = runs.reduce((sum, run) => sum + run.built.length, lone.length);
  const streamed = new Int32Array(total).fill(left.length);
  const built = new Int32Array(total);
  let count = 0;
  let next = 0;
  for (const run of runs)
    for (let i = 0; i < run.built.length; i++) {
      while (next < lone.length && comesFirst(lone[next], run.streamed[i])) built[count++] = lone[next++];
      streamed[count] = run.streamed[i];
      built[count++] = run.built[i];
    }
  built.set(lone.subarray(next), count);
  return matcher.combine(withNullRow(join.sides[LEFT], left), { streamed, built });
}

const merge: Method = (join, inputs, build) => [
  () => {
    const [stream, held] = [other(build), build].map((side) => sortedSide(join, inputs, side));
    const matcher = new Matcher(join, build, held, false);
    return join.type === "full" ? [fullMerge(join, stream, held, matcher)] : matcher.batches(stream);
  },
];

export const METHODS: Readonly<Record<Strategy["method"], Method>> = { broadcast, cartesian, merge, shuffleHash };
