/** Schemas: named fields, and their printed forms. */

import { listOf } from "../../scala/collection/build.ts";
import { type Option, optionOf, Some } from "../../scala/core/option.ts";
import { arrayGet } from "../../scala/runtime/arrays.ts";
import { ClassCastException, IllegalArgumentException } from "../../scala/runtime/exceptions.ts";
import { host } from "../../scala/runtime/host.ts";
import { CaseClass } from "../../scala/runtime/product.ts";
import { terminalSafe } from "../../scala/runtime/terminal-text.ts";
import { withNearest } from "../errors/spelling.ts";
import { ArrayType, DataType, MapType } from "./data-type.ts";
import { Metadata } from "./metadata.ts";
import { parseDataType, parseSchema } from "./parse-type.ts";

const MAX_FIELDS_IN_TEXT = 25;

export const quoteIfNeeded = (name: string): string =>
  /^\w+$/.test(name) && !/^\d+$/.test(name) ? name : `\`${name.replaceAll("`", "``")}\``;

export class StructField extends CaseClass {
  constructor(
    readonly name: string,
    readonly dataType: DataType,
    readonly nullable = true,
    readonly metadata = Metadata.EMPTY,
  ) {
    super();
  }

  $fields(): unknown[] {
    return [this.name, this.dataType, this.nullable, this.metadata];
  }

  productPrefix(): string {
    return "StructField";
  }

  withComment(comment: string): StructField {
    return new StructField(
      this.name,
      this.dataType,
      this.nullable,
      new Metadata({ ...this.metadata.entries, comment }),
    );
  }

  getComment(): Option<string> {
    const { comment } = this.metadata.entries;
    if (comment == null || typeof comment === "string") return optionOf(comment ?? undefined);
    throw new ClassCastException(`The comment in the metadata of ${this.name} is not a string`);
  }

  toDDL(): string {
    const comment = this.getComment().fold(
      () => "",
      (text) => ` COMMENT '${text.replaceAll("'", "\\'")}'`,
    );
    return `${quoteIfNeeded(this.name)} ${this.dataType.sql()}${this.nullable ? "" : " NOT NULL"}${comment}`;
  }

  override toString(): string {
    return `StructField(${this.name},${this.dataType},${this.nullable})`;
  }
}

export class StructType extends DataType {
  readonly kind = "struct";
  readonly fields: StructField[];

  constructor(fields: Iterable<StructField> = []) {
    super();
    this.fields = [...fields];
  }

  static override apply(fields: Iterable<StructField>): StructType {
    return new StructType(fields);
  }

  static unapply(schema: StructType): Option<StructField[]> {
    return new Some(schema.fields);
  }

  static fromDDL(text: string): StructType {
    return parseSchema(text);
  }

  static asSeq(schema: StructType): unknown {
    return listOf([...schema.fields]);
  }

  $fields(): unknown[] {
    return this.fields;
  }

  productPrefix(): string {
    return "StructType";
  }

  fieldNames(): string[] {
    return this.fields.map((field) => field.name);
  }

  length(): number {
    return this.fields.length;
  }

  /** The field of exactly this name, if there is one. */
  fieldNamed(name: string): StructField | undefined {
    return this.fields.findLast((field) => field.name === name);
  }

  fieldIndex(name: string): number {
    const index = this.fields.findLastIndex((field) => field.name === name);
    if (index >= 0) return index;
    const names = this.fieldNames();
    throw withNearest(
      new IllegalArgumentException(`There is no field ${name}. The fields are: ${names.join(", ")}`),
      name,
      names,
    );
  }

  apply(key: string | number): StructField {
    return arrayGet(this.fields, typeof key === "string" ? this.fieldIndex(key) : key) as StructField;
  }

  add(field: StructField | string, type?: DataType | string, nullable = true, metadata = Metadata.EMPTY): StructType {
    if (field instanceof StructField) return new StructType([...this.fields, field]);
    const dataType = typeof type === "string" ? parseDataType(type) : (type as DataType);
    return this.add(new StructField(field, dataType, nullable, metadata));
  }

  simpleString(): string {
    const parts = this.fields.map((field) => `${field.name}:${field.dataType.simpleString()}`);
    const hidden = parts.length - MAX_FIELDS_IN_TEXT + 1;
    if (hidden > 1) parts.splice(MAX_FIELDS_IN_TEXT - 1, hidden, `... ${hidden} more fields`);
    return `struct<${parts}>`;
  }

  override catalogString(): string {
    return `struct<${this.fields.map((field) => `${field.name}:${field.dataType.catalogString()}`)}>`;
  }

  override sql(): string {
    const parts = this.fields.map((field) => `${quoteIfNeeded(field.name)}: ${field.dataType.sql()}`);
    return `STRUCT<${parts.join(", ")}>`;
  }

  override json(): string {
    const fields = this.fields.map(
      ({ name, dataType, nullable, metadata }) =>
        `{"name":${JSON.stringify(name)},"type":${dataType.json()},"nullable":${nullable},"metadata":${metadata}}`,
    );
    return `{"type":"struct","fields":[${fields}]}`;
  }

  toDDL(): string {
    return this.fields.map((field) => field.toDDL()).join(",");
  }

  treeString(maxDepth = 0): string {
    return `root\n${branches(this, " |", maxDepth > 0 ? maxDepth : Infinity)}`;
  }

  printTreeString(): void {
    host.out(terminalSafe(`${this.treeString()}\n`));
  }

  override equals(that: unknown): boolean {
    return that instanceof StructType && that.fields.length === this.fields.length && super.equals(that);
  }
}

function branches(type: DataType, prefix: string, depth: number): string {
  if (depth === 0) return "";
  const branch = (name: string, child: DataType, remark: string): string =>
    `${prefix}-- ${name}: ${child.typeName()}${remark}\n${branches(child, `${prefix}    |`, depth - 1)}`;
  if (type instanceof StructType)
    return type.fields.map((field) => branch(field.name, field.dataType, ` (nullable = ${field.nullable})`)).join("");
  if (type instanceof ArrayType) return branch("element", type.elementType, ` (containsNull = ${type.containsNull})`);
  if (!(type instanceof MapType)) return "";
  const remark = ` (valueContainsNull = ${type.valueContainsNull})`;
  return branch("key", type.keyType, "") + branch("value", type.valueType, remark);
}

/** The type with nulls allowed at every depth, as anything read from a file has. */
export function asNullable<T extends DataType>(type: T): T;
export function asNullable(type: DataType): DataType {
  if (type instanceof ArrayType) return new ArrayType(asNullable(type.elementType));
  if (type instanceof MapType) return new MapType(asNullable(type.keyType), asNullable(type.valueType));
  if (!(type instanceof StructType)) return type;
  return new StructType(type.fields.map((f) => new StructField(f.name, asNullable(f.dataType), true, f.metadata)));
}
