/** Emits the statements of a block or of the session's top level. */
import { resultOf } from "../model/members.ts";
import type { ClassSymbol, MemberSymbol } from "../model/symbols.ts";
import type { TypedClass, TypedMethod, TypedStatement, TypedValue } from "../model/typed-tree.ts";
import { emitClassSlot } from "./classes.ts";
import { emitCallingTwin, emitMethod, emitThunk } from "./functions.ts";
import { variableOf } from "./naming.ts";
import type { Output } from "./output.ts";
import { zeroOf } from "./representation.ts";
import { DISCARD, emitAs, emitInto } from "./values.ts";

type Definition = TypedClass | TypedMethod | TypedValue;

export const isDefinition = (statement: TypedStatement): statement is Definition =>
  statement.kind.endsWith("Definition");

/** Defining it runs none of the user's code, so it can be done first, for the statements above it to use. */
export const isHoisted = (definition: Definition): boolean =>
  definition.kind !== "valueDefinition" || definition.symbol.is("lazy");

export const definedBy = ({ symbol }: Definition): MemberSymbol | ClassSymbol =>
  symbol.kind === "class" ? (symbol.instance ?? symbol) : symbol;

export function hoistedCode(definition: Definition, out: Output): string {
  if (definition.kind === "classDefinition") return emitClassSlot(definition, out);
  if (definition.kind === "methodDefinition") {
    const { params, body } = emitMethod(definition, out);
    const [plain, twin] = [`(${params}) => ${body}`, out.unit.fresh()];
    const paired = emitCallingTwin(definition, body, twin, out);
    return paired ? `(() => {\nconst ${twin} = ${plain};\nreturn (${paired.params}) => ${paired.body};\n})()` : plain;
  }
  const { value, symbol } = definition;
  return out.call("once", value ? emitThunk(value, symbol.type(), out) : `() => ${zeroOf(symbol.type())}`);
}

export function emitStatements(statements: readonly TypedStatement[], out: Output): void {
  const definitions = statements.filter(isDefinition);
  const define = (definition: Definition, keyword: string, code: string): void => {
    const symbol = definedBy(definition);
    out.add(`${symbol.statement === undefined ? keyword : ""}${variableOf(symbol, out)} = ${code};`);
  };
  // A hoisted function may run before a value that it reads is defined.
  const declaresFirst = definitions.some(isHoisted);
  for (const definition of declaresFirst ? definitions : []) {
    if (isHoisted(definition)) define(definition, "const ", hoistedCode(definition, out));
    else define(definition, "let ", zeroOf(resultOf(definition.symbol as MemberSymbol)));
  }
  for (const statement of statements) {
    if (!isDefinition(statement)) emitInto(statement, DISCARD, out);
    else if (statement.kind === "valueDefinition" && !isHoisted(statement)) {
      const type = statement.symbol.type();
      define(
        statement,
        declaresFirst ? "" : "let ",
        statement.value ? emitAs(statement.value, type, out) : zeroOf(type),
      );
    }
  }
}
