/** Converts between columns of vectors and columns of arrays. */

import { IllegalArgumentException } from "../../scala/runtime/exceptions.ts";
import { Column, operand } from "../../sql/api/column.ts";
import { type Cell, type ColumnData, ObjectColumn } from "../../sql/columns/column.ts";
import { type VectorCell, VectorColumnBuilder } from "../../sql/columns/vector-column.ts";
import { SparkException } from "../../sql/errors/exceptions.ts";
import { type Computed, type Expression, type ExpressionOf, literal } from "../../sql/expressions/expression.ts";
import { expressionText } from "../../sql/registry/written-text.ts";
import { ArrayType, type DataType, DoubleType, FloatType, StringType, VectorType } from "../../sql/types/data-type.ts";
import { StructField } from "../../sql/types/struct-type.ts";
import { vectorOfCell } from "./linalg/vectors.ts";

/** Spark writes both functions as UDFs, and names their columns so. */
function converted(v: Column, equivalent: ExpressionOf<"call">, type: DataType, compute: Computed["compute"]): Column {
  const field = new StructField(`UDF(${expressionText(operand(v))})`, type, type === VectorType);
  return new Column({ kind: "computed", field, args: [equivalent.args[0]], compute, equivalent });
}

function toVectors([column]: ColumnData[], length: number): ColumnData {
  const vectors = new VectorColumnBuilder(length);
  for (let row = 0; row < length; row++) {
    const values = column.get(row) as (number | null)[] | null;
    if (!values || values.includes(null)) throw new SparkException("array_to_vector found a null.");
    vectors.append({ size: values.length, indices: null, values: Float64Array.from(values as number[]) });
  }
  return vectors.build();
}

export const functions = {
  vector_to_array(v: Column, dtype = "float64"): Column {
    if (dtype !== "float64" && dtype !== "float32")
      throw new IllegalArgumentException(`Unsupported dtype: ${dtype}. It must be float64 or float32.`);
    const [element, rounded] = dtype === "float32" ? [FloatType, Math.fround] : [DoubleType, Number];
    const args = [operand(v), literal(dtype, StringType)];
    return converted(
      v,
      { kind: "call", name: "vector_to_array", args },
      new ArrayType(element, false),
      ([column], length, [type]) => {
        if (type.kind !== "vector" || column.hasNulls())
          throw new SparkException(
            `vector_to_array takes vectors, but found ${type.kind === "vector" ? "a null" : type.simpleString()}.`,
          );
        const arrayAt = (row: number): Cell =>
          Array.from(vectorOfCell(column.get(row) as VectorCell).toArray(), rounded);
        return new ObjectColumn(Array.from({ length }, (_, row) => arrayAt(row)));
      },
    );
  },

  array_to_vector(v: Column): Column {
    const doubles: Expression = { kind: "cast", child: operand(v), dataType: new ArrayType(DoubleType, true) };
    return converted(v, { kind: "call", name: "array_to_vector", args: [doubles] }, VectorType, toVectors);
  },
};
