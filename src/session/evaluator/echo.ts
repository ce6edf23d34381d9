/** What the shell prints after a statement: each definition's name, type and value. */
import type { EchoLine } from "../../compiler/compile.ts";
import { Tuple } from "../../scala/core/tuples.ts";
import { arrayElements, isArray } from "../../scala/runtime/arrays.ts";
import { classNameOf, isInstance } from "../../scala/runtime/classes.ts";
import { toText } from "../../scala/runtime/text.ts";

const MAX_LENGTH = 800;
const MAX_ELEMENTS = 1000;

/** These print themselves: their elements are too many, not yet computed, or part of their own form. */
const SELF_PRINTING = /Range|Stream|View|StringBuilder|WrappedString|Tree|Sorted|BitSet/;

function elementsText(prefix: string, elements: Iterable<unknown>, show: (element: unknown) => string): string {
  const texts: string[] = [];
  let length = 0;
  for (const element of elements) {
    if (texts.length === MAX_ELEMENTS || length > MAX_LENGTH * 100) break;
    texts.push(show(element));
    length += texts[texts.length - 1].length;
  }
  return `${prefix}(${texts.join(", ")})`;
}

/** As `toString`, but arrays show their elements and blank edges of strings are quoted, at any depth. */
export function echoText(value: unknown): string {
  if (typeof value === "string") return /^$|^\s|\s$/.test(value) ? `"${value}"` : value;
  if (isArray(value)) return elementsText("Array", arrayElements(value.slice(0, MAX_ELEMENTS)), echoText);
  if (value instanceof Tuple)
    return `(${value.$fields().map(echoText).join(",")}${value.$fields().length === 1 ? "," : ""})`;
  const name = value === null ? "" : classNameOf(value);
  if (
    !name.startsWith("scala.collection.") ||
    !isInstance(value, "scala.collection.Iterable") ||
    SELF_PRINTING.test(name)
  )
    return toText(value);
  const collection = value as Iterable<unknown> & { stringPrefix(): string };
  const entryText = (entry: unknown): string => (entry as Tuple).$fields().map(echoText).join(" -> ");
  return elementsText(
    collection.stringPrefix(),
    collection,
    isInstance(value, "scala.collection.Map") && !name.includes(".parallel.") ? entryText : echoText,
  );
}

export function echo(lines: readonly EchoLine[], values: readonly unknown[]): string {
  let next = 0;
  const texts = lines.map(({ text, hasValue }) => {
    if (!hasValue) return text;
    const shown = echoText(values[next++]);
    return shown.includes("\n") ? `${text.trimEnd()}\n${shown}` : text + shown;
  });
  const whole = texts.join("\n");
  return whole.length >= MAX_LENGTH ? `${whole.slice(0, MAX_LENGTH - 3)}...` : whole;
}
