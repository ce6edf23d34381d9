/** `Encoders.kryo` and `javaSerialization`: a binary column whose cells hold any object, and refuse to give its bytes. */
import { notSupported } from "../../scala/runtime/exceptions.ts";
import type { RuntimeType } from "../../scala/runtime/runtime-type.ts";
import type { Cell } from "../columns/column.ts";
import { BinaryType } from "../types/data-type.ts";
import { nullSafe } from "../values/codecs.ts";
import { Encoder } from "./encoder.ts";

const held = new WeakMap<object, unknown>();

function refuse(): never {
  throw notSupported("Reading the bytes of a serialized object", "Map the objects to a case class or a tuple first.");
}

function cellOf(value: unknown): Cell {
  const cell = new Proxy(new Int8Array(), { get: refuse, ownKeys: refuse });
  held.set(cell, value);
  return cell;
}

const valueOf = (cell: Int8Array): unknown => (held.has(cell) ? held.get(cell) : refuse());

export const opaqueEncoder = (type: RuntimeType): Encoder => new Encoder(nullSafe(BinaryType, valueOf, cellOf), type);
