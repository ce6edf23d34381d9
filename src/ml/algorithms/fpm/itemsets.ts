/** Frequent itemsets by FP-growth, and the rules that follow from them, in Spark's order. Items are boxed values. */

import { PairRDDFunctions } from "../../../rdd/operations/pairs.ts";
import { listOf, setOf } from "../../../scala/collection/build.ts";
import { Tuple2 } from "../../../scala/core/tuples.ts";
import { toText } from "../../../scala/runtime/text.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import { commonest, partitionsOf, rddOf, tally } from "../ordering/key-counts.ts";
import { hashOrder, ranksOf, shippedCapacity } from "./hash-order.ts";

export interface Itemset {
  readonly items: readonly unknown[];
  readonly freq: number;
}

export interface Rule {
  readonly antecedent: readonly unknown[];
  readonly consequent: unknown;
  /** How many baskets hold both sides. */
  readonly freq: number;
  readonly confidence: number;
}

interface Node {
  readonly rank: number;
  readonly parent?: Node;
  count: number;
  children?: Map<number, Node>;
}

function pathTo(last: Node | undefined): number[] {
  const path: number[] = [];
  for (let node = last; node?.parent; node = node.parent) path.push(node.rank);
  return path.reverse();
}

/** Baskets of rising ranks, with their common beginnings shared. */
class PrefixTree {
  private readonly root: Node = { rank: -1, count: 0 };
  private nodesByRank = new Map<number, Node[]>();

  /** `capacity` is that of the table in which Spark would keep the ranks. */
  constructor(private capacity?: number) {}

  add(ranks: Iterable<number>, count: number): void {
    let node = this.root;
    for (const rank of ranks) {
      node.children ??= new Map();
      let child = node.children.get(rank);
      if (!child) {
        child = { rank, parent: node, count: 0 };
        node.children.set(rank, child);
        if (!this.nodesByRank.get(rank)?.push(child)) this.nodesByRank.set(rank, [child]);
      }
      child.count += count;
      node = child;
    }
  }

  /** Takes on the order that the tree has after a shuffle. */
  ship(): this {
    const ranks = hashOrder(this.nodesByRank.keys(), this.capacity);
    this.nodesByRank = new Map(ranks.map((rank) => [rank, this.nodesByRank.get(rank) ?? []]));
    this.capacity = shippedCapacity(ranks.length);
    return this;
  }

  /** Adds the baskets of a tree that has come through a shuffle. */
  absorb(other: PrefixTree, node = other.root): this {
    let ending = node.count;
    if (node.children) {
      const sent = hashOrder(node.children.keys(), node.parent ? undefined : 1);
      for (const rank of hashOrder(sent, shippedCapacity(sent.length))) {
        const child = node.children.get(rank) as Node;
        ending -= child.count;
        this.absorb(other, child);
      }
    }
    if (ending > 0) this.add(pathTo(node), ending);
    return this;
  }

  /** Reports each frequent set whose rarest item is wanted, after the ranks in `chosen`. */
  mine(
    least: number,
    chosen: readonly number[],
    report: (ranks: number[], freq: number) => void,
    wanted?: (rank: number) => boolean,
  ): void {
    for (const rank of hashOrder(this.nodesByRank.keys(), this.capacity)) {
      const nodes = this.nodesByRank.get(rank) ?? [];
      const freq = nodes.reduce((sum, node) => sum + node.count, 0);
      if (freq < least || wanted?.(rank) === false) continue;
      const ranks = [...chosen, rank];
      report(ranks, freq);
      const before = new PrefixTree();
      for (const node of nodes) before.add(pathTo(node.parent), node.count);
      before.mine(least, ranks, report);
    }
  }
}

/** The itemsets in at least `minSupport` of the baskets, in `count` partitions. */
export function frequentItemsets(
  partitions: readonly (readonly (readonly unknown[])[])[],
  minSupport: number,
  count = partitions.length,
): Itemset[][] {
  const baskets = partitions.flat();
  const repeating = baskets.find((basket) => setOf(basket).size() < basket.length);
  if (repeating)
    throw new SparkException(
      `A basket must not repeat an item, but one is [${repeating.map(toText).join(", ")}].`,
    ).$withHint("Drop the repeats with array_distinct.");
  const least = Math.ceil(minSupport * baskets.length);
  const items = commonest(tally(partitions, count).flat(), least).map(([item]) => item);
  const rankOf = ranksOf(items);
  const ranked = partitions.map((own) =>
    own.map((basket) => new Int32Array(basket.map(rankOf).filter((rank) => rank >= 0)).sort()),
  );
  return Array.from({ length: count }, (_, part) => {
    const isOwn = (rank: number): boolean => rank % count === part;
    const trees = ranked.flatMap((own) => {
      const cut = own.map((ranks) => ranks.subarray(0, ranks.findLastIndex(isOwn) + 1));
      const tree = new PrefixTree(1);
      for (const ranks of cut) tree.add(ranks, 1);
      return cut.some((ranks) => ranks.length > 0) ? [tree] : [];
    });
    const found: Itemset[] = [];
    const whole = trees.slice(1).reduce((all, tree) => all.absorb(tree), trees[0]?.ship());
    whole?.mine(least, [], (ranks, freq) => found.push({ items: ranks.map((rank) => items[rank]), freq }), isOwn);
    return found;
  });
}

/** The rules with one item as their consequent. */
export function associationRules(partitions: readonly (readonly Itemset[])[], minConfidence: number): Rule[][] {
  const candidatesOf = ({ items, freq }: Itemset): Tuple2[] =>
    (items.length > 1 ? items : []).map((consequent, i) => {
      const antecedent = items.toSpliced(i, 1);
      return new Tuple2(listOf(antecedent), { antecedent, consequent, freq });
    });
  const candidates = rddOf(partitions.map((itemsets) => itemsets.flatMap(candidatesOf)));
  const counts = rddOf<Tuple2>(
    partitions.map((itemsets) => itemsets.map(({ items, freq }) => new Tuple2(listOf([...items]), freq))),
  );
  return partitionsOf(new PairRDDFunctions(candidates).join(counts)).map((matches) =>
    matches
      .map((match) => match._2 as Tuple2<Omit<Rule, "confidence">, number>)
      .map(({ _1: rule, _2: antecedents }) => ({ ...rule, confidence: rule.freq / antecedents }))
      .filter(({ confidence }) => confidence >= minConfidence),
  );
}
