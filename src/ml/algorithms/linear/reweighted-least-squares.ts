/** Fits a generalized linear model by iteratively reweighted least squares. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import { reportIteration } from "../../../scala/runtime/progress.ts";
import type { Instances } from "../data/instances.ts";
import type { Limits } from "../optimization/descent.ts";
import { FAMILIES, type Family, LINKS, type Link } from "./families.ts";
import { type LinearFit, weightedLeastSquares } from "./least-squares.ts";
import { predictRows } from "./rows.ts";

export interface GeneralizedSettings extends Limits {
  readonly family: Family;
  readonly link: Link;
  readonly fitIntercept: boolean;
  readonly regParam: number;
}

export interface GeneralizedFit extends LinearFit {
  readonly numIterations: number;
}

/** For equations that are singular, and so are solved by iteration. */
const SOLVER_LIMITS = { maxIter: 100, tolerance: 1e-6 };

export const isOrdinary = ({ family, link }: GeneralizedSettings): boolean =>
  family === FAMILIES.gaussian && link === LINKS.identity;

/** `offsets` are added to each row's linear predictor. */
export function fitGeneralized(data: Instances, offsets: Float64Array, settings: GeneralizedSettings): GeneralizedFit {
  const { family, link, fitIntercept, regParam, maxIter, tolerance } = settings;
  const solve = (labels: Float64Array, weights: Float64Array | undefined, standardize: boolean): LinearFit => {
    const scaling = { standardizeFeatures: standardize, standardizeLabel: standardize };
    const penalty = { regParam, elasticNetParam: 0 };
    return weightedLeastSquares(
      { ...data, labels, weights },
      { ...SOLVER_LIMITS, ...scaling, ...penalty, fitIntercept },
    );
  };
  const starts = data.labels.map((label, row) => {
    const weight = data.weights?.[row] ?? 1;
    if (!family.accepts(label, weight))
      requireThat(
        false,
        `The ${family.name} family's labels must be ${family.expected}, not ${doubleToString(label)}.`,
      );
    return link.of(family.clamp(family.start(label, weight))) - offsets[row];
  });
  let fit = solve(starts, data.weights, true);
  if (isOrdinary(settings)) return { ...fit, numIterations: 1 };

  const [targets, weights] = [new Float64Array(data.numRows), new Float64Array(data.numRows)];
  let numIterations = 0;
  for (let change = Infinity; numIterations < maxIter && !(change < tolerance); numIterations++) {
    reportIteration(numIterations, maxIter);
    let row = 0;
    for (const block of data.blocks)
      for (const score of predictRows(block, fit.coefficients, fit.intercept)) {
        const predictor = score + offsets[row];
        const mean = family.clamp(link.inverse(predictor));
        const slope = link.slope(mean);
        targets[row] = predictor - offsets[row] + (data.labels[row] - mean) * slope;
        weights[row] = (data.weights?.[row] ?? 1) / (slope * slope * family.variance(mean));
        row++;
      }
    const previous = fit;
    fit = solve(targets, weights, false);
    change = fit.coefficients.reduce(
      (most, value, j) => Math.max(most, Math.abs(value - previous.coefficients[j])),
      Math.abs(fit.intercept - previous.intercept),
    );
  }
  return { ...fit, numIterations };
}
