/** Compiles Scala against the real library's declarations, with no build and no session. */
import { expect } from "vitest";
import { compileScript } from "../../scripts/inspect/compile-script.ts";
import { readLibrary } from "../../scripts/library/read.ts";
import { CompileError } from "../../src/compiler/model/diagnostics.ts";

readLibrary();

const diagnosticsIn = (result) => (result instanceof CompileError ? result.diagnostics : []);

/** The last statement. Those before it must compile. */
function lastOf(script) {
  const statements = compileScript(script);
  expect(statements.slice(0, -1).flatMap(({ result }) => diagnosticsIn(result))).toEqual([]);
  return statements.at(-1);
}

export function compiled(script) {
  const { result } = lastOf(script);
  expect(diagnosticsIn(result)).toEqual([]);
  return result;
}

/** The type of the script's last expression, as the shell prints it. */
export const typeOf = (script) =>
  compiled(script)
    .echo.at(-1)
    .text.replace(/^res\d+: | = $/g, "");

/** The last statement's diagnostics, each with the text that it marks. */
export function errorsOf(script) {
  const { source, result } = lastOf(script);
  return diagnosticsIn(result).map((error) => ({ ...error, marked: source.slice(error.span.start, error.span.end) }));
}
