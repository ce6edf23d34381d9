/** `ClassTag` and `TypeTag`, whose values the compiler makes. */
import type { RuntimeType } from "../runtime/runtime-type.ts";
import { type Class, classNamed } from "./class.ts";

export const classTagMembers = { runtimeClass: (self: RuntimeType): Class => classNamed(self.className) };
export const classTag = (tag: RuntimeType): RuntimeType => tag;
export const universe = { typeTag: classTag };
