/** Keeps some of each vector's features, chosen by index or by name. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import type { StructType } from "../../../sql/types/struct-type.ts";
import { sliced } from "../../algorithms/feature/vector-maps.ts";
import { featureAttributesOf, vectorSizeOf } from "../attribute/metadata.ts";
import type { Output } from "../data/outputs.ts";
import { requireVector } from "../data/schema.ts";
import { param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { Transformer } from "../stages.ts";
import { randomUID } from "../util/identifiable.ts";
import { IN_AND_OUT, mapVectors, schemaWithVectors } from "./vector-stage.ts";

const distinct = (values: Int32Array | string[]): boolean => new Set<unknown>(values).size === values.length;

const PARAMS = {
  ...IN_AND_OUT,
  indices: param("Array[Int]", "The features to keep, by index. They come first.", {
    default: new Int32Array(0),
    rule: {
      expected: "distinct and not negative",
      accepts: (all) => distinct(all) && all.every((index) => index >= 0),
    },
  }),
  names: param("Array[String]", "The features to keep, by the names in the column's metadata.", {
    default: [],
    rule: { expected: "distinct and not empty", accepts: (all) => distinct(all) && !all.includes("") },
  }),
};

export function slicer(input: string, chosen: Int32Array): (rows: VectorColumn) => VectorColumn {
  const last = chosen.reduce((most, index) => Math.max(most, index), -1);
  return (rows) => {
    const short = rows.sizes.find((size) => size <= last);
    if (short === undefined) return sliced(rows, chosen);
    throw new SparkException(`There is no feature ${last}: a vector in column ${input} has only ${short} entries.`);
  };
}

export class VectorSlicer extends withParams(Transformer, PARAMS) {
  constructor(uid = randomUID("vectorSlicer")) {
    super(uid);
  }

  private count(): number {
    return this.getIndices().length + this.getNames().length;
  }

  /** Needs no names: inside a pipeline, they come from a stage that has not run yet. */
  override transformSchema(schema: StructType): StructType {
    requireThat(this.count() > 0, "VectorSlicer needs at least one feature, from setIndices or setNames.");
    return schemaWithVectors(this, schema, this.count());
  }

  override $outputs(schema: StructType): Output[] {
    this.transformSchema(schema);
    const field = requireVector(schema, this.getInputCol());
    const [attributes, size = Infinity] = [featureAttributesOf(field), vectorSizeOf(field)];
    const byName = this.getNames().map((name) => {
      const index = attributes?.findLastIndex((attribute) => attribute.name === name) ?? -1;
      requireThat(index >= 0, `Column ${field.name} has no feature named ${name}.`);
      requireThat(!this.getIndices().includes(index), `Feature ${index} is chosen both by index and as ${name}.`);
      return index;
    });
    const chosen = [...this.getIndices(), ...byName];
    const beyond = chosen.find((index) => index >= size);
    requireThat(beyond === undefined, `There is no feature ${beyond}: column ${field.name} has only ${size}.`);
    const gives = attributes ? chosen.map((index) => attributes[index]) : chosen.length;
    return mapVectors(this, schema, { gives, map: slicer(field.name, Int32Array.from(chosen)) });
  }

  override toString(): string {
    return `VectorSlicer: uid=${this.uid}${this.count() > 0 ? `, numSelectedFeatures=${this.count()}` : ""}`;
  }
}
