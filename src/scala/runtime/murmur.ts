/** The steps of MurmurHash3, from which Scala hashes products and collections, and Spark hashes rows. */

export function mixLast(hash: number, data: number): number {
  const scrambled = Math.imul(data, 0xcc9e2d51);
  return hash ^ Math.imul((scrambled << 15) | (scrambled >>> 17), 0x1b873593);
}

export function mix(hash: number, data: number): number {
  const mixed = mixLast(hash, data);
  return (Math.imul((mixed << 13) | (mixed >>> 19), 5) + 0xe6546b64) | 0;
}

export function finalizeHash(hash: number, length: number): number {
  let mixed = hash ^ length;
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}
