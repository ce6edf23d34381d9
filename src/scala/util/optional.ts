/** `java.util.Optional`. */

import { NoSuchElementException } from "../core/util-exceptions.ts";
import { javaEquals, notNull } from "../runtime/checks.ts";
import { hashCode } from "../runtime/equality.ts";
import { toText } from "../runtime/text.ts";

export class Optional<A> {
  constructor(private readonly value: A | null) {}

  static of = <A>(value: A | null): Optional<A> => new Optional(notNull(value));
  static ofNullable = <A>(value: A | null): Optional<A> => new Optional(value);
  static empty = <A>(): Optional<A> => new Optional<A>(null);

  isPresent(): boolean {
    return this.value !== null;
  }
  isEmpty(): boolean {
    return this.value === null;
  }
  get(): A {
    if (this.value === null) throw new NoSuchElementException("No value present");
    return this.value;
  }
  orElse(other: A): A {
    return this.value ?? other;
  }
  orElseGet(other: () => A): A {
    return this.value ?? other();
  }
  map<B>(f: (x: A) => B): Optional<B> {
    return new Optional(this.value === null ? null : f(this.value));
  }
  filter(test: (x: A) => boolean): Optional<A> {
    return this.value === null || test(this.value) ? this : Optional.empty();
  }
  ifPresent(action: (x: A) => unknown): void {
    this.map(action);
  }
  equals(that: unknown): boolean {
    return that instanceof Optional && (this.value === null ? that.isEmpty() : javaEquals(this.value, that.value));
  }
  hashCode(): number {
    return this.value === null ? 0 : hashCode(this.value);
  }
  toString(): string {
    return this.value === null ? "Optional.empty" : `Optional[${toText(this.value)}]`;
  }
}
