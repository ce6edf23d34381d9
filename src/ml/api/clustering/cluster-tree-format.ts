/** The rows in which both APIs save the tree of a bisecting k-means. */
import { type Cluster, heightOf } from "../../algorithms/clustering/bisecting-k-means.ts";
import { squaredNorm } from "../../algorithms/data/rows.ts";
import { DenseVector } from "../linalg/vectors.ts";
import { type RowOf, requireIntact, stored } from "../util/column-formats.ts";

export const NODE = {
  index: stored.int,
  size: stored.long,
  center: stored.oldVector,
  norm: stored.double,
  cost: stored.double,
  height: stored.double,
  children: stored.ints,
};

/** Leaves count up from 0, and the other nodes down from -1. */
export function rowsOfTree(root: Cluster, cosine: boolean): { rows: RowOf<typeof NODE>[]; rootId: number } {
  const rows: RowOf<typeof NODE>[] = [];
  let [nextLeaf, nextInner] = [0, -1];
  const add = (node: Cluster): number => {
    const index = node.children.length === 0 ? nextLeaf++ : nextInner--;
    const children = Int32Array.from(node.children, add);
    const place = { center: new DenseVector(node.centre), norm: Math.sqrt(squaredNorm(node.centre)) };
    rows.push({ index, size: BigInt(node.size), ...place, cost: node.cost, height: heightOf(node, cosine), children });
    return index;
  };
  return { rootId: add(root), rows };
}

export function treeOfRows(rows: readonly RowOf<typeof NODE>[], rootId: number): Cluster {
  const unused = new Map(rows.map((row) => [row.index, row]));
  const take = (index: number): Cluster => {
    const row = unused.get(index);
    requireIntact(row, `its tree has no node ${index}`);
    unused.delete(index);
    const children = Array.from(row.children, take);
    return { size: Number(row.size), centre: row.center.toArray(), cost: row.cost, children };
  };
  return take(rootId);
}
