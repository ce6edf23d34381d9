/** Finds the items that baskets often hold together, and predicts further items by rules. */
import type { Dataset } from "../../../sql/api/dataset.ts";
import { cellsOf } from "../../../sql/columns/build.ts";
import { type Cell, ObjectColumn } from "../../../sql/columns/column.ts";
import { ArrayType, DoubleType, LongType } from "../../../sql/types/data-type.ts";
import { StructField, type StructType } from "../../../sql/types/struct-type.ts";
import { codecOf } from "../../../sql/values/codecs.ts";
import { ranksOf } from "../../algorithms/fpm/hash-order.ts";
import { associationRules, frequentItemsets, type Itemset, type Rule } from "../../algorithms/fpm/itemsets.ts";
import { numberField } from "../attribute/metadata.ts";
import { readLists, requireArray } from "../data/lists.ts";
import type { Output } from "../data/outputs.ts";
import { frameOfRows } from "../data/result-frames.ts";
import { appendFields } from "../data/schema.ts";
import { predictionCol } from "../param/shared/specs.ts";
import { atLeast, param, within } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { Estimator, Model } from "../stages.ts";
import { requireIntact, stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";

const PARAMS = {
  predictionCol,
  itemsCol: param("String", "The column of baskets, each an array of distinct items.", { default: "items" }),
  minSupport: param("Double", "The least share of the baskets that must hold an itemset.", {
    default: 0.3,
    rule: within(0, 1),
  }),
  minConfidence: param("Double", "The least share of the cases in which a rule must hold.", {
    default: 0.8,
    rule: within(0, 1),
  }),
  numPartitions: param("Int", "The partitions of the itemsets; without it, those of the input.", { rule: atLeast(1) }),
};

const PARTITIONS_NOTE = "numItemsetPartitions";

export class FPGrowth extends withParams(Estimator, PARAMS) {
  constructor(uid = randomUID("fpgrowth")) {
    super(uid);
  }

  transformSchema(schema: StructType): StructType {
    return appendFields(schema, [new StructField(this.getPredictionCol(), requireArray(schema, this.getItemsCol()))]);
  }

  $fit(dataset: Dataset): FPGrowthModel {
    const type = requireArray(dataset.schema(), this.getItemsCol());
    const { toValue } = codecOf(type.elementType);
    const baskets = readLists(dataset, this.getItemsCol()).map((own) => own.map((basket) => basket.map(toValue)));
    const count = this.isSet(this.numPartitions) ? this.getNumPartitions() : undefined;
    const itemsets = frequentItemsets(baskets, this.getMinSupport(), count);
    return new FPGrowthModel(this.uid, type, itemsets, baskets.flat().length);
  }
}

export class FPGrowthModel extends withParams(Model, PARAMS, { only: ["itemsCol", "predictionCol", "minConfidence"] }) {
  private readonly singles: readonly Itemset[];
  private readonly rankOf: (item: unknown) => number;
  private lastRules?: { readonly confidence: number; readonly rules: Rule[][] };

  constructor(
    uid: string,
    private readonly type: ArrayType,
    private readonly itemsets: readonly (readonly Itemset[])[],
    private readonly numBaskets: number,
  ) {
    super(uid);
    this.singles = itemsets.flat().filter(({ items }) => items.length === 1);
    this.rankOf = ranksOf(this.singles.map(({ items }) => items[0]));
  }

  private rules(): Rule[][] {
    const confidence = this.getMinConfidence();
    if (this.lastRules?.confidence !== confidence)
      this.lastRules = { confidence, rules: associationRules(this.itemsets, confidence) };
    return this.lastRules.rules;
  }

  freqItemsets(): Dataset {
    const { toCell } = codecOf(this.type.elementType);
    return frameOfRows(
      [new StructField("items", this.type, false), new StructField("freq", LongType, false)],
      this.itemsets.map((own) => own.map(({ items, freq }) => [items.map(toCell), BigInt(freq)])),
    );
  }

  associationRules(): Dataset {
    const { type, numBaskets } = this;
    const { toCell } = codecOf(type.elementType);
    const rowOf = ({ antecedent, consequent, confidence, freq }: Rule): Cell[] => {
      const lift = numBaskets === 0 ? null : confidence / (this.singles[this.rankOf(consequent)].freq / numBaskets);
      return [antecedent.map(toCell), [toCell(consequent)], confidence, lift, freq / numBaskets];
    };
    const sides = ["antecedent", "consequent"].map((name) => new StructField(name, type, false));
    const scores = [numberField("confidence"), new StructField("lift", DoubleType), numberField("support")];
    return frameOfRows(
      [...sides, ...scores],
      this.rules().map((own) => own.map(rowOf)),
    );
  }

  override $outputs(schema: StructType): Output[] {
    const type = requireArray(schema, this.getItemsCol());
    const { toValue, toCell } = codecOf(type.elementType);
    const rules = this.rules()
      .flat()
      .map(({ antecedent, consequent }) => ({ needs: antecedent.map(this.rankOf), gives: this.rankOf(consequent) }));
    const predict = (basket: Cell): Cell[] => {
      const held = new Set(((basket ?? []) as Cell[]).map((item) => this.rankOf(toValue(item))));
      const applying = rules.filter(({ needs, gives }) => !held.has(gives) && needs.every((rank) => held.has(rank)));
      return Array.from(new Set(applying.map(({ gives }) => gives)), (rank) => toCell(this.singles[rank].items[0]));
    };
    const field = new StructField(this.getPredictionCol(), type);
    return [
      { field, inputs: [this.getItemsCol()], compute: ([column]) => new ObjectColumn(cellsOf(column).map(predict)) },
    ];
  }

  override $save(saving: StageWriter): void {
    const { toCell } = codecOf(this.type.elementType);
    saving.notes.numTrainingRecords = this.numBaskets;
    // Spark passes over this note. The order of the rules, and so of each prediction, depends on it.
    saving.notes[PARTITIONS_NOTE] = this.itemsets.length;
    saving.rows(
      { items: stored.cell(this.type), freq: stored.long },
      this.itemsets.flat().map(({ items, freq }) => ({ items: items.map(toCell), freq: BigInt(freq) })),
    );
  }

  static $load(saved: SavedStage): FPGrowthModel {
    const type = saved.schema().fieldNamed("items")?.dataType;
    requireIntact(type instanceof ArrayType, "its data has no arrays of items");
    const { toValue } = codecOf(type.elementType);
    const itemsets = saved
      .rows({ items: stored.cell(type), freq: stored.long })
      .map(({ items, freq }) => ({ items: (items as Cell[]).map(toValue), freq: Number(freq) }));
    const length = saved.notes.get(PARTITIONS_NOTE) === undefined ? 1 : Math.max(1, saved.number(PARTITIONS_NOTE));
    const partitions = Array.from({ length }, (_, index) => (index === 0 ? itemsets : []));
    // Before 2.4 the baskets were not counted.
    const numBaskets = saved.isBefore(2, 4) ? 0 : saved.number("numTrainingRecords");
    const model = new FPGrowthModel(saved.uid, type, partitions, numBaskets);
    const isWhole = itemsets.every(({ items }) => items.every((item) => model.rankOf(item) >= 0));
    requireIntact(isWhole, "its data lacks some of the itemsets");
    return model;
  }

  override toString(): string {
    return `FPGrowthModel: uid=${this.uid}, numTrainingRecords=${this.numBaskets}`;
  }
}
