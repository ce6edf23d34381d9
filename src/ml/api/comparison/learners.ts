/** What a comparison reads off an estimator: the stage that learns, its name, and the score that suits it. */

import { classNameOf } from "../../../scala/runtime/classes.ts";
import { IllegalArgumentException } from "../../../scala/runtime/exceptions.ts";
import { toText } from "../../../scala/runtime/text.ts";
import { Classifier } from "../classification/classifier.ts";
import type { Evaluator } from "../evaluation/evaluator.ts";
import { MulticlassClassificationEvaluator } from "../evaluation/multiclass.ts";
import { RegressionEvaluator } from "../evaluation/regression.ts";
import { Pipeline } from "../pipeline.ts";
import { Estimator, type PipelineStage } from "../stages.ts";
import { Search } from "../tuning/search.ts";

/** The estimator that makes the predictions, inside any pipelines and searches. */
export function learnerOf(stage: PipelineStage): PipelineStage {
  if (stage instanceof Search && stage.isDefined(stage.estimator)) return learnerOf(stage.getEstimator());
  if (!(stage instanceof Pipeline && stage.isDefined(stage.stages))) return stage;
  const learners = stage.getStages().map(learnerOf);
  const estimators = learners.filter((inner) => inner instanceof Estimator);
  return estimators.findLast((inner) => inner.hasParam("predictionCol")) ?? estimators.at(-1) ?? stage;
}

export const isClassifier = (learner: PipelineStage): boolean => learner instanceof Classifier;

const shortName = (value: unknown): string => classNameOf(value).replace(/^.*[.$](?=.)/, "");

function settingsOf(learner: PipelineStage): string[] {
  const text = (value: unknown): string =>
    Array.isArray(value) || ArrayBuffer.isView(value)
      ? `[${Array.from(value as unknown[], (entry) => toText(entry)).join(",")}]`
      : toText(value);
  return learner.params
    .filter((param) => learner.isSet(param))
    .map((param) => `${param.name}=${text(learner.getOrDefault(param))}`);
}

/** Each learner's class. Those of one class add the params in which they differ, or failing that their place. */
export function namesOf(estimators: readonly Estimator[]): string[] {
  const learners = estimators.map(learnerOf);
  const classes = learners.map((learner, i) => (estimators[i] instanceof Search ? "tuned " : "") + shortName(learner));
  const settings = learners.map(settingsOf);
  const names = classes.map((name, i) => {
    const namesakes = settings.filter((_, other) => classes[other] === name);
    const own = settings[i].filter((setting) => !namesakes.every((theirs) => theirs.includes(setting)));
    return own.length === 0 ? name : `${name} (${own.join(", ")})`;
  });
  return names.map((name, i) => (names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} #${i + 1}`));
}

/** Accuracy for classifiers and RMSE for regressors, each over its learner's own columns. */
export function defaultEvaluators(estimators: readonly Estimator[]): Evaluator[] {
  const learners = estimators.map(learnerOf);
  const refuse = (why: string): Error =>
    new IllegalArgumentException(`compare cannot choose a metric: ${why}.`).$withHint(
      "Name one, as in compare(data, evaluator = new RegressionEvaluator())(...).",
    );
  const evaluators = learners.map((learner) => {
    const [label, prediction] = [learner.$column("labelCol"), learner.$column("predictionCol")];
    if (!label || !prediction) throw refuse(`${shortName(learner)} predicts no label`);
    const evaluator = isClassifier(learner) ? new MulticlassClassificationEvaluator() : new RegressionEvaluator();
    const metricName = isClassifier(learner) ? "accuracy" : "rmse";
    for (const [name, value] of Object.entries({ labelCol: label, predictionCol: prediction, metricName }))
      evaluator.set(evaluator.getParam(name), value);
    return evaluator;
  });
  const [classifier, regressor] = [learners.find(isClassifier), learners.find((learner) => !isClassifier(learner))];
  if (classifier && regressor)
    throw refuse(`${shortName(classifier)} predicts classes and ${shortName(regressor)} amounts`);
  return evaluators;
}
