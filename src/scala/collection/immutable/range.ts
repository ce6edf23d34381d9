/** Evenly spaced numbers: Range for Ints, NumericRange for the other types. */

import type { Numeric } from "../../core/numeric.ts";
import { NoSuchElementException } from "../../core/util-exceptions.ts";
import { equals } from "../../runtime/equality.ts";
import { IllegalArgumentException } from "../../runtime/exceptions.ts";
import { toText } from "../../runtime/text.ts";
import { IndexedSeqLike } from "../generic/seq-like.ts";
import { type Vector, vectorOver } from "./vector.ts";

function stepCount(steps: number, inclusive: boolean): number {
  return Math.max(inclusive ? Math.floor(steps) + 1 : Math.ceil(steps), 0);
}

function describe(start: unknown, end: unknown, step: unknown, inclusive: boolean): string {
  return `${toText(start)} ${inclusive ? "to" : "until"} ${toText(end)}${equals(step, 1) ? "" : ` by ${toText(step)}`}`;
}

export class Range extends IndexedSeqLike<number> {
  private readonly $count: number;

  constructor(
    readonly start: number,
    readonly end: number,
    readonly step: number = 1,
  ) {
    super();
    if (step === 0) throw new IllegalArgumentException("step cannot be 0.");
    this.$count = stepCount((end - start) / step, this.isInclusive());
  }

  $build<B>(items: B[]): Vector<B> {
    return vectorOver(items);
  }
  stringPrefix(): string {
    return "Range";
  }
  $at(index: number): number {
    return (this.start + Math.imul(index, this.step)) | 0;
  }
  isInclusive(): boolean {
    return false;
  }
  inclusive(): Inclusive {
    return new Inclusive(this.start, this.end, this.step);
  }
  by(step: number): Range {
    return new (this.isInclusive() ? Inclusive : Range)(this.start, this.end, step);
  }

  size(): number {
    if (this.$count <= 0x7fffffff) return this.$count | 0;
    const bounds = `${this.start} ${this.isInclusive() ? "to" : "until"} ${this.end} by ${this.step}`;
    throw new IllegalArgumentException(`${bounds}: seqs cannot contain more than Int.MaxValue elements.`);
  }

  override head(): number {
    if (this.isEmpty()) throw new NoSuchElementException("head of empty list");
    return this.start;
  }

  override map<B>(f: (x: number) => B): Vector<B> {
    const { step } = this;
    const results = new Array<B>(this.size());
    for (let i = 0, x = this.start; i < results.length; i++, x = (x + step) | 0) results[i] = f(x);
    return vectorOver(results);
  }

  override $items(): readonly number[] {
    const { step } = this;
    const items = new Array<number>(this.size());
    for (let i = 0, x = this.start; i < items.length; i++, x = (x + step) | 0) items[i] = x;
    return items;
  }

  override foreach(f: (x: number) => unknown): void {
    const { step } = this;
    for (let left = this.size(), x = this.start; left > 0; left--, x = (x + step) | 0) f(x);
  }

  override contains(element: unknown): boolean {
    if (typeof element !== "number") return super.contains(element);
    const index = (element - this.start) / this.step;
    return Number.isInteger(index) && index >= 0 && index < this.$count;
  }

  override take(count: number): Range {
    if (count <= 0 || this.isEmpty()) return new Range(this.start, this.start, this.step);
    return count >= this.$count ? this : new Inclusive(this.start, this.$at(count - 1), this.step);
  }

  override drop(count: number): Range {
    if (count <= 0 || this.isEmpty()) return this;
    if (count >= this.$count) return new Range(this.end, this.end, this.step);
    return new (this.isInclusive() ? Inclusive : Range)(this.$at(count), this.end, this.step);
  }

  override slice(from: number, until: number): Range {
    return this.take(until).drop(from);
  }
  override reverse(): Range {
    return this.isEmpty() ? this : new Inclusive(this.last(), this.start, -this.step);
  }

  override toString(): string {
    const remark = this.$count === 0 ? "empty " : (this.end - this.start) % this.step === 0 ? "" : "inexact ";
    return `${remark}Range ${describe(this.start, this.end, this.step, this.isInclusive())}`;
  }
}

export class Inclusive extends Range {
  override isInclusive(): boolean {
    return true;
  }
}

export class NumericRange<A> extends IndexedSeqLike<A> {
  private $count?: number;

  constructor(
    readonly start: A,
    readonly end: A,
    readonly step: A,
    readonly isInclusive: boolean,
    private readonly numeric: Numeric<A>,
  ) {
    super();
  }

  $build<B>(items: B[]): Vector<B> {
    return vectorOver(items);
  }
  stringPrefix(): string {
    return "NumericRange";
  }
  $at(index: number): A {
    return this.numeric.plus(this.start, this.numeric.times(this.step, this.numeric.fromInt(index)));
  }
  by(step: A): NumericRange<A> {
    return new NumericRange(this.start, this.end, step, this.isInclusive, this.numeric);
  }

  size(): number {
    this.$count ??= this.$measure();
    return this.$count;
  }

  private $measure(): number {
    const { numeric, start, end } = this;
    const step = numeric.toDouble(this.step);
    if (step === 0) throw new IllegalArgumentException("step cannot be 0.");
    const distance = numeric.lt(end, start)
      ? -numeric.toDouble(numeric.minus(start, end))
      : numeric.toDouble(numeric.minus(end, start));
    // Scala divides in decimal, where 0.3 / 0.1 is 3.
    const count = stepCount(Number((distance / step).toPrecision(15)), this.isInclusive);
    if (count > 0x7fffffff) throw new IllegalArgumentException("More than Int.MaxValue elements.");
    return count;
  }

  /** Adds the step again and again, which for Doubles does not give what `apply` does. */
  override foreach(f: (x: A) => unknown): void {
    for (let left = this.size(), x = this.start; left > 0; left--, x = this.numeric.plus(x, this.step)) f(x);
  }

  override map<B>(f: (x: A) => B): Vector<B> {
    const results = new Array<B>(this.size());
    let count = 0;
    this.foreach((x) => {
      results[count++] = f(x);
    });
    return vectorOver(results);
  }

  override $items(): readonly A[] {
    return this.map((x) => x).$items();
  }

  override toString(): string {
    return `${this.isEmpty() ? "empty " : ""}NumericRange ${describe(this.start, this.end, this.step, this.isInclusive)}`;
  }
}

/** A range of Doubles that waits for its step. */
export class PartialRange<A> {
  constructor(readonly by: (step: A) => NumericRange<A>) {}
  toString(): string {
    return "Range requires step";
  }
}

export const RangeCompanion = {
  Inclusive,
  apply: (start: number, end: number, step?: number): Range => new Range(start, end, step),
  inclusive: (start: number, end: number, step?: number): Range => new Inclusive(start, end, step),
};

export const NumericRangeCompanion = {
  apply: <A>(start: A, end: A, step: A, numeric: Numeric<A>): NumericRange<A> =>
    new NumericRange(start, end, step, false, numeric),
  inclusive: <A>(start: A, end: A, step: A, numeric: Numeric<A>): NumericRange<A> =>
    new NumericRange(start, end, step, true, numeric),
};
