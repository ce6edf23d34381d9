/** The members that every value has, beyond those that the compiler knows. */
import { type Class, classNamed } from "./core/class.ts";
import { classNameOf } from "./runtime/classes.ts";
import { format } from "./text/format.ts";

export const anyMembers = {
  getClass: (self: unknown): Class => classNamed(classNameOf(self)),
  formatted: (self: unknown, template: string): string => format(template, [self]),
};
