/** Puts together the classes, traits and objects that Scala code defines. */

import { markClass } from "./classes.ts";
import { identityHash } from "./equality.ts";
import { CaseClass } from "./product.ts";
import { withRollback } from "./rollback.ts";
import { identityText } from "./text.ts";

interface Instance {
  $init(): Instance;
}
type AnyClass = (new (...args: unknown[]) => Instance) & { prototype: Record<string, unknown> };

/** `AnyRef`, with the members that `super` can reach. */
export class ScalaObject {
  toString(): string {
    return identityText(this);
  }

  equals(that: unknown): boolean {
    return this === that;
  }

  hashCode(): number {
    return identityHash(this);
  }
}

const latestByName = new Map<string, AnyClass>();

/** The class of this name that Scala code defined last. */
export const userClassNamed = (name: string): unknown => latestByName.get(name);

export const isUserClass = (made: object): boolean => "$ownKey" in (made as AnyClass).prototype;

/** Calls the primary constructor of a library class or a user's. */
export function construct(made: object, ...args: unknown[]): unknown {
  const instance = new (made as AnyClass)(...args);
  return isUserClass(made) ? instance.$init() : instance;
}

/** The first key is the class's own. */
export function declareClass(made: AnyClass, name: string, keys: readonly string[]): AnyClass {
  markClass(made.prototype, name, keys);
  latestByName.set(name, made);
  Object.defineProperty(made.prototype, "$ownKey", { value: keys[0] });
  return made;
}

/** Gives a case class the derived members that no ancestor defines. */
export function completeCaseClass(made: AnyClass): AnyClass {
  const defaults = [ScalaObject.prototype, Object.prototype] as unknown as Record<string, unknown>[];
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(CaseClass.prototype))) {
    const inherited = made.prototype[name];
    if (name !== "constructor" && (inherited === undefined || defaults.some((plain) => plain[name] === inherited))) {
      Object.defineProperty(made.prototype, name, descriptor);
    }
  }
  return made;
}

/** A library trait is a plain class, so its methods are copied unless it can be the superclass. It may have no code at all. */
export function withLibraryTrait(base: AnyClass, trait: AnyClass | undefined): AnyClass {
  if (typeof trait !== "function" || base === trait || base.prototype instanceof trait) return base;
  if (base === (ScalaObject as unknown) || trait.prototype instanceof base) return trait;
  const mixed = class extends (base as new (...args: unknown[]) => Instance) {} as AnyClass;
  for (
    let source: object = trait.prototype;
    !Object.prototype.isPrototypeOf.call(source, base.prototype);
    source = Object.getPrototypeOf(source)
  ) {
    for (const key of Reflect.ownKeys(source)) {
      if (!Object.hasOwn(mixed.prototype, key))
        Object.defineProperty(mixed.prototype, key, Object.getOwnPropertyDescriptor(source, key) as PropertyDescriptor);
    }
  }
  return mixed;
}

/** `super[Parent]`: the parent's methods, bound to the instance. */
export function superOf(self: object, key: string): object {
  let source = Object.getPrototypeOf(self);
  while (Object.getOwnPropertyDescriptor(source, "$ownKey")?.value !== key) source = Object.getPrototypeOf(source);
  return new Proxy(source, { get: (parent, name) => parent[name].bind(self) });
}

interface ConstructionPlan {
  readonly args: unknown[];
  readonly steps: ((instance: Instance) => void)[];
}

/** Makes an instance by the further constructor of this name. */
export function constructBy(made: AnyClass, name: string, args: unknown[]): Instance {
  const plan = (made as unknown as Record<string, (...args: unknown[]) => ConstructionPlan>)[name](...args);
  const instance = new made(...plan.args).$init();
  for (const step of plan.steps) step(instance);
  return instance;
}

/** A lazy value. One whose computation throws is computed again on its next use. */
export function once<T>(compute: () => T): () => T {
  let isKnown = false;
  let value: T;
  return () => {
    if (!isKnown) {
      value = compute();
      isKnown = true;
    }
    return value;
  };
}

/** An object, which its own body can already refer to. */
export function singleton(defineClass: () => AnyClass): () => Instance {
  let instance: Instance | undefined;
  return () => {
    if (instance) return instance;
    return withRollback(
      () => {
        instance = new (defineClass())();
        return instance.$init();
      },
      () => {
        instance = undefined;
      },
    );
  };
}
