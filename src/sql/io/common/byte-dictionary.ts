/** Numbers the distinct runs of bytes that it is shown, so that a repeated text is decoded once. */
import { allocateBytes, decode, grownBytes } from "../../../platform/bytes.ts";

function grown(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}

export class ByteDictionary {
  private size = 0;
  /** Open addressing: a code plus one, or 0 where free. */
  private slots = new Int32Array(64);
  private hashes: Int32Array = new Int32Array(32);
  private offsets: Int32Array = new Int32Array(33);
  private pool = allocateBytes(256);

  codeOf(bytes: Uint8Array, start: number, end: number): number {
    let steps = 0;
    for (let at = start; at < end; at++) steps = (Math.imul(steps, 31) + bytes[at]) | 0;
    const { slots, offsets, pool } = this;
    const length = end - start;
    const mixed = Math.imul(steps, 0x9e3779b1);
    const hash = mixed ^ (mixed >>> 15);
    const mask = slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const code = slots[slot] - 1;
      if (code < 0) return this.add(bytes, start, end, hash, slot);
      const offset = offsets[code];
      if (this.hashes[code] !== hash || offsets[code + 1] - offset !== length) continue;
      let same = 0;
      while (same < length && pool[offset + same] === bytes[start + same]) same++;
      if (same === length) return code;
    }
  }

  /** The entries as text, by code. */
  texts(): string[] {
    const { pool, offsets } = this;
    return Array.from({ length: this.size }, (_, code) => decode(pool, "utf8", offsets[code], offsets[code + 1]));
  }

  private add(bytes: Uint8Array, start: number, end: number, hash: number, slot: number): number {
    const code = this.size++;
    let offset = this.offsets[code];
    if (offset + end - start > this.pool.length) this.pool = grownBytes(this.pool, 2 * (offset + end - start));
    for (let at = start; at < end; at++) this.pool[offset++] = bytes[at];
    this.offsets[code + 1] = offset;
    this.hashes[code] = hash;
    this.slots[slot] = code + 1;
    if (this.size === this.hashes.length) this.grow();
    return code;
  }

  private grow(): void {
    this.hashes = grown(this.hashes, 2 * this.size);
    this.offsets = grown(this.offsets, 2 * this.size + 1);
    this.slots = new Int32Array(4 * this.size);
    const mask = this.slots.length - 1;
    for (let code = 0; code < this.size; code++) {
      let slot = this.hashes[code] & mask;
      while (this.slots[slot] !== 0) slot = (slot + 1) & mask;
      this.slots[slot] = code + 1;
    }
  }
}
