/** A value that may be absent. */

import { equals } from "../runtime/equality.ts";
import { CaseClass } from "../runtime/product.ts";
import { NoSuchElementException } from "./util-exceptions.ts";

export abstract class Option<A> extends CaseClass {
  abstract isEmpty(): boolean;
  abstract get(): A;

  *[Symbol.iterator](): Iterator<A> {
    if (this.isDefined()) yield this.get();
  }
  isDefined(): boolean {
    return !this.isEmpty();
  }
  getOrElse<B>(fallback: () => B): A | B {
    return this.isEmpty() ? fallback() : this.get();
  }
  orNull(): A | null {
    return this.isEmpty() ? null : this.get();
  }
  orElse(alternative: () => Option<A>): Option<A> {
    return this.isEmpty() ? alternative() : this;
  }
  map<B>(f: (x: A) => B): Option<B> {
    return this.isEmpty() ? None : new Some(f(this.get()));
  }
  flatMap<B>(f: (x: A) => Option<B>): Option<B> {
    return this.isEmpty() ? None : f(this.get());
  }
  flatten(): unknown {
    return this.isEmpty() ? None : this.get();
  }
  fold<B>(ifEmpty: () => B, f: (x: A) => B): B {
    return this.isEmpty() ? ifEmpty() : f(this.get());
  }
  filter(p: (x: A) => boolean): Option<A> {
    return this.exists(p) ? this : None;
  }
  filterNot(p: (x: A) => boolean): Option<A> {
    return this.forall(p) ? None : this;
  }
  contains(element: unknown): boolean {
    return this.isDefined() && equals(this.get(), element);
  }
  exists(p: (x: A) => boolean): boolean {
    return this.isDefined() && p(this.get());
  }
  forall(p: (x: A) => boolean): boolean {
    return this.isEmpty() || p(this.get());
  }
  foreach(f: (x: A) => unknown): void {
    if (this.isDefined()) f(this.get());
  }
}

export class Some<A> extends Option<A> {
  constructor(readonly value: A) {
    super();
  }
  isEmpty(): boolean {
    return false;
  }
  get(): A {
    return this.value;
  }
  $fields(): readonly unknown[] {
    return [this.value];
  }
  productPrefix(): string {
    return "Some";
  }
}

class Absent extends Option<never> {
  isEmpty(): boolean {
    return true;
  }
  get(): never {
    throw new NoSuchElementException("None.get");
  }
  $fields(): readonly unknown[] {
    return [];
  }
  productPrefix(): string {
    return "None";
  }
  override toString(): string {
    return "None";
  }
}

export const None: Option<never> = new Absent();

/** None for undefined or null. */
export const optionOf = <A>(value: A | undefined | null): Option<A> =>
  value === undefined || value === null ? None : new Some(value);

export const OptionCompanion = {
  apply: <A>(value: A | null): Option<A> => (value === null ? None : new Some(value)),
  empty: (): Option<never> => None,
};
