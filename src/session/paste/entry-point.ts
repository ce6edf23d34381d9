/** Finds the `main` or `App` that code defines but never calls. */
import { parse } from "../../../grammar/scala/parse.ts";
import type { Statement } from "../../../grammar/scala/syntax/tree.ts";
import type { SourceStatement } from "../interface/outcome.ts";

export interface EntryPoint {
  /** The statement that defines it. */
  readonly statement: SourceStatement;
  /** The Scala that calls it. */
  readonly call: string;
  /** Whether the code holds nothing that runs but this. */
  readonly isAlone: boolean;
}

/** The argument list that calls a definition, if that is a `main`. */
function mainArguments(tree: Statement, array: string): string | undefined {
  if (tree.kind !== "MethodDefinition" || tree.name !== "main" || tree.paramLists.length > 1) return undefined;
  const params = tree.paramLists[0]?.params;
  if (!params?.length) return params ? "()" : "";
  const [{ type }] = params;
  const takesArray = params.length === 1 && type.kind === "TypeApplied" && type.base.path.at(-1) === "Array";
  return takesArray ? `(${array})` : undefined;
}

function callOf(tree: Statement, array: string): string | undefined {
  if (tree.kind !== "ClassDefinition") return mainArguments(tree, array)?.replace(/^/, "main");
  if (tree.form !== "object") return undefined;
  const { parents, body = [] } = tree.template;
  const isApp = parents.some(({ type }) => type.kind === "TypeName" && type.path.at(-1) === "App");
  const list = isApp ? `(${array})` : body.map((member) => mainArguments(member, array)).find((it) => it !== undefined);
  const name = /^[\p{L}_][\p{L}\p{N}_]*$/u.test(tree.name) ? tree.name : `\`${tree.name}\``;
  return list === undefined ? undefined : `${name}.main${list}`;
}

const isDefinition = ({ kind }: Statement): boolean => kind === "Import" || kind.endsWith("Definition");

export function entryPoints(statements: SourceStatement[], scriptArguments: string[]): EntryPoint[] {
  if (!statements.some(({ text }) => /\bdef +main\b|\bApp\b/.test(text))) return [];
  const array = `Array[String](${scriptArguments.map((argument) => JSON.stringify(argument)).join(", ")})`;
  const trees = statements.flatMap((statement) =>
    parse(statement.text).statements.map((tree) => ({ statement, tree })),
  );
  const running = trees.filter(({ tree }) => !isDefinition(tree) || tree.kind === "ValueDefinition");
  if (running.some(({ statement, tree }) => /\bmain\b(?![/\\"])/.test(statement.text.slice(tree.start, tree.end))))
    return [];
  const found = trees.flatMap(({ statement, tree }) => {
    const call = callOf(tree, array);
    return call === undefined ? [] : [{ statement, call }];
  });
  const isAlone = found.length === 1 && trees.every(({ tree }) => isDefinition(tree));
  return found.map((entry) => ({ ...entry, isAlone }));
}
