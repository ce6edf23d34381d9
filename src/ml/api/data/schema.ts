/** Checks of a stage's input columns, made before any data is read. */

import { IllegalArgumentException, requireThat } from "../../../scala/runtime/exceptions.ts";
import { nearestWord } from "../../../sql/errors/spelling.ts";
import { type DataType, isNumeric, VectorType } from "../../../sql/types/data-type.ts";
import { type StructField, StructType } from "../../../sql/types/struct-type.ts";

/** The field, if its type is accepted. `expected` completes "must be of type". */
export function requireType(
  schema: StructType,
  name: string,
  expected: string,
  accepts: (type: DataType) => boolean,
  hint?: string,
): StructField {
  const field = schema.apply(name);
  if (accepts(field.dataType)) return field;
  const actual = field.dataType.simpleString();
  const error = new IllegalArgumentException(
    `requirement failed: The column ${name} holds ${actual}, where ${expected} is needed.`,
  );
  throw hint ? error.$withHint(hint) : error;
}

const numberingHint = (name: string): string =>
  `Number its values with new StringIndexer().setInputCol("${name}").setOutputCol("${name}Index"), and use that column.\n` +
  `For numbers read as text, use withColumn("${name}", col("${name}").cast("double")).`;

export const requireNumeric = (schema: StructType, name: string): StructField =>
  requireType(schema, name, "numeric", isNumeric, numberingHint(name));

function assemblingHint(inputs: readonly string[], output: string): string {
  const listed = inputs.map((name) => `"${name}"`).join(", ");
  return `Gather the features into one column: new VectorAssembler().setInputCols(Array(${listed})).setOutputCol("${output}").transform(...)`;
}

function requireColumn(schema: StructType, name: string, hint: () => string): void {
  if (schema.fieldNamed(name)) return;
  throw new IllegalArgumentException(
    `There is no column ${name}. The columns are: ${schema.fieldNames().join(", ")}`,
  ).$withHint(hint());
}

/** The two columns that a supervised learner reads. */
export function requireExamples(schema: StructType, features: string, label: string): void {
  const others = (accepts: (type: DataType) => boolean): string[] =>
    schema.fields.filter(({ name, dataType }) => name !== label && accepts(dataType)).map(({ name }) => name);
  requireColumn(schema, features, () => {
    const vector = others((type) => type.equals(VectorType)).at(-1);
    return vector
      ? `Name the column of vectors, as in setFeaturesCol("${vector}").`
      : assemblingHint(others(isNumeric), features);
  });
  requireVector(schema, features);
  requireColumn(schema, label, () => {
    const meant = nearestWord(label, schema.fieldNames()) ?? others(isNumeric).at(-1) ?? "...";
    return `Name the column to predict, as in setLabelCol("${meant}"), or use withColumnRenamed("${meant}", "${label}").`;
  });
  requireNumeric(schema, label);
}

export function requireVector(schema: StructType, name: string): StructField {
  const hint =
    schema.apply(name).dataType.kind === "vector"
      ? "It holds the older mllib vectors: make them with org.apache.spark.ml.linalg.Vectors."
      : assemblingHint([name], "assembled");
  return requireType(schema, name, "vector", (type) => type.equals(VectorType), hint);
}

export function appendFields(schema: StructType, fields: readonly StructField[]): StructType {
  const all = [...schema.fields];
  for (const field of fields) {
    const isNew = all.every(({ name }) => name !== field.name);
    requireThat(
      isNew,
      () =>
        `The data has a column ${field.name} already. Use drop("${field.name}") first, or give the output another name.`,
    );
    all.push(field);
  }
  return new StructType(all);
}
