/** Emits the methods and accessors through which the members of a user's class are reached. */
import { ANY } from "../model/builtins.ts";
import { allMembers, isAbstract, matches, resultOf } from "../model/members.ts";
import type { ClassSymbol, MemberSymbol } from "../model/symbols.ts";
import type { TypedMethod } from "../model/typed-tree.ts";
import { ownType } from "../model/types.ts";
import { storageName } from "./calls.ts";
import { emitCallingTwin, emitMethod } from "./functions.ts";
import { accessOf, isComputed, type MemberAccess, property, rootOf, thisName, uniqueName } from "./naming.ts";
import type { Output } from "./output.ts";
import { coerce } from "./representation.ts";

const text = JSON.stringify;

const isPlainProperty = (member: MemberSymbol): boolean => rootOf(member) === member && !isComputed(member);

export const fieldName = (member: MemberSymbol): string =>
  isPlainProperty(member) ? uniqueName(member) : storageName(member);

/** A parent's constructor stores its own value of an overridden val, which must not take effect. */
function accessor({ name, isCalled }: MemberAccess, params: string, body: string, write = ""): string {
  return isCalled
    ? `${text(name)}(${params}) ${body}`
    : `get ${text(name)}() ${body}\nset ${text(name)}($value) {${write}}`;
}

export function methodMember(definition: TypedMethod, out: Output): string {
  const owner = definition.symbol.owner as ClassSymbol;
  const [access, prologue] = [accessOf(definition.symbol), `const ${thisName(owner)} = this;\n`];
  const { params, body } = emitMethod(definition, out, prologue);
  const twin = out.unit.fresh();
  // Only in an object is a call of the method sure to reach this definition.
  const paired = owner.form === "object" && access.isCalled && emitCallingTwin(definition, body, twin, out, prologue);
  if (!paired) return accessor(access, params, body);
  return `${accessor(access, paired.params, paired.body)}\n${twin}(${params}) ${body}`;
}

export function fieldAccessor(member: MemberSymbol, out: Output): string {
  if (isPlainProperty(member)) return "";
  const access = accessOf(member);
  const stored = `this.${storageName(member)}`;
  const type = member.kind === "value" && member.passing === "repeated" ? ANY : resultOf(member);
  const write =
    member.kind === "value" && member.mutable ? `${stored} = ${coerce("$value", access.result, type, out)};` : "";
  return accessor(
    access,
    "",
    `{ return ${coerce(isComputed(member) ? `${stored}()` : stored, type, access.result, out)}; }`,
    write,
  );
}

function bridge(from: MemberAccess, target: MemberSymbol, out: Output): string {
  const to = accessOf(target);
  const params = from.paramTypes.map((_, i) => `$${i}p`);
  const args = params.map((param, i) => coerce(param, from.paramTypes[i], to.paramTypes[i] ?? ANY, out));
  const use = `this${property(to.name)}`;
  const write =
    target.kind === "value" && target.mutable && !to.isCalled
      ? `${use} = ${coerce("$value", from.result, to.result, out)};`
      : "";
  return accessor(
    from,
    params.join(", "),
    `{ return ${coerce(to.isCalled ? `${use}(${args.join(", ")})` : use, to.result, from.result, out)}; }`,
    write,
  );
}

/** One definition may implement members of unrelated parents, each of which has its own JavaScript name. */
export function bridges(symbol: ClassSymbol, out: Output): string[] {
  if (symbol.form === "trait") return [];
  const self = ownType(symbol);
  const all = allMembers(self).filter(
    (member) => !member.is("private") && !member.library?.extension && !(member.kind === "method" && member.constructs),
  );
  const made = new Map<string, string>();
  for (const name of new Set(all.filter((member) => !member.library).map((member) => member.name))) {
    const namesakes = all.filter((member) => member.name === name);
    for (const member of namesakes) {
      const winner = namesakes.find((other) => !isAbstract(other) && matches(other, member, self));
      const access = accessOf(member);
      if (winner && accessOf(winner).name !== access.name) made.set(access.name, bridge(access, winner, out));
    }
  }
  return [...made.values()];
}

export function caseClassMembers(symbol: ClassSymbol, out: Output): string[] {
  const name = text(symbol.name);
  if (symbol.annotation("derived") !== undefined) return [`toString() { return ${name}; }`];
  if (!symbol.is("case")) return [];
  const fields = symbol
    .contents()
    .caseFields.map((field) =>
      coerce(`this.${fieldName(field)}`, field.passing === "repeated" ? ANY : field.type(), ANY, out),
    );
  const declares = (member: string): boolean =>
    allMembers(ownType(symbol)).some((other) => other.name === member && !other.library && !isAbstract(other));
  return [
    `$fields() { return [${fields.join(", ")}]; }`,
    declares("productPrefix") ? "" : `productPrefix() { return ${name}; }`,
    declares("canEqual") ? "" : `canEqual($that) { return $that?.[${text(`is ${symbol.key}`)}] === true; }`,
    symbol.form === "object" && !declares("toString") ? `toString() { return ${name}; }` : "",
  ];
}
