/** The order in which Spark's own hash map visits its keys, on which some sums and ties depend. */
import { hashInt } from "./row-hash.ts";

/** The order of the map that was given these distinct keys in turn. Without `hashCode` they are Ints. */
export function openHashOrder<Key>(keys: Iterable<Key>, hashCode: (key: Key) => number = Number): Key[] {
  let table = new Array<Key | undefined>(64);
  const place = (key: Key): void => {
    const mask = table.length - 1;
    let at = hashInt(hashCode(key), 0) & mask;
    for (let step = 1; table[at] !== undefined; step++) at = (at + step) & mask;
    table[at] = key;
  };
  const held = (): Key[] => table.filter((key) => key !== undefined);
  let size = 0;
  for (const key of keys) {
    place(key);
    if (++size <= 0.7 * table.length) continue;
    const moved = held();
    table = new Array(2 * table.length);
    moved.forEach(place);
  }
  return held();
}
