/** Where a map or a set keeps its keys. The store decides the order in which they are visited. */
export const ABSENT: unique symbol = Symbol("absent");
export type Absent = typeof ABSENT;

/** `with` and `without` give the store to use from then on: a new one if it is persistent, else itself, changed. */
export interface Store<K, V> {
  readonly size: number;
  get(key: K): V | Absent;
  with(key: K, value: V): Store<K, V>;
  without(key: K): Store<K, V>;
  /** Visits entries until `stop` is true of one, and tells whether it was. */
  some(stop: (key: K, value: V) => boolean): boolean;
  /** An empty store of the same kind. */
  cleared(): Store<K, V>;
}

export function copyInto<K, V>(target: Store<K, V>, source: Pick<Store<K, V>, "some">): Store<K, V> {
  let store = target;
  source.some((key, value) => {
    store = store.with(key, value);
    return false;
  });
  return store;
}

export function listEntries<K, V, E>(store: Store<K, V>, entry: (key: K, value: V) => E): E[] {
  const entries: E[] = [];
  store.some((key, value) => {
    entries.push(entry(key, value));
    return false;
  });
  return entries;
}

/** Where Scala's mutable tables of 2^bits slots put a hash. */
export function slotOf(hash: number, rotation: number, slots: number): number {
  if (slots === 1) return 0;
  const product = Math.imul(hash, 0x9e3775cd);
  const swapped = (product << 24) | ((product & 0xff00) << 8) | ((product >>> 8) & 0xff00) | (product >>> 24);
  const spread = Math.imul(swapped, 0x9e3775cd);
  return ((spread >>> rotation) | (spread << (32 - rotation))) >>> (Math.clz32(slots) + 1);
}
