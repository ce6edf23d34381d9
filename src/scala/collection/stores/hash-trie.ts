/** The persistent stores of immutable maps and sets: a short list in order of arrival, then a trie in hash order. */
import { equals, hash } from "../../runtime/equality.ts";
import { ABSENT, type Absent, copyInto, type Store } from "./store.ts";

export class ListStore<K, V> implements Store<K, V> {
  /** Beyond `limit` keys it turns into a trie. */
  constructor(
    private readonly limit = 4,
    private readonly keys: readonly K[] = [],
    private readonly values: readonly V[] = [],
  ) {}

  get size(): number {
    return this.keys.length;
  }
  private indexOf(key: K): number {
    return this.keys.findIndex((own) => equals(own, key));
  }

  get(key: K): V | Absent {
    const index = this.indexOf(key);
    return index < 0 ? ABSENT : this.values[index];
  }

  with(key: K, value: V): Store<K, V> {
    const index = this.indexOf(key);
    if (index >= 0) return new ListStore(this.limit, this.keys, this.values.with(index, value));
    if (this.size === this.limit) return copyInto(new HashTrie<K, V>(), this).with(key, value);
    return new ListStore(this.limit, [...this.keys, key], [...this.values, value]);
  }

  without(key: K): Store<K, V> {
    const index = this.indexOf(key);
    return index < 0 ? this : new ListStore(this.limit, this.keys.toSpliced(index, 1), this.values.toSpliced(index, 1));
  }

  some(stop: (key: K, value: V) => boolean): boolean {
    return this.keys.some((key, i) => stop(key, this.values[i]));
  }
  cleared(): Store<K, V> {
    return new ListStore(this.limit);
  }
}

/** An entry, and the earlier ones of the same hash. */
class Leaf<K, V> {
  constructor(
    readonly code: number,
    readonly key: K,
    readonly value: V,
    readonly earlier?: Leaf<K, V>,
  ) {}
}

/** Has a child for each set bit; five bits of the hash, from the lowest, choose the bit. */
class Branch<K, V> {
  constructor(
    public bitmap: number,
    readonly children: Node<K, V>[],
  ) {}
}

type Node<K, V> = Leaf<K, V> | Branch<K, V>;

function spreadHash(key: unknown): number {
  const code = hash(key);
  let mixed = (code + ~(code << 9)) | 0;
  mixed ^= mixed >>> 14;
  mixed = (mixed + (mixed << 4)) | 0;
  return mixed ^ (mixed >>> 10);
}

const bitAt = (code: number, shift: number): number => 1 << ((code >>> shift) & 31);

export function bitCount(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function lookUp<K, V>(root: Node<K, V>, key: K, code: number): V | Absent {
  let node = root;
  for (let shift = 0; node instanceof Branch; shift += 5) {
    const bit = bitAt(code, shift);
    if ((node.bitmap & bit) === 0) return ABSENT;
    node = node.children[bitCount(node.bitmap & (bit - 1))];
  }
  for (let leaf: Leaf<K, V> | undefined = node; leaf?.code === code; leaf = leaf.earlier)
    if (equals(leaf.key, key)) return leaf.value;
  return ABSENT;
}

function leafWithout<K, V>(leaf: Leaf<K, V> | undefined, key: K): Leaf<K, V> | undefined {
  if (!leaf || equals(leaf.key, key)) return leaf?.earlier;
  return new Leaf(leaf.code, leaf.key, leaf.value, leafWithout(leaf.earlier, key));
}

function insert<K, V>(node: Node<K, V>, leaf: Leaf<K, V>, shift: number): Node<K, V> {
  if (node instanceof Leaf) {
    if (node.code === leaf.code) return new Leaf(leaf.code, leaf.key, leaf.value, leafWithout(node, leaf.key));
    return insert(new Branch(bitAt(node.code, shift), [node]), leaf, shift);
  }
  const bit = bitAt(leaf.code, shift);
  const index = bitCount(node.bitmap & (bit - 1));
  if ((node.bitmap & bit) === 0) return new Branch(node.bitmap | bit, node.children.toSpliced(index, 0, leaf));
  const children = node.children.slice();
  children[index] = insert(children[index], leaf, shift + 5);
  return new Branch(node.bitmap, children);
}

function insertInPlace<K, V>(branch: Branch<K, V>, leaf: Leaf<K, V>, shift: number): void {
  const { bitmap, children } = branch;
  const bit = bitAt(leaf.code, shift);
  const index = bitCount(bitmap & (bit - 1));
  if ((bitmap & bit) === 0) {
    branch.bitmap |= bit;
    for (let i = children.push(leaf) - 1; i > index; i--) children[i] = children[i - 1];
    children[index] = leaf;
    return;
  }
  const child = children[index];
  if (child instanceof Branch) insertInPlace(child, leaf, shift + 5);
  else children[index] = insert(child, leaf, shift + 5);
}

/** The key is known to be there. */
function remove<K, V>(node: Node<K, V>, key: K, code: number, shift: number): Node<K, V> | undefined {
  if (node instanceof Leaf) return leafWithout(node, key);
  const bit = bitAt(code, shift);
  const index = bitCount(node.bitmap & (bit - 1));
  const child = remove(node.children[index], key, code, shift + 5);
  if (child) return new Branch(node.bitmap, node.children.with(index, child));
  return node.bitmap === bit ? undefined : new Branch(node.bitmap ^ bit, node.children.toSpliced(index, 1));
}

function someIn<K, V>(node: Node<K, V>, stop: (key: K, value: V) => boolean): boolean {
  if (node instanceof Branch) return node.children.some((child) => someIn(child, stop));
  return (node.earlier !== undefined && someIn(node.earlier, stop)) || stop(node.key, node.value);
}

export class HashTrie<K, V> implements Store<K, V> {
  constructor(
    private readonly root: Node<K, V> = new Branch(0, []),
    public size = 0,
  ) {}

  get(key: K): V | Absent {
    return lookUp(this.root, key, spreadHash(key));
  }

  with(key: K, value: V): Store<K, V> {
    const code = spreadHash(key);
    const added = lookUp(this.root, key, code) === ABSENT ? 1 : 0;
    return new HashTrie(insert(this.root, new Leaf(code, key, value), 0), this.size + added);
  }

  /** `with` for a trie that nothing else has seen, which need not copy the path to the key. */
  withInPlace(key: K, value: V): this {
    const code = spreadHash(key);
    if (lookUp(this.root, key, code) === ABSENT) this.size++;
    insertInPlace(this.root as Branch<K, V>, new Leaf(code, key, value), 0);
    return this;
  }

  without(key: K): Store<K, V> {
    return this.get(key) === ABSENT ? this : new HashTrie(remove(this.root, key, spreadHash(key), 0), this.size - 1);
  }

  some(stop: (key: K, value: V) => boolean): boolean {
    return someIn(this.root, stop);
  }
  cleared(): Store<K, V> {
    return new HashTrie();
  }
}

/** Adds to a store that is being built up from a new ListStore. */
export const addWhileBuilding = <K, V>(store: Store<K, V>, key: K, value: V): Store<K, V> =>
  store instanceof HashTrie ? store.withInPlace(key, value) : store.with(key, value);
