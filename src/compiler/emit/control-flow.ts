/** Emits branches, loops, pattern matches and `try`. */

import { ANY } from "../model/builtins.ts";
import type { Cases, PatternStep, Typed, TypedMatch, TypedTry } from "../model/typed-tree.ts";
import { returnSignal } from "./functions.ts";
import { accessOf, uniqueName } from "./naming.ts";
import { mark, Output } from "./output.ts";
import { boxed, coerce } from "./representation.ts";
import { type Destination, DISCARD, emitAs, emitInto, emitValue } from "./values.ts";

type Node<Kind extends Typed["kind"]> = Extract<Typed, { kind: Kind }>;

function branchInto(node: Typed, to: Destination, out: Output): Output {
  const branch = out.branch();
  emitInto(node, to, branch);
  return branch;
}

export function emitIf(node: Node<"if">, to: Destination, out: Output): void {
  const condition = emitValue(node.condition, out);
  const [consequent, alternative] = [node.consequent, node.alternative].map((branch) => branchInto(branch, to, out));
  out.add(`if (${condition}) ${consequent.braced()}${alternative.isEmpty ? "" : ` else ${alternative.braced()}`}`);
}

export function emitIfValue(node: Node<"if">, out: Output): string {
  const condition = emitValue(node.condition, out);
  const branches = [out.branch(), out.branch()];
  const codes = [node.consequent, node.alternative].map((branch, i) => emitAs(branch, node.type, branches[i]));
  if (branches.every((branch) => branch.isEmpty)) return `(${condition} ? ${codes[0]} : ${codes[1]})`;
  const name = out.unit.fresh();
  for (const [i, branch] of branches.entries()) branch.add(`${name} = ${codes[i]};`);
  out.add(`let ${name};\nif (${condition}) ${branches[0].braced()} else ${branches[1].braced()}`);
  return name;
}

export function emitWhile({ condition, body, testsFirst }: Node<"while">, out: Output): void {
  const loop = out.branch();
  if (!testsFirst) emitInto(body, DISCARD, loop);
  loop.add(`if (!${emitValue(condition, loop)}) break;`);
  if (testsFirst) emitInto(body, DISCARD, loop);
  out.add(`for (;;) ${loop.braced()}`);
}

export function emitReturn({ method, value }: Node<"return">, out: Output): void {
  const type = accessOf(method).result;
  if (out.frame?.method === method) {
    emitInto(value, { kind: "return", type, isTail: !out.isGuarded }, out);
    return;
  }
  out.unit.leftFromInside.add(method);
  out.add(`${returnSignal(method)}.value = ${emitAs(value, type, out)};\nthrow ${returnSignal(method)};`);
}

function emitSteps(steps: readonly PatternStep[], failure: string, out: Output): void {
  for (const step of steps) {
    if (step.kind === "test") out.add(`if (!${emitValue(step.condition, out)}) break ${failure};`);
    else if (step.kind === "bind")
      out.add(`const ${uniqueName(step.symbol)} = ${emitAs(step.value, step.symbol.type(), out)};`);
    else {
      const success = out.unit.fresh();
      const options = step.options.map((option) =>
        labelled(out, (label, branch) => {
          emitSteps(option, label, branch);
          branch.add(`break ${success};`);
        }),
      );
      out.add(`${success}: {\n${options.join("\n")}\nbreak ${failure};\n}`);
    }
  }
}

function labelled(out: Output, fill: (label: string, branch: Output) => void): string {
  const [label, branch] = [out.unit.fresh(), out.branch()];
  fill(label, branch);
  return `${label}: ${branch.braced()}`;
}

/** `beforeBody` runs once a case has matched, and `otherwise` if none does. */
function emitCases({ cases }: Cases, to: Destination, otherwise: string, out: Output, beforeBody?: string): void {
  const done = out.unit.fresh();
  const blocks = cases.map(({ steps, body }) =>
    labelled(out, (label, branch) => {
      emitSteps(steps, label, branch);
      if (beforeBody) branch.add(beforeBody);
      emitInto(body, to, branch);
      branch.add(`break ${done};`);
    }),
  );
  out.add(`${done}: {\n${blocks.join("\n")}\n${otherwise}\n}`);
}

export function emitMatch(node: TypedMatch, to: Destination, out: Output): void {
  const [name, type] = [uniqueName(node.subject), node.subject.type()];
  out.add(`const ${name} = ${emitAs(node.scrutinee, type, out)};`);
  emitCases(node, to, `throw ${mark(node.at)}new ${out.call("MatchError", boxed(name, type, out))};`, out);
}

export function emitPartialFunction(node: Cases, outer: Output): string {
  const out = new Output(outer.unit);
  out.add(`const ${uniqueName(node.subject)} = ${coerce("$input", ANY, node.subject.type(), out)};`);
  emitCases(
    node,
    { kind: "return", type: ANY, isTail: false },
    `return ${out.unit.helper("NO_MATCH")};`,
    out,
    "if ($probe) return true;",
  );
  return out.call("partialFunctionOf", `($input, $probe) => ${out.braced()}`);
}

export function emitTry({ body, handler, finalizer }: TypedTry, given: Destination, outer: Output): void {
  const to = given.kind === "return" ? { ...given, isTail: false } : given;
  const out = outer.guardedBranch();
  let code = `try ${branchInto(body, to, out).braced()}`;
  if (handler) {
    const branch = out.branch();
    const name = uniqueName(handler.subject);
    branch.add(`const ${name} = ${out.call("caught", "$thrown")};`);
    emitCases(handler, to, `throw ${name};`, branch);
    code += ` catch ($thrown) ${branch.braced()}`;
  }
  if (finalizer || !handler) code += ` finally ${finalizer ? branchInto(finalizer, DISCARD, out).braced() : "{}"}`;
  outer.add(code);
}
