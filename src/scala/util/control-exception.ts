/** `scala.util.control.Exception`. */

import type { Class } from "../core/class.ts";
import { ControlThrowable } from "../core/errors.ts";
import { None, type Option, Some } from "../core/option.ts";
import { caught } from "../runtime/caught.ts";
import { InterruptedException } from "../runtime/exceptions.ts";
import { Throwable } from "../runtime/throwable.ts";
import { NonFatal } from "./control.ts";
import { type Either, Left, Right } from "./either.ts";
import { Failure, Success, type Try } from "./try.ts";

type Body = () => unknown;

export class Catch {
  constructor(private readonly accepts: (thrown: Throwable) => boolean) {}

  $run<T>(body: () => T, recover: (thrown: Throwable) => T): T {
    try {
      return body();
    } catch (raw) {
      const thrown = caught(raw);
      const steers = thrown instanceof ControlThrowable || thrown instanceof InterruptedException;
      if (thrown instanceof Throwable && !steers && this.accepts(thrown)) return recover(thrown);
      throw raw;
    }
  }
  opt(body: Body): Option<unknown> {
    return this.$run<Option<unknown>>(
      () => new Some(body()),
      () => None,
    );
  }
  either(body: Body): Either {
    return this.$run<Either>(
      () => new Right(body()),
      (thrown) => new Left(thrown),
    );
  }
  withTry(body: Body): Try {
    return this.$run<Try>(
      () => new Success(body()),
      (thrown) => new Failure(thrown),
    );
  }
}

const catching = (classes: Class[]): Catch => new Catch((thrown) => classes.some((kind) => kind.isInstance(thrown)));

export const Exception = {
  allCatch: (): Catch => new Catch(() => true),
  nonFatalCatch: (): Catch => new Catch(NonFatal.apply),
  catching,
  ignoring: (classes: Class[], body: Body): void => void catching(classes).opt(body),
  failAsValue: (classes: Class[], value: Body, body: Body): unknown => catching(classes).$run(body, value),
};
