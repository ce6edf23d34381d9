/** What the linear classifiers share: their classes and their scores. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import type { LinearModel } from "../../algorithms/linear/objective.ts";
import { linearScores } from "../../algorithms/linear/rows.ts";
import { attributeOf, numCategoriesOf } from "../attribute/metadata.ts";
import { checkClassLabels } from "../data/labels.ts";
import type { ClassifiedInstances, Classifier } from "./classifier.ts";

export const MOST_CLASSES = 2 ** 31 - 1;

/** The instances, and the weight of each class up to the last that has any. A row that weighs nothing shows no class. */
export function readClasses(
  classifier: Classifier,
  dataset: Dataset,
  mostClasses: number,
): ClassifiedInstances & { classWeights: Float64Array } {
  const column = classifier.getLabelCol();
  const data = classifier.$instances(dataset);
  const { labels, weights, numRows } = data;
  checkClassLabels(labels, column, mostClasses);
  let seen = 0;
  for (let row = 0; row < numRows; row++) if (labels[row] >= seen && weights?.[row] !== 0) seen = labels[row] + 1;
  requireThat(seen > 0, "There is nothing to learn from: the dataset is empty, or no row has any weight.");
  const numClasses = numCategoriesOf(attributeOf(dataset.schema().apply(column))) ?? seen;
  requireThat(seen <= numClasses, `Column ${column} is marked as having ${numClasses} classes, but it has ${seen}.`);
  const classWeights = new Float64Array(seen);
  for (let row = 0; row < numRows; row++) if (labels[row] < seen) classWeights[labels[row]] += weights?.[row] ?? 1;
  return { ...data, numClasses, classWeights };
}

/** The raw scores of two classes from a model with one margin: its opposite, then itself. */
export function opposedScores(model: LinearModel, features: VectorColumn): Float64Array {
  const margins = linearScores(model, features);
  const scores = new Float64Array(2 * margins.length);
  for (let row = 0; row < margins.length; row++) {
    scores[2 * row] = -margins[row];
    scores[2 * row + 1] = margins[row];
  }
  return scores;
}

/** Class 1 for each row of opposed scores whose margin is above the threshold. */
export function classesAbove(threshold: number, scores: Float64Array): Float64Array {
  const classes = new Float64Array(scores.length / 2);
  for (let row = 0; row < classes.length; row++) classes[row] = scores[2 * row + 1] > threshold ? 1 : 0;
  return classes;
}
