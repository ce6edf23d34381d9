/** Parses JSON text as Spark does. `JSON.parse` would lose long digits, the order of keys and the lenient forms. */

export class JsonNumber {
  constructor(
    readonly text: string,
    /** Written with no point and no exponent. */
    readonly isWhole: boolean,
  ) {}
}

export class JsonObject {
  readonly keys: string[] = [];
  readonly values: JsonValue[] = [];

  get(key: string): JsonValue | undefined {
    return this.values[this.keys.lastIndexOf(key)];
  }
}

export type JsonValue = null | boolean | string | JsonNumber | JsonObject | JsonValue[];

/** What is allowed beyond standard JSON. */
export interface Leniency {
  readonly allowComments?: boolean;
  readonly allowUnquotedFieldNames?: boolean;
  readonly allowSingleQuotes?: boolean;
  readonly allowNumericLeadingZeros?: boolean;
  readonly allowNonNumericNumbers?: boolean;
  readonly allowBackslashEscapingAnyCharacter?: boolean;
  readonly allowUnquotedControlChars?: boolean;
}

/** No Error, whose stack trace would cost more than the parse: malformed records can be common. */
export class JsonFault {
  constructor(
    readonly message: string,
    readonly isAtEnd: boolean,
  ) {}
}

const MAX_DEPTH = 1000;
const ESCAPES = new Map([...'"\\/bfnrt'].map((letter, i) => [letter, '"\\/\b\f\n\r\t'[i]]));
const NUMBER = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const NON_NUMBER = /NaN|Infinity|[+-](?:Infinity|INF)/y;
const WORD = /(?:true|false|null)(?!\w)/y;
const BARE_NAME = /[\p{L}\p{N}_$@#*+-]+/uy;
const COMMENT = /\/\/[^\n\r]*|\/\*.*?\*\//sy;

class Parser {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly leniency: Leniency,
  ) {}

  /** The next character that is no blank or comment; undefined at the end. */
  peek(): string | undefined {
    for (;;) {
      const next = this.text[this.at];
      if (next === " " || next === "\n" || next === "\r" || next === "\t") this.at++;
      else if (next !== "/" || !this.leniency.allowComments || !this.match(COMMENT)) return next;
    }
  }

  value(depth: number): JsonValue {
    if (depth > MAX_DEPTH) this.fail("less nesting");
    const next = this.peek();
    if (next === "{") return this.object(depth);
    if (next === "[") return this.array(depth);
    if (this.isQuote(next)) return this.string();
    const digits = this.match(NUMBER);
    if (digits) return this.number(digits);
    const word = this.match(WORD);
    if (word) return word === "null" ? null : word === "true";
    const special = (this.leniency.allowNonNumericNumbers && this.match(NON_NUMBER)) || this.fail("a value");
    return new JsonNumber(special.replace("INF", "Infinity"), false);
  }

  private number(digits: string): JsonNumber {
    const isWhole = !/[.eE]/.test(digits);
    if (!/^-?0\d/.test(digits)) return new JsonNumber(digits, isWhole);
    if (!this.leniency.allowNumericLeadingZeros) this.fail("a number with no leading zero");
    return new JsonNumber(digits.replace(/^(-?)0+(?=\d)/, "$1"), isWhole);
  }

  private object(depth: number): JsonObject {
    const object = new JsonObject();
    this.at++;
    if (this.takes("}")) return object;
    do {
      object.keys.push(this.name());
      if (!this.takes(":")) this.fail("a colon");
      object.values.push(this.value(depth + 1));
    } while (this.takes(","));
    return this.takes("}") ? object : this.fail("a comma or }");
  }

  private array(depth: number): JsonValue[] {
    const items: JsonValue[] = [];
    this.at++;
    if (this.takes("]")) return items;
    do items.push(this.value(depth + 1));
    while (this.takes(","));
    return this.takes("]") ? items : this.fail("a comma or ]");
  }

  private name(): string {
    if (this.isQuote(this.peek())) return this.string();
    return (this.leniency.allowUnquotedFieldNames && this.match(BARE_NAME)) || this.fail("a quoted name");
  }

  private string(): string {
    const { text } = this;
    const quote = text.charCodeAt(this.at++);
    let result = "";
    for (let start = this.at; this.at < text.length; ) {
      const code = text.charCodeAt(this.at++);
      if (code === quote) return result + text.slice(start, this.at - 1);
      if (code === 0x5c) {
        result += text.slice(start, this.at - 1) + this.escaped();
        start = this.at;
      } else if (code < 0x20 && !this.leniency.allowUnquotedControlChars) this.fail("no control character");
    }
    return this.fail("a closing quote");
  }

  private escaped(): string {
    const letter = this.text[this.at++];
    if (letter === "u") return String.fromCharCode(parseInt(this.match(/[\da-f]{4}/iy) ?? this.fail("hex digits"), 16));
    const standsForItself = this.isQuote(letter) || this.leniency.allowBackslashEscapingAnyCharacter;
    return ESCAPES.get(letter) ?? (standsForItself ? letter : this.fail("a known escape"));
  }

  private isQuote(character?: string): boolean {
    return character === '"' || (character === "'" && this.leniency.allowSingleQuotes === true);
  }

  private takes(character: string): boolean {
    if (this.peek() !== character) return false;
    this.at++;
    return true;
  }

  private match(pattern: RegExp): string | undefined {
    const start = this.at;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return undefined;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  private fail(expected: string): never {
    throw new JsonFault(`expected ${expected} at character ${this.at + 1}`, this.at >= this.text.length);
  }
}

/** The first value of the text, whatever follows it; undefined if the text is blank. */
export function parseJson(text: string, leniency: Leniency = {}): JsonValue | JsonFault | undefined {
  const parser = new Parser(text, leniency);
  try {
    return parser.peek() === undefined ? undefined : parser.value(0);
  } catch (error) {
    if (error instanceof JsonFault) return error;
    throw error;
  }
}
