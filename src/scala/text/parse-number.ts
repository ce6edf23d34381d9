/** Numbers read from text by Java's rules. The `try` forms give undefined where the others throw. */
import { NumberFormatException } from "../runtime/exceptions.ts";

const DECIMAL = /^[+-]?(?:NaN|Infinity|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?[fFdD]?)$/;
const WHOLE = /^[+-]?\d+$/;

/** Java's `trim`, which removes control characters and spaces but no other blanks. */
export function javaTrim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (end > start && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}

function refuse(text: string | null, radix = 10): never {
  if (text === null) throw new NumberFormatException("Cannot parse null string");
  throw new NumberFormatException(`For input string: "${text}"${radix === 10 ? "" : ` under radix ${radix}`}`);
}

export function tryParseDouble(text: string): number | undefined {
  const trimmed = javaTrim(text);
  return DECIMAL.test(trimmed) ? Number.parseFloat(trimmed) : undefined;
}

export function tryParseLong(text: string, radix = 10): bigint | undefined {
  const value = radix === 10 ? (WHOLE.test(text) ? BigInt(text) : undefined) : inRadix(text, radix);
  return value !== undefined && BigInt.asIntN(64, value) === value ? value : undefined;
}

export function tryParseInt(text: string, radix = 10): number | undefined {
  const value = radix === 10 && WHOLE.test(text) ? Number(text) : Number(tryParseLong(text, radix));
  return (value | 0) === value ? value | 0 : undefined;
}

function inRadix(text: string, radix: number): bigint | undefined {
  const digits = [...text.replace(/^[+-]/, "")].map((digit) => Number.parseInt(digit, radix));
  if (digits.length === 0 || digits.some(Number.isNaN)) return undefined;
  const size = digits.reduce((sum, digit) => sum * BigInt(radix) + BigInt(digit), 0n);
  return text.startsWith("-") ? -size : size;
}

export function parseDouble(text: string): number {
  const value = tryParseDouble(text);
  if (value !== undefined) return value;
  const trimmed = javaTrim(text);
  if (trimmed === "") throw new NumberFormatException("empty String");
  if (/^[+-]?\d*\.\d*\./.test(trimmed)) throw new NumberFormatException("multiple points");
  return refuse(trimmed);
}

export const parseFloat = (text: string): number => Math.fround(parseDouble(text));

export const parseInt = (text: string | null, radix = 10): number =>
  (text === null ? undefined : tryParseInt(text, radix)) ?? refuse(text, radix);

export const parseLong = (text: string | null, radix = 10): bigint =>
  (text === null ? undefined : tryParseLong(text, radix)) ?? refuse(text, radix);

function parseNarrow(text: string, radix: number, limit: number): number {
  const value = parseInt(text, radix);
  if (value >= -limit && value < limit) return value;
  throw new NumberFormatException(`Value out of range. Value:"${text}" Radix:${radix}`);
}

export const parseShort = (text: string, radix = 10): number => parseNarrow(text, radix, 0x8000);
export const parseByte = (text: string, radix = 10): number => parseNarrow(text, radix, 0x80);
