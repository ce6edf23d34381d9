/** One of two values. Its operations work on the right one. */
import { listOf } from "../collection/build.ts";
import { None, type Option, Some } from "../core/option.ts";
import { NoSuchElementException } from "../core/util-exceptions.ts";
import { CaseClass } from "../runtime/product.ts";

export abstract class Either extends CaseClass {
  constructor(readonly value: unknown) {
    super();
  }

  static cond(test: boolean, right: () => unknown, left: () => unknown): Either {
    return test ? new Right(right()) : new Left(left());
  }

  abstract isRight(): boolean;
  isLeft(): boolean {
    return !this.isRight();
  }
  productPrefix(): string {
    return this.isRight() ? "Right" : "Left";
  }
  left(): LeftProjection {
    return new LeftProjection(this);
  }
  right(): RightProjection {
    return new RightProjection(this);
  }
  swap(): Either {
    return this.isRight() ? new Left(this.value) : new Right(this.value);
  }
  fold<C>(ifLeft: (x: unknown) => C, ifRight: (x: unknown) => C): C {
    return (this.isRight() ? ifRight : ifLeft)(this.value);
  }
  map(f: (x: unknown) => unknown): Either {
    return this.right().map(f);
  }
  flatMap(f: (x: unknown) => Either): Either {
    return this.right().flatMap(f);
  }
  toOption(): Option<unknown> {
    return this.right().toOption();
  }
  getOrElse(fallback: () => unknown): unknown {
    return this.toOption().getOrElse(fallback);
  }
  foreach(f: (x: unknown) => unknown): void {
    this.toOption().foreach(f);
  }
  toSeq(): unknown {
    return listOf(this.toOption());
  }
  contains(element: unknown): boolean {
    return this.toOption().contains(element);
  }
  exists(p: (x: unknown) => boolean): boolean {
    return this.toOption().exists(p);
  }
  forall(p: (x: unknown) => boolean): boolean {
    return this.toOption().forall(p);
  }
  filterOrElse(p: (x: unknown) => boolean, left: () => unknown): Either {
    return this.forall(p) ? this : new Left(left());
  }
}

export class Left extends Either {
  isRight(): boolean {
    return false;
  }
  $fields(): readonly unknown[] {
    return [this.value];
  }
}

export class Right extends Either {
  isRight(): boolean {
    return true;
  }
  $fields(): readonly unknown[] {
    return [this.value];
  }
}

abstract class Projection {
  protected abstract readonly Side: typeof Left | typeof Right;

  constructor(private readonly either: Either) {}

  toOption(): Option<unknown> {
    return this.either instanceof this.Side ? new Some(this.either.value) : None;
  }
  getOrElse(fallback: () => unknown): unknown {
    return this.toOption().getOrElse(fallback);
  }
  foreach(f: (x: unknown) => unknown): void {
    this.toOption().foreach(f);
  }
  flatMap(f: (x: unknown) => Either): Either {
    return this.toOption().fold(() => this.either, f);
  }
  map(f: (x: unknown) => unknown): Either {
    return this.flatMap((x) => new this.Side(f(x)));
  }
  toString(): string {
    return `${this.Side === Left ? "Left" : "Right"}Projection(${this.either})`;
  }

  get(): unknown {
    return this.getOrElse(() => {
      throw new NoSuchElementException(
        `Either.${this.Side === Left ? "left" : "right"}.get on ${this.either.productPrefix()}`,
      );
    });
  }
}

export class LeftProjection extends Projection {
  protected readonly Side = Left;
}
export class RightProjection extends Projection {
  protected readonly Side = Right;
}

export const optionEithers = {
  toRight: (self: Option<unknown>, left: () => unknown): Either =>
    self.isEmpty() ? new Left(left()) : new Right(self.get()),
  toLeft: (self: Option<unknown>, right: () => unknown): Either =>
    self.isEmpty() ? new Right(right()) : new Left(self.get()),
};
