/** The base of a model that gives each vector a Double. */

import type { RDD } from "../../rdd/core/rdd.ts";
import { boxDouble } from "../../scala/runtime/boxes.ts";
import { RuntimeType } from "../../scala/runtime/runtime-type.ts";
import type { Vector } from "./linalg/vectors.ts";

export abstract class VectorPredictor {
  abstract predict(features: Vector): number;

  predictAll(vectors: RDD<Vector>): RDD {
    return vectors.map((vector) => boxDouble(this.predict(vector)), new RuntimeType("scala.Double"));
  }
}
