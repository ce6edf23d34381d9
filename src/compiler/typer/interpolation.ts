/** Types `s"..."`, `raw"..."` and `f"..."` itself, and any other interpolator as a call on a StringContext. */
import { decodeEscapes } from "../../../grammar/scala/lexer/literals.ts";
import type { Expression, Interpolation } from "../../../grammar/scala/syntax/tree.ts";
import { numberName } from "../model/builtins.ts";
import { fail, mapAll } from "../model/diagnostics.ts";
import { typeText } from "../model/type-text.ts";
import type { Typed } from "../model/typed-tree.ts";
import { asClassType, type Type, UNKNOWN, widen } from "../model/types.ts";
import { convertNumber } from "./adapt.ts";
import { constantValue, typeExpression } from "./expressions.ts";
import { stringType } from "./library.ts";
import { concatenation } from "./operators.ts";
import type { Context } from "./scope.ts";
import { callMember, identifier, literal, select } from "./tree-builders.ts";

const SPECIFIER = /^%[-#+ 0,(]*\d*(?:\.\d+)?([a-mo-zA-Z])/;

export function typeInterpolation(tree: Interpolation, context: Context, expected: Type): Typed {
  const { interpolator } = tree;
  if (!["s", "raw", "f"].includes(interpolator)) {
    const scala = select(identifier(tree, "_root_"), "scala");
    const parts = callMember(
      scala,
      "StringContext",
      ...tree.parts.map((value) => literal(tree, { type: "String", value })),
    );
    return typeExpression(callMember(parts, interpolator, ...tree.args), context, expected);
  }
  const decode = (part: string): string =>
    decodeEscapes(part, (sequence) => fail(tree, `${sequence} is not an escape`, "Write \\\\ for a backslash."));
  const texts = interpolator === "raw" ? tree.parts : tree.parts.map(decode);
  const args = mapAll(tree.args, (arg) => typeExpression(arg, context, UNKNOWN));
  if (interpolator === "f") return formatted(texts, args, tree);
  return concatenation(
    texts.flatMap((value, i) => [constantValue({ type: "String", value }), ...args.slice(i, i + 1)]),
  );
}

function formatted(texts: readonly string[], values: readonly Typed[], tree: Interpolation): Typed {
  const pieces = texts.map((text, i) => (i === 0 || SPECIFIER.test(text) ? text : `%s${text}`));
  if (pieces.some((piece, i) => (i === 0 ? piece : piece.replace(SPECIFIER, "")).replace(/%[%n]/g, "").includes("%"))) {
    fail(tree, "in an f string, a % must follow a value", "Write %% for a percent sign.");
  }
  const args = values.map((value, i) => fitConversion(value, SPECIFIER.exec(pieces[i + 1])?.[1] ?? "s", tree.args[i]));
  return { kind: "format", template: pieces.join(""), args, type: stringType(), at: tree.start };
}

function fitConversion(value: Typed, conversion: string, tree: Expression): Typed {
  const number = numberName(value.type);
  const className = asClassType(value.type)?.symbol.name;
  const wrong = (wanted: string): never =>
    fail(tree, `%${conversion} formats ${wanted}, but this is a ${typeText(widen(value.type))}`);
  if (/[doxX]/.test(conversion)) {
    if (number === "Char") return convertNumber(value, "Int");
    if (number ? number === "Float" || number === "Double" : !/^(BigInt|Integer|Long)/.test(className ?? ""))
      wrong("whole numbers");
  }
  if (!/[eEfgGaA]/.test(conversion)) return value;
  if (number) return number === "Float" ? value : convertNumber(value, "Double");
  return /^(BigDecimal|Double|Float)$/.test(className ?? "") ? value : wrong("numbers");
}
