/** Decimal cells: whole numbers that their type scales by a power of ten. */
import { type DecimalType, MAX_PRECISION } from "./data-type.ts";

export function decimalText(unscaled: bigint, scale: number): string {
  const digits = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, "0");
  const point = digits.length - scale;
  return `${unscaled < 0n ? "-" : ""}${digits.slice(0, point)}${scale > 0 ? "." : ""}${digits.slice(point)}`;
}

const POWERS_OF_TEN: bigint[] = [];

/** Those of a precision are kept, since a power costs more than the rest of `rescale`. */
function tenTo(exponent: number): bigint {
  if (exponent > MAX_PRECISION) return 10n ** BigInt(exponent);
  POWERS_OF_TEN[exponent] ??= 10n ** BigInt(exponent);
  return POWERS_OF_TEN[exponent];
}

/** Moves a value to the type's scale, rounding halves away from zero; null if it does not fit. */
export function rescale(unscaled: bigint, scale: number, to: DecimalType): bigint | null {
  const factor = tenTo(Math.abs(to.scale - scale));
  const size = unscaled < 0n ? -unscaled : unscaled;
  const scaled = to.scale >= scale ? size * factor : (size + factor / 2n) / factor;
  if (scaled >= tenTo(to.precision)) return null;
  return unscaled < 0n ? -scaled : scaled;
}

export function parseDecimal(text: string, to: DecimalType): bigint | null {
  const parts = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i.exec(text);
  if (!parts) return null;
  const [, sign, whole, fraction, exponent] = parts;
  // Beyond this bound the answer is already zero or an overflow, and the power of ten would only be slow.
  const bound = text.length + 2 * MAX_PRECISION;
  const scale = Math.max(-bound, Math.min(bound, fraction.length - Number(exponent ?? 0)));
  return rescale(BigInt(`${sign === "-" ? "-" : ""}${whole}${fraction}`), scale, to);
}
