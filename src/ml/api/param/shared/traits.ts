/** The shared params as traits, which users mix into their own stages. */
import { Params } from "../params.ts";
import { oneOf, type ParamSpec, type ParamSpecs } from "../spec.ts";
import { withParams } from "../with-params.ts";
import * as shared from "./specs.ts";

const trait = (specs: ParamSpecs): unknown => withParams(Params, specs, { only: [] });
const withoutDefault = (spec: ParamSpec): ParamSpec => ({ ...spec, default: undefined });

export const HasInputCol = trait({ inputCol: shared.inputCol });
export const HasInputCols = trait({ inputCols: shared.inputCols });
export const HasOutputCol = trait({ outputCol: shared.outputCol });
export const HasOutputCols = trait({ outputCols: shared.outputCols });
export const HasFeaturesCol = trait({ featuresCol: shared.featuresCol });
export const HasLabelCol = trait({ labelCol: shared.labelCol });
export const HasPredictionCol = trait({ predictionCol: shared.predictionCol });
export const HasRawPredictionCol = trait({ rawPredictionCol: shared.rawPredictionCol });
export const HasProbabilityCol = trait({ probabilityCol: shared.probabilityCol });
export const HasWeightCol = trait({ weightCol: shared.weightCol });
export const HasHandleInvalid = trait({
  handleInvalid: { ...shared.handleInvalid, default: undefined, rule: oneOf("skip", "error") },
});
export const HasSeed = trait({ seed: shared.seed });
export const HasMaxIter = trait({ maxIter: shared.maxIter });
export const HasRegParam = trait({ regParam: withoutDefault(shared.regParam) });
export const HasElasticNetParam = trait({ elasticNetParam: withoutDefault(shared.elasticNetParam) });
export const HasFitIntercept = trait({ fitIntercept: shared.fitIntercept });
export const HasStandardization = trait({ standardization: shared.standardization });
export const HasThresholds = trait({ thresholds: shared.thresholds });
export const HasAggregationDepth = trait({ aggregationDepth: shared.aggregationDepth });
export const HasTol = trait({ tol: withoutDefault(shared.tol) });
