/** `java.math.BigInteger`: a whole number of any size. */
import { platform } from "../../platform/platform.ts";
import { ArithmeticException, NumberFormatException } from "../runtime/exceptions.ts";
import { BigDecimal } from "./java-big-decimal.ts";
import { magnitude, RoundingMode, signOf } from "./rounding.ts";

function parse(text: string, radix: number): bigint {
  if (radix < 2 || radix > 36) throw new NumberFormatException("Radix out of range");
  const digits = text.replace(/^[+-]/, "");
  if (digits === "") throw new NumberFormatException("Zero length BigInteger");
  let value = 0n;
  for (const letter of digits) {
    const digit = Number.parseInt(letter, radix);
    if (Number.isNaN(digit))
      throw new NumberFormatException(`For input string: "${digits}"${radix === 10 ? "" : ` under radix ${radix}`}`);
    value = value * BigInt(radix) + BigInt(digit);
  }
  return text.startsWith("-") ? -value : value;
}

function nonZero({ value }: BigInteger): bigint {
  if (value === 0n) throw new ArithmeticException("BigInteger divide by zero");
  return value;
}

function modulus({ value }: BigInteger): bigint {
  if (value <= 0n) throw new ArithmeticException("BigInteger: modulus not positive");
  return value;
}

function bit(index: number): bigint {
  if (index < 0) throw new ArithmeticException("Negative bit address");
  return 1n << BigInt(index);
}

const of = (value: bigint): BigInteger => new BigInteger(value);

export class BigInteger {
  static readonly ZERO = new BigInteger(0n);
  static readonly ONE = new BigInteger(1n);
  static readonly TWO = new BigInteger(2n);
  static readonly TEN = new BigInteger(10n);
  static readonly of = of;

  readonly value: bigint;

  constructor(value: bigint | string, radix = 10) {
    this.value = typeof value === "string" ? parse(value, radix) : value;
  }

  add(that: BigInteger): BigInteger {
    return of(this.value + that.value);
  }
  subtract(that: BigInteger): BigInteger {
    return of(this.value - that.value);
  }
  multiply(that: BigInteger): BigInteger {
    return of(this.value * that.value);
  }
  divide(that: BigInteger): BigInteger {
    return of(this.value / nonZero(that));
  }
  remainder(that: BigInteger): BigInteger {
    return of(this.value % nonZero(that));
  }
  divideAndRemainder(that: BigInteger): BigInteger[] {
    return [this.divide(that), this.remainder(that)];
  }
  mod(that: BigInteger): BigInteger {
    return of(((this.value % modulus(that)) + that.value) % that.value);
  }
  pow(exponent: number): BigInteger {
    if (exponent < 0) throw new ArithmeticException("Negative exponent");
    return of(this.value ** BigInt(exponent));
  }

  gcd(that: BigInteger): BigInteger {
    let [x, y] = [this.value, that.value];
    while (y !== 0n) [x, y] = [y, x % y];
    return of(magnitude(x));
  }

  modPow(exponent: BigInteger, m: BigInteger): BigInteger {
    let square = (exponent.value < 0n ? this.modInverse(m) : this.mod(m)).value;
    let result = 1n % m.value;
    for (let rest = magnitude(exponent.value); rest > 0n; rest >>= 1n, square = (square * square) % m.value)
      if (rest & 1n) result = (result * square) % m.value;
    return of(result);
  }

  modInverse(m: BigInteger): BigInteger {
    let [x, y, factor, next] = [this.mod(m).value, m.value, 1n, 0n];
    while (y !== 0n) [x, y, factor, next] = [y, x % y, next, factor - (x / y) * next];
    if (x !== 1n) throw new ArithmeticException("BigInteger not invertible.");
    return of(factor).mod(m);
  }

  sqrt(): BigInteger {
    if (this.value < 0n) throw new ArithmeticException("Negative BigInteger");
    let root = bit((this.bitLength() + 1) >> 1);
    while (root * root > this.value) root = (root + this.value / root) >> 1n;
    return of(root);
  }

  isProbablePrime(certainty: number): boolean {
    return certainty <= 0 || platform().crypto.isPrime(magnitude(this.value));
  }

  nextProbablePrime(): BigInteger {
    if (this.value < 0n) throw new ArithmeticException(`start < 0: ${this}`);
    let candidate = this.value + 1n;
    while (!platform().crypto.isPrime(candidate)) candidate++;
    return of(candidate);
  }

  negate(): BigInteger {
    return of(-this.value);
  }
  abs(): BigInteger {
    return of(magnitude(this.value));
  }
  signum(): number {
    return signOf(this.value);
  }
  min(that: BigInteger): BigInteger {
    return this.value < that.value ? this : that;
  }
  max(that: BigInteger): BigInteger {
    return this.value > that.value ? this : that;
  }

  and(that: BigInteger): BigInteger {
    return of(this.value & that.value);
  }
  or(that: BigInteger): BigInteger {
    return of(this.value | that.value);
  }
  xor(that: BigInteger): BigInteger {
    return of(this.value ^ that.value);
  }
  not(): BigInteger {
    return of(~this.value);
  }
  shiftLeft(places: number): BigInteger {
    return of(this.value << BigInt(places));
  }
  shiftRight(places: number): BigInteger {
    return this.shiftLeft(-places);
  }
  testBit(index: number): boolean {
    return (this.value & bit(index)) !== 0n;
  }
  setBit(index: number): BigInteger {
    return of(this.value | bit(index));
  }
  clearBit(index: number): BigInteger {
    return of(this.value & ~bit(index));
  }

  /** Ones stand for the bits that differ from the sign. */
  private bits(): string {
    return (this.value < 0n ? ~this.value : this.value).toString(2).replace(/^0/, "");
  }
  bitLength(): number {
    return this.bits().length;
  }
  bitCount(): number {
    return this.bits().replaceAll("0", "").length;
  }

  longValue(): bigint {
    return BigInt.asIntN(64, this.value);
  }
  doubleValue(): number {
    return Number(this.value);
  }
  $wholeValue(): bigint {
    return this.value;
  }
  compareTo(that: BigInteger): number {
    return signOf(this.value - that.value);
  }
  equals(that: unknown): boolean {
    return that instanceof BigInteger && this.value === that.value;
  }

  hashCode(): number {
    let hash = 0;
    for (let rest = magnitude(this.value), weight = 1; rest > 0n; rest >>= 32n, weight = Math.imul(weight, 31))
      hash = (hash + Math.imul(weight, Number(BigInt.asIntN(32, rest)))) | 0;
    return Math.imul(hash, this.signum());
  }

  toString(radix = 10): string {
    return this.value.toString(radix >= 2 && radix <= 36 ? radix : 10);
  }
}

export const decimalWholeParts = {
  toBigInteger: (self: BigDecimal): BigInteger => of(self.setScale(0, RoundingMode.DOWN).unscaled),
  unscaledValue: (self: BigDecimal): BigInteger => of(self.unscaled),
  ofInteger: (unscaled: BigInteger, scale = 0): BigDecimal => new BigDecimal(unscaled.value, scale),
};
