/**
 * Takes a part of a struct, an array or a map without building the whole.
 *
 *     struct(a, b).b  →  b
 *     array(a, b)[0]  →  a
 */

import { makeCall } from "../../../evaluation/calls.ts";
import { sameName } from "../../../expressions/attribute.ts";
import { isCall, literalNode, type Resolved } from "../../../plan/resolved.ts";
import { StructType } from "../../../types/struct-type.ts";
import { isBuiltIn } from "../../facts/values.ts";

export function extractFromConstructor(value: Resolved): Resolved | undefined {
  if (!isCall(value, "[]")) return undefined;
  const [whole, key] = value.args;
  if (isCall(whole, "map") && whole.args.length > 0)
    return makeCall("when", ...whole.args.map((arg, i) => (i % 2 === 0 ? makeCall("=", key, arg) : arg)));
  if (key.kind !== "literal" || !isBuiltIn(whole)) return undefined;
  if (whole.name === "array" && typeof key.value === "number")
    return whole.args[key.value] ?? literalNode(null, value.dataType);
  if ((whole.name !== "struct" && whole.name !== "named_struct") || !(whole.dataType instanceof StructType))
    return undefined;
  const index = whole.dataType.fields.findIndex((field) => sameName(String(key.value), field.name));
  return whole.args[whole.name === "struct" ? index : 2 * index + 1];
}
