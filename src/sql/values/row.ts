/** A row as Scala code sees it: boxed values, and the schema that names them if it has one. */

import { mapOf, wrappedArrayOf } from "../../scala/collection/build.ts";
import { type Option, Some } from "../../scala/core/option.ts";
import { javaListOf } from "../../scala/java-collections/lists.ts";
import { arrayGet } from "../../scala/runtime/arrays.ts";
import { unbox } from "../../scala/runtime/boxes.ts";
import { classNameOf, isInstance } from "../../scala/runtime/classes.ts";
import { equals, hash, stringHash } from "../../scala/runtime/equality.ts";
import {
  ClassCastException,
  NullPointerException,
  UnsupportedOperationException,
} from "../../scala/runtime/exceptions.ts";
import { finalizeHash, mix } from "../../scala/runtime/murmur.ts";
import type { CaseClass } from "../../scala/runtime/product.ts";
import { toText } from "../../scala/runtime/text.ts";
import type { StructType } from "../types/struct-type.ts";

export class Row {
  constructor(
    readonly values: unknown[],
    private readonly fields: StructType | null = null,
  ) {}

  static apply(values: unknown[]): Row {
    return new Row(values);
  }

  static fromSeq(values: Iterable<unknown>): Row {
    return new Row([...values]);
  }

  static fromTuple(tuple: CaseClass): Row {
    return new Row(Array.from({ length: tuple.productArity() }, (_, i) => tuple.productElement(i)));
  }

  static merge(rows: Row[]): Row {
    return new Row(rows.flatMap((row) => row.values));
  }

  static empty(): Row {
    return new Row([]);
  }

  static unapplySeq(row: Row): Option<unknown> {
    return new Some(row.toSeq());
  }

  schema(): StructType | null {
    return this.fields;
  }

  length(): number {
    return this.values.length;
  }

  fieldIndex(name: string): number {
    if (this.fields) return this.fields.fieldIndex(name);
    throw new UnsupportedOperationException("This Row has no schema, so its fields have positions but no names");
  }

  get(field: number | string): unknown {
    return arrayGet(this.values, typeof field === "string" ? this.fieldIndex(field) : field);
  }

  isNullAt(index: number): boolean {
    return this.get(index) === null;
  }

  anyNull(): boolean {
    return this.values.includes(null);
  }

  getBoolean(index: number): boolean {
    return this.primitive(index, "java.lang.Boolean") as boolean;
  }

  getByte(index: number): number {
    return unbox(this.primitive(index, "java.lang.Byte"));
  }

  getShort(index: number): number {
    return unbox(this.primitive(index, "java.lang.Short"));
  }

  getInt(index: number): number {
    return unbox(this.primitive(index, "java.lang.Integer"));
  }

  getLong(index: number): bigint {
    return this.primitive(index, "java.lang.Long") as bigint;
  }

  getFloat(index: number): number {
    return unbox(this.primitive(index, "java.lang.Float"));
  }

  getDouble(index: number): number {
    return unbox(this.primitive(index, "java.lang.Double"));
  }

  getDecimal(index: number): unknown {
    return this.checked(index, "java.math.BigDecimal");
  }

  getDate(index: number): unknown {
    return this.checked(index, "java.sql.Date");
  }

  getTimestamp(index: number): unknown {
    return this.checked(index, "java.sql.Timestamp");
  }

  getString(index: number): string | null {
    return this.checked(index, "java.lang.String") as string | null;
  }

  getList(index: number): unknown {
    const elements = this.checked(index, "scala.collection.Seq") as Iterable<unknown> | null;
    return elements && javaListOf(elements);
  }

  copy(): this {
    return this;
  }

  getValuesMap(names: Iterable<string>): unknown {
    return mapOf([...names].map((name) => [name, this.get(name)]));
  }

  toSeq(): unknown {
    return wrappedArrayOf([...this.values]);
  }

  mkString(first = "", separator?: string, end = ""): string {
    const texts = this.values.map(toText);
    return separator === undefined ? texts.join(first) : first + texts.join(separator) + end;
  }

  equals(that: unknown): boolean {
    if (!(that instanceof Row) || that.length() !== this.length()) return false;
    return this.values.every((value, i) => Object.is(value, that.values[i]) || equals(value, that.values[i]));
  }

  hashCode(): number {
    const mixed = this.values.reduce<number>((sofar, value) => mix(sofar, hash(value)), stringHash("Seq"));
    return finalizeHash(mixed, this.values.length);
  }

  toString(): string {
    return this.mkString("[", ",", "]");
  }

  private checked(index: number, className: string): unknown {
    const value = this.get(index);
    if (value === null || isInstance(value, className)) return value;
    const error = new ClassCastException(`class ${classNameOf(value)} cannot be cast to class ${className}`);
    const field = this.fields?.fields[index];
    throw field ? error.$withHint(`The column ${field.name} is of type ${field.dataType.simpleString()}.`) : error;
  }

  private primitive(index: number, className: string): unknown {
    const value = this.checked(index, className);
    if (value === null)
      throw new NullPointerException(`Field ${index} of this row holds null`).$withHint("Test it with isNullAt first.");
    return value;
  }
}
