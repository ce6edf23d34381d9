/** Prints a typed tree as an outline: one node a line, with its symbol and its type, above its children. */

import type { MemberSymbol, TermSymbol, TypeSymbol } from "../../src/compiler/model/symbols.ts";
import { declarationText, typeText } from "../../src/compiler/model/type-text.ts";
import type { TypedStatement } from "../../src/compiler/model/typed-tree.ts";
import type { Type } from "../../src/compiler/model/types.ts";

type AnySymbol = TermSymbol | TypeSymbol;

const isSymbol = (value: unknown): value is AnySymbol => value instanceof Object && "declaration" in value;

/** The text of a field that belongs on its node's own line. Any other field holds children. */
function inlineText(field: string, value: unknown): string | undefined {
  if (field === "typeArgs")
    return (value as Type[]).length > 0 ? `[${(value as Type[]).map(typeText).join(", ")}]` : "";
  if (field === "tested") return `[${typeText(value as Type)}]`;
  if (field === "constant") {
    const { type, value: constant = type } = value as { type: string; value?: unknown };
    return type === "String" ? JSON.stringify(constant) : String(constant);
  }
  if (isSymbol(value)) return value.fullName;
  if (field === "kind" || field === "operator") return String(value);
  return value instanceof Object ? undefined : `${field}=${JSON.stringify(value)}`;
}

function outline(label: string, value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => outline(label, item));
  if (value instanceof Map) return [...value].flatMap(([symbol, item]) => outline(`${label}${symbol.name} = `, item));
  if (isSymbol(value))
    return [label + (value.kind === "value" ? `${value.name}: ${typeText(value.type())}` : value.fullName)];
  const { type, at: _offset, ...node } = value as Record<string, unknown>;
  const words: string[] = [];
  const children: string[] = [];
  for (const [field, content] of Object.entries(node)) {
    if (content === undefined) continue;
    const isDefined = field === "symbol" && (node.kind === "valueDefinition" || node.kind === "methodDefinition");
    const text = isDefined ? declarationText(content as MemberSymbol) : inlineText(field, content);
    if (text === undefined) children.push(...outline(`${field}: `, content));
    else if (text) words[field === "kind" ? "unshift" : "push"](text);
  }
  // A product's field has a tree for its `type`, and no kind.
  if (type && node.kind) words.push(`: ${typeText(type as Type)}`);
  else if (type) children.push(...outline("type: ", type));
  return [(label + words.join(" ")).trimEnd(), ...children.map((line) => `  ${line}`)];
}

export const typedTreeText = (statements: readonly TypedStatement[]): string => outline("", statements).join("\n");
