/** Writes numbers, arrays and text one after another as bytes, and reads them back in the same order. */
import { allocateBytes, decode, encode, unsignedBytes, utf8Length } from "../../../platform/bytes.ts";

type NumberArray = Uint8Array | Int8Array | Int32Array | Float64Array | BigInt64Array;

interface NumberArrayType<T> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, offset: number, length: number): T;
}

/** Every item starts at a multiple of this, so that arrays are read in place. */
const WORD = 8;
const padded = (bytes: number): number => Math.ceil(bytes / WORD) * WORD;

export class BlockWriter {
  private readonly items: (number | Uint8Array)[] = [];
  length = 0;

  number(value: number): void {
    this.items.push(value);
    this.length += WORD;
  }

  /** The array must not change before `finish`. */
  array(values: NumberArray | null): void {
    this.number(values ? values.length : -1);
    if (!values) return;
    this.items.push(unsignedBytes(values));
    this.length += padded(values.byteLength);
  }

  texts(texts: readonly string[]): void {
    const lengths = new Int32Array(texts.length);
    for (let i = 0; i < texts.length; i++) lengths[i] = texts[i].length;
    const joined = texts.join("");
    const isAscii = utf8Length(joined) === joined.length;
    this.number(isAscii ? 1 : 2);
    this.array(lengths);
    this.array(encode(joined, isAscii ? "latin1" : "utf16le"));
  }

  finish(): Uint8Array {
    const bytes = allocateBytes(this.length);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = 0;
    for (const item of this.items) {
      if (typeof item === "number") view.setFloat64(at, item, true);
      else bytes.set(item, at);
      at += typeof item === "number" ? WORD : padded(item.length);
    }
    return bytes;
  }
}

export class BlockReader {
  private readonly view: DataView;
  private at = 0;

  /** The bytes must start at a multiple of 8 in their buffer. */
  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get isAtEnd(): boolean {
    return this.at >= this.bytes.length;
  }

  number(): number {
    this.at += WORD;
    return this.view.getFloat64(this.at - WORD, true);
  }

  optionalArray<T>(Type: NumberArrayType<T>): T | null {
    const length = this.number();
    if (length < 0) return null;
    const values = new Type(this.bytes.buffer as ArrayBuffer, this.bytes.byteOffset + this.at, length);
    this.at += padded(length * Type.BYTES_PER_ELEMENT);
    return values;
  }

  array<T>(Type: NumberArrayType<T>): T {
    return this.optionalArray(Type) as T;
  }

  /** Passes over the texts, and makes them when asked. Each is made alone: a slice of one string would keep it all. */
  texts(): () => string[] {
    const unit = this.number();
    const lengths = this.array(Int32Array);
    const bytes = this.array(Uint8Array);
    const encoding = unit === 1 ? "latin1" : "utf16le";
    return () => {
      const texts = new Array<string>(lengths.length);
      for (let i = 0, at = 0; i < lengths.length; at += lengths[i++] * unit)
        texts[i] = decode(bytes, encoding, at, at + lengths[i] * unit);
      return texts;
    };
  }
}
