/** The key-value notes that a column carries, such as the labels behind an index. */
import { mapOf } from "../../scala/collection/build.ts";
import { MutableMapCompanion } from "../../scala/collection/mutable/maps-and-sets.ts";
import { tupleOf } from "../../scala/core/tuples.ts";
import { stringHash } from "../../scala/runtime/equality.ts";
import { RuntimeException } from "../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../scala/runtime/number-text.ts";

/** A bigint is a Long and a number is a Double. */
export type MetadataValue = null | boolean | bigint | number | string | readonly MetadataValue[] | MetadataRecord;
export interface MetadataRecord {
  readonly [key: string]: MetadataValue;
}

/** Spark gathers the keys in a mutable map and then copies them to an immutable one. */
function inSparkOrder(keys: readonly string[]): string[] {
  const gathered = MutableMapCompanion.apply(keys.map((key) => tupleOf(key, key)));
  return Array.from(mapOf(gathered), (pair) => pair._1 as string);
}

function toJson(value: MetadataValue, sorted: boolean): string {
  if (typeof value === "number") return doubleToString(value);
  if (typeof value === "string") return JSON.stringify(value);
  if (value === null || typeof value !== "object") return String(value);
  if (Array.isArray(value)) return `[${value.map((item) => toJson(item, sorted)).join(",")}]`;
  const record = value as MetadataRecord;
  const keys = sorted ? Object.keys(record).sort() : inSparkOrder(Object.keys(record));
  return `{${keys.map((key) => `${JSON.stringify(key)}:${toJson(record[key], sorted)}`).join(",")}}`;
}

export class Metadata {
  static readonly EMPTY = new Metadata({});

  constructor(readonly entries: MetadataRecord) {}

  static empty(): Metadata {
    return Metadata.EMPTY;
  }

  contains(key: string): boolean {
    return Object.hasOwn(this.entries, key);
  }

  get(key: string): MetadataValue {
    if (!this.contains(key)) throw new RuntimeException(`key not found: ${key}`);
    return this.entries[key];
  }

  getMetadata(key: string): Metadata {
    return new Metadata(this.get(key) as MetadataRecord);
  }

  getMetadataArray(key: string): Metadata[] {
    return (this.get(key) as MetadataRecord[]).map((entries) => new Metadata(entries));
  }

  getStringArray(key: string): string[] {
    return [...(this.get(key) as string[])];
  }

  getDoubleArray(key: string): Float64Array {
    return Float64Array.from(this.get(key) as number[]);
  }

  getLongArray(key: string): BigInt64Array {
    return BigInt64Array.from(this.get(key) as bigint[]);
  }

  json(): string {
    return toJson(this.entries, false);
  }

  equals(that: unknown): boolean {
    return this === that || (that instanceof Metadata && toJson(this.entries, true) === toJson(that.entries, true));
  }

  hashCode(): number {
    return stringHash(toJson(this.entries, true));
  }

  toString(): string {
    return this.json();
  }
}

export class MetadataBuilder {
  private entries: MetadataRecord = {};

  withMetadata(metadata: Metadata): this {
    this.entries = { ...this.entries, ...metadata.entries };
    return this;
  }

  put(key: string, value: MetadataValue): this {
    this.entries = { ...this.entries, [key]: value };
    return this;
  }

  putArray(key: string, values: Iterable<MetadataValue>): this {
    return this.put(key, [...values]);
  }

  putMetadata(key: string, value: Metadata): this {
    return this.put(key, value.entries);
  }

  build(): Metadata {
    return new Metadata(this.entries);
  }
}
