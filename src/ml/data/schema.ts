/** Checks of a stage's input columns, made before any data is read. */
import { IllegalArgumentException, requireThat } from "../../scala/lang/exceptions.ts";
import { type DataType, isNumeric, VectorType } from "../../sql/types/data-type.ts";
import { type StructField, StructType } from "../../sql/types/struct-type.ts";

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
    `requirement failed: Column ${name} must be of type ${expected}, but it is ${actual}.`,
  );
  throw hint ? error.$withHint(hint) : error;
}

export const requireNumeric = (schema: StructType, name: string): StructField =>
  requireType(schema, name, "numeric", isNumeric, 'Number its values with a StringIndexer, or use cast("double").');

export function requireVector(schema: StructType, name: string): StructField {
  const hint =
    schema.apply(name).dataType.kind === "vector"
      ? "It holds the older mllib vectors: make them with org.apache.spark.ml.linalg.Vectors."
      : "Gather the feature columns into one with a VectorAssembler.";
  return requireType(schema, name, "vector", (type) => type.equals(VectorType), hint);
}

export function appendFields(schema: StructType, fields: readonly StructField[]): StructType {
  const all = [...schema.fields];
  for (const field of fields) {
    const isNew = all.every(({ name }) => name !== field.name);
    requireThat(isNew, () => `Column ${field.name} already exists. Drop it, or give the output another name.`);
    all.push(field);
  }
  return new StructType(all);
}
