/** Gathers columns of numbers, Booleans and vectors into one column of vectors, and names its features. */

import { NoSuchElementException } from "../../../scala/core/util-exceptions.ts";
import { IllegalArgumentException, NullPointerException, RuntimeException } from "../../../scala/runtime/exceptions.ts";
import { filterComputed, readColumns } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import { type ColumnData, NumberColumn } from "../../../sql/columns/column.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import { SparkException } from "../../../sql/errors/exceptions.ts";
import { isNumeric, VectorType } from "../../../sql/types/data-type.ts";
import type { StructField, StructType } from "../../../sql/types/struct-type.ts";
import { type Attribute, attributeOf, featureAttributesOf, vectorField, vectorSizeOf } from "../attribute/metadata.ts";
import { assemble } from "../data/assemble.ts";
import { addOutputs } from "../data/outputs.ts";
import { appendFields } from "../data/schema.ts";
import { handleInvalid, inputCols, outputCol } from "../param/shared/specs.ts";
import { withParams } from "../param/with-params.ts";
import { Transformer } from "../stages.ts";
import { randomUID } from "../util/identifiable.ts";

const PARAMS = {
  inputCols,
  outputCol,
  handleInvalid: { ...handleInvalid, doc: "What to do with a null or NaN: fail, drop the row, or keep it as NaN." },
};

const SIZE_HINT = "State the size with a VectorSizeHint.";

export class VectorAssembler extends withParams(Transformer, PARAMS) {
  constructor(uid = randomUID("vecAssembler")) {
    super(uid);
  }

  override transformSchema(schema: StructType): StructType {
    const refused = this.getInputCols()
      .map((name) => schema.apply(name))
      .filter(({ dataType }) => !isNumeric(dataType) && dataType.kind !== "boolean" && !dataType.equals(VectorType));
    if (refused.length === 0) return appendFields(schema, [vectorField(this.getOutputCol())]);
    const found = refused.map(({ name, dataType }) => `column ${name} is ${dataType.simpleString()}`).join(", ");
    throw new IllegalArgumentException(`VectorAssembler takes numbers, Booleans and vectors, but ${found}.`).$withHint(
      'Number categories with a StringIndexer. For numbers read as text, use cast("double") or option("inferSchema", "true").',
    );
  }

  override $transform(dataset: Dataset): Dataset {
    this.transformSchema(dataset.schema());
    const [inputs, handling] = [this.getInputCols(), this.getHandleInvalid()];
    const features = inputs.map((name) => this.describe(dataset, dataset.schema().apply(name)));
    const widths = features.map((attributes) => attributes.length);
    const compute = (columns: readonly ColumnData[], length: number): ColumnData => {
      if (handling === "error") for (const [i, column] of columns.entries()) requireComplete(column, inputs[i]);
      return assemble(columns, widths, length);
    };
    const field = vectorField(this.getOutputCol(), features.flat());
    return addOutputs(dataset, [{ field, inputs, compute, keep: handling === "skip" ? completeRows : undefined }]);
  }

  private describe(dataset: Dataset, field: StructField): Attribute[] {
    const { name, dataType } = field;
    if (dataType.kind === "double") return [{ ...attributeOf(field), name }];
    if (dataType.kind !== "vector") return [{ type: "numeric", name }];
    const attributes =
      featureAttributesOf(field) ??
      new Array<Attribute>(vectorSizeOf(field) ?? this.firstSize(dataset, name)).fill({ type: "numeric" });
    return attributes.map((attribute, index) => ({ ...attribute, name: `${name}_${attribute.name ?? index}` }));
  }

  private firstSize(dataset: Dataset, name: string): number {
    const unknown = `The size of the vectors in column ${name} is unknown`;
    const handling = this.getHandleInvalid();
    if (handling === "keep")
      throw new RuntimeException(`${unknown}, and handleInvalid "keep" needs it.`).$withHint(SIZE_HINT);
    const rows = handling === "skip" ? filterComputed(dataset, [name], completeRows) : dataset;
    const first = readColumns(rows.limit(1), [name]).columns[0] as VectorColumn;
    if (first.length === 0) throw new NoSuchElementException(`${unknown}: there are no rows.`).$withHint(SIZE_HINT);
    if (first.isNull(0)) throw new NullPointerException(`${unknown}: the first is null.`).$withHint(SIZE_HINT);
    return first.sizes[0];
  }

  override toString(): string {
    const count = this.isSet(this.inputCols) ? `, numInputCols=${this.getInputCols().length}` : "";
    return `VectorAssembler: uid=${this.uid}, handleInvalid=${this.getHandleInvalid()}${count}`;
  }
}

function requireComplete(column: ColumnData, name: string): void {
  if (!column.hasNulls() && !(column instanceof NumberColumn && column.values.includes(NaN))) return;
  throw new SparkException(
    `VectorAssembler found ${column.hasNulls() ? "a null" : "NaN"} in column ${name}.`,
  ).$withHint(
    'Drop such rows with na.drop() or setHandleInvalid("skip"), or fill them in with na.fill(...) or an Imputer.',
  );
}

function completeRows(columns: readonly ColumnData[], length: number): Uint8Array {
  const complete = new Uint8Array(length).fill(1);
  for (const column of columns) {
    const numbers = column instanceof NumberColumn ? column.values : null;
    for (let row = 0; row < length; row++) if (column.isNull(row) || Number.isNaN(numbers?.[row])) complete[row] = 0;
  }
  return complete;
}
