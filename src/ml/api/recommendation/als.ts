/** ALS and its model. */

import { RuntimeException } from "../../../scala/runtime/exceptions.ts";
import { numbersOf, readColumns } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { type ColumnData, NumberColumn } from "../../../sql/columns/column.ts";
import { HASH_SEED, hashInt, shufflePartitionCount } from "../../../sql/columns/row-hash.ts";
import { ArrayType, FloatType, IntegerType } from "../../../sql/types/data-type.ts";
import { StructField, StructType } from "../../../sql/types/struct-type.ts";
import { fitAls } from "../../algorithms/factorization/als.ts";
import { Factors } from "../../algorithms/factorization/factors.ts";
import type { Output } from "../data/outputs.ts";
import { Table } from "../data/read.ts";
import { frameOfRows } from "../data/result-frames.ts";
import { appendFields, requireNumeric } from "../data/schema.ts";
import { withParams } from "../param/with-params.ts";
import { Estimator, Model } from "../stages.ts";
import { requireIntact, stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import { MODEL_PARAMS, PARAMS } from "./als-params.ts";

const FACTOR = { id: stored.int, features: stored.floats };
/** Spark's aggregation of lists sorts its groups once it has this many. */
const SORTED_FROM = 128;

function idsOf(values: Float64Array, name: string): Int32Array {
  const wrong = values.find((value) => value !== (value | 0));
  if (wrong === undefined) return new Int32Array(values);
  throw new RuntimeException(
    `The ids in column ${name} must be whole numbers in Int's range, but one is ${wrong}.`,
  ).$withHint("Number them with a StringIndexer.");
}

export class ALS extends withParams(Estimator, PARAMS) {
  constructor(uid = randomUID("als")) {
    super(uid);
  }

  setNumBlocks(value: number): this {
    return this.set(this.numUserBlocks, value).set(this.numItemBlocks, value);
  }

  transformSchema(schema: StructType): StructType {
    for (const name of [this.getUserCol(), this.getItemCol(), this.getRatingCol()]) requireNumeric(schema, name);
    return appendFields(schema, [new StructField(this.getPredictionCol(), FloatType, false)]);
  }

  $fit(dataset: Dataset): ALSModel {
    const names = [this.getUserCol(), this.getItemCol()];
    const table = new Table(dataset, [...names, this.getRatingCol()]);
    const [users, items] = names.map((name) => idsOf(table.numbers(name), name));
    const ratings = { users, items, values: new Float32Array(table.finiteNumbers(this.getRatingCol())) };
    const fitted = fitAls(ratings, {
      rank: this.getRank(),
      maxIter: this.getMaxIter(),
      regParam: this.getRegParam(),
      implicit: this.getImplicitPrefs(),
      alpha: this.getAlpha(),
      nonnegative: this.getNonnegative(),
      numUserBlocks: this.getNumUserBlocks(),
      numItemBlocks: this.getNumItemBlocks(),
      seed: this.getSeed(),
    });
    return new ALSModel(this.uid, fitted.users, fitted.items);
  }
}

function factorFrame(factors: Factors): Dataset {
  const fields = [new StructField("id", IntegerType, false), new StructField("features", FACTOR.features.type)];
  const rows = factors.blocks().map((places) => places.map((place) => [factors.ids[place], [...factors.at(place)]]));
  return frameOfRows(fields, rows);
}

/** The places that are wanted, in the order in which Spark's shuffle gives their groups. */
function inShuffledOrder(factors: Factors, isWanted: (id: number) => boolean): number[] {
  const { ids } = factors;
  const count = shufflePartitionCount();
  const partitionOf = (place: number): number => ((hashInt(ids[place], HASH_SEED) % count) + count) % count;
  const places = factors
    .blocks()
    .flatMap((block) => block.filter((place) => isWanted(ids[place])).sort((a, b) => partitionOf(a) - partitionOf(b)));
  return places.length > SORTED_FROM ? places.sort((a, b) => ids[a] - ids[b]) : places;
}

interface Named {
  readonly factors: Factors;
  readonly name: string;
}

function recommend(source: Named, target: Named, count: number, subset?: Dataset): Dataset {
  let wanted: Set<number> | undefined;
  if (subset) {
    const [column] = readColumns(subset, [source.name]).columns;
    wanted = new Set(numbersOf(column).filter((_, row) => !column.isNull(row)));
  }
  const { factors } = source;
  const places = count > 0 ? inShuffledOrder(factors, (id) => wanted?.has(id) ?? true) : [];
  const entry = new StructType([new StructField(target.name, IntegerType), new StructField("rating", FloatType)]);
  const fields = [
    new StructField(source.name, IntegerType, false),
    new StructField("recommendations", new ArrayType(entry)),
  ];
  const rows = places.map((place) => [factors.ids[place], factors.best(place, target.factors, count)]);
  return frameOfRows(fields, [rows]);
}

export class ALSModel extends withParams(Model, MODEL_PARAMS) {
  readonly rank: number;
  readonly userFactors: Dataset;
  readonly itemFactors: Dataset;

  constructor(
    uid: string,
    private readonly $users: Factors,
    private readonly $items: Factors,
  ) {
    super(uid);
    this.rank = $users.rank;
    this.userFactors = factorFrame($users);
    this.itemFactors = factorFrame($items);
  }

  private $sides(): [users: Named, items: Named] {
    return [
      { factors: this.$users, name: this.getUserCol() },
      { factors: this.$items, name: this.getItemCol() },
    ];
  }

  override $outputs(schema: StructType): Output[] {
    const inputs = [this.getUserCol(), this.getItemCol()];
    for (const name of inputs) requireNumeric(schema, name);
    const predict = (columns: readonly ColumnData[], length: number): Float64Array => {
      const [users, items] = columns.map((column, i) => {
        if (column.hasNulls())
          throw new RuntimeException(`The ids in column ${inputs[i]} must not be null, but one is.`);
        return idsOf(numbersOf(column), inputs[i]);
      });
      return new Float64Array(length).map((_, row) => {
        const user = this.$users.places.get(users[row]);
        const item = this.$items.places.get(items[row]);
        return user === undefined || item === undefined ? Number.NaN : this.$users.score(user, this.$items, item);
      });
    };
    const known: Output["keep"] = (columns, length) =>
      Uint8Array.from(predict(columns, length), (score) => +!Number.isNaN(score));
    return [
      {
        field: new StructField(this.getPredictionCol(), FloatType, false),
        inputs,
        compute: (columns, length) => new NumberColumn(predict(columns, length)),
        keep: this.getColdStartStrategy() === "drop" ? known : undefined,
      },
    ];
  }

  recommendForAllUsers(numItems: number): Dataset {
    return recommend(...this.$sides(), numItems);
  }

  recommendForUserSubset(dataset: Dataset, numItems: number): Dataset {
    return recommend(...this.$sides(), numItems, dataset);
  }

  recommendForAllItems(numUsers: number): Dataset {
    const [users, items] = this.$sides();
    return recommend(items, users, numUsers);
  }

  recommendForItemSubset(dataset: Dataset, numUsers: number): Dataset {
    const [users, items] = this.$sides();
    return recommend(items, users, numUsers, dataset);
  }

  override $save(saving: StageWriter): void {
    saving.notes.rank = this.rank;
    for (const [folder, factors] of Object.entries({ userFactors: this.$users, itemFactors: this.$items }))
      saving.rows(
        FACTOR,
        Array.from(factors.ids, (id, place) => ({ id, features: factors.at(place) })),
        folder,
      );
  }

  static $load(saved: SavedStage): ALSModel {
    const rank = saved.number("rank");
    const [users, items] = ["userFactors", "itemFactors"].map((folder) => {
      const rows = saved.rows(FACTOR, folder);
      requireIntact(
        rows.every(({ features }) => features.length === rank),
        `its ${folder} are not of rank ${rank}`,
      );
      const factors = new Factors(
        Int32Array.from(rows, ({ id }) => id),
        rank,
      );
      for (const [place, { features }] of rows.entries()) factors.at(place).set(features);
      return factors;
    });
    return new ALSModel(saved.uid, users, items);
  }

  override toString(): string {
    return `ALSModel: uid=${this.uid}, rank=${this.rank}`;
  }
}
