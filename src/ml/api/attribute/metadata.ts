/** What a column's metadata says of its values (Spark's ML attributes), as plain data. */

import { IllegalArgumentException } from "../../../scala/runtime/exceptions.ts";
import { DoubleType, VectorType } from "../../../sql/types/data-type.ts";
import { Metadata, type MetadataRecord, type MetadataValue } from "../../../sql/types/metadata.ts";
import { StructField } from "../../../sql/types/struct-type.ts";

const TYPES = ["numeric", "nominal", "binary"] as const;

/** Describes a column of numbers, or one feature of a column of vectors. */
export interface Attribute {
  readonly type: (typeof TYPES)[number];
  readonly name?: string;
  /** The name of each category. */
  readonly values?: readonly string[];
  /** The number of categories, where they have no names. */
  readonly numValues?: number;
  readonly ordinal?: boolean;
  readonly min?: number;
  readonly max?: number;
  readonly std?: number;
  readonly sparsity?: number;
}

const NUMERIC: Attribute = { type: "numeric" };

function record(entries: Record<string, MetadataValue | undefined>): MetadataRecord {
  const defined: Record<string, MetadataValue> = {};
  for (const key in entries) if (entries[key] !== undefined) defined[key] = entries[key];
  return defined;
}

const long = (value?: number): bigint | undefined => (value === undefined ? undefined : BigInt(value));

/** An attribute with an index is listed under its type, and so does not repeat it. */
export function encode(
  { type, name, ordinal, numValues, values, min, max, std, sparsity }: Attribute,
  index?: number,
): MetadataRecord {
  const kind = index === undefined && type !== "numeric" ? type : undefined;
  return record({
    type: kind,
    name,
    idx: long(index),
    ord: ordinal,
    num_vals: long(numValues),
    vals: values,
    min,
    max,
    std,
    sparsity,
  });
}

export function decode(
  type: MetadataValue,
  { name, ord, num_vals, vals, min, max, std, sparsity }: MetadataRecord,
): Attribute {
  const numValues = num_vals === undefined ? undefined : Number(num_vals);
  return { type, name, ordinal: ord, numValues, values: vals, min, max, std, sparsity } as Attribute;
}

const wrapped = (entries?: MetadataRecord): Metadata => (entries ? new Metadata({ ml_attr: entries }) : Metadata.EMPTY);
const unwrapped = (field: StructField): MetadataRecord => (field.metadata.entries.ml_attr ?? {}) as MetadataRecord;

/** A column of Doubles that are never null. */
export function numberField(name: string, attribute?: Attribute): StructField {
  return new StructField(name, DoubleType, false, wrapped(attribute && encode(attribute)));
}

/** A column of vectors, with their size or a description of each feature where that is known. */
export function vectorField(name: string, features?: number | readonly Attribute[]): StructField {
  if (features === undefined) return new StructField(name, VectorType);
  if (typeof features === "number")
    return new StructField(name, VectorType, true, wrapped({ num_attrs: BigInt(features) }));
  const lists: Record<string, MetadataRecord[] | undefined> = {
    numeric: undefined,
    nominal: undefined,
    binary: undefined,
  };
  features.forEach((attribute, index) => {
    const encoded = encode(attribute, index);
    if (attribute.type === "numeric" && Object.keys(encoded).length === 1) return;
    lists[attribute.type] ??= [];
    lists[attribute.type]?.push(encoded);
  });
  return new StructField(name, VectorType, true, wrapped({ attrs: record(lists), num_attrs: BigInt(features.length) }));
}

export function attributeOf(field: StructField): Attribute {
  const entries = unwrapped(field);
  return decode(entries.type ?? "numeric", entries);
}

/** The size of a column's vectors, if its metadata gives it. */
export function vectorSizeOf(field: StructField): number | undefined {
  const size = unwrapped(field).num_attrs;
  return size === undefined ? undefined : Number(size);
}

/** The attribute of each feature, if the column's metadata describes them. */
export function featureAttributesOf(field: StructField): Attribute[] | undefined {
  const lists = unwrapped(field).attrs as Record<string, MetadataRecord[] | undefined> | undefined;
  if (!lists) return undefined;
  const attributes = new Array<Attribute>(vectorSizeOf(field) ?? 0).fill(NUMERIC);
  for (const type of TYPES)
    for (const entries of lists[type] ?? []) attributes[Number(entries.idx)] = decode(type, entries);
  return attributes;
}

export function numCategoriesOf({ type, numValues, values }: Attribute): number | undefined {
  if (type === "numeric") return undefined;
  return type === "binary" ? 2 : (numValues ?? values?.length);
}

/** The number of categories of each categorical feature, by its index. */
export function aritiesOf(field: StructField): Map<number, number> {
  const arities = new Map<number, number>();
  featureAttributesOf(field)?.forEach((attribute, index) => {
    const arity = numCategoriesOf(attribute);
    if (arity !== undefined) arities.set(index, arity);
    else if (attribute.type === "nominal")
      throw new IllegalArgumentException(
        `Feature ${index} of ${field.name} is categorical, but its categories are unknown.`,
      );
  });
  return arities;
}
