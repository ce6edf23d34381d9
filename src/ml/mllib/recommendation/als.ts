/** mllib's collaborative filtering: ALS on an RDD of ratings, and the factors that it finds. */

import { parallelize } from "../../../rdd/context/sources.ts";
import { HashPartitioner } from "../../../rdd/core/partitioner.ts";
import { RDD } from "../../../rdd/core/rdd.ts";
import { PairRDDFunctions } from "../../../rdd/operations/pairs.ts";
import { Tuple2 } from "../../../scala/core/tuples.ts";
import { boxDouble } from "../../../scala/runtime/boxes.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { CaseClass } from "../../../scala/runtime/product.ts";
import { once } from "../../../scala/runtime/user-classes.ts";
import { application } from "../../../sql/application/application.ts";
import { defaultSeed } from "../../../sql/random/xorshift.ts";
import { fitAls } from "../../algorithms/factorization/als.ts";
import { dot } from "../../algorithms/linalg/vector-math.ts";
import { type RowOf, stored } from "../../api/util/column-formats.ts";
import { countIn, loadModel, saveModel } from "../model-files.ts";

type Features = RDD<Tuple2<number, Float64Array>>;

const FORMAT = {
  name: "recommendation.MatrixFactorizationModel",
  versions: ["1.0"],
  columns: { id: stored.int, features: stored.doubles },
  tables: ["user", "product"],
};

export class Rating extends CaseClass {
  constructor(
    readonly user: number,
    readonly product: number,
    readonly rating: number,
  ) {
    super();
  }

  $fields(): unknown[] {
    return [this.user, this.product, boxDouble(this.rating)];
  }

  productPrefix(): string {
    return "Rating";
  }
}

/** The factors of the users, or of the products, by id. */
class Side {
  readonly all = once(() => new Map(Array.from(this.features.$elements(), ({ _1, _2 }) => [_1, _2])));

  constructor(
    private readonly features: Features,
    private readonly role: string,
  ) {}

  of(id: number): Float64Array {
    const factor = this.all().get(id);
    requireThat(factor !== undefined, () => `The model has no ${this.role} ${id}.`);
    return factor;
  }

  best(factor: Float64Array, count: number): [id: number, score: number][] {
    requireThat(count >= 0, `The number to recommend cannot be ${count}.`);
    return Array.from(this.all(), ([id, own]): [number, number] => [id, dot(factor, own)])
      .sort((a, b) => b[1] - a[1])
      .slice(0, count);
  }

  rows(): RowOf<typeof FORMAT.columns>[] {
    return Array.from(this.all(), ([id, features]) => ({ id, features }));
  }
}

const joined = (left: RDD<Tuple2>, right: RDD<Tuple2>): RDD<Tuple2<number, Tuple2>> =>
  new PairRDDFunctions(left).join(right) as RDD<Tuple2<number, Tuple2>>;

export class MatrixFactorizationModel {
  private readonly users: Side;
  private readonly products: Side;

  constructor(
    readonly rank: number,
    readonly userFeatures: Features,
    readonly productFeatures: Features,
  ) {
    requireThat(rank > 0, `rank must be positive, not ${rank}.`);
    this.users = new Side(userFeatures, "user");
    this.products = new Side(productFeatures, "product");
  }

  static load(_: unknown, path: string): MatrixFactorizationModel {
    return loadModel(path, FORMAT, (users, notes, products) => {
      const [ofUsers, ofProducts] = [users, products].map((rows) =>
        parallelize(
          rows.map(({ id, features }) => new Tuple2(id, features)),
          1,
        ),
      );
      return new MatrixFactorizationModel(countIn(notes, "rank"), ofUsers, ofProducts);
    });
  }

  save(_: unknown, path: string): void {
    saveModel(path, FORMAT, { rank: this.rank }, this.users.rows(), this.products.rows());
  }

  predict(user: number, product: number): number {
    return dot(this.users.of(user), this.products.of(product));
  }

  /** Two joins, the side with fewer ids first, drop unknown ids and leave the rest in Spark's order. */
  predictAll(pairs: RDD<Tuple2<number, number>>): RDD<Rating> {
    const asked = [...pairs.$elements()];
    const usersFirst = new Set(asked.map(({ _1 }) => _1)).size < new Set(asked.map(({ _2 }) => _2)).size;
    const [first, second] = usersFirst
      ? [this.userFeatures, this.productFeatures]
      : [this.productFeatures, this.userFeatures];
    const known = joined(first, usersFirst ? pairs : pairs.map((pair) => pair.swap())).map(
      ({ _1, _2 }) => new Tuple2(_2._2, _1),
    );
    return joined(known, second).map(({ _1: id, _2: { _1: other } }) => {
      const [user, product] = (usersFirst ? [other, id] : [id, other]) as number[];
      return new Rating(user, product, this.predict(user, product));
    });
  }

  recommendProducts(user: number, count: number): Rating[] {
    return this.products.best(this.users.of(user), count).map(([product, score]) => new Rating(user, product, score));
  }

  recommendUsers(product: number, count: number): Rating[] {
    return this.users.best(this.products.of(product), count).map(([user, score]) => new Rating(user, product, score));
  }

  recommendProductsForUsers(count: number): RDD {
    return this.userFeatures.map(({ _1: user }) => new Tuple2(user, this.recommendProducts(user, count)));
  }

  recommendUsersForProducts(count: number): RDD {
    return this.productFeatures.map(({ _1: product }) => new Tuple2(product, this.recommendUsers(product, count)));
  }
}

function featuresOf(factors: ReturnType<typeof fitAls>["users"]): Features {
  const blocks = factors.blocks();
  const pairAt = (place: number): Tuple2<number, Float64Array> =>
    new Tuple2(factors.ids[place], Float64Array.from(factors.at(place)));
  return new RDD(
    "MapPartitionsRDD",
    "mapValues",
    () => blocks.map((places) => () => places.map(pairAt)),
    undefined,
    new HashPartitioner(blocks.length),
  );
}

export class ALS {
  private readonly settings = {
    rank: 10,
    maxIter: 10,
    regParam: 0.01,
    implicit: false,
    alpha: 1,
    nonnegative: false,
    numUserBlocks: -1,
    numItemBlocks: -1,
    seed: defaultSeed(),
  };

  static train(
    ratings: RDD<Rating>,
    rank: number,
    maxIter: number,
    regParam = 0.01,
    blocks = -1,
    seed = defaultSeed(),
  ): MatrixFactorizationModel {
    return new ALS().with({ rank, maxIter, regParam, seed }).setBlocks(blocks).run(ratings);
  }

  static trainImplicit(
    ratings: RDD<Rating>,
    rank: number,
    maxIter: number,
    regParam = 0.01,
    alpha = 1,
  ): MatrixFactorizationModel {
    return ALS.trainImplicitInBlocks(ratings, rank, maxIter, regParam, -1, alpha);
  }

  static trainImplicitInBlocks(
    ratings: RDD<Rating>,
    rank: number,
    maxIter: number,
    regParam: number,
    blocks: number,
    alpha: number,
    seed = defaultSeed(),
  ): MatrixFactorizationModel {
    return new ALS().with({ rank, maxIter, regParam, alpha, seed, implicit: true }).setBlocks(blocks).run(ratings);
  }

  private with(change: Partial<ALS["settings"]>): this {
    Object.assign(this.settings, change);
    return this;
  }

  setRank(rank: number): this {
    return this.with({ rank });
  }

  setIterations(maxIter: number): this {
    return this.with({ maxIter });
  }

  setLambda(regParam: number): this {
    return this.with({ regParam });
  }

  setImplicitPrefs(implicit: boolean): this {
    return this.with({ implicit });
  }

  setAlpha(alpha: number): this {
    return this.with({ alpha });
  }

  setNonnegative(nonnegative: boolean): this {
    return this.with({ nonnegative });
  }

  setUserBlocks(numUserBlocks: number): this {
    return this.with({ numUserBlocks });
  }

  setProductBlocks(numItemBlocks: number): this {
    return this.with({ numItemBlocks });
  }

  setSeed(seed: bigint): this {
    return this.with({ seed });
  }

  setBlocks(count: number): this {
    return this.with({ numUserBlocks: count, numItemBlocks: count });
  }

  run(ratings: RDD<Rating>): MatrixFactorizationModel {
    const { settings } = this;
    const { rank, maxIter, regParam } = settings;
    requireThat(rank > 0, `rank must be positive, not ${rank}.`);
    requireThat(maxIter >= 0 && regParam >= 0, "The iterations and lambda cannot be negative.");
    const blocks = (count: number): number => {
      requireThat(count > 0 || count === -1, `The number of blocks must be positive or -1, not ${count}.`);
      return count > 0 ? count : Math.max(application().parallelism, ratings.getNumPartitions() >> 1);
    };
    const all = [...ratings.$elements()];
    const { users, items } = fitAls(
      {
        users: Int32Array.from(all, ({ user }) => user),
        items: Int32Array.from(all, ({ product }) => product),
        values: Float32Array.from(all, ({ rating }) => rating),
      },
      { ...settings, numUserBlocks: blocks(settings.numUserBlocks), numItemBlocks: blocks(settings.numItemBlocks) },
    );
    return new MatrixFactorizationModel(rank, featuresOf(users), featuresOf(items));
  }
}
