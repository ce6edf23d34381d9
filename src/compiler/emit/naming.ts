/** Where a symbol lives in the emitted code, and under which name and types a member is reached. */
import { ANY } from "../model/builtins.ts";
import { overriddenBy, resultOf } from "../model/members.ts";
import type { ClassSymbol, MemberSymbol } from "../model/symbols.ts";
import type { Type } from "../model/types.ts";
import type { Output } from "./output.ts";

/** The number makes it unique, and harmless whatever the user called it. */
export const uniqueName = ({ name, id }: { name: string; id: number }): string =>
  `${name.replace(/^\d|\W/g, "_")}_${id}`;

export const thisName = (symbol: ClassSymbol): string => `$this${symbol.id}`;

export const property = (name: string): string =>
  /^[A-Za-z_$][\w$]*$/.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`;

export const exportName = (symbol: MemberSymbol | ClassSymbol): string => symbol.annotation("js") ?? symbol.name;

/** The exports that may implement a library object, the first found winning. */
export function objectExports(objectClass: ClassSymbol): string[] {
  const name = objectClass.annotation("js") ?? objectClass.companion?.annotation("js") ?? objectClass.name;
  return objectClass.annotation("js")
    ? [`${name}Companion`, name]
    : [...new Set([`${objectClass.name}Companion`, `${name}Companion`, name, objectClass.name])];
}

/** A local definition, or one at the top level of the session, which lives in its statement's object. */
export function variableOf(symbol: MemberSymbol | ClassSymbol, out: Output): string {
  const copy = out.unit.copiedVars.get(symbol);
  if (copy) return copy;
  if (symbol.statement === undefined) return uniqueName(symbol);
  return `${out.unit.constant(`$statements[${symbol.statement}]`)}.${uniqueName(symbol)}`;
}

/** An object, a lazy value and a by-name parameter are functions that give the value. */
export function isComputed(symbol: MemberSymbol): boolean {
  return symbol.kind === "object" || (symbol.kind === "value" && (symbol.is("lazy") || symbol.passing === "name"));
}

/** The declaration that fixes a member's JavaScript name and boxing: the first that it overrides. */
export function rootOf(member: MemberSymbol): MemberSymbol {
  if (member.library?.extension || (member.library && member.annotation("js") !== undefined)) return member;
  const inherited = overriddenBy(member).filter((other) => !other.library?.extension);
  return inherited.find((other) => other.annotation("js") !== undefined) ?? inherited.at(-1) ?? member;
}

export interface MemberAccess {
  readonly name: string;
  /** A method, rather than a property. */
  readonly isCalled: boolean;
  readonly paramTypes: readonly Type[];
  readonly result: Type;
}

export function accessOf(member: MemberSymbol): MemberAccess {
  const root = rootOf(member);
  const shape = member.library ? member : root;
  const rootTypes = root.kind === "method" ? root.params.map((param) => param.type()) : [];
  const own = member.kind === "method" ? member.params : [];
  return {
    name: root.library ? exportName(root) : uniqueName(root),
    isCalled: shape.kind === "method" || (!shape.library && isComputed(shape)),
    paramTypes: own.map((param, i) => rootTypes[i] ?? param.type()),
    result: root.kind === "value" && root.passing === "repeated" ? ANY : resultOf(root),
  };
}
