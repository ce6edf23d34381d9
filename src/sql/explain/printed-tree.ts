/** A plan of any stage as it is printed: a tree of lines. */

import { argumentsText, type NodeArgument } from "../plan/printing/lists.ts";

export interface PrintedNode {
  readonly name: string;
  /** What follows the name on its line, with any space between them. */
  readonly rest: string;
  /** What `explain(true)` shows in its place. */
  readonly verboseRest?: string;
  readonly children: readonly PrintedNode[];
  /** Plans that belong to the node but are not its inputs: its subqueries, or the plan that fills its cache. */
  readonly inner?: readonly PrintedNode[];
  /** Set on an adaptive plan that has run, whose two children are the final plan and the initial one. */
  readonly isFinal?: boolean;
  /** Nodes with one number are what Spark compiles into one loop. */
  readonly codegenStage?: number;
  readonly formatted?: FormattedParts;
}

/** What only the mode "formatted" shows of a physical node. */
export interface FormattedParts {
  /** In the tree, and above the details, if that is not the name. */
  readonly label?: string;
  readonly heading?: string;
  /** After the node's number in the tree. */
  readonly suffix?: string;
  readonly details: readonly string[];
  /** Nodes of one identity have one number. */
  readonly identity?: object;
  /** The identity of the exchange whose rows it reads again. */
  readonly reuses?: object;
}

export function printedNode(
  name: string,
  args: readonly NodeArgument[],
  children: readonly PrintedNode[] = [],
  inner?: readonly PrintedNode[],
): PrintedNode {
  const text = argumentsText(args);
  return { name, rest: text && ` ${text}`, children, inner };
}

export type LineOf = (node: PrintedNode) => string;

const marked = ({ codegenStage, name }: PrintedNode): string => (codegenStage ? `*(${codegenStage}) ${name}` : name);

export const simpleLine: LineOf = (node) => marked(node) + node.rest;
export const verboseLine: LineOf = (node) => marked(node) + (node.verboseRest ?? node.rest);

/** `innerOf` may hide some of a node's inner plans. Every line ends with a newline. */
export function treeText(root: PrintedNode, lineOf: LineOf, innerOf = (node: PrintedNode) => node.inner ?? []): string {
  const lines: string[] = [];
  const branches = (nodes: readonly PrintedNode[], margin: string): void => {
    for (const [i, node] of nodes.entries())
      if (i === nodes.length - 1) write(node, `${margin}+- `, `${margin}   `);
      else write(node, `${margin}:- `, `${margin}:  `);
  };
  const write = (node: PrintedNode, lead: string, margin: string): void => {
    lines.push(`${lead}${lineOf(node)}\n`);
    branches(innerOf(node), margin + (node.children.length > 0 ? ":  " : "   "));
    if (!node.isFinal) branches(node.children, margin);
    else
      for (const [i, child] of node.children.entries()) {
        const indent = " ".repeat(margin.length);
        lines.push(`${indent}+- == ${i === 0 ? "Final" : "Initial"} Plan ==\n`);
        write(child, `${indent}   `, `${indent}   `);
      }
  };
  write(root, "", "");
  return lines.join("");
}
