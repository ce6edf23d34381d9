/** What Scala's BigInt and BigDecimal share: conversions, equality with other numbers, ranges and Numeric. */
import { NumericRange } from "../collection/immutable/range.ts";
import { Numeric } from "../core/numeric.ts";
import { Ordered } from "../core/ordering.ts";
import { Tuple2 } from "../core/tuples.ts";
import { numberKind } from "../runtime/boxes.ts";
import { BigDecimal as JavaDecimal } from "./java-big-decimal.ts";
import { RoundingMode } from "./rounding.ts";

export abstract class BigNumber<N extends BigNumber<N>> extends Ordered<N> {
  abstract $decimal(): JavaDecimal;
  abstract $numeric(): Numeric<N>;
  abstract "+"(that: N): N;
  abstract "-"(that: N): N;
  abstract "*"(that: N): N;
  abstract "/"(that: N): N;
  abstract "%"(that: N): N;
  abstract quot(that: N): N;

  $truncated(): bigint {
    return this.$decimal().setScale(0, RoundingMode.DOWN).unscaled;
  }
  "/%"(that: N): Tuple2<N, N> {
    return new Tuple2(this.quot(that), this["%"](that));
  }
  min(that: N): unknown {
    return this["<="](that) ? this : that;
  }
  max(that: N): unknown {
    return this[">="](that) ? this : that;
  }
  signum(): number {
    return this.$decimal().signum();
  }
  longValue(): bigint {
    return BigInt.asIntN(64, this.$truncated());
  }
  toInt(): number {
    return Number(BigInt.asIntN(32, this.$truncated()));
  }
  doubleValue(): number {
    return this.$decimal().doubleValue();
  }
  toFloat(): number {
    return Math.fround(this.doubleValue());
  }
  isWhole(): boolean {
    return this.$decimal().compareTo(new JavaDecimal(this.$truncated())) === 0;
  }
  isValidInt(): boolean {
    return this.equals(this.toInt());
  }
  isValidLong(): boolean {
    return this.equals(this.longValue());
  }

  to(this: N, end: N, step = this.$numeric().one()): NumericRange<N> {
    return new NumericRange(this, end, step, true, this.$numeric());
  }
  until(this: N, end: N, step = this.$numeric().one()): NumericRange<N> {
    return new NumericRange(this, end, step, false, this.$numeric());
  }

  equals(that: unknown): boolean {
    if (that instanceof BigNumber) return this.$decimal().compareTo(that.$decimal()) === 0;
    if (!numberKind(that) || !Number.isFinite(Number(that))) return false;
    return this.$decimal().compareTo(JavaDecimal.of(typeof that === "bigint" ? that : Number(that))) === 0;
  }
}

export class BigNumeric<N extends BigNumber<N>> extends Numeric<N> {
  constructor(readonly fromInt: (x: number) => N) {
    super();
  }

  compare(x: N, y: N): number {
    return x.compare(y);
  }
  plus(x: N, y: N): N {
    return x["+"](y);
  }
  minus(x: N, y: N): N {
    return x["-"](y);
  }
  times(x: N, y: N): N {
    return x["*"](y);
  }
  div(x: N, y: N): N {
    return x["/"](y);
  }
  quot(x: N, y: N): N {
    return x.quot(y);
  }
  rem(x: N, y: N): N {
    return x["%"](y);
  }
  toDouble(x: N): number {
    return x.doubleValue();
  }
  override toInt(x: N): number {
    return x.toInt();
  }
  override toLong(x: N): bigint {
    return x.longValue();
  }
}
