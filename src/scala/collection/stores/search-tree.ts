/** The persistent store of sorted maps and sets: a binary tree balanced by the sizes of its subtrees. */
import type { Ordering } from "../../core/ordering.ts";
import { ABSENT, type Absent, type Store } from "./store.ts";

interface Entry<K, V> {
  readonly key: K;
  readonly value: V;
}

interface Node<K, V> extends Entry<K, V> {
  readonly left: Tree<K, V>;
  readonly right: Tree<K, V>;
  readonly size: number;
}

type Tree<K, V> = Node<K, V> | undefined;

const weight = (tree: Tree<unknown, unknown>): number => (tree?.size ?? 0) + 1;

function node<K, V>(left: Tree<K, V>, { key, value }: Entry<K, V>, right: Tree<K, V>): Node<K, V> {
  return { key, value, left, right, size: weight(left) + weight(right) - 1 };
}

function balanced<K, V>(left: Tree<K, V>, entry: Entry<K, V>, right: Tree<K, V>): Node<K, V> {
  if (right && weight(right) > 3 * weight(left)) {
    const inner = right.left;
    if (!inner || weight(inner) < 2 * weight(right.right)) return node(node(left, entry, inner), right, right.right);
    return node(node(left, entry, inner.left), inner, node(inner.right, right, right.right));
  }
  if (left && weight(left) > 3 * weight(right)) {
    const inner = left.right;
    if (!inner || weight(inner) < 2 * weight(left.left)) return node(left.left, left, node(inner, entry, right));
    return node(node(left.left, left, inner.left), inner, node(inner.right, entry, right));
  }
  return node(left, entry, right);
}

/** Like `balanced`, for sides of any sizes. */
function joined<K, V>(left: Tree<K, V>, entry: Entry<K, V>, right: Tree<K, V>): Node<K, V> {
  if (right && weight(right) > 3 * weight(left)) return balanced(joined(left, entry, right.left), right, right.right);
  if (left && weight(left) > 3 * weight(right)) return balanced(left.left, left, joined(left.right, entry, right));
  return node(left, entry, right);
}

export class SearchTree<K, V> implements Store<K, V> {
  constructor(
    readonly ordering: Ordering<K>,
    private readonly root?: Node<K, V>,
  ) {}

  get size(): number {
    return weight(this.root) - 1;
  }

  get(key: K): V | Absent {
    for (let tree = this.root; tree; ) {
      const order = this.ordering.compare(key, tree.key);
      if (order === 0) return tree.value;
      tree = order < 0 ? tree.left : tree.right;
    }
    return ABSENT;
  }

  with(key: K, value: V): Store<K, V> {
    return new SearchTree(this.ordering, this.insert(this.root, { key, value }));
  }
  without(key: K): Store<K, V> {
    return new SearchTree(this.ordering, this.remove(this.root, key));
  }
  cleared(): Store<K, V> {
    return new SearchTree(this.ordering);
  }

  some(stop: (key: K, value: V) => boolean): boolean {
    const within = (tree: Tree<K, V>): boolean =>
      tree !== undefined && (within(tree.left) || stop(tree.key, tree.value) || within(tree.right));
    return within(this.root);
  }

  /** The entry of this rank, which must exist. */
  at(index: number): Entry<K, V> {
    let tree = this.root as Node<K, V>;
    for (let rank = index + 1; rank !== weight(tree.left); ) {
      const isLeft = rank < weight(tree.left);
      if (!isLeft) rank -= weight(tree.left);
      tree = (isLeft ? tree.left : tree.right) as Node<K, V>;
    }
    return tree;
  }

  from(low: K): SearchTree<K, V> {
    const cut = (tree: Tree<K, V>): Tree<K, V> =>
      tree && (this.ordering.compare(tree.key, low) < 0 ? cut(tree.right) : joined(cut(tree.left), tree, tree.right));
    return new SearchTree(this.ordering, cut(this.root));
  }

  below(high: K, inclusive: boolean): SearchTree<K, V> {
    const keeps = (key: K): boolean => this.ordering.compare(key, high) < (inclusive ? 1 : 0);
    const cut = (tree: Tree<K, V>): Tree<K, V> =>
      tree && (keeps(tree.key) ? joined(tree.left, tree, cut(tree.right)) : cut(tree.left));
    return new SearchTree(this.ordering, cut(this.root));
  }

  before(key: K, inclusive: boolean): Entry<K, V> | undefined {
    const rank = this.below(key, inclusive).size;
    return rank > 0 ? this.at(rank - 1) : undefined;
  }

  after(key: K, inclusive: boolean): Entry<K, V> | undefined {
    const rank = this.below(key, !inclusive).size;
    return rank < this.size ? this.at(rank) : undefined;
  }

  private insert(tree: Tree<K, V>, entry: Entry<K, V>): Node<K, V> {
    const order = tree ? this.ordering.compare(entry.key, tree.key) : 0;
    if (!tree || order === 0) return node(tree?.left, entry, tree?.right);
    return order < 0
      ? balanced(this.insert(tree.left, entry), tree, tree.right)
      : balanced(tree.left, tree, this.insert(tree.right, entry));
  }

  private remove(tree: Tree<K, V>, key: K): Tree<K, V> {
    if (!tree) return undefined;
    const order = this.ordering.compare(key, tree.key);
    if (order < 0) return balanced(this.remove(tree.left, key), tree, tree.right);
    if (order > 0) return balanced(tree.left, tree, this.remove(tree.right, key));
    if (!tree.right) return tree.left;
    let successor = tree.right;
    while (successor.left) successor = successor.left;
    return balanced(tree.left, successor, this.remove(tree.right, successor.key));
  }
}
