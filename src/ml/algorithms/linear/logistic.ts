/** Fits binomial and multinomial logistic regression, from Spark's starting point and with its choice of optimizer. */

import type { Instances } from "../data/instances.ts";
import { sumOf } from "../linalg/arrays.ts";
import type { Limits, Minimum } from "../optimization/descent.ts";
import { lbfgs } from "../optimization/lbfgs.ts";
import { clamped, lbfgsb } from "../optimization/lbfgsb.ts";
import { owlqn } from "../optimization/owlqn.ts";
import { designOf } from "./design.ts";
import { type LinearModel, LinearProblem } from "./objective.ts";

export interface ModelBounds {
  readonly lower: LinearModel;
  readonly upper: LinearModel;
}

export interface LogisticSettings extends Limits {
  readonly isMultinomial: boolean;
  readonly width: number;
  /** The weight of each class, up to the last that occurs. */
  readonly classWeights: Float64Array;
  readonly fitIntercept: boolean;
  readonly standardization: boolean;
  readonly regParam: number;
  readonly elasticNetParam: number;
  readonly bounds?: ModelBounds;
  readonly initial?: LinearModel;
}

/** Softmax ignores a constant added to every score, so of all equal models the one whose values sum to zero is chosen. */
function centreEach(values: Float64Array, width: number): void {
  for (let at = 0; at < values.length; at += width) {
    const mean = sumOf(values, at, width) / width;
    for (let k = 0; k < width; k++) values[at + k] -= mean;
  }
}

/** The intercepts that predict each class by its share. */
function priorIntercepts({ classWeights, isMultinomial }: LogisticSettings): Float64Array {
  if (!isMultinomial) return Float64Array.of(Math.log((classWeights[1] ?? 0) / classWeights[0]));
  const logs = classWeights.map(Math.log1p);
  centreEach(logs, logs.length);
  return logs;
}

/** A constant feature's coefficient has no effect, so it needs no bounds unless it was given some. */
function boundOf(problem: LinearProblem, bound: LinearModel): Float64Array {
  const scaled = problem.pointOf(bound);
  for (const [i, value] of bound.coefficients.entries()) if (!Number.isFinite(value)) scaled[i] = value;
  return scaled;
}

function minimize(problem: LinearProblem, start: Float64Array, settings: LogisticSettings): Minimum {
  const { regParam, elasticNetParam, bounds } = settings;
  const objective = problem.objective(
    { kind: settings.isMultinomial ? "softmax" : "logistic" },
    (1 - elasticNetParam) * regParam,
  );
  if (bounds) {
    const box = { lower: boundOf(problem, bounds.lower), upper: boundOf(problem, bounds.upper) };
    return lbfgsb(objective, problem.centred(clamped(start, box)), box, settings);
  }
  const l1 = elasticNetParam * regParam;
  if (l1 === 0) return lbfgs(objective, problem.centred(start), settings);
  return owlqn(objective, problem.centred(start), problem.penalties(l1, 1), settings);
}

export function fitLogistic(data: Instances, settings: LogisticSettings): LinearModel & { objectiveHistory: number[] } {
  const { width, fitIntercept, isMultinomial, bounds } = settings;
  const hasFreeIntercepts =
    !bounds || [bounds.lower, bounds.upper].every(({ intercepts }) => !intercepts.some(Number.isFinite));
  const problem = new LinearProblem(designOf(data), { ...settings, centre: fitIntercept && hasFreeIntercepts });
  const initial = settings.initial ?? { coefficients: new Float64Array(0), intercepts: priorIntercepts(settings) };
  const { x, objectiveHistory } = minimize(problem, problem.pointOf(initial), settings);
  const model = problem.modelAt(x);
  if (isMultinomial && !bounds) {
    if (settings.regParam === 0) centreEach(model.coefficients, width);
    centreEach(model.intercepts, width);
  }
  return { ...model, objectiveHistory };
}
