/** The product of every choice of one feature from each column. A categorical feature counts once for each category. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { numbersOf } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { ColumnData } from "../../../sql/columns/column.ts";
import { VectorColumn, VectorColumnBuilder } from "../../../sql/columns/vector-column.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import { type DataType, isNumeric, VectorType } from "../../../sql/types/data-type.ts";
import type { StructField, StructType } from "../../../sql/types/struct-type.ts";
import {
  type Attribute,
  attributeOf,
  featureAttributesOf,
  numCategoriesOf,
  vectorField,
} from "../attribute/metadata.ts";
import { addOutputs } from "../data/outputs.ts";
import { appendFields, requireType } from "../data/schema.ts";
import { inputCols, outputCol } from "../param/shared/specs.ts";
import { withParams } from "../param/with-params.ts";
import { Transformer } from "../stages.ts";
import { randomUID } from "../util/identifiable.ts";
import { compressed } from "./vector-stage.ts";

/** One input column, with each of its categorical features spread over a place for each category. */
interface Factor {
  readonly column: string;
  readonly places: readonly Attribute[];
  /** The first place of each feature, and then the number of places. */
  readonly starts: readonly number[];
}

function placesOf(attribute: Attribute, name: string): Attribute[] {
  if (attribute.type !== "nominal") return [{ type: "numeric", name }];
  const length = numCategoriesOf(attribute);
  if (!length) throw new SparkException(`The feature ${name} is categorical, but its categories are unknown.`);
  return Array.from({ length }, (_, i) => ({ type: "binary", name: `${name}_${attribute.values?.[i] ?? i}` }));
}

function factorOf(field: StructField): Factor {
  const isVector = field.dataType.kind === "vector";
  const attributes = isVector ? featureAttributesOf(field) : [attributeOf(field)];
  if (!attributes)
    throw new SparkException(`Interaction needs to know the features of column ${field.name}.`).$withHint(
      "Pass the column through a VectorAssembler first, which describes them.",
    );
  const spread = attributes.map((attribute, i) =>
    placesOf(attribute, isVector ? `${field.name}_${attribute.name ?? i}` : (attribute.name ?? field.name)),
  );
  const starts = [0];
  for (const { length } of spread) starts.push(starts[starts.length - 1] + length);
  return { column: field.name, places: spread.flat(), starts };
}

function spreadOut({ column: name, places, starts }: Factor, column: ColumnData): VectorColumn {
  if (column.hasNulls()) throw new SparkException(`Interaction found a null in column ${name}.`);
  const { sizes, offsets, indices, values, length } =
    column instanceof VectorColumn ? column : VectorColumn.dense(numbersOf(column), 1, column.length);
  const result = new VectorColumnBuilder(length);
  for (let row = 0; row < length; row++) {
    if (sizes[row] !== starts.length - 1)
      throw new SparkException(
        `The vectors in column ${name} must have ${starts.length - 1} entries, but one has ${sizes[row]}.`,
      );
    for (let k = offsets[row]; k < offsets[row + 1]; k++) {
      const feature = indices ? indices[k] : k - offsets[row];
      const count = starts[feature + 1] - starts[feature];
      if (count === 1) result.add(starts[feature], values[k]);
      else if (values[k] >>> 0 === values[k] && values[k] < count) result.add(starts[feature] + values[k], 1);
      else throw new SparkException(`Column ${name} holds ${values[k]}, which is not the index of a category.`);
    }
    result.endRow(places.length, true);
  }
  return result.build();
}

/** Of two blocks of sparse rows. */
function outerProducts(tail: VectorColumn, head: VectorColumn): VectorColumn {
  const result = new VectorColumnBuilder(head.length);
  const [headIndices, tailIndices] = [head.indices, tail.indices] as Int32Array[];
  for (let row = 0; row < head.length; row++) {
    for (let i = head.offsets[row]; i < head.offsets[row + 1]; i++)
      for (let j = tail.offsets[row]; j < tail.offsets[row + 1]; j++)
        result.add(headIndices[i] * tail.sizes[row] + tailIndices[j], tail.values[j] * head.values[i]);
    result.endRow(head.sizes[row] * tail.sizes[row], true);
  }
  return result.build();
}

const isAccepted = (type: DataType): boolean => isNumeric(type) || type.kind === "boolean" || type.equals(VectorType);

export class Interaction extends withParams(Transformer, { inputCols, outputCol }) {
  constructor(uid = randomUID("interaction")) {
    super(uid);
  }

  override transformSchema(schema: StructType): StructType {
    requireThat(this.isSet(this.inputCols) && this.isSet(this.outputCol), "Interaction needs inputCols and outputCol.");
    const inputs = this.getInputCols();
    requireThat(
      inputs.length > 0 && new Set(inputs).size === inputs.length,
      "inputCols must be one or more distinct columns.",
    );
    for (const name of inputs) requireType(schema, name, "numeric, boolean or vector", isAccepted);
    return appendFields(schema, [vectorField(this.getOutputCol())]);
  }

  override $transform(dataset: Dataset): Dataset {
    this.transformSchema(dataset.schema());
    const inputs = this.getInputCols();
    const factors = inputs.map((name) => factorOf(dataset.schema().apply(name)));
    const features = factors
      .map(({ places }) => places)
      .reduce((heads, tails) =>
        heads.flatMap((head) =>
          tails.map((tail): Attribute => ({ type: "numeric", name: `${head.name}:${tail.name}` })),
        ),
      );
    const compute = (columns: readonly ColumnData[]): ColumnData =>
      compressed(columns.map((column, i) => spreadOut(factors[i], column)).reduceRight(outerProducts));
    return addOutputs(dataset, [{ field: vectorField(this.getOutputCol(), features), inputs, compute }]);
  }

  override toString(): string {
    const count = this.isSet(this.inputCols) ? `, numInputCols=${this.getInputCols().length}` : "";
    return `Interaction: uid=${this.uid}${count}`;
  }
}
