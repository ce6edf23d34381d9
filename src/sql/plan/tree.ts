/**
 * Walks and rewrites any tree of plan nodes: written, logical or physical. A node holds its inputs as `child`, as `left`
 * and `right`, or as `children`. A rewrite that changes nothing gives back the very same object.
 */

export interface PlanNode {
  readonly kind: string;
}

interface Inputs<Node> {
  readonly child?: Node;
  readonly left?: Node;
  readonly right?: Node;
  readonly children?: readonly Node[];
}

const NONE: readonly never[] = [];

export function childrenOf<Node extends PlanNode>(node: Node): readonly Node[] {
  const { child, left, right, children } = node as Inputs<Node>;
  return child ? [child] : left && right ? [left, right] : (children ?? NONE);
}

/** The list itself, if no item changes. */
export function mapSame<Item>(items: readonly Item[], change: (item: Item, index: number) => Item): readonly Item[] {
  let changed: Item[] | undefined;
  for (let i = 0; i < items.length; i++) {
    const item = change(items[i], i);
    if (item === items[i]) continue;
    changed ??= [...items];
    changed[i] = item;
  }
  return changed ?? items;
}

export function mapChildren<Node extends PlanNode>(node: Node, change: (child: Node, index: number) => Node): Node {
  const { child, left, right, children } = node as Inputs<Node>;
  if (child) {
    const changed = change(child, 0);
    return changed === child ? node : { ...node, child: changed };
  }
  if (left && right) {
    const [first, second] = [change(left, 0), change(right, 1)];
    return first === left && second === right ? node : { ...node, left: first, right: second };
  }
  const changed = children && mapSame(children, change);
  return changed === children ? node : { ...node, children: changed };
}

/** Gives the node that takes this one's place, or nothing to leave it. */
export type Rewrite<Node> = (node: Node) => Node | undefined;

/** Rewrites the children, then the node. */
export function rewriteUp<Node extends PlanNode>(root: Node, rewrite: Rewrite<Node>): Node {
  const visit = (node: Node): Node => {
    const below = mapChildren(node, visit);
    return rewrite(below) ?? below;
  };
  return visit(root);
}

/** Rewrites the node, then the children of what it became. */
export function rewriteDown<Node extends PlanNode>(root: Node, rewrite: Rewrite<Node>): Node {
  const visit = (node: Node): Node => mapChildren(rewrite(node) ?? node, visit);
  return visit(root);
}

/** Every node once, parents first. */
export function nodesOf<Node extends PlanNode>(root: Node): Set<Node> {
  const nodes = new Set([root]);
  for (const node of nodes) for (const child of childrenOf(node)) nodes.add(child);
  return nodes;
}

/** Computes a fact about each node only once. */
export function perNode<Node extends PlanNode, Fact>(derive: (node: Node) => Fact): (node: Node) => Fact {
  const facts = new WeakMap<Node, Fact>();
  return (node) => {
    if (!facts.has(node)) facts.set(node, derive(node));
    return facts.get(node) as Fact;
  };
}
