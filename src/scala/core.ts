/** Small things that the language leans on: members of every value and of functions, App and StringContext. */
import { WrappedArray } from "./collection/mutable/wrapped-array.ts";
import { type Class, classNamed } from "./core/class.ts";
import { classNameOf } from "./runtime/classes.ts";
import { RuntimeException } from "./runtime/exceptions.ts";
import { ExitSignal } from "./runtime/host.ts";
import { CaseClass } from "./runtime/product.ts";
import type { RuntimeType } from "./runtime/runtime-type.ts";
import { toText } from "./runtime/text.ts";
import { format } from "./text/format.ts";

type Function1 = (x: unknown) => unknown;
type FunctionN = (...args: unknown[]) => unknown;

export const anyMembers = {
  getClass: (self: unknown): Class => classNamed(classNameOf(self)),
  formatted: (self: unknown, template: string): string => format(template, [self]),
};

export const function1Members = {
  andThen:
    (self: Function1, next: Function1): Function1 =>
    (x) =>
      next(self(x)),
  compose:
    (self: Function1, first: Function1): Function1 =>
    (x) =>
      self(first(x)),
};

const curry =
  (f: FunctionN, arity: number, given: unknown[] = []): Function1 =>
  (x) =>
    arity === 1 ? f(...given, x) : curry(f, arity - 1, [...given, x]);

const membersOfArity = (arity: number): Record<"curried" | "tupled", (self: FunctionN) => Function1> => ({
  curried: (self) => curry(self, arity),
  tupled: (self) => (tuple) => self(...(tuple as CaseClass).$fields()),
});

export const function2Members = membersOfArity(2);
export const function3Members = membersOfArity(3);
export const function4Members = membersOfArity(4);

export abstract class App {
  private $args: string[] | undefined;

  /** The body of the user's object, which the compiler sets aside. */
  abstract $delayedInit(): void;

  args(): string[] | null {
    return this.$args ?? null;
  }

  main(args: string[]): void {
    this.$args = args;
    this.$delayedInit();
  }
}

const ESCAPES: Record<string, string> = { n: "\n", t: "\t", r: "\r", b: "\b", f: "\f" };

export class StringContext extends CaseClass {
  readonly parts: WrappedArray<string>;

  constructor(parts: string[]) {
    super();
    this.parts = new WrappedArray(parts);
  }

  $fields(): readonly unknown[] {
    return [this.parts];
  }
  productPrefix(): string {
    return "StringContext";
  }
  raw(args: unknown[]): string {
    return this.woven(args, (part) => part);
  }
  s(args: unknown[]): string {
    return this.woven(args, (part) => part.replace(/\\(.)/g, (_, char: string) => ESCAPES[char] ?? char));
  }

  private woven(args: unknown[], read: (part: string) => string): string {
    return this.parts
      .$items()
      .map((part, i) => (i === 0 ? "" : toText(args[i - 1])) + read(part))
      .join("");
  }
}

export const classTagMembers = { runtimeClass: (self: RuntimeType): Class => classNamed(self.className) };
export const classTag = (tag: RuntimeType): RuntimeType => tag;
export const universe = { typeTag: classTag };

export function error(message: string): never {
  throw new RuntimeException(message);
}
export function exit(status = 0): never {
  throw new ExitSignal(status);
}
