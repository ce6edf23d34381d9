/** Derives a class's `Param` members, getters, setters and their Scala declarations from its param specs. */
import { instanceMark } from "../../../scala/runtime/classes.ts";
import { toText } from "../../../scala/runtime/text.ts";
import type { Param } from "./param.ts";
import { boxed, capitalized, PARAM_CLASSES, type Params, unboxed } from "./params.ts";
import type { ParamSpec, ParamSpecs, ValueTypes } from "./spec.ts";

export type Accessors<S extends ParamSpecs> = { readonly [K in keyof S]: Param } & {
  [K in keyof S & string as `get${Capitalize<K>}`]: () => ValueTypes[S[K]["type"]];
};

export interface Setters<S> {
  /** The params that have a setter; all of them if absent. */
  readonly only?: readonly (keyof S & string)[];
  /** The declared result, where Spark's is not `this.type`: a type parameter of the class. */
  readonly result?: string;
}

/**
 * A subclass of `Base` with these params. A class that extends it directly declares them with `// @include ItsName`.
 * A spec of an inherited name replaces the inherited one.
 */
export function withParams<A extends unknown[], B extends Params, S extends ParamSpecs>(
  Base: abstract new (...args: A) => B,
  specs: S,
  setters: Setters<S> = {},
): abstract new (
  ...args: A
) => B & Accessors<S> {
  const hasSetter = (name: string): boolean => setters.only?.includes(name) ?? true;
  const inherited = (Base.prototype as Params).$specs();
  abstract class Derived extends (Base as unknown as typeof Params) {
    static declarations(): string {
      const added = Object.entries(specs).filter(([name]) => !(name in inherited));
      return added.map(([name, spec]) => declare(name, spec, hasSetter(name), setters.result)).join("\n");
    }
  }
  Object.defineProperty(Derived.prototype, "$ownSpecs", { value: specs });
  for (const name in specs) defineAccessors(Derived.prototype, name, specs[name], hasSetter(name));
  return Derived as never;
}

function defineAccessors(prototype: Params, name: string, spec: ParamSpec, hasSetter: boolean): void {
  const members = prototype as unknown as Record<string, unknown>;
  Object.defineProperty(prototype, name, {
    get(this: Params): Param {
      return this.$member(name);
    },
  });
  members[`get${capitalized(name)}`] = function (this: Params): unknown {
    return unboxed(spec, this.getOrDefault(this.$member(name)));
  };
  // Generic code finds a stage's columns with patterns such as `case stage: HasInputCol`.
  if (/Cols?$/.test(name))
    Object.defineProperty(prototype, instanceMark(`org.apache.spark.ml.param.shared.Has${capitalized(name)}`), {
      value: true,
      configurable: true,
    });
  if (!hasSetter) return;
  members[`set${capitalized(name)}`] = function (this: Params, value: unknown): Params {
    return this.set(this.$member(name), boxed(spec, value));
  };
}

/** What inspection shows. A default that depends on the instance is left out. */
function fullDoc(spec: ParamSpec): string {
  const { doc, rule, default: given } = spec;
  const text =
    typeof given === "string"
      ? `"${given}"`
      : typeof given === "object" || typeof given === "function" || given === undefined
        ? ""
        : toText(boxed(spec, given));
  return [doc, rule && `It must be ${rule.expected}.`, text && `The default is ${text}.`]
    .filter(Boolean)
    .join(" ")
    .replaceAll("*/", "* /");
}

function declare(name: string, spec: ParamSpec, hasSetter: boolean, result = "this.type"): string {
  const { type } = spec;
  const members = [
    `val ${name}: org.apache.spark.ml.param.${PARAM_CLASSES[type]?.[0] ?? `Param[${type}]`}`,
    `def get${capitalized(name)}: ${type}`,
    ...(hasSetter ? [`def set${capitalized(name)}(value: ${type}): ${result}`] : []),
  ];
  return members.map((member) => `  /** ${fullDoc(spec)} */\n  ${member}`).join("\n");
}

/** Declares inherited params too, for a class whose Scala ancestors lack them. */
export const declareAll = (prototype: Params, hasSetter: (name: string) => boolean): string =>
  Object.entries(prototype.$specs())
    .map(([name, spec]) => declare(name, spec, hasSetter(name)))
    .join("\n");
