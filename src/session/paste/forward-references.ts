/** A file written for the compiler may use a class above its definition, which the shell allows only within one input. */
import { tokenize } from "../../../grammar/scala/lexer/lexer.ts";
import { parse } from "../../../grammar/scala/parse.ts";
import type { SourceStatement } from "../interface/outcome.ts";
import type { Note } from "./guess.ts";
import { joinRuns } from "./statement-groups.ts";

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
  const reach = (index: number): number =>
    tokenize(units[index].text).reduce((most, { image }) => Math.max(most, definedAt.get(image) ?? 0), 0);
  return joinRuns(units, lines, reach, (whole, _, end) => {
    note(`lines ${whole.line}-${end}: compiled together, since they use names that are defined further down`);
    return whole;
  });
}
