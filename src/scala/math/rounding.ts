/** `java.math.RoundingMode` and `MathContext`, and division of whole numbers under a mode. */
import { ArithmeticException, IllegalArgumentException } from "../runtime/exceptions.ts";

/** Whether an inexact result moves away from zero. `half` is the sign of the dropped part less one half. */
type Rule = (half: number, negative: boolean, odd: boolean) => boolean;

export class RoundingMode {
  private static readonly all: RoundingMode[] = [];
  static readonly UP = new RoundingMode("UP", () => true);
  static readonly DOWN = new RoundingMode("DOWN", () => false);
  static readonly CEILING = new RoundingMode("CEILING", (_, negative) => !negative);
  static readonly FLOOR = new RoundingMode("FLOOR", (_, negative) => negative);
  static readonly HALF_UP = new RoundingMode("HALF_UP", (half) => half >= 0);
  static readonly HALF_DOWN = new RoundingMode("HALF_DOWN", (half) => half > 0);
  static readonly HALF_EVEN = new RoundingMode("HALF_EVEN", (half, _, odd) => half > 0 || (half === 0 && odd));
  static readonly UNNECESSARY = new RoundingMode("UNNECESSARY", () => {
    throw new ArithmeticException("Rounding necessary");
  });

  private constructor(
    private readonly label: string,
    private readonly movesAway: Rule,
  ) {
    RoundingMode.all.push(this);
  }

  static values(): RoundingMode[] {
    return [...RoundingMode.all];
  }

  /** By name, or by the number that Java's older methods take. */
  static named(key: string | number): RoundingMode {
    const found = RoundingMode.all.find((mode, index) => mode.label === key || index === key);
    if (!found) throw new IllegalArgumentException(`There is no rounding mode ${key}`);
    return found;
  }

  divide(dividend: bigint, divisor: bigint): bigint {
    const quotient = dividend / divisor;
    const rest = magnitude(dividend % divisor);
    if (rest === 0n) return quotient;
    const negative = dividend < 0n !== divisor < 0n;
    const away = this.movesAway(signOf(2n * rest - magnitude(divisor)), negative, quotient % 2n !== 0n);
    return away ? quotient + (negative ? -1n : 1n) : quotient;
  }

  name(): string {
    return this.label;
  }

  ordinal(): number {
    return RoundingMode.all.indexOf(this);
  }

  toString(): string {
    return this.label;
  }
}

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);
export const signOf = (value: bigint): number => (value < 0n ? -1 : value > 0n ? 1 : 0);

export class MathContext {
  static readonly UNLIMITED = new MathContext(0);
  static readonly DECIMAL32 = new MathContext(7, RoundingMode.HALF_EVEN);
  static readonly DECIMAL64 = new MathContext(16, RoundingMode.HALF_EVEN);
  static readonly DECIMAL128 = new MathContext(34, RoundingMode.HALF_EVEN);

  constructor(
    readonly digits: number,
    readonly mode = RoundingMode.HALF_UP,
  ) {
    if (digits < 0) throw new IllegalArgumentException("Digits < 0");
  }

  getPrecision(): number {
    return this.digits;
  }

  getRoundingMode(): RoundingMode {
    return this.mode;
  }

  equals(that: unknown): boolean {
    return that instanceof MathContext && this.digits === that.digits && this.mode === that.mode;
  }

  hashCode(): number {
    return this.digits + 59 * this.mode.ordinal();
  }

  toString(): string {
    return `precision=${this.digits} roundingMode=${this.mode}`;
  }
}
