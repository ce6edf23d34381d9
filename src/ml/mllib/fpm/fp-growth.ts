/** mllib's frequent itemsets and association rules. */

import type { RDD } from "../../../rdd/core/rdd.ts";
import { mapOf } from "../../../scala/collection/build.ts";
import type { ScalaMap } from "../../../scala/collection/immutable/map.ts";
import { None, type Option, Some } from "../../../scala/core/option.ts";
import { javaListOf } from "../../../scala/java-collections/lists.ts";
import { arrayElements, arrayOf, filledFrom, type ScalaArray } from "../../../scala/runtime/arrays.ts";
import { boxDouble, unbox } from "../../../scala/runtime/boxes.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import type { RuntimeType } from "../../../scala/runtime/runtime-type.ts";
import { toText } from "../../../scala/runtime/text.ts";
import { associationRules, frequentItemsets, type Itemset } from "../../algorithms/fpm/itemsets.ts";
import { commonest, rddOf, tally } from "../../algorithms/ordering/key-counts.ts";
import { partitionsOf } from "../data/partitions.ts";
import { HasSettings, isShare } from "../settings.ts";
import { loadPatterns, savePatterns } from "./pattern-files.ts";

const FORMAT = { name: "fpm.FPGrowthModel", versions: ["1.0"], column: "items", depth: 1 };

type Supports = ScalaMap<unknown, unknown>;

const braced = (items: ScalaArray): string => `{${arrayElements(items).map(toText).join(",")}}`;

/** Boxed items in an array of the same kind as `model`. */
const arrayLike = (model: ScalaArray, items: readonly unknown[]): ScalaArray =>
  Array.isArray(model) ? [...items] : filledFrom(model.slice(0, items.length), items);

export class FreqItemset {
  constructor(
    readonly items: ScalaArray,
    readonly freq: bigint,
  ) {}

  javaItems(): unknown {
    return javaListOf(arrayElements(this.items));
  }

  toString(): string {
    return `${braced(this.items)}: ${this.freq}`;
  }
}

export class FPGrowth extends HasSettings<{ minSupport: number; numPartitions?: number }> {
  protected readonly settings = { minSupport: 0.3, numPartitions: undefined };

  setMinSupport(minSupport: number): this {
    return this.changed({ minSupport }, isShare(minSupport), "minSupport must be in [0, 1]");
  }

  setNumPartitions(numPartitions: number): this {
    return this.changed({ numPartitions }, numPartitions > 0, "numPartitions must be positive");
  }

  run(data: RDD<ScalaArray>, type: RuntimeType): FPGrowthModel {
    const { minSupport, numPartitions } = this.settings;
    const baskets = partitionsOf(data.map(arrayElements));
    const total = baskets.flat().length;
    const itemsets = frequentItemsets(baskets, minSupport, numPartitions).map((own) =>
      own.map(({ items, freq }) => new FreqItemset(arrayOf(type, [...items]), BigInt(freq))),
    );
    const singles = commonest(tally(baskets, numPartitions).flat(), Math.ceil(minSupport * total));
    return new FPGrowthModel(
      rddOf(itemsets),
      mapOf(singles.map(([item, count]) => [item, boxDouble(count / total)] as const)),
    );
  }
}

export class FPGrowthModel {
  constructor(
    readonly freqItemsets: RDD<FreqItemset>,
    readonly itemSupport: Supports = mapOf([]),
  ) {}

  static load(_: unknown, path: string): FPGrowthModel {
    return new FPGrowthModel(rddOf([loadPatterns(path, FORMAT).map(([items, freq]) => new FreqItemset(items, freq))]));
  }

  save(_: unknown, path: string): void {
    savePatterns(
      path,
      FORMAT,
      Array.from(this.freqItemsets.$elements(), ({ items, freq }) => [items, freq]),
    );
  }

  generateAssociationRules(minConfidence: number): RDD<Rule> {
    return rulesOf(this.freqItemsets, this.itemSupport, minConfidence);
  }
}

export class Rule {
  constructor(
    readonly antecedent: ScalaArray,
    readonly consequent: ScalaArray,
    readonly confidence: number,
    readonly lift: Option<unknown>,
  ) {}

  javaAntecedent(): unknown {
    return javaListOf(arrayElements(this.antecedent));
  }

  javaConsequent(): unknown {
    return javaListOf(arrayElements(this.consequent));
  }

  toString(): string {
    const scores = `(confidence: ${doubleToString(this.confidence)}; lift: ${this.lift})`;
    return `${braced(this.antecedent)} => ${braced(this.consequent)}: ${scores}`;
  }
}

function rulesOf(itemsets: RDD<FreqItemset>, supports: Supports, minConfidence: number): RDD<Rule> {
  const partitions = partitionsOf(itemsets);
  const longest = partitions
    .flat()
    .reduce<ScalaArray>((most, { items }) => (items.length > most.length ? items : most), []);
  const plain = ({ items, freq }: FreqItemset): Itemset => ({ items: arrayElements(items), freq: Number(freq) });
  const rules = associationRules(
    partitions.map((own) => own.map(plain)),
    minConfidence,
  );
  return rddOf(rules).map(({ antecedent, consequent, confidence }) => {
    const support = supports.get(consequent);
    const lift = support.isEmpty() ? None : new Some(boxDouble(confidence / unbox(support.get())));
    return new Rule(arrayLike(longest, antecedent), arrayLike(longest, [consequent]), confidence, lift);
  });
}

export class AssociationRules extends HasSettings<{ minConfidence: number }> {
  protected readonly settings = { minConfidence: 0.8 };

  setMinConfidence(minConfidence: number): this {
    return this.changed({ minConfidence }, isShare(minConfidence), "minConfidence must be in [0, 1]");
  }

  run(itemsets: RDD<FreqItemset>, supports: Supports = mapOf([])): RDD<Rule> {
    return rulesOf(itemsets, supports, this.settings.minConfidence);
  }
}
