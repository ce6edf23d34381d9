/** The part of WebAssembly that the kernels in `assembly/` need, which Node's own types leave out. */
import { encode } from "../../platform/bytes.ts";

export interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports?: object) => { exports: unknown };
  Memory: new (limits: { initial: number }) => Memory;
};

export const PAGE_BYTES = 1 << 16;

export const newMemory = (bytes: number): Memory => new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });

const compiled = new Map<string, object>();

/** Of a module in base 64, from `scripts/simd.ts`. */
export function newInstance<Exports>(binary: string, imports?: object): Exports {
  const module = compiled.get(binary) ?? new WebAssembly.Module(encode(binary, "base64"));
  compiled.set(binary, module);
  return new WebAssembly.Instance(module, imports).exports as Exports;
}
