/** Whether two expressions, or two plans, compute the same. Names do not count, nor the order of an `=` or an `and`. */

import type { Cell } from "../columns/column.ts";
import type { Attribute } from "../expressions/attribute.ts";
import { isAtomic } from "../types/data-type.ts";
import type { FileTable } from "./logical.ts";
import type { Resolved } from "./resolved.ts";
import { argumentsOf } from "./rewriting.ts";
import { childrenOf, type PlanNode } from "./tree.ts";

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

function identityOf(thing: object): string {
  if (!identities.has(thing)) identities.set(thing, ++lastIdentity);
  return `@${identities.get(thing)}`;
}

const COMMUTATIVE = new Set(["=", "<=>", "and", "or", "+", "*", "&", "|", "^"]);
const MIRRORED = new Map([
  [">", "<"],
  [">=", "<="],
]);

function cellKey(cell: Cell): string {
  if (typeof cell === "string") return JSON.stringify(cell);
  if (cell === null || typeof cell !== "object") return Object.is(cell, -0) ? "-0" : String(cell);
  return `[${Object.values(cell).map(cellKey)}]`;
}

/** `label` stands for an id, which two plans do not share. */
function describe(value: Resolved, of: (part: Resolved) => string, label: (id: number) => unknown): string {
  switch (value.kind) {
    case "attribute":
    case "variable":
    case "outer":
      return `#${label(value.id)}`;
    case "literal":
      return `${value.dataType.simpleString()}:${cellKey(value.value)}`;
    case "alias":
      return of(value.child);
    case "cast":
      return `${value.dataType.catalogString()}(${of(value.child)})`;
    case "sortOrder":
      return `${of(value.child)} ${value.ascending} ${value.nullsFirst}`;
    case "lambda":
      return `${value.parameters.map(of)}->${of(value.child)}`;
    case "window":
      return `${value.frame.unit} ${value.frame.lower} ${value.frame.upper}(${argumentsOf(value).map(of)})`;
    case "subquery":
      return `subquery${value.id}(${argumentsOf(value).map(of)})`;
    case "aggregate":
    case "call": {
      const args = argumentsOf(value).map(of);
      const name = value.origin ? identityOf(value.definition) : value.name;
      if (value.kind === "aggregate") return `${name}(${value.distinct} ${value.args.length} ${args})`;
      if (MIRRORED.has(name)) return `${MIRRORED.get(name)}(${args.reverse()})`;
      // The names of a struct's fields are in its type alone.
      const fields = isAtomic(value.dataType) ? "" : value.dataType.catalogString();
      return `${name}${fields}${value.seed ?? ""}(${COMMUTATIVE.has(name) ? args.sort() : args})`;
    }
  }
}

const keys = new WeakMap<Resolved, string>();
const byId = (id: number): number => id;

/** The same text for expressions that compute the same from the same columns. */
export function expressionKey(value: Resolved): string {
  if (value.kind === "attribute") return `#${value.id}`;
  let key = keys.get(value);
  if (key === undefined) {
    key = describe(value, expressionKey, byId);
    keys.set(value, key);
  }
  return key;
}

export const sameExpression = (left: Resolved, right: Resolved): boolean =>
  left === right || expressionKey(left) === expressionKey(right);

/** The first of each set of values that compute the same. */
export function distinctExpressions<Value extends Resolved>(values: readonly Value[]): Value[] {
  const firsts = new Map<string, Value>();
  for (const value of values) if (!firsts.has(expressionKey(value))) firsts.set(expressionKey(value), value);
  return [...firsts.values()];
}

/** They hold a node's inputs, or say nothing of its rows. */
const IGNORED_FIELDS = new Set(["child", "left", "right", "children", "source", "reuse", "mergedKeys", "planId"]);

const isExpression = (part: object): part is Resolved => "kind" in part && "dataType" in part;

const filesKey = ({ format, files, options, source, folders }: FileTable): string =>
  JSON.stringify([format, files, [...options], source.schema.json(), folders.fields.map(String)]);

/** A node's own fields as text. An input column stands as its position, and any other id as its order of appearance. */
function nodeKey(node: PlanNode, input: readonly Attribute[]): string {
  const labels = new Map(input.map(({ id }, i) => [id, i]));
  let lastLabel = input.length;
  const label = (id: number): number | undefined => (labels.has(id) ? labels : labels.set(id, ++lastLabel)).get(id);
  const of = (value: Resolved): string => describe(value, of, label);
  const textOf = (part: unknown): string => {
    if (Array.isArray(part)) return `[${part.map(textOf)}]`;
    if (part === null || (typeof part !== "object" && typeof part !== "function")) return String(part);
    if (isExpression(part))
      return part.kind === "attribute" && !labels.has(part.id) ? `${of(part)}${part.name}` : of(part);
    if ("folders" in part) return filesKey(part as FileTable);
    if (Object.getPrototypeOf(part) !== Object.prototype) return identityOf(part);
    const fields = Object.entries(part).filter(([name, value]) => value !== undefined && !IGNORED_FIELDS.has(name));
    return `{${fields.sort(([a], [b]) => (a < b ? -1 : 1)).map(([name, value]) => `${name}=${textOf(value)}`)}}`;
  };
  return textOf(node);
}

const nodeKeys = new WeakMap<PlanNode, string>();
const heights = new WeakMap<PlanNode, number>();

function heightOf(node: PlanNode): number {
  if (!heights.has(node))
    heights.set(node, 1 + childrenOf(node).reduce((most, child) => Math.max(most, heightOf(child)), 0));
  return heights.get(node) as number;
}

/** Whether the plans give the same rows, column by column. `columnsOf` gives a node's output. */
export function samePlan<Node extends PlanNode>(
  left: Node,
  right: Node,
  columnsOf: (node: Node) => readonly Attribute[],
): boolean {
  if (left === right) return true;
  if (left.kind !== right.kind || heightOf(left) !== heightOf(right)) return false;
  const keyOf = (node: Node): string | undefined => {
    // A table's files are listed anew after a write.
    if (!nodeKeys.has(node) || node.kind === "files")
      nodeKeys.set(node, nodeKey(node, childrenOf(node).flatMap(columnsOf)));
    return nodeKeys.get(node);
  };
  const [lefts, rights] = [childrenOf(left), childrenOf(right)];
  return (
    lefts.length === rights.length &&
    keyOf(left) === keyOf(right) &&
    lefts.every((child, i) => samePlan(child, rights[i], columnsOf))
  );
}
