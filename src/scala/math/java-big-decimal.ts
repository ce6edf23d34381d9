/** `java.math.BigDecimal`: a whole number scaled by a power of ten. */
import { ArithmeticException, NumberFormatException } from "../runtime/exceptions.ts";
import { doubleToString } from "../runtime/number-text.ts";
import { MathContext, magnitude, RoundingMode, signOf } from "./rounding.ts";

const tenTo = (power: number): bigint => 10n ** BigInt(power);
const modeOf = (mode: RoundingMode | number): RoundingMode =>
  typeof mode === "number" ? RoundingMode.named(mode) : mode;

function partsOf(value: string | number | bigint): [unscaled: bigint, scale: number] {
  if (typeof value === "bigint") return [value, 0];
  if (typeof value === "number") {
    if (!Number.isFinite(value)) throw new NumberFormatException("Infinite or NaN");
    // Doubling is exact, and a half is five tenths.
    let [whole, doublings] = [value, 0];
    for (; !Number.isInteger(whole); doublings++) whole *= 2;
    return [BigInt(whole) * 5n ** BigInt(doublings), doublings];
  }
  const parts = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d{1,9}))?$/i.exec(value);
  if (!parts) throw new NumberFormatException(`"${value}" is not a decimal number`);
  return [BigInt(parts[1] + parts[2] + parts[3]), parts[3].length - Number(parts[4] ?? 0)];
}

export class BigDecimal {
  static readonly ZERO = new BigDecimal(0n);
  static readonly ONE = new BigDecimal(1n);
  static readonly TEN = new BigDecimal(10n);
  static readonly ROUND_UP = 0;
  static readonly ROUND_DOWN = 1;
  static readonly ROUND_CEILING = 2;
  static readonly ROUND_FLOOR = 3;
  static readonly ROUND_HALF_UP = 4;
  static readonly ROUND_HALF_DOWN = 5;
  static readonly ROUND_HALF_EVEN = 6;
  static readonly ROUND_UNNECESSARY = 7;

  readonly unscaled: bigint;
  private readonly places: number;

  /** A number as the second argument is the scale of an unscaled first. */
  constructor(value: string | number | bigint, scaleOrContext: number | MathContext = 0) {
    if (typeof scaleOrContext === "number") {
      [this.unscaled, this.places] = partsOf(value);
      this.places += scaleOrContext;
    } else ({ unscaled: this.unscaled, places: this.places } = new BigDecimal(value).round(scaleOrContext));
  }

  static of(value: bigint | number, scale = 0): BigDecimal {
    return new BigDecimal(typeof value === "number" ? doubleToString(value) : value, scale);
  }

  scale(): number {
    return this.places;
  }

  precision(): number {
    return String(magnitude(this.unscaled)).length;
  }

  signum(): number {
    return signOf(this.unscaled);
  }

  setScale(scale: number, mode: RoundingMode | number = RoundingMode.UNNECESSARY): BigDecimal {
    const { unscaled, places } = this;
    if (scale >= places) return new BigDecimal(unscaled * tenTo(scale - places), scale);
    return new BigDecimal(modeOf(mode).divide(unscaled, tenTo(places - scale)), scale);
  }

  round(context = MathContext.UNLIMITED): BigDecimal {
    const excess = context.digits === 0 ? 0 : this.precision() - context.digits;
    // Rounding up may add a digit, as from 99.9 to 100.
    return excess > 0 ? this.setScale(this.places - excess, context.mode).round(context) : this;
  }

  add(that: BigDecimal, context?: MathContext): BigDecimal {
    const scale = Math.max(this.places, that.places);
    return new BigDecimal(this.setScale(scale).unscaled + that.setScale(scale).unscaled, scale).round(context);
  }

  subtract(that: BigDecimal, context?: MathContext): BigDecimal {
    return this.add(that.negate(), context);
  }

  multiply(that: BigDecimal, context?: MathContext): BigDecimal {
    return new BigDecimal(this.unscaled * that.unscaled, this.places + that.places).round(context);
  }

  divideToScale(that: BigDecimal, scale: number, mode: RoundingMode | number): BigDecimal {
    if (that.unscaled === 0n) throw new ArithmeticException("Division by zero");
    const shift = scale - this.places + that.places;
    const [dividend, divisor] = [this.unscaled * tenTo(Math.max(shift, 0)), that.unscaled * tenTo(Math.max(-shift, 0))];
    return new BigDecimal(modeOf(mode).divide(dividend, divisor), scale);
  }

  divide(that: BigDecimal, how: MathContext | RoundingMode | number = MathContext.UNLIMITED): BigDecimal {
    if (!(how instanceof MathContext)) return this.divideToScale(that, this.places, how);
    const preferred = this.places - that.places;
    // A quotient that ends at all ends within four places for each digit of the divisor.
    const scale = preferred + 4 * that.precision() + how.digits;
    const cut = this.divideToScale(that, scale, RoundingMode.DOWN);
    if (cut.multiply(that).compareTo(this) === 0) return cut.withoutZeros(preferred).round(how);
    if (how.digits === 0)
      throw new ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.");
    // A last digit stands for all that was cut, so that the rounding sees no false tie.
    return new BigDecimal(cut.unscaled * 10n + BigInt(cut.signum()), scale + 1).round(how);
  }

  divideToIntegralValue(that: BigDecimal): BigDecimal {
    const preferred = this.places - that.places;
    return this.divideToScale(that, 0, RoundingMode.DOWN).setScale(Math.max(preferred, 0)).withoutZeros(preferred);
  }

  remainder(that: BigDecimal): BigDecimal {
    return this.subtract(this.divideToIntegralValue(that).multiply(that));
  }

  pow(power: number): BigDecimal {
    if (power < 0) throw new ArithmeticException("Invalid operation");
    return new BigDecimal(this.unscaled ** BigInt(power), this.places * power);
  }

  negate(): BigDecimal {
    return new BigDecimal(-this.unscaled, this.places);
  }

  abs(): BigDecimal {
    return this.unscaled < 0n ? this.negate() : this;
  }

  min(that: BigDecimal): BigDecimal {
    return this.compareTo(that) <= 0 ? this : that;
  }

  max(that: BigDecimal): BigDecimal {
    return this.compareTo(that) >= 0 ? this : that;
  }

  movePointLeft(places: number): BigDecimal {
    return new BigDecimal(this.unscaled, this.places + places).setScale(Math.max(this.places + places, 0));
  }

  movePointRight(places: number): BigDecimal {
    return this.movePointLeft(-places);
  }

  stripTrailingZeros(): BigDecimal {
    return this.unscaled === 0n ? BigDecimal.ZERO : this.withoutZeros(-Infinity);
  }

  private withoutZeros(leastScale: number): BigDecimal {
    let { unscaled, places } = this;
    for (; places > leastScale && unscaled % 10n === 0n; places--) unscaled /= 10n;
    return new BigDecimal(unscaled, places);
  }

  compareTo(that: BigDecimal): number {
    return this.subtract(that).signum();
  }

  longValue(): bigint {
    return BigInt.asIntN(64, this.setScale(0, RoundingMode.DOWN).unscaled);
  }

  intValue(): number {
    return Number(BigInt.asIntN(32, this.longValue()));
  }

  doubleValue(): number {
    return Number(`${this.unscaled}e${-this.places}`);
  }

  floatValue(): number {
    return Math.fround(this.doubleValue());
  }

  equals(that: unknown): boolean {
    return that instanceof BigDecimal && this.unscaled === that.unscaled && this.places === that.places;
  }

  hashCode(): number {
    const hashOf = (rest: bigint): number =>
      rest === 0n ? 0 : (Math.imul(31, hashOf(rest >> 32n)) + Number(BigInt.asIntN(32, rest))) | 0;
    return (Math.imul(31 * this.signum(), hashOf(magnitude(this.unscaled))) + this.places) | 0;
  }

  toPlainString(): string {
    if (this.places <= 0) return String(this.setScale(0).unscaled);
    const digits = String(magnitude(this.unscaled)).padStart(this.places + 1, "0");
    return `${this.unscaled < 0n ? "-" : ""}${digits.slice(0, -this.places)}.${digits.slice(-this.places)}`;
  }

  toString(): string {
    const exponent = this.precision() - 1 - this.places;
    if (this.places >= 0 && exponent >= -6) return this.toPlainString();
    const mantissa = new BigDecimal(this.unscaled, this.precision() - 1).toPlainString();
    return `${mantissa}E${exponent > 0 ? "+" : ""}${exponent}`;
  }
}
