/** The classes and cases of characters, as `java.lang.Character` and as methods of Char. */
function isIn(members: RegExp): (char: number) => boolean {
  const ascii: (boolean | undefined)[] = new Array(128);
  const test = (char: number): boolean => members.test(String.fromCodePoint(char));
  return (char) => {
    if (char >>> 0 >= 128) return test(char);
    ascii[char] ??= test(char);
    return ascii[char];
  };
}

/** A character whose other case is longer, such as ß, stays as it is. */
const recased =
  (change: (text: string) => string) =>
  (char: number): number => {
    const changed = change(String.fromCharCode(char));
    return changed.length === 1 ? changed.charCodeAt(0) : char;
  };

function digit(char: number, radix: number): number {
  const value = Number.parseInt(String.fromCharCode(char), radix);
  return Number.isNaN(value) ? -1 : value;
}

export const characterFunctions = {
  isDigit: isIn(/\p{Nd}/u),
  isLetter: isIn(/\p{L}/u),
  isLetterOrDigit: isIn(/[\p{L}\p{Nd}]/u),
  isAlphabetic: isIn(/\p{Alphabetic}/u),
  isUpperCase: isIn(/\p{Uppercase}/u),
  isLowerCase: isIn(/\p{Lowercase}/u),
  isWhitespace: isIn(/(?![\u00a0\u2007\u202f])[\t-\r\p{Z}]/u),
  isSpaceChar: isIn(/\p{Z}/u),
  isISOControl: isIn(/\p{Cc}/u),
  toUpperCase: recased((text) => text.toUpperCase()),
  toLowerCase: recased((text) => text.toLowerCase()),
  getNumericValue: (char: number): number => digit(char, 36),
};

export const CharacterCompanion = {
  ...characterFunctions,
  digit,
  forDigit: (value: number, radix: number): number => (value >>> 0 < radix ? value.toString(radix).charCodeAt(0) : 0),
  text: (char: number): string => String.fromCodePoint(char),
};
