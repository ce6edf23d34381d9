/** Broadcasts and accumulators. With every task in one thread, they are plain holders. */

import type { Numeric } from "../../scala/core/numeric.ts";
import { type Option, optionOf } from "../../scala/core/option.ts";
import { javaListOf } from "../../scala/java-collections/lists.ts";
import { boxDouble, unbox } from "../../scala/runtime/boxes.ts";
import { classNameOf } from "../../scala/runtime/classes.ts";
import { IllegalStateException } from "../../scala/runtime/exceptions.ts";
import { toText } from "../../scala/runtime/text.ts";
import { SparkException } from "../../sql/errors/exceptions.ts";
import type { SparkContext } from "./spark-context.ts";

let broadcasts = 0n;
let accumulators = 0n;

export class Broadcast {
  readonly id = broadcasts++;
  private isDestroyed = false;

  constructor(private readonly held: unknown) {}

  value(): unknown {
    if (this.isDestroyed)
      throw new SparkException(`${this} lost its value to destroy()`).$withHint(
        "Broadcast the value again, or call unpersist() in place of destroy().",
      );
    return this.held;
  }

  unpersist(): void {
    this.value();
  }

  destroy(): void {
    this.isDestroyed = true;
  }

  toString(): string {
    return `Broadcast(${this.id})`;
  }
}

export abstract class AccumulatorV2 {
  private $registration?: { id: bigint; name?: string };

  abstract value(): unknown;

  $register(name?: string): this {
    if (this.$registration)
      throw new IllegalStateException("This accumulator is registered already. Use it as it is, or make a new one.");
    this.$registration = { id: accumulators++, name };
    return this;
  }

  private $registered(): { id: bigint; name?: string } {
    if (this.$registration) return this.$registration;
    throw new IllegalStateException("This accumulator is not registered").$withHint("Pass it to sc.register first.");
  }

  isRegistered(): boolean {
    return this.$registration !== undefined;
  }
  id(): bigint {
    return this.$registered().id;
  }
  name(): Option<string> {
    return optionOf(this.$registered().name);
  }

  toString(): string {
    const kind = classNameOf(this).replace(/^.*[.$](?=.)/, "");
    if (!this.$registration) return `Un-registered Accumulator: ${kind}`;
    return `${kind}(id: ${this.id()}, name: ${this.name()}, value: ${toText(this.value())})`;
  }
}

abstract class Accumulating<Total> extends AccumulatorV2 {
  protected terms = 0;
  protected total = this.zero();

  protected abstract zero(): Total;
  protected abstract plus(total: Total, more: Total): Total;
  protected abstract totalOf(term: unknown): Total;

  add(term: unknown): void {
    this.total = this.plus(this.total, this.totalOf(term));
    this.terms++;
  }
  merge(other: Accumulating<Total>): void {
    this.total = this.plus(this.total, other.total);
    this.terms += other.terms;
  }
  copy(): this {
    const copy = new (this.constructor as new () => this)();
    copy.merge(this);
    return copy;
  }
  sum(): Total {
    return this.total;
  }
  count(): bigint {
    return BigInt(this.terms);
  }
  avg(): number {
    return Number(this.total) / this.terms;
  }
  isZero(): boolean {
    return this.terms === 0;
  }
  reset(): void {
    this.total = this.zero();
    this.terms = 0;
  }
}

export class LongAccumulator extends Accumulating<bigint> {
  protected zero(): bigint {
    return 0n;
  }
  protected plus(total: bigint, more: bigint): bigint {
    return BigInt.asIntN(64, total + more);
  }
  protected totalOf(term: unknown): bigint {
    return term as bigint;
  }
  value(): bigint {
    return this.total;
  }
}

export class DoubleAccumulator extends Accumulating<number> {
  protected zero(): number {
    return 0;
  }
  protected plus(total: number, more: number): number {
    return total + more;
  }
  protected totalOf(term: unknown): number {
    return unbox(term) as number;
  }
  value(): unknown {
    return boxDouble(this.total);
  }
}

export class CollectionAccumulator extends Accumulating<unknown[]> {
  protected zero(): unknown[] {
    return [];
  }
  protected plus(total: unknown[], more: unknown[]): unknown[] {
    for (const element of [...more]) total.push(element);
    return total;
  }
  protected totalOf(term: unknown): unknown[] {
    return [term];
  }
  value(): unknown {
    return javaListOf(this.total);
  }
}

export class Accumulator {
  constructor(
    public value: unknown,
    private readonly numeric: Numeric<unknown>,
  ) {}

  add(term: unknown): void {
    this.value = this.numeric.plus(this.value, term);
  }

  toString(): string {
    return toText(this.value);
  }
}

export const sharedVariables = {
  broadcast: (_: SparkContext, value: unknown): Broadcast => new Broadcast(value),
  register(_: SparkContext, accumulator: AccumulatorV2, name?: string): void {
    accumulator.$register(name);
  },
  longAccumulator: (_: SparkContext, name?: string): LongAccumulator => new LongAccumulator().$register(name),
  doubleAccumulator: (_: SparkContext, name?: string): DoubleAccumulator => new DoubleAccumulator().$register(name),
  collectionAccumulator: (_: SparkContext, name?: string): CollectionAccumulator =>
    new CollectionAccumulator().$register(name),
  accumulator: (_: SparkContext, initial: unknown, _name: string | undefined, numeric: Numeric<unknown>): Accumulator =>
    new Accumulator(initial, numeric),
};
