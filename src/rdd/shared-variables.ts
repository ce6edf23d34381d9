/** Broadcasts and accumulators. With every task in one thread, they are plain holders. */
import { javaListOf } from "../scala/java-collections/lists.ts";
import type { Numeric } from "../scala/math/numeric.ts";
import { type Option, optionOf } from "../scala/option.ts";
import { boxDouble } from "../scala/runtime/boxes.ts";
import { classNameOf } from "../scala/runtime/classes.ts";
import { toText } from "../scala/runtime/text.ts";
import { SparkException } from "../sql/errors.ts";
import type { SparkContext } from "./spark-context.ts";

let broadcasts = 0n;
let accumulators = 0;

export class Broadcast {
  readonly id = broadcasts++;
  private isDestroyed = false;

  constructor(private readonly held: unknown) {}

  value(): unknown {
    if (this.isDestroyed) throw new SparkException(`Attempted to use ${this} after it was destroyed`);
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

abstract class Accumulating<Term, Total> {
  private readonly id = accumulators++;
  private terms = 0;
  private total: Total;

  constructor(
    private readonly label: string | undefined,
    private readonly zero: () => Total,
    private readonly plus: (total: Total, term: Term) => Total,
  ) {
    this.total = zero();
  }

  abstract value(): unknown;

  add(term: Term): void {
    this.total = this.plus(this.total, term);
    this.terms++;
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
  name(): Option<string> {
    return optionOf(this.label);
  }
  isZero(): boolean {
    return this.terms === 0;
  }
  reset(): void {
    this.total = this.zero();
    this.terms = 0;
  }

  toString(): string {
    return `${classNameOf(this).replace(/^.*\./, "")}(id: ${this.id}, name: ${this.name()}, value: ${toText(this.value())})`;
  }
}

export class LongAccumulator extends Accumulating<bigint, bigint> {
  value(): bigint {
    return this.sum();
  }
}

export class DoubleAccumulator extends Accumulating<number, number> {
  value(): unknown {
    return boxDouble(this.sum());
  }
}

export class CollectionAccumulator extends Accumulating<unknown, unknown[]> {
  value(): unknown {
    return javaListOf(this.sum());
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

function appended(list: unknown[], element: unknown): unknown[] {
  list.push(element);
  return list;
}

export const sharedVariables = {
  broadcast: (_: SparkContext, value: unknown): Broadcast => new Broadcast(value),
  longAccumulator: (_: SparkContext, name?: string): LongAccumulator =>
    new LongAccumulator(
      name,
      () => 0n,
      (total, term) => BigInt.asIntN(64, total + term),
    ),
  doubleAccumulator: (_: SparkContext, name?: string): DoubleAccumulator =>
    new DoubleAccumulator(
      name,
      () => 0,
      (total, term) => total + term,
    ),
  collectionAccumulator: (_: SparkContext, name?: string): CollectionAccumulator =>
    new CollectionAccumulator(name, () => [], appended),
  accumulator: (_: SparkContext, initial: unknown, _name: string | undefined, numeric: Numeric<unknown>): Accumulator =>
    new Accumulator(initial, numeric),
};
