/** Names the cause when the server refuses a model's member, or fails in it without saying why. */

import { Vector } from "../../ml/api/linalg/vectors.ts";
import { classNameOf, isInstance } from "../../scala/runtime/classes.ts";
import { IllegalArgumentException, UnsupportedOperationException } from "../../scala/runtime/exceptions.ts";
import { notRemotely } from "../../sql/api/server.ts";
import { UnexplainedFailure } from "../client/errors.ts";
import { shortName } from "./operators.ts";

const NOT_ALLOWED = "org.apache.spark.sql.connect.ml.MLAttributeNotAllowedException";

const HINTS: Readonly<Record<string, string>> = {
  rootNode:
    "toDebugString and display(model) show the tree. To walk it, save the model and load it in a local session.",
  computeCost: "Use summary.trainingCost, or a ClusteringEvaluator.",
};

export function refusal(owner: object, name: string): Error {
  const hint = HINTS[name] ?? "The server does not give it out. Save the model, and load it in a local session.";
  return notRemotely(`${shortName(classNameOf(owner))}.${name}`, hint);
}

export function explained(error: unknown, owner: { numFeatures?: number }, name: string, [first]: unknown[]): unknown {
  if (isInstance(error, NOT_ALLOWED)) return refusal(owner, name);
  if (!(error instanceof UnexplainedFailure)) return error;
  if (first instanceof Vector && owner.numFeatures !== undefined && first.size() !== owner.numFeatures)
    return new IllegalArgumentException(
      `The model takes ${owner.numFeatures} features, but the vector has ${first.size()}.`,
    );
  if (!/^(coefficientStandardErrors|[tp]Values)$/.test(name)) return error;
  return new UnsupportedOperationException("This summary has no standard errors, t values or p-values.").$withHint(
    'Only a training summary has them, from the "normal" or "irls" solver with no L1 penalty and no constant or collinear features.',
  );
}
