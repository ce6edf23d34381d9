/** Writes the size of a column's vectors into its metadata, for stages that must know it without reading a row. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { filterComputed, withComputedColumn } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { ColumnData } from "../../../sql/columns/column.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import { StructField, StructType } from "../../../sql/types/struct-type.ts";
import { vectorField, vectorSizeOf } from "../attribute/metadata.ts";
import { requireVector } from "../data/schema.ts";
import { inputCol } from "../param/shared/specs.ts";
import { atLeast, oneOf, param } from "../param/spec.ts";
import { withParams } from "../param/with-params.ts";
import { Transformer } from "../stages.ts";
import { randomUID } from "../util/identifiable.ts";

export class VectorSizeHint extends withParams(Transformer, {
  inputCol,
  size: param("Int", "The size of the vectors.", { rule: atLeast(0) }),
  handleInvalid: param(
    "String",
    "What to do with a null or a vector of another size: fail, drop the row, or not look.",
    {
      default: "error",
      rule: oneOf("optimistic", "error", "skip"),
    },
  ),
}) {
  constructor(uid = randomUID("vectSizeHint")) {
    super(uid);
  }

  private sized(schema: StructType): StructField {
    const field = requireVector(schema, this.getInputCol());
    const [known, size] = [vectorSizeOf(field), this.getSize()];
    if (known === undefined)
      return new StructField(field.name, field.dataType, field.nullable, vectorField(field.name, size).metadata);
    requireThat(known === size, `The size cannot be ${size}: the metadata of column ${field.name} says ${known}.`);
    return field;
  }

  override transformSchema(schema: StructType): StructType {
    const sized = this.sized(schema);
    return new StructType(schema.fields.map((field) => (field.name === sized.name ? sized : field)));
  }

  override $transform(dataset: Dataset): Dataset {
    const [field, size, handling] = [this.sized(dataset.schema()), this.getSize(), this.getHandleInvalid()];
    const fitting = ([column]: ColumnData[]): Uint8Array =>
      Uint8Array.from((column as VectorColumn).sizes, (own, row) => +(own === size && !column.isNull(row)));
    const rows = handling === "skip" ? filterComputed(dataset, [field.name], fitting) : dataset.toDF();
    return withComputedColumn(rows, field, [field.name], ([column]) => {
      const row = handling === "error" ? fitting([column]).indexOf(0) : -1;
      if (row < 0) return column;
      const found = column.isNull(row) ? "is null" : `has ${(column as VectorColumn).sizes[row]}`;
      throw new SparkException(
        `The vectors in column ${field.name} must have ${size} entries, but one ${found}.`,
      ).$withHint('setHandleInvalid("skip") drops such rows.');
    });
  }

  override toString(): string {
    return this.$describe("VectorSizeHint", this.isSet(this.size) ? ["handleInvalid", "size"] : ["handleInvalid"]);
  }
}
