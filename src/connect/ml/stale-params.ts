/** The server takes a model's params with `transform` and `save` alone. Its other methods go by those of the fit. */
import { LogisticRegressionModel } from "../../ml/api/classification/logistic-regression.ts";
import { boxDouble } from "../../scala/runtime/boxes.ts";
import { isInstance } from "../../scala/runtime/classes.ts";
import { equals } from "../../scala/runtime/equality.ts";
import type { DeclaredMember } from "../../scala/runtime/host.ts";
import { notRemotely } from "../../sql/api/server.ts";
import type { Message } from "../protocol/messages.ts";
import { paramsOf, settingOf } from "./operators.ts";
import type { RemoteModel } from "./proxies.ts";

const READ_BY: readonly (readonly [member: RegExp, params: RegExp])[] = [
  [/^predict$/, /^thresholds?$/],
  [/^predictQuantiles$/, /^quantileProbabilities$/],
  [/^associationRules$/, /^minConfidence$/],
  [/^recommendFor/, /^(user|item)Col$/],
  [/^(evaluateEachIteration|computeCost|logLikelihood|logPerplexity)$/, /^(features|label|weight)Col$|^seed$/],
  [/^(evaluate|approx.*)$/, /./],
];

/** The params that this member reads, and that have other values here than on the server. */
export function changedParams(model: RemoteModel, { name }: Pick<DeclaredMember, "name">): string[] {
  // A single tree's `predict` takes no notice of thresholds.
  if (isInstance(model, "org.apache.spark.ml.tree.DecisionTreeModel")) return [];
  const read = READ_BY.find(([member]) => member.test(name))?.[1];
  const { $serverValues: there } = model;
  const isChanged = (param: string): boolean =>
    !equals(settingOf(model, param) ?? null, there.get(param) ?? model.$defaultOf(param) ?? null);
  return Object.keys(model.$specs()).filter((param) => read?.test(param) && isChanged(param));
}

/** The params to put on top of the server's. One that was cleared here is overwritten there with its default. */
export function currentParams(model: RemoteModel): Message {
  const cleared = [...model.$serverValues.keys()].filter((name) => !model.$setValues().has(name));
  // Setting either of these two clears the other, which the server cannot do, so the value goes in the one that it has.
  if (model instanceof LogisticRegressionModel && cleared.some((name) => /^thresholds?$/.test(name))) {
    const [same, threshold] = [model.$shallowCopy(), model.getThreshold()];
    if (cleared.includes("threshold")) same.set(same.threshold, boxDouble(threshold)).clear(same.thresholds);
    else same.set(same.thresholds, Float64Array.of(1 - threshold, threshold)).clear(same.threshold);
    const others = cleared.filter((name) => !name.startsWith("threshold"));
    return paramsOf(same, requireDefaults(model, others));
  }
  return paramsOf(model, requireDefaults(model, cleared));
}

function requireDefaults(model: RemoteModel, cleared: string[]): string[] {
  const stuck = cleared.find((name) => settingOf(model, name) === undefined);
  if (stuck) throw notRemotely(`Clearing a model's ${stuck}`, "Clear it on the estimator and fit again.");
  return cleared;
}

export const refusalOfChange = (member: string, params: readonly string[]): Error =>
  notRemotely(
    `${member} after a change to the model's ${params.join(" and ")}`,
    "Set that on the estimator and fit again, or save the model and load it. transform follows every change.",
  );
