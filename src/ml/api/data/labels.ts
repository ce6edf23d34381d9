/** Checks that labels are classes. */

import { RuntimeException } from "../../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";

/** More distinct labels than this are taken for amounts, unless the column's metadata says that they are classes. */
const MOST_INFERRED_CLASSES = 100;

export function checkClassLabels(labels: Float64Array, column: string, numClasses: number): void {
  for (let row = 0; row < labels.length; row++) {
    const label = labels[row];
    if (label >>> 0 === label && label < numClasses) continue;
    const expected = numClasses === 2 ? "0 or 1" : `whole numbers from 0 to ${numClasses - 1}`;
    throw new RuntimeException(
      `The labels in column ${column} must be ${expected}, but one is ${doubleToString(label)}.`,
    ).$withHint(
      numClasses === 2 && label >>> 0 === label
        ? "This classifier tells two classes apart. Number them with a StringIndexer, or choose one that takes more."
        : "Number the classes with a StringIndexer, or use a regressor if the labels are amounts.",
    );
  }
}

/** One more than the largest label. */
export function countClasses(labels: Float64Array, column: string): number {
  if (labels.length === 0) throw new SparkException("There is nothing to learn from: the dataset is empty.");
  checkClassLabels(labels, column, MOST_INFERRED_CLASSES);
  return labels.reduce((most, label) => Math.max(most, label), 0) + 1;
}
