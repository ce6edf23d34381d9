/**
 * Emits a user's class, trait or object. An instance is made in two phases, as on the JVM: the JavaScript constructors
 * store the parameters and zero the fields, then `$init` runs the bodies from the top of the hierarchy down.
 */
import { ANY_REF } from "../model/builtins.ts";
import type { ClassSymbol, ValueSymbol } from "../model/symbols.ts";
import type { New, Typed, TypedClass, TypedMethod } from "../model/typed-tree.ts";
import { argumentParts, classCode, isFurtherConstructor, storageName } from "./calls.ts";
import { bridges, caseClassMembers, fieldAccessor, fieldName, methodMember } from "./class-members.ts";
import { emitThunk, receiveParams } from "./functions.ts";
import { thisName, uniqueName } from "./naming.ts";
import { Output } from "./output.ts";
import { zeroOf } from "./representation.ts";
import { definedBy, emitStatements, hoistedCode, isDefinition, isHoisted } from "./statements.ts";
import { DISCARD, emitAs, emitInto, inOrder } from "./values.ts";

const text = JSON.stringify;

/** Emits what comes before a constructor call, and gives the call. */
function constructorCall(call: Typed, out: Output): New {
  if (call.kind !== "block") return call as New;
  emitStatements(call.statements, out);
  return constructorCall(call.result, out);
}

const superReference = ({ superCall }: TypedClass): New["of"] | undefined => {
  const innermost = (call: Typed): New => (call.kind === "block" ? innermost(call.result) : (call as New));
  return superCall && innermost(superCall).of;
};

function receive(params: readonly ValueSymbol[], defaults: TypedClass["defaults"], out: Output): string {
  const names = params.map(() => out.unit.fresh());
  receiveParams(
    params,
    names,
    params.map((param) => param.type()),
    defaults,
    out,
  );
  return names.join(", ");
}

/** A further constructor gives the primary one's arguments, and what to do once the instance is made. */
function furtherConstructor(
  { symbol, defaults, selfCall, body }: TypedMethod,
  owner: ClassSymbol,
  outer: Output,
): string {
  const out = new Output(outer.unit);
  const params = receive(symbol.params, defaults, out);
  const { method, args } = constructorCall(selfCall as Typed, out);
  const codes = inOrder(argumentParts(method, args), out).join(", ");
  const start = isFurtherConstructor(method)
    ? `this.${uniqueName(method)}(${codes})`
    : `{ args: [${codes}], steps: [] }`;
  out.add(
    `const $plan = ${start};\n$plan.steps.push((${thisName(owner)}) => ${emitThunk(body, body.type, out)}());\nreturn $plan;`,
  );
  return `static ${uniqueName(symbol)}(${params}) ${out.braced()}`;
}

function constructorMember(definition: TypedClass, outer: Output): string {
  const { symbol, fields, defaults, superCall, statements } = definition;
  const out = new Output(outer.unit);
  const params = symbol.form === "trait" ? "...$args" : receive([...fields.keys()], defaults, out);
  const call = superCall && constructorCall(superCall, out);
  const args = call
    ? inOrder(argumentParts(call.method, call.args), out).join(", ")
    : symbol.form === "trait"
      ? params
      : "";
  if (call && isFurtherConstructor(call.method)) {
    out.add(
      `const $plan = $base.${uniqueName(call.method)}(${args});\nsuper(...$plan.args);\nthis.${storageName(symbol)}steps = $plan.steps;`,
    );
  } else {
    out.add(`super(${args});`);
  }
  out.add(`const ${thisName(symbol)} = this;`);
  for (const [param, field] of fields) out.add(`this.${fieldName(field)} = ${uniqueName(param)};`);
  for (const member of statements.filter(isDefinition)) {
    if (member.kind === "methodDefinition") continue;
    if (member.kind === "valueDefinition" && !isHoisted(member))
      out.add(`this.${fieldName(member.symbol)} = ${zeroOf(member.symbol.type())};`);
    else out.add(`this.${storageName(definedBy(member))} = ${hoistedCode(member, out)};`);
  }
  return `constructor(${params}) ${out.braced()}`;
}

const inherits = (symbol: ClassSymbol, name: string): boolean =>
  symbol.linearization().some(({ fullName }) => fullName === name);

function initializer({ symbol, statements }: TypedClass, outer: Output): string {
  // The body of an App runs when its `main` is called.
  const name = symbol.form !== "trait" && inherits(symbol, "scala.App") ? "$delayedInit" : "$init";
  const out = new Output(outer.unit);
  out.add(`const ${thisName(symbol)} = this;\nsuper.${name}?.();`);
  if (symbol.parents().some((parent) => !parent.symbol.library && parent.symbol.contents().constructors.length > 1)) {
    out.add(`for (const $step of this.${storageName(symbol)}steps ?? []) $step(this);`);
  }
  for (const statement of statements) {
    if (!isDefinition(statement)) emitInto(statement, DISCARD, out);
    else if (statement.kind === "valueDefinition" && !isHoisted(statement) && statement.value) {
      const code = emitAs(statement.value, statement.symbol.type(), out);
      const field = `this.${fieldName(statement.symbol)}`;
      out.add(`${field} = ${code};`);
      if (inherits(symbol, "scala.Enumeration")) out.add(`this.$nameValue(${text(statement.symbol.name)}, ${field});`);
    }
  }
  out.add("return this;");
  return `${name}() ${out.braced()}${name === "$init" ? "" : "\n$init() { super.$init?.(); return this; }"}`;
}

function classBody(definition: TypedClass, out: Output): string {
  const { symbol, fields, statements } = definition;
  const members = statements.filter(isDefinition).map((member) => {
    if (member.kind === "methodDefinition")
      return member.selfCall ? furtherConstructor(member, symbol, out) : methodMember(member, out);
    const defined = definedBy(member);
    return defined.kind === "class" ? "" : fieldAccessor(defined, out);
  });
  const accessors = [...fields.values()].map((field) => fieldAccessor(field, out));
  return [
    constructorMember(definition, out),
    initializer(definition, out),
    ...accessors,
    ...members,
    ...bridges(symbol, out),
    ...caseClassMembers(symbol, out),
  ].join("\n");
}

function baseCode(definition: TypedClass, out: Output): string {
  const root = out.unit.helper(definition.symbol.is("case") ? "CaseClass" : "ScalaObject");
  const parent = superReference(definition);
  const superclass = parent && parent.symbol !== ANY_REF.symbol ? `(${classCode(parent, out)} ?? ${root})` : root;
  return definition.mixins.reduce(
    (base, trait) =>
      trait.symbol.library
        ? out.call("withLibraryTrait", base, classCode(trait, out))
        : `${classCode(trait, out)}(${base})`,
    superclass,
  );
}

/** A function that gives the class, the trait's mixin or the object, and makes it on first use. */
export function emitClassSlot(definition: TypedClass, outer: Output): string {
  const { symbol } = definition;
  const out = new Output(outer.unit);
  const keys = symbol.linearization().map(({ key }) => key);
  const name = symbol.anonymous ? "$anon$1" : symbol.runtimeName;
  const declared = out.call(
    "declareClass",
    `class extends $base {\n${classBody(definition, out)}\n}`,
    text(name),
    text(keys),
  );
  if (symbol.form === "trait") return `() => ($base) => ${declared}`;
  out.add(`const $base = ${baseCode(definition, out)};`);
  out.add(`return ${symbol.is("case") ? out.call("completeCaseClass", declared) : declared};`);
  return out.call(symbol.form === "object" ? "singleton" : "once", `() => ${out.braced()}`);
}
