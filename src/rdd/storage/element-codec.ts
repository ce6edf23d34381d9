/**
 * Writes an RDD's elements as bytes, and reads copies back. Arrays and objects that equal their copies are written field by
 * field. Whatever is known by its identity, such as `None` or a function, stays in memory and is written as a number.
 */

import { concatBytes, unsignedBytes } from "../../platform/bytes.ts";
import { Tuple2 } from "../../scala/core/tuples.ts";
import { equals } from "../../scala/runtime/equality.ts";
import { BlockReader, BlockWriter } from "../../sql/execution/memory/block.ts";

const [NUMBER, TEXT, SMALL_LONG, LARGE_LONG, PAIR, ARRAY, PRIMITIVES, OBJECT, REPEATED, PINNED] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9,
];

type Fields = Record<string, unknown>;
type PrimitiveArrayType = new (buffer: ArrayBufferLike) => object;

interface Shape {
  readonly prototype: object;
  readonly names: readonly string[];
}

function equalsItsCopy(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  if (Object.keys(value).length === 0 || (value as { $className?: string }).$className?.endsWith("$")) return false;
  try {
    return equals(Object.assign(Object.create(prototype), value), value);
  } catch {
    // A copy lacks the class's private fields.
    return false;
  }
}

/** Reads only what it wrote itself. */
export class ElementCodec {
  private readonly pinned: unknown[] = [];
  private readonly places = new Map<unknown, number>();
  /** By prototype: the sets of fields seen so far, or null if its instances are not copied. */
  private readonly shapes = new Map<object, Shape[] | null>();

  encode(elements: readonly unknown[]): Uint8Array {
    const tags: number[] = [];
    const numbers: number[] = [];
    const texts: string[] = [];
    const primitives: Uint8Array[] = [];
    const written = new Map<object, number>();
    const put = (tag: number, number: number): void => {
      tags.push(tag);
      numbers.push(number);
    };
    const addObject = (value: object): void => {
      const earlier = written.get(value);
      if (earlier !== undefined) put(REPEATED, earlier);
      else if (ArrayBuffer.isView(value)) {
        put(PRIMITIVES, this.pin(value.constructor));
        numbers.push(value.byteLength);
        primitives.push(unsignedBytes(value));
      } else if (Array.isArray(value)) {
        written.set(value, written.size);
        put(ARRAY, value.length);
        for (const item of value) add(item);
      } else {
        const shape = this.shapeOf(value);
        put(shape ? OBJECT : PINNED, this.pin(shape ?? value));
        if (shape) written.set(value, written.size);
        for (const name of shape?.names ?? []) add((value as Fields)[name]);
      }
    };
    const add = (value: unknown): void => {
      if (typeof value === "number") put(NUMBER, value);
      else if (typeof value === "string") put(TEXT, texts.push(value) - 1);
      else if (typeof value === "bigint") {
        if (Number.isSafeInteger(Number(value))) put(SMALL_LONG, Number(value));
        else put(LARGE_LONG, texts.push(String(value)) - 1);
      } else if (typeof value !== "object" || value === null) put(PINNED, this.pin(value));
      else if (value.constructor === Tuple2) {
        tags.push(PAIR);
        add((value as Tuple2)._1);
        add((value as Tuple2)._2);
      } else addObject(value);
    };
    add(elements);
    const block = new BlockWriter();
    block.array(new Uint8Array(tags));
    block.array(new Float64Array(numbers));
    block.array(concatBytes(primitives));
    block.texts(texts);
    return block.finish();
  }

  decode(bytes: Uint8Array): unknown[] {
    const block = new BlockReader(bytes);
    const [tags, numbers, primitives] = [block.array(Uint8Array), block.array(Float64Array), block.array(Uint8Array)];
    const texts = block.texts()();
    const read: object[] = [];
    let [tagAt, numberAt, primitiveAt] = [0, 0, 0];
    const next = (): unknown => {
      const tag = tags[tagAt++];
      if (tag === PAIR) return new Tuple2(next(), next());
      const number = numbers[numberAt++];
      switch (tag) {
        case NUMBER:
          return number;
        case TEXT:
          return texts[number];
        case SMALL_LONG:
          return BigInt(number);
        case LARGE_LONG:
          return BigInt(texts[number]);
        case REPEATED:
          return read[number];
        case PINNED:
          return this.pinned[number];
        case PRIMITIVES: {
          const start = primitiveAt;
          primitiveAt += numbers[numberAt++];
          return new (this.pinned[number] as PrimitiveArrayType)(primitives.slice(start, primitiveAt).buffer);
        }
        case ARRAY: {
          const items: unknown[] = [];
          read.push(items);
          while (items.length < number) items.push(next());
          return items;
        }
        default: {
          const { prototype, names } = this.pinned[number] as Shape;
          const copy: Fields = Object.create(prototype);
          read.push(copy);
          for (const name of names) copy[name] = next();
          return copy;
        }
      }
    };
    return next() as unknown[];
  }

  private pin(value: unknown): number {
    if (!this.places.has(value)) this.places.set(value, this.pinned.push(value) - 1);
    return this.places.get(value) as number;
  }

  private shapeOf(value: object): Shape | undefined {
    const prototype = Object.getPrototypeOf(value);
    if (!this.shapes.has(prototype)) this.shapes.set(prototype, equalsItsCopy(value) ? [] : null);
    const shapes = this.shapes.get(prototype);
    if (!shapes || Object.hasOwn(value, "$className")) return undefined;
    const names = Object.keys(value);
    const known = shapes.find(
      (shape) => shape.names.length === names.length && shape.names.every((name, i) => name === names[i]),
    );
    return known ?? shapes[shapes.push({ prototype, names }) - 1];
  }
}
