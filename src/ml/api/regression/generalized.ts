/** Generalized linear regression and its model. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { host } from "../../../scala/runtime/host.ts";
import { numbersOf } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { NumberColumn } from "../../../sql/columns/column.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import type { StructField, StructType } from "../../../sql/types/struct-type.ts";
import { addScaled } from "../../algorithms/linalg/vector-math.ts";
import { FAMILIES, LINKS, powerLink, tweedie } from "../../algorithms/linear/families.ts";
import { fitGeneralized, type GeneralizedSettings } from "../../algorithms/linear/reweighted-least-squares.ts";
import { predictRows } from "../../algorithms/linear/rows.ts";
import { numberField } from "../attribute/metadata.ts";
import { numbersFromVectors, type Output } from "../data/outputs.ts";
import { Table } from "../data/read.ts";
import { requireNumeric } from "../data/schema.ts";
import { DenseVector, type Vector } from "../linalg/vectors.ts";
import { aggregationDepth, fitIntercept, maxIter, regParam, tol, weightCol } from "../param/shared/specs.ts";
import { oneOf, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { PredictionModel, Predictor } from "../predictor.ts";
import { stored } from "../util/column-formats.ts";
import { randomUID } from "../util/identifiable.ts";
import type { SavedStage } from "../util/saved-stage.ts";
import type { StageWriter } from "../util/stage-writer.ts";
import {
  GeneralizedLinearRegressionSummary,
  GeneralizedLinearRegressionTrainingSummary,
} from "./generalized-summary.ts";

const PARAMS = {
  aggregationDepth,
  fitIntercept,
  maxIter: { ...maxIter, default: 25 },
  regParam,
  tol,
  weightCol,
  family: param("String", "The distribution of the errors.", {
    default: "gaussian",
    rule: anyCaseOf(...Object.keys(FAMILIES), "tweedie"),
  }),
  link: param("String", "The function of the mean that is linear; each family has a usual one.", {
    rule: anyCaseOf(...Object.keys(LINKS)),
  }),
  variancePower: param("Double", "For the tweedie family, the power of the mean that the variance follows.", {
    default: 0,
    rule: { expected: "0, or at least 1", accepts: (power) => power === 0 || power >= 1 },
  }),
  linkPower: param("Double", "For the tweedie family, the power of the mean that is linear; 0 is the logarithm."),
  linkPredictionCol: param("String", "The column of linear predictors, if one is wanted."),
  offsetCol: param("String", "The column of amounts added to the linear predictor."),
  solver: param("String", "How to fit: by iteratively reweighted least squares.", {
    default: "irls",
    rule: oneOf("irls"),
  }),
};

/** Unlike `ignoreCase`, this leaves the getter the spelling that was set. */
function anyCaseOf(...options: string[]): ReturnType<typeof oneOf> {
  return { ...oneOf(...options), accepts: (value) => options.includes(value.toLowerCase()) };
}

type Generalized = GeneralizedLinearRegression | GeneralizedLinearRegressionModel;

const isTweedie = (stage: Generalized): boolean => stage.getFamily().toLowerCase() === "tweedie";

function distributionOf(stage: Generalized): Pick<GeneralizedSettings, "family" | "link"> {
  if (isTweedie(stage)) {
    const power = stage.getVariancePower();
    return { family: tweedie(power), link: powerLink(stage.isSet(stage.linkPower) ? stage.getLinkPower() : 1 - power) };
  }
  const family = FAMILIES[stage.getFamily().toLowerCase()];
  const link = stage.isSet(stage.link) ? stage.getLink().toLowerCase() : family.links[0];
  requireThat(
    family.links.includes(link),
    `The ${family.name} family takes one of the links ${family.links.join(", ")}, not ${link}.`,
  );
  return { family, link: LINKS[link] };
}

const settingsOf = (stage: Generalized): GeneralizedSettings => ({
  ...distributionOf(stage),
  fitIntercept: stage.getFitIntercept(),
  regParam: stage.getRegParam(),
  maxIter: stage.getMaxIter(),
  tolerance: stage.getTol(),
});

const linkField = (name: string): StructField => numberField(name, { type: "numeric", name });

export class GeneralizedLinearRegression extends withParams(Predictor, PARAMS) {
  constructor(uid = randomUID("glm")) {
    super(uid);
  }

  override transformSchema(schema: StructType): StructType {
    distributionOf(this);
    if (this.$column("offsetCol")) requireNumeric(schema, this.getOffsetCol());
    return super.transformSchema(schema);
  }

  override $outputFields(): StructField[] {
    return [...super.$outputFields(), linkField(this.$column("linkPredictionCol") ?? "")];
  }

  $fit(dataset: Dataset): GeneralizedLinearRegressionModel {
    for (const unused of isTweedie(this) ? [this.link] : [this.variancePower, this.linkPower])
      if (this.isSet(unused)) host.note(`the ${this.getFamily()} family does not use ${unused.name}`);
    const data = this.$instances(dataset);
    requireThat(data.numFeatures > 0 || this.getFitIntercept(), "A model needs a feature or an intercept.");
    const offsetCol = this.$column("offsetCol");
    const offsets = offsetCol
      ? new Table(dataset, [offsetCol]).finiteNumbers(offsetCol)
      : new Float64Array(data.numRows);
    const fit = fitGeneralized(data, offsets, settingsOf(this));
    const model = this.copyValues(
      new GeneralizedLinearRegressionModel(this.uid, new DenseVector(fit.coefficients), fit.intercept),
    );
    model.$summary = new GeneralizedLinearRegressionTrainingSummary(model, dataset, fit);
    return model;
  }
}

const DATA = { intercept: stored.double, coefficients: stored.vector };

export class GeneralizedLinearRegressionModel extends withParams(PredictionModel, PARAMS, {
  only: ["linkPredictionCol"],
}) {
  constructor(
    uid: string,
    readonly coefficients: Vector,
    readonly intercept: number,
  ) {
    super(uid, coefficients.size());
  }

  $settings(): GeneralizedSettings {
    return settingsOf(this);
  }

  private $predictors(features: VectorColumn): Float64Array {
    return predictRows(features, this.coefficients.toArray(), this.intercept);
  }

  private $means(predictors: Float64Array): Float64Array {
    const { family, link } = distributionOf(this);
    return predictors.map((predictor) => family.clamp(link.inverse(predictor)));
  }

  $predict(features: VectorColumn): Float64Array {
    return this.$means(this.$predictors(features));
  }

  override $predictionOutputs(): Output[] {
    const offsetCol = this.$column("offsetCol");
    const output = (field: StructField, finish: (predictors: Float64Array) => Float64Array): Output => {
      const plain = numbersFromVectors(field, this.getFeaturesCol(), (features) => this.$predictors(features));
      return {
        field,
        inputs: offsetCol ? [...plain.inputs, offsetCol] : plain.inputs,
        compute([features, offsets], length) {
          const predictors = numbersOf(plain.compute([features], length));
          if (offsets?.hasNulls()) throw new SparkException(`Column ${offsetCol} must not hold null, but it does.`);
          return new NumberColumn(finish(offsets ? addScaled(predictors, 1, numbersOf(offsets)) : predictors));
        },
      };
    };
    return [
      output(linkField(this.$column("linkPredictionCol") ?? ""), (predictors) => predictors),
      output(numberField(this.getPredictionCol(), { type: "numeric" }), (predictors) => this.$means(predictors)),
    ];
  }

  evaluate(dataset: Dataset): GeneralizedLinearRegressionSummary {
    return new GeneralizedLinearRegressionSummary(this, dataset);
  }

  override $save(saving: StageWriter): void {
    saving.row(DATA, this);
  }

  static $load(saved: SavedStage): GeneralizedLinearRegressionModel {
    const { coefficients, intercept } = saved.row(DATA);
    return new GeneralizedLinearRegressionModel(saved.uid, coefficients, intercept);
  }

  /** As in Spark 3.5, this fails unless a link was set. */
  override toString(): string {
    return `${this.$describe("GeneralizedLinearRegressionModel", ["family", "link"])}, numFeatures=${this.numFeatures}`;
  }
}
