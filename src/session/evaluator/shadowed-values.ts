/** Tells when no later statement can reach a statement's values, so that running a cell again frees what it last made. */
import type { Statement } from "../../../grammar/scala/syntax/tree.ts";
import { isExpression } from "../../compiler/typer/blocks.ts";

/** Implicits and anything with a class or a method may be reached without their names. */
const isPlainValue = (tree: Statement): boolean =>
  (tree.kind === "ValueDefinition" || tree.kind === "PatternDefinition") && !tree.modifiers.includes("implicit");

export const onlyPlainValues = (trees: readonly Statement[]): boolean =>
  trees.every((tree) => isPlainValue(tree) || isExpression(tree));

/** An import or a type may hold on to a value's path after its name is taken. */
const MAY_KEEP_PATHS = /\b(?:import|type|class|trait|object)\b/;

/** What must stay of a statement whose named values are out of reach: its result, such as `res3`. */
export const resultOnly = (definitions: object): object =>
  Object.fromEntries(Object.entries(definitions).filter(([name]) => /^res\d/.test(name)));

export class ShadowedValues {
  /** For each name that holds a plain value, its statement and the names of that which are still visible. */
  private readonly owners = new Map<string, { number: number; visible: Set<string> }>();

  /** Takes a statement that has succeeded, and gives the numbers of those that it has put out of reach. */
  after(number: number, text: string, trees: readonly Statement[], names: readonly string[]): number[] {
    if (MAY_KEEP_PATHS.test(text)) for (const [word] of text.matchAll(/[\p{L}\p{N}_$]+/gu)) this.owners.delete(word);
    if (!onlyPlainValues(trees)) return [];
    const own = { number, visible: new Set(names) };
    return [...own.visible].flatMap((name) => {
      const earlier = this.owners.get(name);
      if (/^[\p{L}\p{N}_]+$/u.test(name)) this.owners.set(name, own);
      return earlier?.visible.delete(name) && earlier.visible.size === 0 ? [earlier.number] : [];
    });
  }
}
