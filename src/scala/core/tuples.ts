/** Tuples. Their fields are boxed. */
import { notSupported } from "../runtime/exceptions.ts";
import { CaseClass } from "../runtime/product.ts";
import { toText } from "../runtime/text.ts";

export abstract class Tuple extends CaseClass {
  productPrefix(): string {
    return `Tuple${this.productArity()}`;
  }

  override toString(): string {
    return `(${this.$fields().map(toText).join(",")})`;
  }
}

export class Tuple2<A = unknown, B = unknown> extends Tuple {
  constructor(
    readonly _1: A,
    readonly _2: B,
  ) {
    super();
  }

  $fields(): readonly unknown[] {
    return [this._1, this._2];
  }

  swap(): Tuple2<B, A> {
    return new Tuple2(this._2, this._1);
  }
}

export class Tuple3<A = unknown, B = unknown, C = unknown> extends Tuple {
  constructor(
    readonly _1: A,
    readonly _2: B,
    readonly _3: C,
  ) {
    super();
  }

  $fields(): readonly unknown[] {
    return [this._1, this._2, this._3];
  }
}

type FieldName = `_${number}`;
type TupleClass = new (...fields: unknown[]) => Tuple & Record<FieldName, unknown>;

function tupleClass(arity: number): TupleClass {
  const names = Array.from({ length: arity }, (_, i): FieldName => `_${i + 1}`);
  return class extends Tuple {
    [name: FieldName]: unknown;

    constructor(...fields: unknown[]) {
      super();
      for (let i = 0; i < arity; i++) this[names[i]] = fields[i];
    }

    $fields(): readonly unknown[] {
      return names.map((name) => this[name]);
    }
  };
}

export const Tuple1 = tupleClass(1);
export const Tuple4 = tupleClass(4);
export const Tuple5 = tupleClass(5);
export const Tuple6 = tupleClass(6);
export const Tuple7 = tupleClass(7);
export const Tuple8 = tupleClass(8);
export const Tuple9 = tupleClass(9);
export const Tuple10 = tupleClass(10);
export const Tuple11 = tupleClass(11);
export const Tuple12 = tupleClass(12);
export const Tuple13 = tupleClass(13);
export const Tuple14 = tupleClass(14);
export const Tuple15 = tupleClass(15);
export const Tuple16 = tupleClass(16);
export const Tuple17 = tupleClass(17);
export const Tuple18 = tupleClass(18);
export const Tuple19 = tupleClass(19);
export const Tuple20 = tupleClass(20);
export const Tuple21 = tupleClass(21);
export const Tuple22 = tupleClass(22);

// biome-ignore format: a table
const BY_ARITY = [
  Tuple1, Tuple2, Tuple3, Tuple4, Tuple5, Tuple6, Tuple7, Tuple8, Tuple9, Tuple10, Tuple11,
  Tuple12, Tuple13, Tuple14, Tuple15, Tuple16, Tuple17, Tuple18, Tuple19, Tuple20, Tuple21, Tuple22,
] as (new (...fields: unknown[]) => Tuple)[];

export function tupleOf<A, B>(first: A, second: B): Tuple2<A, B>;
export function tupleOf<A, B, C>(first: A, second: B, third: C): Tuple3<A, B, C>;
export function tupleOf(...fields: unknown[]): Tuple;
export function tupleOf(...fields: unknown[]): Tuple {
  const OfArity = BY_ARITY[fields.length - 1];
  if (!OfArity) throw notSupported(`A tuple of ${fields.length} fields`);
  return new OfArity(...fields);
}
