/** Turns the text of a literal into its value. */

import { IllegalSyntax } from "../syntax/illegal-syntax.ts";
import type { Constant } from "../syntax/tree.ts";
import { endOf, T, type Token } from "./tokens.ts";

const ESCAPES: Readonly<Record<string, string>> = {
  b: "\b",
  t: "\t",
  n: "\n",
  f: "\f",
  r: "\r",
  '"': '"',
  "'": "'",
  "\\": "\\",
};

const fromHex = (digits: string): string => String.fromCharCode(parseInt(digits, 16));

/** `invalid` is told of an unknown escape and its offset. */
export function decodeEscapes(text: string, invalid: (sequence: string, at: number) => never): string {
  const escapes = /\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{0,2}|[4-7][0-7]?)|([\s\S]))/g;
  return text.replace(escapes, (whole, hex?: string, octal?: string, letter = "", at = 0) => {
    if (hex) return fromHex(hex);
    if (octal) return String.fromCharCode(parseInt(octal, 8));
    return letter in ESCAPES ? ESCAPES[letter] : invalid(whole, at);
  });
}

function unescaped(token: Token): string {
  return decodeEscapes(token.image.slice(1, -1), (whole, at) => {
    const start = token.startOffset + 1 + at;
    const message = `${whole} is not an escape; write \\\\ for a backslash (in a path, / works too)`;
    throw new IllegalSyntax(message, { start, end: start + whole.length });
  });
}

/** Scala 2.12 reads Unicode escapes even between triple quotes. */
function tripleQuoted(image: string): string {
  return image.slice(3, -3).replace(/\\\\|\\u+([\da-fA-F]{4})/g, (whole, hex?: string) => (hex ? fromHex(hex) : whole));
}

function refuse(token: Token, message: string): never {
  throw new IllegalSyntax(message, { start: token.startOffset, end: endOf(token) });
}

function wholeNumber(token: Token, negative: boolean): Constant {
  const isLong = /[lL]$/.test(token.image);
  const digits = isLong ? token.image.slice(0, -1) : token.image;
  if (/^0\d/.test(digits)) refuse(token, "a whole number cannot start with 0; remove the leading zeros");
  const bits = isLong ? 64 : 32;
  const magnitude = BigInt(digits);
  // A hexadecimal number may fill the sign bit.
  const limit = /^0[xX]/.test(digits) ? 1n << BigInt(bits) : (1n << BigInt(bits - 1)) + (negative ? 1n : 0n);
  if (magnitude >= limit) {
    const hint = isLong ? `a Long; write BigInt("${digits}")` : `an Int; write ${digits}L for a Long`;
    refuse(token, `this number is too large for ${hint}`);
  }
  const value = BigInt.asIntN(bits, negative ? -magnitude : magnitude);
  return isLong ? { type: "Long", value: String(value) } : { type: "Int", value: Number(value) };
}

function numberConstant(token: Token, negative: boolean): Constant {
  if (/^(?:0[xX]|\d+[lL]?$)/.test(token.image)) return wholeNumber(token, negative);
  const type = /[fF]$/.test(token.image) ? "Float" : "Double";
  const value = type === "Float" ? Math.fround(parseFloat(token.image)) : parseFloat(token.image);
  if (value === Infinity) refuse(token, `this number is too large for a ${type}`);
  if (value === 0 && /^[^eE]*[1-9]/.test(token.image)) refuse(token, `this number is too small for a ${type}`);
  return { type, value: negative ? -value : value };
}

export function constantOf(token: Token, negative: boolean): Constant {
  const { image, tokenType } = token;
  if (tokenType === T.Number) return numberConstant(token, negative);
  if (tokenType === T.Symbol) return { type: "Symbol", value: image.slice(1) };
  if (tokenType === T.Text) {
    return { type: "String", value: image.startsWith('"""') ? tripleQuoted(image) : unescaped(token) };
  }
  if (tokenType === T.Character) return { type: "Char", value: unescaped(token).charCodeAt(0) };
  return image === "null" ? { type: "Null" } : { type: "Boolean", value: image === "true" };
}
