/** What every case class and tuple shares, in the library and in users' code: text, equality and hashing by fields. */

import { equals, hash, stringHash } from "./equality.ts";
import { IndexOutOfBoundsException } from "./exceptions.ts";
import { finalizeHash, mix } from "./murmur.ts";
import { toText } from "./text.ts";

export abstract class CaseClass {
  /** The boxed fields, in order. */
  abstract $fields(): readonly unknown[];
  abstract productPrefix(): string;

  productArity(): number {
    return this.$fields().length;
  }

  productElement(index: number): unknown {
    const fields = this.$fields();
    if (index >>> 0 >= fields.length) throw new IndexOutOfBoundsException(String(index));
    return fields[index];
  }

  canEqual(that: unknown): boolean {
    return (that as Partial<CaseClass> | null | undefined)?.$fields === this.$fields;
  }

  equals(that: unknown): boolean {
    if (this === that) return true;
    if (!this.canEqual(that)) return false;
    const others = (that as CaseClass).$fields();
    const fields = this.$fields();
    for (let i = 0; i < fields.length; i++) if (!equals(fields[i], others[i])) return false;
    return true;
  }

  hashCode(): number {
    const fields = this.$fields();
    if (fields.length === 0) return stringHash(this.productPrefix());
    let mixed = 0xcafebabe | 0;
    for (const field of fields) mixed = mix(mixed, hash(field));
    return finalizeHash(mixed, fields.length);
  }

  toString(): string {
    return `${this.productPrefix()}(${this.$fields().map(toText).join(",")})`;
  }
}
