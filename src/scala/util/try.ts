/** The outcome of a computation that may throw. */

import { None, type Option, Some } from "../core/option.ts";
import { applyOrMiss, NO_MATCH, type PartialFunctionLike } from "../core/partial-function.ts";
import { NoSuchElementException } from "../core/util-exceptions.ts";
import { asThrowable } from "../runtime/caught.ts";
import { UnsupportedOperationException } from "../runtime/exceptions.ts";
import { CaseClass } from "../runtime/product.ts";
import { toText } from "../runtime/text.ts";
import type { Throwable } from "../runtime/throwable.ts";
import { NonFatal } from "./control.ts";
import { type Either, Left, Right } from "./either.ts";

function attempt(body: () => Try): Try {
  try {
    return body();
  } catch (thrown) {
    const exception = asThrowable(thrown);
    if (exception && NonFatal.apply(exception)) return new Failure(exception);
    throw thrown;
  }
}

export abstract class Try extends CaseClass {
  abstract fold<B>(ifFailure: (exception: Throwable) => B, ifSuccess: (x: unknown) => B): B;
  abstract get(): unknown;

  isSuccess(): boolean {
    return this instanceof Success;
  }
  isFailure(): boolean {
    return !this.isSuccess();
  }
  productPrefix(): string {
    return this.isSuccess() ? "Success" : "Failure";
  }
  getOrElse(fallback: () => unknown): unknown {
    return this.isSuccess() ? this.get() : fallback();
  }
  orElse(alternative: () => Try): Try {
    return this.isSuccess() ? this : attempt(alternative);
  }
  toOption(): Option<unknown> {
    return this.isSuccess() ? new Some(this.get()) : None;
  }
  toEither(): Either {
    return this.fold<Either>(
      (exception) => new Left(exception),
      (x) => new Right(x),
    );
  }
  foreach(f: (x: unknown) => unknown): void {
    this.toOption().foreach(f);
  }
  transform(ifSuccess: (x: unknown) => Try, ifFailure: (exception: Throwable) => Try): Try {
    return attempt(() => this.fold(ifFailure, ifSuccess));
  }
  flatMap(f: (x: unknown) => Try): Try {
    return this.transform(f, () => this);
  }
  map(f: (x: unknown) => unknown): Try {
    return this.flatMap((x) => new Success(f(x)));
  }
  flatten(): Try {
    return this.flatMap((x) => x as Try);
  }

  filter(p: (x: unknown) => boolean): Try {
    return this.flatMap((x) =>
      p(x) ? this : new Failure(new NoSuchElementException(`Predicate does not hold for ${toText(x)}`)),
    );
  }

  collect(cases: PartialFunctionLike<unknown, unknown>): Try {
    return this.flatMap((x) => {
      const result = applyOrMiss(cases, x);
      return result === NO_MATCH ? this.filter(() => false) : new Success(result);
    });
  }

  failed(): Try {
    return this.fold<Try>(
      (exception) => new Success(exception),
      () => new Failure(new UnsupportedOperationException("Success.failed")),
    );
  }

  recover(handler: PartialFunctionLike<Throwable, unknown>): Try {
    return this.recovered(handler, (x) => new Success(x));
  }
  recoverWith(handler: PartialFunctionLike<Throwable, Try>): Try {
    return this.recovered(handler, (outcome) => outcome);
  }

  private recovered<B>(handler: PartialFunctionLike<Throwable, B>, outcome: (handled: B) => Try): Try {
    return this.transform(
      () => this,
      (exception) => {
        const handled = applyOrMiss(handler, exception);
        return handled === NO_MATCH ? this : outcome(handled);
      },
    );
  }
}

export class Success extends Try {
  constructor(readonly value: unknown) {
    super();
  }
  fold<B>(_: unknown, ifSuccess: (x: unknown) => B): B {
    return ifSuccess(this.value);
  }
  get(): unknown {
    return this.value;
  }
  $fields(): readonly unknown[] {
    return [this.value];
  }
}

export class Failure extends Try {
  constructor(readonly exception: Throwable) {
    super();
  }
  fold<B>(ifFailure: (exception: Throwable) => B, _ifSuccess: unknown): B {
    return ifFailure(this.exception);
  }
  get(): never {
    throw this.exception;
  }
  $fields(): readonly unknown[] {
    return [this.exception];
  }
}

export const TryCompanion = { apply: (body: () => unknown): Try => attempt(() => new Success(body())) };

export const eitherTries = {
  toTry: (either: Either): Try =>
    either instanceof Right ? new Success(either.value) : new Failure(either.value as Throwable),
};
