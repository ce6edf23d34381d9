/** `StringContext`, for interpolators that users define. */
import { WrappedArray } from "../collection/mutable/wrapped-array.ts";
import { CaseClass } from "../runtime/product.ts";
import { toText } from "../runtime/text.ts";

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
    return this.interpolate(args, (part) => part);
  }
  s(args: unknown[]): string {
    return this.interpolate(args, (part) => part.replace(/\\(.)/g, (_, char: string) => ESCAPES[char] ?? char));
  }

  private interpolate(args: unknown[], read: (part: string) => string): string {
    return this.parts
      .$items()
      .map((part, i) => (i === 0 ? "" : toText(args[i - 1])) + read(part))
      .join("");
  }
}
