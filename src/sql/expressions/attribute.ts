/** The columns of a plan, told apart by id and not by name. */

import type { DataType } from "../types/data-type.ts";
import type { Metadata } from "../types/metadata.ts";
import { StructField, StructType } from "../types/struct-type.ts";

/** A column of a plan. Its id stays the same for as long as later plans pass the column on unchanged. */
export interface Attribute {
  readonly kind: "attribute";
  readonly id: number;
  readonly name: string;
  readonly dataType: DataType;
  readonly nullable: boolean;
  readonly metadata: Metadata;
  /** The name of its table, as `as` gives it. */
  readonly qualifier?: string;
  /** On the right side of a self-join: the id that the column had before, and the written plan of that side. */
  readonly copyOf?: { readonly id: number; readonly side: object };
}

/** The first file that Spark reads gets ids from 17. Their length decides where a plan cuts a long list of filters. */
let lastId = 16;

export const newId = (): number => ++lastId;

export function newAttribute({ name, dataType, nullable, metadata }: StructField): Attribute {
  return { kind: "attribute", id: newId(), name, dataType, nullable, metadata };
}

export const fieldOf = ({ name, dataType, nullable, metadata }: Attribute): StructField =>
  new StructField(name, dataType, nullable, metadata);

export const schemaOf = (output: readonly Attribute[]): StructType => new StructType(output.map(fieldOf));

export const idsOf = (columns: readonly { readonly id: number }[]): Set<number> => {
  const ids = new Set<number>();
  for (const { id } of columns) ids.add(id);
  return ids;
};

export const withNullability = (attribute: Attribute, nullable: boolean): Attribute =>
  attribute.nullable === nullable ? attribute : { ...attribute, nullable };

export const typesOf = (items: readonly { readonly dataType: DataType }[]): DataType[] =>
  items.map((item) => item.dataType);

export const sameName = (left: string, right: string | undefined): boolean =>
  left === right || left.toLowerCase() === right?.toLowerCase();
