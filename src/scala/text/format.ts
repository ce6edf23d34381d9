/** `java.util.Formatter`, for `printf`, `format` and the f interpolator. */

import {
  IllegalFormatConversionException,
  IllegalFormatPrecisionException,
  MissingFormatArgumentException,
  UnknownFormatConversionException,
} from "../core/util-exceptions.ts";
import { numberKind, unbox } from "../runtime/boxes.ts";
import { classNameOf } from "../runtime/classes.ts";
import { hashCode } from "../runtime/equality.ts";
import { notSupported } from "../runtime/exceptions.ts";
import { toText } from "../runtime/text.ts";
import { formatTime } from "./format-time.ts";

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([tT]?[a-zA-Z%])|%(.?)/gs;
const WHOLE_BITS: Record<string, number> = { Byte: 8, Short: 16, Int: 32, Long: 64 };

interface Specifier {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly conversion: string;
}

/** A number of any size takes part in formatting through one of these. */
interface BigNumber {
  $wholeValue?(): bigint;
  /** In plain or exponential notation. */
  $decimalText?(): string;
}

export function format(template: string, args: readonly unknown[]): string {
  let next = 0;
  let last = -1;
  return template.replace(SPECIFIER, (whole, index, flags, width, precision, letter?: string, stray?: string) => {
    if (letter === undefined) throw new UnknownFormatConversionException(`Conversion = '${stray || "%"}'`);
    if (letter === "n") return "\n";
    if (letter === "%") return "%";
    if (letter === "a" || letter === "A") throw notSupported(`The format %${letter}`);
    const isTime = letter.length === 2;
    if (!isTime && !"sSbBhHcCdoxXeEfgG".includes(letter))
      throw new UnknownFormatConversionException(`Conversion = '${letter}'`);
    if (!flags.includes("<")) last = index ? Number(index) - 1 : next++;
    if (last < 0 || last >= args.length) throw new MissingFormatArgumentException(`Format specifier '${whole}'`);
    const conversion = letter[0].toLowerCase();
    const specifier = { flags, width: Number(width ?? 0), precision: precision && Number(precision), conversion };
    const text = isTime ? formatTime(letter[1], args[last]) : convert(specifier, args[last]);
    const cased = conversion === letter[0] ? text : text.toUpperCase();
    return flags.includes("-") ? cased.padEnd(specifier.width) : cased.padStart(specifier.width);
  });
}

function convert(specifier: Specifier, value: unknown): string {
  const { conversion, precision } = specifier;
  if (conversion === "b") return String(value !== null && value !== false).slice(0, precision);
  if (conversion === "s" || value === null) return toText(value).slice(0, precision);
  if (conversion === "h") return (hashCode(value) >>> 0).toString(16);
  const kind = numberKind(value) ?? "";
  const big = (value ?? {}) as BigNumber;
  if ("efg".includes(conversion)) {
    if (kind === "Double" || kind === "Float") return fractional(specifier, unbox(value));
    if (big.$decimalText) return decimal(specifier, big.$decimalText());
  } else if (precision !== undefined) throw new IllegalFormatPrecisionException(String(precision));
  else if (conversion === "c") {
    if (kind === "Char" || WHOLE_BITS[kind] < 64) return String.fromCodePoint(unbox(value));
  } else if (kind in WHOLE_BITS) {
    const whole = typeof value === "bigint" ? value : BigInt(unbox(value));
    return integral(specifier, conversion === "d" ? whole : BigInt.asUintN(WHOLE_BITS[kind], whole));
  } else if (big.$wholeValue) return integral(specifier, big.$wholeValue());
  throw new IllegalFormatConversionException(`${conversion} != ${classNameOf(value)}`);
}

function integral(specifier: Specifier, value: bigint): string {
  const { conversion, flags } = specifier;
  const digits = (value < 0n ? -value : value).toString(conversion === "d" ? 10 : conversion === "x" ? 16 : 8);
  return signed(specifier, value < 0n, digits, flags.includes("#") ? (conversion === "x" ? "0x" : "0") : "");
}

function fractional(specifier: Specifier, value: number): string {
  if (Number.isNaN(value)) return "NaN";
  if (!Number.isFinite(value)) return signed({ ...specifier, width: 0 }, value < 0, "Infinity");
  return decimal(specifier, Object.is(value, -0) ? "-0" : value.toExponential());
}

/** Java rounds the shortest decimal digits half up, not the exact binary value, so 1.005 gives 1.01. */
function decimal(specifier: Specifier, text: string): string {
  const [mantissa, power = "0"] = text.split(/e/i);
  const [whole, fraction = ""] = mantissa.replace("-", "").split(".");
  const unscaled = BigInt(whole + fraction);
  const scale = fraction.length - Number(power);
  const roundedTo = (decimals: number): string => {
    if (decimals >= scale) return String(unscaled * 10n ** BigInt(decimals - scale));
    const unit = 10n ** BigInt(scale - decimals);
    return String((unscaled + unit / 2n) / unit);
  };
  const { conversion, precision = 6 } = specifier;
  let body: string;
  if (conversion === "f") body = withPoint(roundedTo(precision), precision);
  else {
    const decimals = conversion === "g" ? Math.max(precision - 1, 0) : precision;
    let exponent = unscaled === 0n ? 0 : String(unscaled).length - 1 - scale;
    if (roundedTo(decimals - exponent).length > decimals + 1) exponent++;
    const digits = roundedTo(decimals - exponent);
    const suffix = `e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
    const plain = conversion === "g" && exponent >= -4 && exponent <= decimals;
    body = plain ? withPoint(digits, decimals - exponent) : withPoint(digits, decimals) + suffix;
  }
  return signed(specifier, text.startsWith("-"), body);
}

function withPoint(digits: string, decimals: number): string {
  const padded = digits.padStart(decimals + 1, "0");
  return decimals === 0 ? padded : `${padded.slice(0, -decimals)}.${padded.slice(-decimals)}`;
}

function signed({ flags, width }: Specifier, negative: boolean, body: string, prefix = ""): string {
  const grouped = flags.includes(",") ? body.replace(/^\d+/, (run) => run.replace(/\B(?=(\d{3})+$)/g, ",")) : body;
  const bracketed = negative && flags.includes("(");
  const before = (bracketed ? "(" : negative ? "-" : (/[+ ]/.exec(flags)?.[0] ?? "")) + prefix;
  const after = bracketed ? ")" : "";
  return before + grouped.padStart(flags.includes("0") ? width - before.length - after.length : 0, "0") + after;
}
