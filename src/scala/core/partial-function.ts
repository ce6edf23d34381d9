/** Functions that are defined for some arguments only, as a block of cases is. */
import { MatchError } from "./errors.ts";
import { None, type Option, Some } from "./option.ts";

export const NO_MATCH: unique symbol = Symbol("no match");
export type NoMatch = typeof NO_MATCH;

/** Gives NO_MATCH if no case applies. With `probe`, a case that applies gives true and its body does not run. */
export type Cases<A> = (x: A, probe: boolean) => unknown;

/** What maps, sequences and blocks of cases have in common. */
export interface PartialFunctionLike<A, B> {
  apply(x: A): B;
  isDefinedAt(x: A): boolean;
}

/** The result for `x` or NO_MATCH, with each guard tested once. */
export function applyOrMiss<A, B>(partial: PartialFunctionLike<A, B>, x: A): B | NoMatch {
  if (partial instanceof CaseBlock) return partial.$run(x, false) as B | NoMatch;
  return partial.isDefinedAt(x) ? partial.apply(x) : NO_MATCH;
}

export abstract class PartialFunction<A, B> implements PartialFunctionLike<A, B> {
  abstract apply(x: A): B;
  abstract isDefinedAt(x: A): boolean;
}

class CaseBlock<A, B> extends PartialFunction<A, B> {
  constructor(readonly $run: Cases<A>) {
    super();
  }

  apply(x: A): B {
    const result = this.$run(x, false);
    if (result === NO_MATCH) throw new MatchError(x);
    return result as B;
  }

  isDefinedAt(x: A): boolean {
    return this.$run(x, true) !== NO_MATCH;
  }

  override toString(): string {
    return "<function1>";
  }
}

export const partialFunctionOf = <A, B>(run: Cases<A>): PartialFunction<A, B> => new CaseBlock(run);

export const partialFunctionMembers = {
  applyOrElse<A, B>(self: PartialFunctionLike<A, B>, x: A, fallback: (x: A) => B): B {
    const result = applyOrMiss(self, x);
    return result === NO_MATCH ? fallback(x) : result;
  },
  lift:
    <A, B>(self: PartialFunctionLike<A, B>) =>
    (x: A): Option<B> => {
      const result = applyOrMiss(self, x);
      return result === NO_MATCH ? None : new Some(result);
    },
  orElse: <A, B>(self: PartialFunctionLike<A, B>, that: PartialFunctionLike<A, B>): PartialFunction<A, B> =>
    partialFunctionOf((x, probe) => {
      if (probe) return self.isDefinedAt(x) || that.isDefinedAt(x) || NO_MATCH;
      const result = applyOrMiss(self, x);
      return result === NO_MATCH ? applyOrMiss(that, x) : result;
    }),
  andThen: <A, B, C>(self: PartialFunctionLike<A, B>, next: (y: B) => C): PartialFunction<A, C> =>
    partialFunctionOf((x, probe) => {
      if (probe) return self.isDefinedAt(x) || NO_MATCH;
      const result = applyOrMiss(self, x);
      return result === NO_MATCH ? result : next(result);
    }),
};

export const optionCases = {
  collect: <A, B>(self: Option<A>, partial: PartialFunctionLike<A, B>): Option<B> =>
    self.flatMap(partialFunctionMembers.lift(partial)),
};
