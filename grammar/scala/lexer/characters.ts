/** Scala's character classes, and the names made of them. Unicode tables load only when text leaves ASCII. */

const OPERATOR_CHARACTERS = "!#%&*+-/:<=>?@\\^|~";
const UNDERSCORE = 95;

const inClass = (pattern: RegExp, code: number): boolean => pattern.test(String.fromCodePoint(code));
let unicode: { letter: RegExp; part: RegExp; symbol: RegExp } | undefined;

function unicodeClasses(): NonNullable<typeof unicode> {
  const of = (...categories: string[]): RegExp => new RegExp(categories.map((name) => `\\p{${name}}`).join("|"), "u");
  unicode ??= { letter: of("L", "Nl"), part: of("L", "Nl", "Nd", "Mn", "Mc"), symbol: of("Sm", "So") };
  return unicode;
}

export function isLetter(code: number): boolean {
  if (code >= 128) return inClass(unicodeClasses().letter, code);
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === UNDERSCORE || code === 36;
}

function isNamePart(code: number): boolean {
  if (code >= 128) return inClass(unicodeClasses().part, code);
  return isLetter(code) || (code >= 48 && code <= 57);
}

export function isOperatorCharacter(code: number): boolean {
  if (code >= 128) return inClass(unicodeClasses().symbol, code);
  return code > 0 && OPERATOR_CHARACTERS.includes(String.fromCharCode(code));
}

const codeAt = (text: string, offset: number): number => text.codePointAt(offset) ?? 0;
const width = (code: number): number => (code > 0xffff ? 2 : 1);

function operatorEnd(text: string, start: number): number {
  let end = start;
  for (let code = codeAt(text, end); isOperatorCharacter(code); code = codeAt(text, end)) {
    if (text[end] === "/" && (text[end + 1] === "/" || text[end + 1] === "*")) break;
    end += width(code);
  }
  return end;
}

/** The end of the letters and digits at `start`; inside an interpolated string a dollar sign ends them. */
export function wordEnd(text: string, start: number, stopAtDollar = false): number {
  if (!isLetter(codeAt(text, start))) return start;
  let end = start;
  for (let code = codeAt(text, end); isNamePart(code); code = codeAt(text, end)) {
    if (stopAtDollar && code === 36) break;
    end += width(code);
  }
  return end;
}

/** The end of the name at `start` (`abc`, `++` or `abc_++`), or `start` if there is none. */
export function nameEnd(text: string, start: number): number {
  const end = wordEnd(text, start);
  const takesOperator = end === start || (end > start + 1 && text.charCodeAt(end - 1) === UNDERSCORE);
  return takesOperator ? operatorEnd(text, end) : end;
}

/** Whether a pattern binds this name, rather than comparing with it. */
export function isVariableName(name: string): boolean {
  const first = String.fromCodePoint(codeAt(name, 0));
  return first === "_" || first !== first.toUpperCase();
}
