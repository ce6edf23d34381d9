/** `DecimalFormat` and `NumberFormat`, in American English. They round the exact value, and a tie to the even digit. */

import { Locale } from "../core/locale.ts";
import { boxDouble, numberKind, unbox } from "../runtime/boxes.ts";
import { IllegalArgumentException, notSupported } from "../runtime/exceptions.ts";
import { ParseException } from "../time/exceptions.ts";

const SUBPATTERN = /^((?:'[^']*'|[^#0,.'])*)([#,]*[0,]*)(?:\.(0*#*))?(?:E(0+))?((?:'[^']*'|[^#0,.'])*)$/;

const literal = (affix: string): string =>
  affix.replace(/'([^']*)'|¤/g, (all, quoted) => (all === "¤" ? "$" : quoted || "'"));

/** A number without its sign, as digits times a power of ten. */
function decimalOf(text: string): [digits: bigint, power: number] {
  const [mantissa, power = "0"] = text.replace(/^-/, "").split(/e/i);
  const [whole, fraction = ""] = mantissa.split(".");
  return [BigInt(whole + fraction), Number(power) - fraction.length];
}

/** The digits of a number that is rounded to so many decimals. `exact` decides what looks like a tie in the short text. */
function rounded(text: string, decimals: number, exact?: () => string): bigint {
  const [digits, power] = decimalOf(text);
  if (power + decimals >= 0) return digits * 10n ** BigInt(power + decimals);
  const unit = 10n ** BigInt(-power - decimals);
  const [kept, twiceRest] = [digits / unit, (digits % unit) * 2n];
  if (twiceRest !== unit) return twiceRest > unit ? kept + 1n : kept;
  return exact ? rounded(exact(), decimals) : kept + (kept % 2n);
}

export class NumberFormat {
  private positive = ["", ""];
  private negative = ["-", ""];
  private multiplier = 1;
  private leastWhole = 1;
  private wholePlaces = 1;
  private leastDecimals = 0;
  private mostDecimals = 3;
  private groupSize = 0;
  private grouped = false;
  private exponentDigits = 0;

  constructor(pattern = "#,##0.###") {
    this.applyPattern(pattern);
  }

  applyPattern(pattern: string): void {
    const [plus, minus] = pattern.split(";").map((half) => SUBPATTERN.exec(half));
    if (!plus || minus === null) throw new IllegalArgumentException(`Malformed pattern "${pattern}"`);
    const [, prefix, whole, fraction, exponent = "", suffix] = plus;
    this.positive = [literal(prefix), literal(suffix)];
    this.negative = minus ? [literal(minus[1]), literal(minus[5])] : [`-${literal(prefix)}`, literal(suffix)];
    this.multiplier = (prefix + suffix).replace(/'[^']*'/g, "").includes("%") ? 100 : 1;
    this.wholePlaces = whole.replaceAll(",", "").length;
    // A pattern with a point and no zero at all, such as #.##, still writes one digit before the point.
    const zeroless = fraction !== undefined && !(whole + fraction).includes("0");
    this.leastWhole = zeroless && whole ? 1 : whole.replace(/[^0]/g, "").length;
    this.leastDecimals = zeroless && !whole ? 1 : (fraction ?? "").replaceAll("#", "").length;
    this.mostDecimals = fraction?.length ?? 0;
    this.grouped = whole.includes(",");
    this.groupSize = this.grouped ? whole.length - whole.lastIndexOf(",") - 1 : 0;
    this.exponentDigits = exponent.length;
  }

  setMaximumFractionDigits(count: number): void {
    this.mostDecimals = Math.max(count, 0);
    this.leastDecimals = Math.min(this.leastDecimals, this.mostDecimals);
  }
  setMinimumFractionDigits(count: number): void {
    this.leastDecimals = Math.max(count, 0);
    this.mostDecimals = Math.max(this.leastDecimals, this.mostDecimals);
  }
  setMinimumIntegerDigits(count: number): void {
    this.leastWhole = Math.max(count, 0);
  }
  setGroupingUsed(grouped: boolean): void {
    this.grouped = grouped;
  }

  format(value: unknown): string {
    const big =
      typeof value === "bigint" ? String(value) : (value as { $decimalText?(): string } | null)?.$decimalText?.();
    if (big !== undefined) {
      const [digits, power] = decimalOf(big);
      return this.signed(big.startsWith("-"), this.digitsOf(`${digits * BigInt(this.multiplier)}e${power}`));
    }
    if (!numberKind(value)) throw new IllegalArgumentException("Cannot format given Object as a Number");
    const number = unbox(value) * this.multiplier;
    if (Number.isNaN(number)) return "NaN";
    const body = Number.isFinite(number) ? this.digitsOf(number.toExponential(), () => number.toExponential(100)) : "∞";
    return this.signed(number < 0 || Object.is(number, -0), body);
  }

  private signed(negative: boolean, body: string): string {
    return (negative ? this.negative : this.positive).join(body);
  }

  private digitsOf(text: string, exact?: () => string): string {
    if (this.exponentDigits === 0) return this.withPoint(rounded(text, this.mostDecimals, exact), this.mostDecimals);
    const [digits, power] = decimalOf(text);
    const engineering = this.wholePlaces > Math.max(this.leastWhole, 1);
    const significant = (engineering ? this.wholePlaces : this.leastWhole) + this.mostDecimals;
    const decimals = significant - String(digits).length - power;
    const kept = rounded(text, decimals, exact);
    const magnitude = String(kept).length - decimals;
    const wanted = engineering
      ? Math.floor((magnitude - 1) / this.wholePlaces) * this.wholePlaces
      : magnitude - this.leastWhole;
    const exponent = digits === 0n ? 0 : wanted;
    const suffix = `E${exponent < 0 ? "-" : ""}${String(Math.abs(exponent)).padStart(this.exponentDigits, "0")}`;
    return this.withPoint(kept, Math.max(decimals + exponent, 0)) + suffix;
  }

  private withPoint(digits: bigint, decimals: number): string {
    const text = String(digits).padStart(decimals, "0");
    const cut = text.length - decimals;
    const whole = text.slice(0, cut).replace(/^0+/, "").padStart(this.leastWhole, "0");
    const fraction = text.slice(cut).replace(/0+$/, "").padEnd(this.leastDecimals, "0");
    const groups =
      this.grouped && this.groupSize > 0
        ? whole.replace(new RegExp(`\\B(?=(\\d{${this.groupSize}})+$)`, "g"), ",")
        : whole;
    return fraction ? `${groups}.${fraction}` : groups || "0";
  }

  parse(text: string): unknown {
    for (const [sign, [prefix, suffix]] of [
      [1, this.positive],
      [-1, this.negative],
    ] as const) {
      const rest = text.slice(prefix.length);
      const found = (this.grouped ? /^(?=\.?\d)[\d,]*\.?\d*(E-?\d+)?/ : /^(?=\.?\d)\d*\.?\d*(E-?\d+)?/).exec(rest)?.[0];
      if (!text.startsWith(prefix) || !found || !rest.startsWith(suffix, found.length)) continue;
      const value = (sign * Number(found.replaceAll(",", ""))) / this.multiplier;
      return Number.isSafeInteger(value) ? BigInt(value) : boxDouble(value);
    }
    throw new ParseException(`Unparseable number: "${text}"`);
  }
}

export class DecimalFormat extends NumberFormat {}

export const NumberFormatCompanion = {
  getInstance: (_locale?: Locale): NumberFormat => new DecimalFormat(),
  getNumberInstance: (_locale?: Locale): NumberFormat => new DecimalFormat(),
  getIntegerInstance: (_locale?: Locale): NumberFormat => new DecimalFormat("#,##0"),
  getPercentInstance: (_locale?: Locale): NumberFormat => new DecimalFormat("#,##0%"),
  getCurrencyInstance(locale: Locale = Locale.US): NumberFormat {
    if (locale !== Locale.US) throw notSupported("The currency of a locale other than Locale.US");
    return new DecimalFormat("¤#,##0.00");
  },
};
