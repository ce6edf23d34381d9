/** A stage as the server knows it: a class name, a uid and params. */
import { type Params, unboxed } from "../../ml/api/param/params.ts";
import { classNameOf } from "../../scala/runtime/classes.ts";
import { isUserClass } from "../../scala/runtime/user-classes.ts";
import type { Message } from "../protocol/messages.ts";
import { literalOf } from "./values.ts";

export const shortName = (className: string): string => className.slice(className.lastIndexOf(".") + 1);

/** A user's subclass of a library stage runs there as that stage. */
export function libraryClassOf(stage: Params): string {
  let prototype = Object.getPrototypeOf(stage);
  while (isUserClass(prototype.constructor)) prototype = Object.getPrototypeOf(prototype);
  return classNameOf(prototype).replace(/OneHotEncoderEstimator$/, "OneHotEncoder");
}

export const operatorOf = (stage: Params, kind: "ESTIMATOR" | "TRANSFORMER" | "EVALUATOR"): Message => ({
  name: libraryClassOf(stage),
  uid: stage.uid,
  type: `OPERATOR_TYPE_${kind}`,
});

/** The boxed value in force, if there is one. */
export const settingOf = (stage: Params, name: string): unknown =>
  stage.$setValues().has(name) ? stage.$setValues().get(name) : stage.$defaultOf(name);

/** The defaults that the server would not arrive at: a subclass's own, and those that come from this machine. */
function ownDefaults(stage: Params): string[] {
  const specs = stage.$specs();
  const isOwn = (name: string): boolean =>
    name === "locale" || (isUserClass(stage.constructor) && (name === "seed" || stage.$setDefaults().has(name)));
  return Object.keys(specs).filter(isOwn);
}

/** Stages tell a set param from a default one, so other defaults are sent only if `also` names them. */
export function paramsOf(stage: Params, also: Iterable<string> = []): Message {
  const specs = stage.$specs();
  const names = new Set([...stage.$setValues().keys(), ...ownDefaults(stage), ...also]);
  const entries = [...names]
    .filter((name) => name in specs && settingOf(stage, name) !== undefined)
    .map((name) => {
      const [spec, value] = [specs[name], settingOf(stage, name)];
      return [name, literalOf(spec.type, spec.type === "Double" ? unboxed(spec, value) : value)];
    });
  return { params: Object.fromEntries(entries) };
}
