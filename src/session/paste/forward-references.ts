/** A file written for the compiler may use a class above its definition, which the shell allows only within one input. */
import { tokenize } from "../../../grammar/scala/lexer.ts";
import { parse } from "../../../grammar/scala/parse.ts";
import type { SourceStatement } from "../outcome.ts";
import type { Note } from "./guess.ts";

/** If the statements are all imports and classes, those from a use down to its definition become one. */
export function joinForwardReferences(units: SourceStatement[], lines: string[], note: Note): SourceStatement[] {
  const definedAt = new Map<string, number>();
  for (const [index, { text }] of units.entries()) {
    const { statements, problems } = parse(text);
    if (problems.length > 0) return units;
    for (const tree of statements) {
      if (tree.kind === "Import") continue;
      if (tree.kind !== "ClassDefinition") return units;
      // A name that is defined twice over was meant for the shell.
      if (definedAt.has(`${tree.form} ${tree.name}`)) return units;
      definedAt.set(`${tree.form} ${tree.name}`, index).set(tree.name, index);
    }
  }
  const reach = ({ text }: SourceStatement): number =>
    tokenize(text).reduce((most, { image }) => Math.max(most, definedAt.get(image) ?? 0), 0);
  const joined: SourceStatement[] = [];
  for (let index = 0; index < units.length; index++) {
    const first = units[index];
    for (let last = reach(first); index < last; ) last = Math.max(last, reach(units[++index]));
    if (units[index] === first) {
      joined.push(first);
      continue;
    }
    const end = units[index].line + units[index].text.split("\n").length - 1;
    note(`lines ${first.line}-${end}: compiled together, since they use names that are defined further down`);
    joined.push({ ...first, text: lines.slice(first.line - 1, end).join("\n") });
  }
  return joined;
}
