/** Walks UTF-8 bytes record by record and field by field, making no object for either. */
import { allocateBytes, decode, encode, grownBytes } from "../../../platform/bytes.ts";
import { type Dialect, NO_BYTE } from "./options.ts";

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;

export class Scanner {
  /** The current field is `source[start, end)`: a part of the input, or of a copy without its escapes. */
  source: Uint8Array;
  start = 0;
  end = 0;
  quoted = false;
  /** Whether the record has another field. */
  hasField = false;
  recordStart = 0;
  /** Set once the record's last field has been read. */
  recordEnd = 0;

  /** Where the next field or record starts. */
  at = 0;

  private copy = allocateBytes(256);
  private copied = 0;
  private readonly separator: Uint8Array;
  private readonly lineSeparator?: Uint8Array;
  /** Marks the bytes that may begin a separator or a line's end. */
  private readonly stops = new Uint8Array(256);
  private readonly quote: number;
  private readonly escape: number;
  private readonly trims: boolean;

  constructor(
    readonly bytes: Uint8Array,
    private readonly dialect: Dialect,
  ) {
    this.source = bytes;
    this.separator = encode(dialect.separator);
    this.lineSeparator = dialect.lineSeparator === undefined ? undefined : encode(dialect.lineSeparator);
    for (const byte of [this.separator[0], ...(this.lineSeparator?.subarray(0, 1) ?? [LINE_FEED, CARRIAGE_RETURN])])
      this.stops[byte] = 1;
    this.quote = dialect.quote;
    this.escape = dialect.escape;
    this.trims = dialect.trimsStart || dialect.trimsEnd;
  }

  /** Goes on from the start of a line, or of a field inside a record. */
  moveTo(at: number, isField: boolean): void {
    this.at = at;
    this.hasField = isField;
  }

  /** Moves to the next record, past blank lines and comments. */
  nextRecord(): boolean {
    const { bytes } = this;
    const { comment, multiLine } = this.dialect;
    this.finishRecord();
    while (this.at < bytes.length) {
      let at = this.at;
      if (comment !== NO_BYTE && bytes[at] === comment) while (!this.endsLine(at)) at++;
      else if (!multiLine) while (bytes[at] <= SPACE && !this.endsLine(at)) at++;
      if (!this.endsLine(at)) {
        this.recordStart = this.at;
        this.hasField = true;
        return true;
      }
      this.at = this.afterLine(at);
    }
    return false;
  }

  finishRecord(): void {
    while (this.hasField) this.nextField();
  }

  /** Whether the record is exactly these bytes. */
  recordIs(line: Uint8Array): boolean {
    return this.holds(line, this.recordStart) && this.endsLine(this.recordStart + line.length);
  }

  nextField(): void {
    const { bytes } = this;
    let at = this.at;
    if (this.trims && this.dialect.trimsStart) while (bytes[at] <= SPACE && !this.endsField(at)) at++;
    this.source = bytes;
    this.quoted = at < bytes.length && bytes[at] === this.quote;
    if (this.quoted) at = this.readQuoted(at + 1);
    else {
      this.start = at;
      at = this.fieldEnd(at);
      this.end = this.trims ? this.trimmedEnd(this.start, at) : at;
    }
    this.leaveField(at);
  }

  /** Moves past the separator or the line's end at which a field stopped. */
  private leaveField(at: number): void {
    if (this.separates(at)) this.at = at + this.separator.length;
    else {
      this.hasField = false;
      this.recordEnd = at;
      this.at = this.afterLine(at);
    }
  }

  /** The field as text; an empty one reads as the dialect's null value, or if quoted its empty value. */
  text(): string {
    if (this.start < this.end) return decode(this.source, "utf8", this.start, this.end);
    return this.quoted ? this.dialect.emptyValue : this.dialect.nullValue;
  }

  private holds(part: Uint8Array, at: number): boolean {
    for (let i = 0; i < part.length; i++) if (this.bytes[at + i] !== part[i]) return false;
    return true;
  }

  private separates(at: number): boolean {
    const { bytes, separator } = this;
    return at < bytes.length && bytes[at] === separator[0] && (separator.length === 1 || this.holds(separator, at));
  }

  private endsLine(at: number): boolean {
    if (at >= this.bytes.length) return true;
    if (this.lineSeparator) return this.holds(this.lineSeparator, at);
    return this.bytes[at] === LINE_FEED || this.bytes[at] === CARRIAGE_RETURN;
  }

  private endsField(at: number): boolean {
    return this.separates(at) || this.endsLine(at);
  }

  /** The LF of a CRLF is left, to be skipped as a blank line. */
  private afterLine(at: number): number {
    return at + (this.lineSeparator?.length ?? 1);
  }

  private fieldEnd(from: number): number {
    const { bytes, stops } = this;
    const { length } = bytes;
    for (let at = from; at < length; at++) if (stops[bytes[at]] === 1 && this.endsField(at)) return at;
    return length;
  }

  private trimmedEnd(start: number, end: number): number {
    let at = end;
    if (this.dialect.trimsEnd) while (at > start && this.bytes[at - 1] <= SPACE) at--;
    return at;
  }

  /** Reads from after an opening quote, and gives the position of the field's end. */
  private readQuoted(from: number): number {
    const { bytes, quote, escape: escapeByte, stops } = this;
    const { length } = bytes;
    let at = from;
    for (; at < length; at++) {
      const byte = bytes[at];
      if (byte === quote || byte === escapeByte || (stops[byte] === 1 && this.endsLine(at))) break;
    }
    if (at === length || bytes[at] !== quote || !this.endsField(at + 1) || this.dialect.escapeOfEscape === quote)
      return this.copyQuoted(from);
    this.start = from;
    this.end = at;
    return at + 1;
  }

  private append(byte: number): void {
    if (this.copied === this.copy.length) this.copy = grownBytes(this.copy, this.copied * 2);
    this.copy[this.copied++] = byte;
  }

  /** A quoted field with escapes, line breaks or stray quotes. */
  private copyQuoted(from: number): number {
    const { bytes, quote, escape: escapeByte } = this;
    const { multiLine, escapeOfEscape, seeksClosingQuote } = this.dialect;
    this.copied = 0;
    this.append(quote);
    this.start = 1;
    let at = from;
    while (multiLine ? at < bytes.length : !this.endsLine(at)) {
      const byte = bytes[at++];
      const next = bytes[at];
      if ((byte === escapeByte && next === quote) || (byte === escapeOfEscape && next === escapeByte))
        this.append(bytes[at++]);
      else if (byte === CARRIAGE_RETURN && next === LINE_FEED) continue;
      else if (byte !== quote || next === quote) this.append(byte);
      else {
        let after = at;
        while (bytes[after] <= SPACE && !this.endsField(after)) after++;
        if (this.endsField(after)) {
          at = after;
          break;
        }
        this.append(byte);
        if (seeksClosingQuote) continue;
        // A stray quote: the field was not quoted after all, so it keeps its first quote and ends at a separator.
        this.start = 0;
        const end = this.fieldEnd(at);
        for (const last = this.trimmedEnd(at, end); at < last; at++) this.append(bytes[at]);
        at = end;
        break;
      }
    }
    this.source = this.copy;
    this.end = this.copied;
    return at;
  }
}
