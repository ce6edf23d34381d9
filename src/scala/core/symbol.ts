/** Scala's interned names, written `'name`. */

import { stringHash } from "../runtime/equality.ts";
import { type Option, Some } from "./option.ts";

export class ScalaSymbol {
  constructor(readonly name: string) {}

  static apply(name: string): ScalaSymbol {
    return symbolOf(name);
  }

  static unapply(symbol: ScalaSymbol): Option<string> {
    return new Some(symbol.name);
  }

  hashCode(): number {
    return stringHash(this.name);
  }

  toString(): string {
    return `'${this.name}`;
  }
}

const interned = new Map<string, ScalaSymbol>();

export function symbolOf(name: string): ScalaSymbol {
  const symbol = interned.get(name) ?? new ScalaSymbol(name);
  interned.set(name, symbol);
  return symbol;
}
