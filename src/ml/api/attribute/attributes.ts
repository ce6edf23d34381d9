/** The attributes of `metadata.ts` as Scala code sees them: immutable objects, changed by copying. */

import { type Option, optionOf } from "../../../scala/core/option.ts";
import { NoSuchElementException } from "../../../scala/core/util-exceptions.ts";
import { outOfBounds } from "../../../scala/runtime/arrays.ts";
import { boxDouble } from "../../../scala/runtime/boxes.ts";
import { stringHash } from "../../../scala/runtime/equality.ts";
import { IllegalArgumentException, requireThat } from "../../../scala/runtime/exceptions.ts";
import { DoubleType, isNumeric } from "../../../sql/types/data-type.ts";
import { Metadata, type MetadataRecord } from "../../../sql/types/metadata.ts";
import { StructField } from "../../../sql/types/struct-type.ts";
import { attributeOf, type Attribute as Description, encode, numCategoriesOf } from "./metadata.ts";

export class AttributeType {
  static readonly Numeric = new AttributeType("numeric");
  static readonly Nominal = new AttributeType("nominal");
  static readonly Binary = new AttributeType("binary");
  static readonly Unresolved = new AttributeType("unresolved");

  constructor(readonly name: string) {}

  static fromName(name: string): AttributeType {
    const { Numeric, Nominal, Binary, Unresolved } = AttributeType;
    const found = [Numeric, Nominal, Binary, Unresolved].find((type) => type.name === name);
    if (found) return found;
    throw new IllegalArgumentException(`There is no attribute type named ${name}.`);
  }

  toString(): string {
    return this.name[0].toUpperCase() + this.name.slice(1);
  }
}

export const metadataWith = (existing: Metadata, entries: MetadataRecord): Metadata =>
  new Metadata({ ...existing.entries, ml_attr: entries });

export const attributeFor = (description: Description, index?: number): Attribute =>
  new ({ numeric: NumericAttribute, nominal: NominalAttribute, binary: BinaryAttribute })[description.type](
    description,
    index,
  );

export class Attribute {
  constructor(
    readonly $description: Description,
    readonly $index?: number,
  ) {
    requireThat($description.name !== "", "An attribute's name cannot be empty.");
    requireThat(($index ?? 0) >= 0, `An attribute's index cannot be negative, as ${$index} is.`);
  }

  static fromStructField(field: StructField): Attribute {
    requireThat(isNumeric(field.dataType), `Column ${field.name} is not numeric. For vectors, use AttributeGroup.`);
    const entries = field.metadata.entries.ml_attr as MetadataRecord | undefined;
    if (!entries) return UnresolvedAttribute;
    return attributeFor(
      { ...attributeOf(field), name: field.name },
      entries.idx === undefined ? undefined : Number(entries.idx),
    );
  }

  protected $with(changes: Partial<Description>): Attribute {
    return attributeFor({ ...this.$description, ...changes }, this.$index);
  }

  attrType(): AttributeType {
    return AttributeType.fromName(this.$description.type);
  }

  name(): Option<string> {
    return optionOf(this.$description.name);
  }

  index(): Option<number> {
    return optionOf(this.$index);
  }

  isNumeric(): boolean {
    return this.attrType() === AttributeType.Numeric || this.attrType() === AttributeType.Binary;
  }

  isNominal(): boolean {
    return this.$description.type !== "numeric";
  }

  withName(name: string): Attribute {
    return this.$with({ name });
  }

  withoutName(): Attribute {
    return this.$with({ name: undefined });
  }

  withIndex(index?: number): Attribute {
    return attributeFor(this.$description, index);
  }

  withoutIndex(): Attribute {
    return this.withIndex();
  }

  private $entries(withType: boolean): MetadataRecord {
    return { ...(withType && { type: this.attrType().name }), ...encode(this.$description, this.$index) };
  }

  toMetadata(existing = Metadata.EMPTY): Metadata {
    return metadataWith(existing, this.$entries(this.isNominal()));
  }

  toStructField(existing = Metadata.EMPTY): StructField {
    const { name } = this.$description;
    if (name === undefined) throw new NoSuchElementException("An attribute needs a name to become a column.");
    return new StructField(name, DoubleType, false, this.withoutName().withoutIndex().toMetadata(existing));
  }

  equals(that: unknown): boolean {
    return that instanceof Attribute && that.toString() === this.toString();
  }

  hashCode(): number {
    return stringHash(this.toString());
  }

  toString(): string {
    return new Metadata(this.$entries(true)).toString();
  }
}

class Unresolved extends Attribute {
  override attrType(): AttributeType {
    return AttributeType.Unresolved;
  }

  protected override $with(): Attribute {
    return this;
  }

  override withIndex(_index?: number): Attribute {
    return this;
  }

  override toString(): string {
    return "{}";
  }
}

export const UnresolvedAttribute: Attribute = new Unresolved({ type: "numeric" });

const optionalDouble = (value?: number): Option<unknown> => optionOf(value === undefined ? value : boxDouble(value));

export class NumericAttribute extends Attribute {
  static readonly defaultAttr = new NumericAttribute({ type: "numeric" });

  min(): Option<unknown> {
    return optionalDouble(this.$description.min);
  }

  withMin(min: number): Attribute {
    return this.$with({ min });
  }

  withoutMin(): Attribute {
    return this.$with({ min: undefined });
  }

  max(): Option<unknown> {
    return optionalDouble(this.$description.max);
  }

  withMax(max: number): Attribute {
    return this.$with({ max });
  }

  withoutMax(): Attribute {
    return this.$with({ max: undefined });
  }

  std(): Option<unknown> {
    return optionalDouble(this.$description.std);
  }

  withStd(std: number): Attribute {
    requireThat(std >= 0, `A standard deviation cannot be ${std}.`);
    return this.$with({ std });
  }

  withoutStd(): Attribute {
    return this.$with({ std: undefined });
  }

  sparsity(): Option<unknown> {
    return optionalDouble(this.$description.sparsity);
  }

  withSparsity(sparsity: number): Attribute {
    requireThat(sparsity >= 0 && sparsity <= 1, `A sparsity must be in [0, 1], not ${sparsity}.`);
    return this.$with({ sparsity });
  }

  withoutSparsity(): Attribute {
    return this.$with({ sparsity: undefined });
  }

  withoutSummary(): Attribute {
    return this.$with({ min: undefined, max: undefined, std: undefined, sparsity: undefined });
  }
}

class Categorical extends Attribute {
  values(): Option<readonly string[]> {
    return optionOf(this.$description.values);
  }

  withValues(first: string | string[], others: string | string[] = []): Attribute {
    return this.$with({ values: [first, others].flat(), numValues: undefined });
  }

  withoutValues(): Attribute {
    return this.$with({ values: undefined });
  }
}

export class NominalAttribute extends Categorical {
  static readonly defaultAttr = new NominalAttribute({ type: "nominal" });

  isOrdinal(): Option<boolean> {
    return optionOf(this.$description.ordinal);
  }

  numValues(): Option<number> {
    return optionOf(this.$description.numValues);
  }

  getNumValues(): Option<number> {
    return optionOf(numCategoriesOf(this.$description));
  }

  indexOf(value: string): number {
    if (this.hasValue(value)) return this.values().get().lastIndexOf(value);
    throw new NoSuchElementException(`key not found: ${value}`);
  }

  hasValue(value: string): boolean {
    return this.$description.values?.includes(value) ?? false;
  }

  getValue(index: number): string {
    const values = this.values().get();
    return values[index] ?? outOfBounds(index, values.length);
  }

  withNumValues(numValues: number): Attribute {
    requireThat(numValues >= 0, `There cannot be ${numValues} categories.`);
    return this.$with({ numValues, values: undefined });
  }

  withoutNumValues(): Attribute {
    return this.$with({ numValues: undefined });
  }
}

export class BinaryAttribute extends Categorical {
  static readonly defaultAttr = new BinaryAttribute({ type: "binary" });
}
