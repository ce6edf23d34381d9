/** Arithmetic on boxed numbers of one type, for `sum`, `product` and users' generic code. */
import { boxByte, boxChar, boxDouble, boxFloat, boxShort, unbox } from "../runtime/boxes.ts";
import { divisor, doubleToInt, doubleToLong } from "../runtime/checks.ts";
import { compareDoubles, compareNatively, Ordering } from "./ordering.ts";

export abstract class Numeric<A> extends Ordering<A> {
  abstract plus(x: A, y: A): A;
  abstract minus(x: A, y: A): A;
  abstract times(x: A, y: A): A;
  abstract fromInt(x: number): A;
  abstract toDouble(x: A): number;

  $sum(items: readonly A[]): A {
    return items.reduce((sum, x) => this.plus(sum, x), this.zero());
  }

  zero(): A {
    return this.fromInt(0);
  }
  one(): A {
    return this.fromInt(1);
  }
  negate(x: A): A {
    return this.times(x, this.fromInt(-1));
  }
  abs(x: A): A {
    return this.signum(x) < 0 ? this.negate(x) : x;
  }
  signum(x: A): number {
    return Math.sign(this.compare(x, this.zero()));
  }
  toInt(x: A): number {
    return doubleToInt(this.toDouble(x));
  }
  toLong(x: A): bigint {
    return doubleToLong(this.toDouble(x));
  }
  toFloat(x: A): number {
    return Math.fround(this.toDouble(x));
  }
  mkNumericOps(x: A): NumericOps<A> {
    return new NumericOps(x, this);
  }
}

export class NumericOps<A> {
  constructor(
    private readonly x: A,
    private readonly numeric: Numeric<A>,
  ) {}

  "+"(y: A): A {
    return this.numeric.plus(this.x, y);
  }
  "-"(y: A): A {
    return this.numeric.minus(this.x, y);
  }
  "*"(y: A): A {
    return this.numeric.times(this.x, y);
  }
  toInt(): number {
    return this.numeric.toInt(this.x);
  }
  toDouble(): number {
    return this.numeric.toDouble(this.x);
  }
}

class FloatingNumeric extends Numeric<unknown> {
  constructor(readonly fromInt: (x: number) => unknown) {
    super();
  }
  compare(x: unknown, y: unknown): number {
    return compareDoubles(unbox(x), unbox(y));
  }
  plus(x: unknown, y: unknown): unknown {
    return this.fromInt(unbox(x) + unbox(y));
  }
  minus(x: unknown, y: unknown): unknown {
    return this.fromInt(unbox(x) - unbox(y));
  }
  times(x: unknown, y: unknown): unknown {
    return this.fromInt(unbox(x) * unbox(y));
  }
  div(x: unknown, y: unknown): unknown {
    return this.fromInt(unbox(x) / unbox(y));
  }
  toDouble(x: unknown): number {
    return unbox(x);
  }
}

class DoubleNumeric extends FloatingNumeric {
  override $sum(items: readonly unknown[]): unknown {
    let sum = 0;
    for (let i = 0; i < items.length; i++) sum += unbox(items[i]);
    return boxDouble(sum);
  }
}

/** Int and the narrower types, which differ in how a result wraps and is boxed. */
class WholeNumeric extends Numeric<unknown> {
  constructor(readonly fromInt: (x: number) => unknown) {
    super();
  }
  compare(x: unknown, y: unknown): number {
    return compareNatively(unbox(x), unbox(y));
  }
  plus(x: unknown, y: unknown): unknown {
    return this.fromInt(unbox(x) + unbox(y));
  }
  minus(x: unknown, y: unknown): unknown {
    return this.fromInt(unbox(x) - unbox(y));
  }
  times(x: unknown, y: unknown): unknown {
    return this.fromInt(Math.imul(unbox(x), unbox(y)));
  }
  override $sum(items: readonly unknown[]): unknown {
    let sum = 0;
    for (let i = 0; i < items.length; i++) sum = (sum + unbox(items[i])) | 0;
    return this.fromInt(sum);
  }
  quot(x: unknown, y: unknown): unknown {
    return this.fromInt(unbox(x) / divisor(unbox(y)));
  }
  rem(x: unknown, y: unknown): unknown {
    return this.fromInt(unbox(x) % divisor(unbox(y)));
  }
  toDouble(x: unknown): number {
    return unbox(x);
  }
}

class LongNumeric extends Numeric<bigint> {
  compare(x: bigint, y: bigint): number {
    return compareNatively(x, y);
  }
  plus(x: bigint, y: bigint): bigint {
    return BigInt.asIntN(64, x + y);
  }
  minus(x: bigint, y: bigint): bigint {
    return BigInt.asIntN(64, x - y);
  }
  times(x: bigint, y: bigint): bigint {
    return BigInt.asIntN(64, x * y);
  }
  override $sum(items: readonly bigint[]): bigint {
    let sum = 0n;
    for (let i = 0; i < items.length; i++) sum = BigInt.asIntN(64, sum + items[i]);
    return sum;
  }
  quot(x: bigint, y: bigint): bigint {
    return BigInt.asIntN(64, x / divisor(y));
  }
  rem(x: bigint, y: bigint): bigint {
    return x % divisor(y);
  }
  fromInt(x: number): bigint {
    return BigInt(x);
  }
  toDouble(x: bigint): number {
    return Number(x);
  }
  override toInt(x: bigint): number {
    return Number(BigInt.asIntN(32, x));
  }
  override toLong(x: bigint): bigint {
    return x;
  }
}

export const NumericCompanion = {
  IntIsIntegral: new WholeNumeric((x) => x | 0),
  ShortIsIntegral: new WholeNumeric((x) => boxShort((x << 16) >> 16)),
  ByteIsIntegral: new WholeNumeric((x) => boxByte((x << 24) >> 24)),
  CharIsIntegral: new WholeNumeric((x) => boxChar(x & 0xffff)),
  LongIsIntegral: new LongNumeric(),
  DoubleIsFractional: new DoubleNumeric(boxDouble),
  FloatIsFractional: new FloatingNumeric((x) => boxFloat(Math.fround(x))),
  Implicits: { infixNumericOps: <A>(x: A, numeric: Numeric<A>): NumericOps<A> => new NumericOps(x, numeric) },
};
