/** The settings of mllib's tree trainers. */

import { mapOf } from "../../../../scala/collection/build.ts";
import type { Tuple2 } from "../../../../scala/core/tuples.ts";
import { boxDouble } from "../../../../scala/runtime/boxes.ts";
import { IllegalArgumentException, requireThat } from "../../../../scala/runtime/exceptions.ts";
import { CaseClass } from "../../../../scala/runtime/product.ts";
import { Enumeration, type Value } from "../../../../scala/util/enumeration.ts";
import type { Impurity } from "../../../algorithms/tree/impurity.ts";

class Algos extends Enumeration {
  readonly Classification = this.Value("Classification");
  readonly Regression = this.Value("Regression");
}

class FeatureTypes extends Enumeration {
  readonly Continuous = this.Value("Continuous");
  readonly Categorical = this.Value("Categorical");
}

class QuantileStrategies extends Enumeration {
  readonly Sort = this.Value("Sort");
  readonly MinMax = this.Value("MinMax");
  readonly ApproxHist = this.Value("ApproxHist");
}

export const Algo = new Algos();
export const FeatureType = new FeatureTypes();
export const QuantileStrategy = new QuantileStrategies();

export function algoNamed(name: Value | string): Value {
  if (typeof name !== "string") return name;
  if (/^[Cc]lassification$/.test(name)) return Algo.Classification;
  if (/^[Rr]egression$/.test(name)) return Algo.Regression;
  throw new IllegalArgumentException(`The algorithm must be Classification or Regression, not ${name}.`);
}

/** One of Scala's objects, which stands for what the learner knows by this name. */
class Choice<Name> {
  constructor(readonly $name: Name) {}

  instance(): this {
    return this;
  }
}

export type ImpurityChoice = Choice<Impurity>;
export const Gini: ImpurityChoice = new Choice("gini");
export const Entropy: ImpurityChoice = new Choice("entropy");
export const Variance: ImpurityChoice = new Choice("variance");
export const LogLoss = new Choice("logistic");
export const SquaredError = new Choice("squared");
export const AbsoluteError = new Choice("absolute");

export function impurityNamed(name: string): ImpurityChoice {
  const found = [Gini, Entropy, Variance].find(({ $name }) => $name === name);
  requireThat(found !== undefined, `The impurity must be gini, entropy or variance, not ${name}.`);
  return found;
}

export type Arities = Iterable<Tuple2<number, number>>;

export class Strategy {
  constructor(
    public algo: Value,
    public impurity: ImpurityChoice,
    public maxDepth: number,
    public numClasses = 2,
    public maxBins = 32,
    public quantileCalculationStrategy = QuantileStrategy.Sort,
    public categoricalFeaturesInfo = mapOf([]) as unknown as Arities,
    public minInstancesPerNode = 1,
    public minInfoGain = 0,
    public maxMemoryInMB = 256,
    public subsamplingRate = 1,
    public useNodeIdCache = false,
    public checkpointInterval = 10,
    public minWeightFractionPerNode = 0,
  ) {}

  static defaultStrategy(name: Value | string): Strategy {
    const algo = algoNamed(name);
    return algo === Algo.Classification ? new Strategy(algo, Gini, 10) : new Strategy(algo, Variance, 10, 0);
  }

  isMulticlassClassification(): boolean {
    return this.algo === Algo.Classification && this.numClasses > 2;
  }

  copy(): Strategy {
    return Object.assign(Strategy.defaultStrategy(this.algo), this);
  }
}

export class BoostingStrategy extends CaseClass {
  constructor(
    public treeStrategy: Strategy,
    public loss: Choice<string>,
    public numIterations = 100,
    public learningRate = 0.1,
    public validationTol = 0.001,
  ) {
    super();
  }

  static defaultParams(algo: Value | string): BoostingStrategy {
    const strategy = Object.assign(Strategy.defaultStrategy(algo), { maxDepth: 3 });
    return new BoostingStrategy(strategy, strategy.algo === Algo.Classification ? LogLoss : SquaredError);
  }

  $fields(): unknown[] {
    return [
      this.treeStrategy,
      this.loss,
      this.numIterations,
      boxDouble(this.learningRate),
      boxDouble(this.validationTol),
    ];
  }

  productPrefix(): string {
    return "BoostingStrategy";
  }
}

/** Gives each field of the sample's class a Java-style getter and setter, and returns their declarations. */
function beanAccessors(sample: object, types: Readonly<Record<string, string>>): { declarations(): string } {
  const lines = Object.keys(sample).flatMap((field) => {
    const name = field[0].toUpperCase() + field.slice(1);
    Object.assign(Object.getPrototypeOf(sample), {
      [`get${name}`](this: Record<string, unknown>): unknown {
        return this[field];
      },
      [`set${name}`](this: Record<string, unknown>, value: unknown): void {
        this[field] = field === "algo" ? algoNamed(value as string) : value;
      },
    });
    const type = Object.keys(types).find((candidate) => types[candidate].split(" ").includes(field)) ?? "Int";
    return [
      `/** The value of \`${field}\`. */ def get${name}(): ${type}`,
      `/** Sets \`${field}\`. */ def set${name}(value: ${type}): Unit`,
    ];
  });
  return { declarations: () => lines.join("\n") };
}

export const StrategyAccessors = beanAccessors(Strategy.defaultStrategy("Regression"), {
  "Algo.Algo": "algo",
  Impurity: "impurity",
  "QuantileStrategy.QuantileStrategy": "quantileCalculationStrategy",
  "Map[Int, Int]": "categoricalFeaturesInfo",
  Double: "minInfoGain subsamplingRate minWeightFractionPerNode",
  Boolean: "useNodeIdCache",
});

export const BoostingAccessors = beanAccessors(BoostingStrategy.defaultParams("Regression"), {
  Strategy: "treeStrategy",
  Loss: "loss",
  Double: "learningRate validationTol",
});
