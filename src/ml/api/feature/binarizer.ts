/** Replaces numbers, alone or in vectors, by 1 if they are above a threshold and by 0 if not. */

import { numbersOf } from "../../../sql/api/column-access.ts";
import { NumberColumn } from "../../../sql/columns/column.ts";
import { type DataType, DoubleType, VectorType } from "../../../sql/types/data-type.ts";
import { StructField, type StructType } from "../../../sql/types/struct-type.ts";
import { binarized } from "../../algorithms/feature/vector-maps.ts";
import { numberField, vectorField, vectorSizeOf } from "../attribute/metadata.ts";
import { fromVectors, type Output } from "../data/outputs.ts";
import { requireType } from "../data/schema.ts";
import { param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { Transformer } from "../stages.ts";
import { randomUID } from "../util/identifiable.ts";
import { COLUMN_PAIRS, columnCounts, columnPairs, settingsPerColumn } from "./column-pairs.ts";
import { compressed } from "./vector-stage.ts";

const isAccepted = (type: DataType): boolean => type.kind === "double" || type.equals(VectorType);

export class Binarizer extends withParams(Transformer, {
  ...COLUMN_PAIRS,
  threshold: param("Double", "Values above this become 1, and the rest 0.", { default: 0 }),
  thresholds: param("Array[Double]", "The threshold of each input column."),
}) {
  constructor(uid = randomUID("binarizer")) {
    super(uid);
  }

  override $outputs(schema: StructType): Output[] {
    const thresholds = settingsPerColumn<number>(this, "threshold", "thresholds");
    return columnPairs(this).map(({ input, output }, i): Output => {
      const field = requireType(schema, input, "double or vector", isAccepted, 'Convert it with cast("double").');
      const threshold = thresholds[i];
      if (field.dataType.kind === "vector")
        return fromVectors(vectorField(output, vectorSizeOf(field)), input, (rows) =>
          compressed(binarized(rows, threshold)),
        );
      return {
        field: new StructField(output, DoubleType, field.nullable, numberField(output, { type: "binary" }).metadata),
        inputs: [input],
        compute: ([column]) =>
          new NumberColumn(
            numbersOf(column).map((value) => +(value > threshold)),
            column.valid,
          ),
      };
    });
  }

  override toString(): string {
    return `Binarizer: uid=${this.uid}${columnCounts(this)}`;
  }
}
