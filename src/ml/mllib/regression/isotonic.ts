/** mllib's isotonic regression. */

import type { RDD } from "../../../rdd/core/rdd.ts";
import type { Tuple3 } from "../../../scala/core/tuples.ts";
import { boxDouble, unbox } from "../../../scala/runtime/boxes.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { RuntimeType } from "../../../scala/runtime/runtime-type.ts";
import { fitMonotonic, heightAt } from "../../algorithms/isotonic.ts";
import { requireIntact, stored } from "../../api/util/column-formats.ts";
import { loadModel, saveModel } from "../model-files.ts";

const FORMAT = {
  name: "regression.IsotonicRegressionModel",
  versions: ["1.0"],
  columns: { boundary: stored.double, prediction: stored.double },
};

const isOrdered = (values: Float64Array, rises: boolean): boolean =>
  values.every((value, i) => i === 0 || (rises ? values[i - 1] <= value : values[i - 1] >= value));

export class IsotonicRegression {
  private rises = true;

  setIsotonic(rises: boolean): this {
    this.rises = rises;
    return this;
  }

  run(input: RDD<Tuple3>): IsotonicRegressionModel {
    const triples = [...input.$elements()];
    const [labels, xs, weights] = [0, 1, 2].map((i) =>
      Float64Array.from(triples, (own) => unbox(own.productElement(i))),
    );
    const bad = weights.find((weight) => !(weight >= 0));
    requireThat(bad === undefined, `A weight must be at least 0, not ${bad}.`);
    requireThat(!xs.includes(Number.NaN) && !labels.includes(Number.NaN), "A label or a feature is NaN.");
    const { boundaries, predictions } = fitMonotonic(xs, labels, weights, this.rises);
    return new IsotonicRegressionModel(boundaries, predictions, this.rises);
  }
}

export class IsotonicRegressionModel {
  constructor(
    readonly boundaries: Float64Array,
    readonly predictions: Float64Array,
    readonly isotonic: boolean,
  ) {
    requireThat(boundaries.length === predictions.length, "The boundaries and the predictions differ in number.");
    requireThat(isOrdered(boundaries, true), "The boundaries must rise.");
    requireThat(isOrdered(predictions, isotonic), `The predictions must ${isotonic ? "rise" : "fall"}.`);
  }

  static load(_: unknown, path: string): IsotonicRegressionModel {
    return loadModel(path, FORMAT, (rows, { isotonic }) => {
      requireIntact(typeof isotonic === "boolean", "its metadata has no isotonic");
      rows.sort((a, b) => a.boundary - b.boundary);
      return new IsotonicRegressionModel(
        Float64Array.from(rows, ({ boundary }) => boundary),
        Float64Array.from(rows, ({ prediction }) => prediction),
        isotonic,
      );
    });
  }

  save(_: unknown, path: string): void {
    const rows = Array.from(this.boundaries, (boundary, i) => ({ boundary, prediction: this.predictions[i] }));
    saveModel(path, FORMAT, { isotonic: this.isotonic }, rows);
  }

  predict(feature: number): number {
    requireThat(this.boundaries.length > 0, "The model has no boundaries.");
    return heightAt(this, feature);
  }

  predictAll(features: RDD): RDD {
    return features.map((feature) => boxDouble(this.predict(unbox(feature))), new RuntimeType("scala.Double"));
  }
}
