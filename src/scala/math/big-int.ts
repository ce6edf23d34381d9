/** `scala.math.BigInt`: operators for a BigInteger. */

import type { Numeric } from "../core/numeric.ts";
import { hash } from "../runtime/equality.ts";
import { BigNumber, BigNumeric } from "./big-number.ts";
import { BigDecimal as JavaDecimal } from "./java-big-decimal.ts";
import { BigInteger } from "./java-big-integer.ts";

export class ScalaBigInt extends BigNumber<ScalaBigInt> {
  constructor(readonly bigInteger: BigInteger) {
    super();
  }

  $decimal(): JavaDecimal {
    return new JavaDecimal(this.bigInteger.value);
  }
  $numeric(): Numeric<ScalaBigInt> {
    return bigIntInstances.numeric;
  }
  $wholeValue(): bigint {
    return this.bigInteger.value;
  }

  "+"(that: ScalaBigInt): ScalaBigInt {
    return new ScalaBigInt(this.bigInteger.add(that.bigInteger));
  }
  "-"(that: ScalaBigInt): ScalaBigInt {
    return new ScalaBigInt(this.bigInteger.subtract(that.bigInteger));
  }
  "*"(that: ScalaBigInt): ScalaBigInt {
    return new ScalaBigInt(this.bigInteger.multiply(that.bigInteger));
  }
  "/"(that: ScalaBigInt): ScalaBigInt {
    return new ScalaBigInt(this.bigInteger.divide(that.bigInteger));
  }
  "%"(that: ScalaBigInt): ScalaBigInt {
    return new ScalaBigInt(this.bigInteger.remainder(that.bigInteger));
  }
  quot(that: ScalaBigInt): ScalaBigInt {
    return new ScalaBigInt(this.bigInteger.divide(that.bigInteger));
  }
  mod(that: ScalaBigInt): ScalaBigInt {
    return new ScalaBigInt(this.bigInteger.mod(that.bigInteger));
  }
  gcd(that: ScalaBigInt): ScalaBigInt {
    return new ScalaBigInt(this.bigInteger.gcd(that.bigInteger));
  }
  modInverse(that: ScalaBigInt): ScalaBigInt {
    return new ScalaBigInt(this.bigInteger.modInverse(that.bigInteger));
  }
  "&"(that: ScalaBigInt): ScalaBigInt {
    return new ScalaBigInt(this.bigInteger.and(that.bigInteger));
  }
  "|"(that: ScalaBigInt): ScalaBigInt {
    return new ScalaBigInt(this.bigInteger.or(that.bigInteger));
  }
  "^"(that: ScalaBigInt): ScalaBigInt {
    return new ScalaBigInt(this.bigInteger.xor(that.bigInteger));
  }
  pow(n: number): ScalaBigInt {
    return new ScalaBigInt(this.bigInteger.pow(n));
  }
  "<<"(n: number): ScalaBigInt {
    return new ScalaBigInt(this.bigInteger.shiftLeft(n));
  }
  ">>"(n: number): ScalaBigInt {
    return new ScalaBigInt(this.bigInteger.shiftRight(n));
  }
  setBit(n: number): ScalaBigInt {
    return new ScalaBigInt(this.bigInteger.setBit(n));
  }
  clearBit(n: number): ScalaBigInt {
    return new ScalaBigInt(this.bigInteger.clearBit(n));
  }
  negate(): ScalaBigInt {
    return new ScalaBigInt(this.bigInteger.negate());
  }
  not(): ScalaBigInt {
    return new ScalaBigInt(this.bigInteger.not());
  }
  abs(): ScalaBigInt {
    return new ScalaBigInt(this.bigInteger.abs());
  }
  modPow(exponent: ScalaBigInt, m: ScalaBigInt): ScalaBigInt {
    return new ScalaBigInt(this.bigInteger.modPow(exponent.bigInteger, m.bigInteger));
  }

  testBit(index: number): boolean {
    return this.bigInteger.testBit(index);
  }
  bitLength(): number {
    return this.bigInteger.bitLength();
  }
  bitCount(): number {
    return this.bigInteger.bitCount();
  }
  isProbablePrime(certainty: number): boolean {
    return this.bigInteger.isProbablePrime(certainty);
  }
  compare(that: ScalaBigInt): number {
    return this.bigInteger.compareTo(that.bigInteger);
  }
  hashCode(): number {
    return this.isValidLong() ? hash(this.longValue()) : this.bigInteger.hashCode();
  }
  override toString(radix?: number): string {
    return this.bigInteger.toString(radix);
  }
}

export function bigIntOf(value: number | bigint | string | BigInteger, radix?: number): ScalaBigInt {
  if (value instanceof BigInteger) return new ScalaBigInt(value);
  return new ScalaBigInt(new BigInteger(typeof value === "number" ? BigInt(value) : value, radix));
}

export const BigIntCompanion = { apply: bigIntOf };
export const bigIntInstances = { numeric: new BigNumeric<ScalaBigInt>(bigIntOf) };
