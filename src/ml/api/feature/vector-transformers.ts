/** The transformers that make each vector from one other, with nothing to learn. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import type { StructType } from "../../../sql/types/struct-type.ts";
import { cosineTransform, polynomials } from "../../algorithms/feature/expansions.ts";
import { normalized, scaled } from "../../algorithms/feature/vector-maps.ts";
import { vectorSizeOf } from "../attribute/metadata.ts";
import type { Output } from "../data/outputs.ts";
import { atLeast, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { Transformer } from "../stages.ts";
import { randomUID } from "../util/identifiable.ts";
import { IN_AND_OUT, mapVectors } from "./vector-stage.ts";

export class Normalizer extends withParams(Transformer, {
  ...IN_AND_OUT,
  p: param("Double", "Which p-norm becomes 1.", { default: 2, rule: atLeast(1) }),
}) {
  constructor(uid = randomUID("normalizer")) {
    super(uid);
  }

  override $outputs(schema: StructType): Output[] {
    const [p, gives] = [this.getP(), vectorSizeOf(schema.apply(this.getInputCol()))];
    return mapVectors(this, schema, { gives, map: (rows) => normalized(rows, p) });
  }

  override toString(): string {
    return this.$describe("Normalizer", ["p"]);
  }
}

export class PolynomialExpansion extends withParams(Transformer, {
  ...IN_AND_OUT,
  degree: param("Int", "The most features that a product may have.", { default: 2, rule: atLeast(1) }),
}) {
  constructor(uid = randomUID("poly")) {
    super(uid);
  }

  override $outputs(schema: StructType): Output[] {
    const degree = this.getDegree();
    return mapVectors(this, schema, { map: (rows) => polynomials(rows, degree) });
  }

  override toString(): string {
    return this.$describe("PolynomialExpansion", ["degree"]);
  }
}

export class ElementwiseProduct extends withParams(Transformer, {
  ...IN_AND_OUT,
  scalingVec: param("org.apache.spark.ml.linalg.Vector", "The factor for each feature."),
}) {
  constructor(uid = randomUID("elemProd")) {
    super(uid);
  }

  override $outputs(schema: StructType): Output[] {
    const factors = this.getScalingVec().toArray();
    requireThat(factors.length > 0, "scalingVec is empty.");
    return mapVectors(this, schema, { takes: factors.length, map: (rows) => scaled(rows, factors) });
  }

  override toString(): string {
    const size = this.isSet(this.scalingVec) ? `, vectorSize=${this.getScalingVec().size()}` : "";
    return `ElementwiseProduct: uid=${this.uid}${size}`;
  }
}

export class DCT extends withParams(Transformer, {
  ...IN_AND_OUT,
  inverse: param("Boolean", "Whether to go back from frequencies to the signal.", { default: false }),
}) {
  constructor(uid = randomUID("dct")) {
    super(uid);
  }

  override $outputs(schema: StructType): Output[] {
    const [inverse, gives] = [this.getInverse(), vectorSizeOf(schema.apply(this.getInputCol()))];
    return mapVectors(this, schema, { gives, map: (rows) => cosineTransform(rows, inverse) });
  }

  /** Spark shows the param here, not its value. */
  override toString(): string {
    return `DCT: uid=${this.uid}, inverse=${this.inverse}`;
  }
}
