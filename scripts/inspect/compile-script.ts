/** Compiles a script statement by statement, as a session does, but with no session and without running it. */
import { parse } from "../../grammar/scala/parse.ts";
import { splitStatements } from "../../grammar/scala/split.ts";
import { type Compiled, compile, hasResult } from "../../src/compiler/compile.ts";
import { attempt, CompileError } from "../../src/compiler/model/diagnostics.ts";
import { rootContext } from "../../src/compiler/typer/library.ts";

export interface CompiledStatement {
  readonly source: string;
  readonly result: Compiled | CompileError;
}

/** The library must be installed first. A statement that fails defines nothing for those after it. */
export function compileScript(script: string): CompiledStatement[] {
  let context = rootContext();
  let results = 0;
  return splitStatements(script).map(({ start, end }, i) => {
    const source = script.slice(start, end);
    const { statements, problems } = parse(source);
    if (problems.length > 0)
      return {
        source,
        result: new CompileError(problems.map((span) => ({ span, message: span.message, isSyntax: true }))),
      };
    const resultName = hasResult(statements) ? `res${results++}` : "";
    const result = attempt(() => compile(statements, source, context, i + 1, resultName));
    if (!(result instanceof CompileError)) context = result.context;
    return { source, result };
  });
}
