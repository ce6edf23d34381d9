/** A param of one stage, a param with a value, and maps of them. Values are boxed, as in a type parameter. */

import { wrappedArrayOf } from "../../../scala/collection/build.ts";
import { optionOf } from "../../../scala/core/option.ts";
import { NoSuchElementException } from "../../../scala/core/util-exceptions.ts";
import { arrayElements, isArray } from "../../../scala/runtime/arrays.ts";
import { stringHash } from "../../../scala/runtime/equality.ts";
import { IllegalArgumentException } from "../../../scala/runtime/exceptions.ts";
import { CaseClass } from "../../../scala/runtime/product.ts";
import { toText } from "../../../scala/runtime/text.ts";
import { nearestWord } from "../../../sql/errors/spelling.ts";

export class Param {
  readonly parent: string;
  /** What `isValid` accepts, in words. */
  $expected?: string;

  constructor(
    parent: string | { uid: string },
    readonly name: string,
    readonly doc: string,
    readonly isValid: (value: unknown) => boolean = () => true,
  ) {
    this.parent = typeof parent === "string" ? parent : parent.uid;
  }

  w(value: unknown): ParamPair {
    return new ParamPair(this, value);
  }

  "->"(value: unknown): ParamPair {
    return this.w(value);
  }

  $validate(value: unknown): void {
    if (this.isValid(value)) return;
    const text = isArray(value) ? `[${arrayElements(value).map(toText).join(",")}]` : toText(value);
    const error = new IllegalArgumentException(`${this.parent} cannot take ${text} as its ${this.name}.`);
    const rule = this.$expected ? `${this.name} must be ${this.$expected}.` : `${this.name}: ${this.doc}`;
    const nearest = nearestWord(text, /^one of (.*)/.exec(this.$expected ?? "")?.[1].split(", ") ?? []);
    throw error.$withHint(nearest === undefined ? rule : `Did you mean "${nearest}"?\n${rule}`);
  }

  equals(that: unknown): boolean {
    return that instanceof Param && that.parent === this.parent && that.name === this.name;
  }

  hashCode(): number {
    return stringHash(this.toString());
  }

  toString(): string {
    return `${this.parent}__${this.name}`;
  }
}

export class IntParam extends Param {}
export class LongParam extends Param {}
export class FloatParam extends Param {}
export class DoubleParam extends Param {}
export class BooleanParam extends Param {}
export class StringArrayParam extends Param {}
export class IntArrayParam extends Param {}
export class DoubleArrayParam extends Param {}

export class ParamPair extends CaseClass {
  constructor(
    readonly param: Param,
    readonly value: unknown,
  ) {
    super();
    param.$validate(value);
  }

  $fields(): readonly unknown[] {
    return [this.param, this.value];
  }

  productPrefix(): string {
    return "ParamPair";
  }
}

export const byName = (a: Param, b: Param): number => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0);

export class ParamMap {
  private readonly pairs = new Map<string, ParamPair>();

  static empty(): ParamMap {
    return new ParamMap();
  }

  static apply(pairs: Iterable<ParamPair>): ParamMap {
    return new ParamMap().putPairs(pairs);
  }

  $pairs(): ParamPair[] {
    return [...this.pairs.values()];
  }

  /** Undefined when the param is absent. */
  $valueOf(param: Param): unknown {
    return this.pairs.get(param.toString())?.value;
  }

  put(param: Param, value: unknown): this {
    return this.putPairs([param.w(value)]);
  }

  putPairs(pairs: Iterable<ParamPair>): this {
    for (const pair of pairs) this.pairs.set(pair.param.toString(), pair);
    return this;
  }

  get(param: Param): unknown {
    return optionOf(this.$valueOf(param));
  }

  getOrElse(param: Param, fallback: unknown): unknown {
    return this.contains(param) ? this.$valueOf(param) : fallback;
  }

  apply(param: Param): unknown {
    if (!this.contains(param)) throw new NoSuchElementException(`This ParamMap has no value for ${param.name}.`);
    return this.$valueOf(param);
  }

  contains(param: Param): boolean {
    return this.pairs.has(param.toString());
  }

  remove(param: Param): unknown {
    const removed = this.get(param);
    this.pairs.delete(param.toString());
    return removed;
  }

  filter(parent: { uid: string }): ParamMap {
    return ParamMap.apply(this.$pairs().filter((pair) => pair.param.parent === parent.uid));
  }

  copy(): ParamMap {
    return ParamMap.apply(this.$pairs());
  }

  "++"(other: ParamMap): ParamMap {
    return this.copy().putPairs(other.$pairs());
  }

  "++="(other: ParamMap): this {
    return this.putPairs(other.$pairs());
  }

  toSeq(): unknown {
    return wrappedArrayOf(this.$pairs());
  }

  size(): number {
    return this.pairs.size;
  }

  toString(): string {
    const sorted = this.$pairs().sort((a, b) => byName(a.param, b.param));
    return `{\n${sorted.map(({ param, value }) => `\t${param.parent}-${param.name}: ${toText(value)}`).join(",\n")}\n}`;
  }
}
