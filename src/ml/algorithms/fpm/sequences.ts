/** Frequent sequences of itemsets by PrefixSpan, in Spark's order. Items are boxed values. */

import { PairRDDFunctions } from "../../../rdd/operations/pairs.ts";
import { setOf } from "../../../scala/collection/build.ts";
import { Tuple2 } from "../../../scala/core/tuples.ts";
import { commonest, countInto, partitionsOf, rddOf, tally } from "../ordering/key-counts.ts";
import { hashOrder, ranksOf } from "./hash-order.ts";

export type Sequence = readonly (readonly unknown[])[];

export interface FrequentSequence {
  readonly sequence: Sequence;
  readonly freq: number;
}

/** An item's number from 1, which begins a new itemset; or that number negated, which joins the last itemset. */
type Step = number;

/** A sequence of numbered items that holds a pattern. */
interface Match {
  readonly itemsets: readonly Int32Array[];
  /** The itemsets, in order, in which the pattern can end. */
  readonly ends: readonly number[];
}

/** The steps by which a pattern that ends in the item `last` can go on in this sequence. */
function stepsOf({ itemsets, ends }: Match, last: number): Set<Step> {
  const steps = new Set<Step>();
  for (const end of ends) for (const item of itemsets[end]) if (item > last) steps.add(-item);
  for (let i = ends[0] + 1; i < itemsets.length; i++) for (const item of itemsets[i]) steps.add(item);
  return steps;
}

function extended({ itemsets, ends }: Match, step: Step): Match {
  if (step < 0) return { itemsets, ends: ends.filter((end) => itemsets[end].includes(-step)) };
  const later: number[] = [];
  for (let i = ends[0] + 1; i < itemsets.length; i++) if (itemsets[i].includes(step)) later.push(i);
  return { itemsets, ends: later };
}

const holds = ({ ends }: Match): boolean => ends.length > 0;

const goesOn = ({ itemsets, ends }: Match, last: number): boolean =>
  ends.length > 0 && (ends[0] < itemsets.length - 1 || itemsets[ends[0]].at(-1) !== last);

/** Spark numbers the first items of patterns through a whole session, and shuffles patterns by those numbers. */
let lastPrefixId = 0;

/** The patterns of at most `maxLength` items in at least `minSupport` of the sequences, by partition. */
export function frequentSequences(
  partitions: readonly (readonly Sequence[])[],
  minSupport: number,
  maxLength: number,
): FrequentSequence[][] {
  const least = Math.ceil(minSupport * partitions.flat().length);
  const distinct = partitions.map((sequences) => sequences.map((sequence) => [...setOf(sequence.flat())]));
  const items = commonest(tally(distinct).flat(), least).map(([item]) => item);
  const rankOf = ranksOf(items);
  const numbered = (itemset: readonly unknown[]): Int32Array =>
    new Int32Array(itemset.map((item) => rankOf(item) + 1).filter((item) => item > 0)).sort();
  const database = partitions.map((sequences) =>
    sequences.map((sequence): Match => ({ itemsets: sequence.map(numbered).filter((set) => set.length), ends: [-1] })),
  );

  const found = (steps: readonly Step[], freq: number): FrequentSequence => {
    const sequence: unknown[][] = [];
    for (const step of steps)
      if (step > 0) sequence.push([items[step - 1]]);
      else sequence.at(-1)?.push(items[-step - 1]);
    return { sequence, freq };
  };
  function* longer(steps: readonly Step[], matches: readonly Match[]): Iterable<FrequentSequence> {
    if (steps.length === maxLength) return;
    const counts = new Map<Step, number>();
    for (const match of matches) countInto(counts, stepsOf(match, Math.abs(steps[steps.length - 1])));
    for (const [step, freq] of [...counts].filter(([, count]) => count >= least).sort((a, b) => a[0] - b[0])) {
      yield found([...steps, step], freq);
      yield* longer([...steps, step], matches.map((match) => extended(match, step)).filter(holds));
    }
  }

  const keys = items.map((_, rank) => new Tuple2(0, rank + 1));
  const keysOf = ({ itemsets }: Match): Set<Tuple2<number, number>> =>
    new Set(itemsets.flatMap((itemset) => Array.from(itemset, (item) => keys[item - 1])));
  const singles = tally(database.map((matches) => matches.map(keysOf))).flat();
  const firstItems = new Map(singles.map(([key]) => [++lastPrefixId, key._2]));
  const shortest = singles.map(([key, freq]) => found([key._2], freq));
  if (maxLength === 1 || singles.length === 0) return [shortest];

  const ids = hashOrder(firstItems.keys());
  const itemOf = (id: unknown): number => firstItems.get(id as number) ?? 0;
  const beginnings = (whole: Match): Tuple2[] =>
    ids.flatMap((id) => {
      const match = extended(whole, itemOf(id));
      return goesOn(match, itemOf(id)) ? [new Tuple2(id, match)] : [];
    });
  const groups = new PairRDDFunctions(rddOf(database.map((matches) => matches.flatMap(beginnings)))).groupByKey();
  const grown = partitionsOf(groups).map((own) =>
    own.flatMap((group) => [...longer([itemOf(group._1)], [...(group._2 as Iterable<Match>)])]),
  );
  return [shortest, ...grown];
}
