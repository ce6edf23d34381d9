/** How a value finds its richer form: its own `$display`, or else a drawing chosen by its class. */
import { isInstance } from "../scala/runtime/classes.ts";
import type { MimeBundle } from "../scala/runtime/host.ts";

/** A library value that draws itself. Its `text/plain` is the picture for a terminal. */
export interface Displayable {
  $display(): MimeBundle;
}

/** `isAsked` is false when the value merely ends a cell. Then nothing may be slow or run the user's code. */
type Drawing = (value: never, isAsked: boolean) => MimeBundle | undefined;

/** By declared class; the first that fits wins. `require` puts off running a module until it is needed. */
const DRAWINGS: readonly (readonly [className: string, load: () => Drawing])[] = [];

export const drawsItself = (value: unknown): value is Displayable =>
  typeof (value as Partial<Displayable> | null | undefined)?.$display === "function";

export function pictureOf(value: unknown, isAsked: boolean): MimeBundle | undefined {
  if (drawsItself(value)) return value.$display();
  const load = DRAWINGS.find(([className]) => isInstance(value, className))?.[1];
  return load?.()(value as never, isAsked);
}
