/** The mode "formatted": a tree of numbered names, then the details of each number, and then the same for each subquery. */

import { type LineOf, type PrintedNode, simpleLine, treeText } from "./printed-tree.ts";

/** The name of the node that stands between an operator and a subquery of its expressions. */
export const SUBQUERY = "Subquery";

const cachesOf = (node: PrintedNode): PrintedNode[] => node.inner?.filter(({ name }) => name !== SUBQUERY) ?? [];

const identityOf = (node: PrintedNode): object => node.formatted?.identity ?? node;

/** In the order of their numbers: a node after its inputs, and before the cached plan that it reads. */
const inOrder = (node: PrintedNode): PrintedNode[] => [
  ...node.children.flatMap(inOrder),
  node,
  ...cachesOf(node).flatMap(inOrder),
];

function subqueriesOf(node: PrintedNode): (readonly [host: PrintedNode, subquery: PrintedNode])[] {
  const own = node.inner?.filter(({ name }) => name === SUBQUERY) ?? [];
  const inputs = node.isFinal ? node.children.slice(0, 1) : node.children;
  return [
    ...own.flatMap((subquery) => [[node, subquery] as const, ...subqueriesOf(subquery)]),
    ...inputs.flatMap(subqueriesOf),
  ];
}

export function formattedText(root: PrintedNode): string {
  const subqueries = subqueriesOf(root);
  const numbers = new Map<object, number>();
  const numberNodes = (plan: PrintedNode): PrintedNode[] =>
    inOrder(plan).filter((node) => !numbers.has(identityOf(node)) && numbers.set(identityOf(node), numbers.size + 1));
  const lineOf: LineOf = (node) =>
    `${node.codegenStage ? "* " : ""}${node.formatted?.label ?? node.name} (${numbers.get(identityOf(node))})${node.formatted?.suffix ?? ""}`;
  const detailsOf = (node: PrintedNode): string => {
    const { heading = node.name, details = [], reuses } = node.formatted ?? {};
    const note = reuses
      ? ` [Reuses operator id: ${numbers.get(reuses)}]`
      : node.codegenStage
        ? ` [codegen id : ${node.codegenStage}]`
        : "";
    return ["", `(${numbers.get(identityOf(node))}) ${heading}${note}`, ...details, ""].join("\n");
  };
  const planText = (plan: PrintedNode): string => {
    const fresh = numberNodes(plan);
    return `${treeText(plan, lineOf, cachesOf)}\n${fresh.map(detailsOf).join("")}`;
  };
  const main = planText(root);
  const others = subqueries.map(([host, subquery], i) => {
    const title = `Subquery:${i + 1} Hosting operator id = ${numbers.get(identityOf(host))} Hosting Expression = ${simpleLine(subquery)}`;
    return `${title}\n${planText(subquery.children[0])}\n`;
  });
  return others.length > 0 ? `${main}\n===== Subqueries =====\n\n${others.join("")}` : main;
}
