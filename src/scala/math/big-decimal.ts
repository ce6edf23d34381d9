/** `scala.math.BigDecimal`: operators for Java's, which round to a context of 34 digits unless told otherwise. */
import { PartialRange } from "../collection/immutable/range.ts";
import type { Numeric } from "../core/numeric.ts";
import { hash } from "../runtime/equality.ts";
import { mixLast } from "../runtime/murmur.ts";
import { Enumeration, type Value } from "../util/enumeration.ts";
import { bigIntOf, ScalaBigInt } from "./big-int.ts";
import { BigNumber, BigNumeric } from "./big-number.ts";
import { BigDecimal as JavaDecimal } from "./java-big-decimal.ts";
import { MathContext, RoundingMode } from "./rounding.ts";

export class BigDecimal extends BigNumber<BigDecimal> {
  constructor(
    readonly bigDecimal: JavaDecimal,
    readonly mc = MathContext.DECIMAL128,
  ) {
    super();
  }

  private $with(value: JavaDecimal): BigDecimal {
    return new BigDecimal(value, this.mc);
  }
  $decimal(): JavaDecimal {
    return this.bigDecimal;
  }
  $numeric(): Numeric<BigDecimal> {
    return bigDecimalInstances.numeric;
  }
  $decimalText(): string {
    return this.toString();
  }

  // Scala 2.12 adds and subtracts exactly.
  "+"(that: BigDecimal): BigDecimal {
    return this.$with(this.bigDecimal.add(that.bigDecimal));
  }
  "-"(that: BigDecimal): BigDecimal {
    return this.$with(this.bigDecimal.subtract(that.bigDecimal));
  }
  "*"(that: BigDecimal): BigDecimal {
    return this.$with(this.bigDecimal.multiply(that.bigDecimal, this.mc));
  }
  "/"(that: BigDecimal): BigDecimal {
    return this.$with(this.bigDecimal.divide(that.bigDecimal, this.mc));
  }
  "%"(that: BigDecimal): BigDecimal {
    return this.$with(this.bigDecimal.remainder(that.bigDecimal));
  }
  quot(that: BigDecimal): BigDecimal {
    return this.$with(this.bigDecimal.divideToIntegralValue(that.bigDecimal));
  }
  pow(n: number): BigDecimal {
    const power = this.bigDecimal.pow(Math.abs(n));
    return this.$with(n < 0 ? JavaDecimal.ONE.divide(power, this.mc) : power.round(this.mc));
  }
  negate(): BigDecimal {
    return this.$with(this.bigDecimal.negate());
  }
  abs(): BigDecimal {
    return this.$with(this.bigDecimal.abs());
  }
  round(mc = this.mc): BigDecimal {
    return this.$with(this.bigDecimal.round(mc));
  }
  apply(mc: MathContext): BigDecimal {
    return new BigDecimal(this.bigDecimal.round(mc), mc);
  }
  setScale(scale: number, mode?: Value): BigDecimal {
    return this.$with(this.bigDecimal.setScale(scale, mode?.id()));
  }

  scale(): number {
    return this.bigDecimal.scale();
  }
  precision(): number {
    return this.bigDecimal.precision();
  }
  underlying(): JavaDecimal {
    return this.bigDecimal;
  }
  toBigInt(): ScalaBigInt {
    return bigIntOf(this.$truncated());
  }
  toAwaitingStep(end: BigDecimal): PartialRange<BigDecimal> {
    return new PartialRange((step) => this.to(end, step));
  }
  untilAwaitingStep(end: BigDecimal): PartialRange<BigDecimal> {
    return new PartialRange((step) => this.until(end, step));
  }
  compare(that: BigDecimal): number {
    return this.bigDecimal.compareTo(that.bigDecimal);
  }

  /** Agrees with that of an equal BigInt or primitive. */
  hashCode(): number {
    if (this.isWhole()) return this.toBigInt().hashCode();
    if (this.equals(this.doubleValue())) return hash(this.doubleValue());
    const stripped = this.bigDecimal.stripTrailingZeros();
    return mixLast(bigIntOf(stripped.unscaled).bigInteger.hashCode(), stripped.scale());
  }

  override toString(): string {
    return this.bigDecimal.toString();
  }
}

type Source = number | bigint | string | ScalaBigInt | JavaDecimal;

/** A number is an Int here. With no context, one is chosen that holds every digit. */
function exact(source: Source, mc?: MathContext): BigDecimal {
  const value =
    source instanceof ScalaBigInt
      ? source.$decimal()
      : source instanceof JavaDecimal
        ? source
        : new JavaDecimal(source);
  if (mc) return new BigDecimal(value.round(mc), mc);
  const digits = value.precision();
  return new BigDecimal(value, digits > 34 ? new MathContext(digits, RoundingMode.HALF_EVEN) : undefined);
}

const roundingModes = new Enumeration();
for (const mode of RoundingMode.values())
  Object.assign(roundingModes, { [mode.name()]: roundingModes.Value(mode.name()) });

export const BigDecimalCompanion = {
  RoundingMode: roundingModes,
  defaultMathContext: MathContext.DECIMAL128,
  exact,
  decimal: (value: number, mc?: MathContext): BigDecimal => exact(JavaDecimal.of(value), mc),
  scaled: (unscaled: bigint | ScalaBigInt, scale: number): BigDecimal =>
    exact(new JavaDecimal(typeof unscaled === "bigint" ? unscaled : unscaled.$wholeValue(), scale)),
};

export const bigDecimalInstances = { numeric: new BigNumeric<BigDecimal>(exact) };
