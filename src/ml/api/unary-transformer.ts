/** The base of a user's stage that applies one function to one column. */
import type { RuntimeType } from "../../scala/runtime/runtime-type.ts";
import type { Dataset } from "../../sql/api/dataset.ts";
import { UserDefinedFunction } from "../../sql/api/udf.ts";
import type { DataType } from "../../sql/types/data-type.ts";
import { StructField, type StructType } from "../../sql/types/struct-type.ts";
import { appendFields } from "./data/schema.ts";
import { inputCol, outputCol } from "./param/shared/specs.ts";
import { withParams } from "./param/with-params.ts";
import { Transformer } from "./stages.ts";

export abstract class UnaryTransformer extends withParams(Transformer, { inputCol, outputCol }) {
  constructor(
    private readonly $input: RuntimeType,
    private readonly $output: RuntimeType,
  ) {
    super();
  }

  abstract createTransformFunc(): (value: unknown) => unknown;
  abstract outputDataType(): DataType;

  validateInputType(_inputType: DataType): void {}

  override transformSchema(schema: StructType): StructType {
    this.validateInputType(schema.apply(this.getInputCol()).dataType);
    return appendFields(schema, [new StructField(this.getOutputCol(), this.outputDataType(), false)]);
  }

  override transform(dataset: Dataset): Dataset {
    this.transformSchema(dataset.schema());
    const udf = new UserDefinedFunction(this.createTransformFunc(), this.$output, [this.$input]);
    return dataset.withColumn(this.getOutputCol(), udf.apply([dataset.col(this.getInputCol())]));
  }
}
