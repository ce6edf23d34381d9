/** What a column's metadata says of its vectors, as Scala code sees it. */

import { type Option, optionOf } from "../../../scala/core/option.ts";
import { NoSuchElementException } from "../../../scala/core/util-exceptions.ts";
import { outOfBounds } from "../../../scala/runtime/arrays.ts";
import { stringHash } from "../../../scala/runtime/equality.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { VectorType } from "../../../sql/types/data-type.ts";
import { Metadata, type MetadataRecord } from "../../../sql/types/metadata.ts";
import { StructField } from "../../../sql/types/struct-type.ts";
import { type Attribute, attributeFor, metadataWith } from "./attributes.ts";
import { featureAttributesOf, vectorField, vectorSizeOf } from "./metadata.ts";

export class AttributeGroup {
  private readonly $size?: number;
  private readonly $attributes?: Attribute[];

  constructor(
    readonly name: string,
    features?: number | readonly Attribute[],
  ) {
    requireThat(name !== "", "A group's name cannot be empty.");
    if (typeof features === "number") this.$size = features;
    else this.$attributes = features?.map((attribute, index) => attribute.withIndex(index));
  }

  static fromStructField(field: StructField): AttributeGroup {
    requireThat(
      field.dataType.equals(VectorType),
      `Column ${field.name} holds no vectors. For numbers, use Attribute.`,
    );
    const attributes = featureAttributesOf(field)?.map((description) => attributeFor(description));
    return new AttributeGroup(field.name, attributes ?? vectorSizeOf(field));
  }

  numAttributes(): Option<number> {
    return optionOf(this.$size);
  }

  attributes(): Option<Attribute[]> {
    return optionOf(this.$attributes);
  }

  size(): number {
    return this.$size ?? this.$attributes?.length ?? -1;
  }

  private $find(name: string): number {
    return this.$attributes?.findLastIndex(({ $description }) => $description.name === name) ?? -1;
  }

  hasAttr(name: string): boolean {
    return this.$find(name) >= 0;
  }

  indexOf(name: string): number {
    if (this.hasAttr(name)) return this.$find(name);
    throw new NoSuchElementException(`key not found: ${name}`);
  }

  apply(key: string | number): Attribute {
    const index = typeof key === "string" ? this.indexOf(key) : key;
    return this.attributes().get()[index] ?? outOfBounds(index, this.size());
  }

  getAttr(key: string | number): Attribute {
    return this.apply(key);
  }

  toMetadata(existing = Metadata.EMPTY): Metadata {
    const { metadata } = vectorField(
      this.name,
      this.$attributes?.map(({ $description }) => $description) ?? this.$size,
    );
    return metadataWith(existing, (metadata.entries.ml_attr ?? {}) as MetadataRecord);
  }

  toStructField(existing = Metadata.EMPTY): StructField {
    return new StructField(this.name, VectorType, false, this.toMetadata(existing));
  }

  equals(that: unknown): boolean {
    return that instanceof AttributeGroup && that.name === this.name && that.toString() === this.toString();
  }

  hashCode(): number {
    return stringHash(this.name + this.toString());
  }

  toString(): string {
    return this.toMetadata().toString();
  }
}
