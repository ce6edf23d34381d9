/** Emits arithmetic and number conversions with the JVM's results. */
import { type NumberName, numberName } from "../model/builtins.ts";
import type { Operation, Typed } from "../model/typed-tree.ts";
import type { Type } from "../model/types.ts";
import { mark, type Output } from "./output.ts";
import { emitValue, emitValues } from "./values.ts";

const COMPARISONS: Readonly<Record<string, string>> = {
  "==": "===",
  "!=": "!==",
  "<": "<",
  "<=": "<=",
  ">": ">",
  ">=": ">=",
};

const wrapLong = (code: string): string => `BigInt.asIntN(64, ${code})`;

function emitShortCircuit({ operator, operands }: Operation, out: Output): string {
  const left = emitValue(operands[0], out);
  const branch = out.branch();
  const right = emitValue(operands[1], branch);
  if (branch.isEmpty) return `(${left} ${operator} ${right})`;
  const name = out.unit.fresh();
  branch.add(`${name} = ${right};`);
  out.add(`let ${name} = ${left};\nif (${operator === "&&" ? name : `!${name}`}) ${branch.braced()}`);
  return name;
}

function rounded(code: string, on: NumberName): string {
  if (on === "Long") return wrapLong(code);
  return on === "Int" ? `((${code}) | 0)` : on === "Float" ? `Math.fround(${code})` : `(${code})`;
}

export function emitOperation(node: Operation, out: Output): string {
  const { operator, on } = node;
  if (operator === "&&" || operator === "||") return emitShortCircuit(node, out);
  const [left, right] = emitValues(node.operands, out);
  if (on === "Boolean") return operator === "unary_!" ? `(!${left})` : `((${left} ${operator} ${right}) === 1)`;
  if (operator.startsWith("unary_")) return rounded(`${operator.slice("unary_".length)}${left}`, on);
  if (operator in COMPARISONS) return `(${left} ${COMPARISONS[operator]} ${right})`;
  if (on === "Int" && operator === "*") return `Math.imul(${left}, ${right})`;
  if (on === "Long" && /^(<<|>>)/.test(operator)) {
    const shifted = operator === ">>>" ? `BigInt.asUintN(64, ${left}) >>` : `${left} ${operator}`;
    return wrapLong(`${shifted} BigInt(${right} & 63)`);
  }
  const mayDivideByZero =
    (on === "Int" || on === "Long") && (operator === "/" || operator === "%") && !/^[1-9]\d*n?$/.test(right);
  return rounded(`${left} ${operator} ${mayDivideByZero ? mark(node.at) + out.call("divisor", right) : right}`, on);
}

export function emitConversion(value: Typed, type: Type, out: Output): string {
  const [from, to] = [numberName(value.type), numberName(type)];
  const code = emitValue(value, out);
  if (!from) return code;
  const isFloating = from === "Double" || from === "Float";
  if (to === "Long")
    return isFloating ? out.call("doubleToLong", code) : /^\d+$/.test(code) ? `${code}n` : `BigInt(${code})`;
  const number = from === "Long" ? `Number(${code})` : code;
  if (to === "Double" || to === "Float") return to === "Float" ? `Math.fround(${number})` : number;
  const int =
    from === "Long" ? `Number(BigInt.asIntN(32, ${code}))` : isFloating ? out.call("doubleToInt", code) : code;
  if (to === "Int") return int;
  return to === "Char" ? `(${int} & 65535)` : to === "Short" ? `(${int} << 16 >> 16)` : `(${int} << 24 >> 24)`;
}
