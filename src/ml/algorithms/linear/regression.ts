/** Fits linear regression by iteration, on squared errors or on Huber's loss, from Spark's starting points. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { eachPartition, type Instances } from "../data/instances.ts";
import type { Limits, Objective } from "../optimization/descent.ts";
import { lbfgs } from "../optimization/lbfgs.ts";
import { lbfgsb } from "../optimization/lbfgsb.ts";
import { owlqn } from "../optimization/owlqn.ts";
import { Moments } from "../statistics/moments.ts";
import { designOf } from "./design.ts";
import { CONSTANT_LABEL, type LinearFit } from "./least-squares.ts";
import { LinearProblem } from "./objective.ts";

export interface RegressionSettings extends Limits {
  readonly fitIntercept: boolean;
  readonly standardization: boolean;
  readonly regParam: number;
  readonly elasticNetParam: number;
  /** For Huber's loss: how many scales away an error stops counting by its square. */
  readonly epsilon?: number;
}

export interface RegressionFit extends LinearFit {
  /** The size of a typical error, which only Huber's loss estimates. */
  readonly scale?: number;
  /** Set if the label never varies, so that there was nothing to fit. */
  readonly isConstant?: boolean;
}

function labelMoments(data: Instances): Moments {
  const all = new Moments();
  eachPartition(data, (start, end) => {
    const part = new Moments();
    for (let row = start; row < end; row++) part.add(data.labels[row], data.weights?.[row] ?? 1);
    all.merge(part);
  });
  return all;
}

/** The optimizer sees a standardized label and no intercept, which follows from the means. */
function fitSquares(data: Instances, settings: RegressionSettings, mean: number, deviation: number): RegressionFit {
  const { fitIntercept, standardization, elasticNetParam } = settings;
  const layout = { width: 1, fitIntercept: false, centre: fitIntercept, standardization };
  const problem = new LinearProblem(designOf(data), layout);
  const centre = fitIntercept ? mean : 0;
  const penalty = settings.regParam / deviation;
  const objective = problem.objective(
    { kind: "squares", scale: deviation, setting: centre },
    (1 - elasticNetParam) * penalty,
  );
  const [start, l1] = [new Float64Array(problem.size), elasticNetParam * penalty];
  const { x, objectiveHistory } =
    l1 === 0 ? lbfgs(objective, start, settings) : owlqn(objective, start, problem.penalties(l1, 1), settings);
  const { coefficients, intercepts } = problem.modelAt(x.map((value) => value * deviation));
  return { coefficients, intercept: centre + intercepts[0], objectiveHistory };
}

/** The scale is one more unknown, after the model's, and must stay positive. */
function fitHuber(data: Instances, settings: RegressionSettings, epsilon: number): RegressionFit {
  const problem = new LinearProblem(designOf(data), { ...settings, width: 1, centre: settings.fitIntercept });
  const { size } = problem;
  const measure = problem.measurer(settings.regParam);
  const objective: Objective = (x, gradient) => {
    const { value, scaleSlope } = measure(x.subarray(0, size), gradient, {
      kind: "huber",
      scale: x[size],
      setting: epsilon,
    });
    gradient[size] = scaleSlope;
    return value;
  };
  const filled = (value: number): Float64Array => new Float64Array(size + 1).fill(value);
  const start = filled(1);
  start.set(problem.centred(start.slice(0, size)));
  const box = { lower: filled(-Number.MAX_VALUE).fill(Number.MIN_VALUE, size), upper: filled(Number.MAX_VALUE) };
  const { x, objectiveHistory } = lbfgsb(objective, start, box, settings);
  const { coefficients, intercepts } = problem.modelAt(x.subarray(0, size));
  return { coefficients, intercept: intercepts[0], scale: x[size], objectiveHistory };
}

export function fitRegression(data: Instances, settings: RegressionSettings): RegressionFit {
  const labels = labelMoments(data);
  requireThat(labels.weight > 0, "There is nothing to learn from: the dataset is empty, or no row has any weight.");
  const [mean, deviation] = [labels.mean(), Math.sqrt(labels.variance())];
  if (deviation === 0 && (settings.fitIntercept || mean === 0))
    return {
      coefficients: new Float64Array(data.numFeatures),
      intercept: mean,
      objectiveHistory: [0],
      isConstant: true,
    };
  requireThat(deviation > 0 || settings.regParam === 0, CONSTANT_LABEL);
  if (settings.epsilon !== undefined) return fitHuber(data, settings, settings.epsilon);
  return fitSquares(data, settings, mean, deviation || Math.abs(mean));
}
