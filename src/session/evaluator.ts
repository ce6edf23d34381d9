/** Takes a session's statements one at a time: parses, compiles, runs and echoes each. One that fails defines nothing. */
import { runInThisContext } from "node:vm";
import { parse } from "../../grammar/scala/parse.ts";
import type { Statement } from "../../grammar/scala/tree.ts";
import { type Compiled, compile, hasResult } from "../compiler/compile.ts";
import { CompileError } from "../compiler/diagnostics.ts";
import { withImport } from "../compiler/names/imports.ts";
import { rootContext } from "../compiler/names/library.ts";
import type { Context } from "../compiler/names/scope.ts";
import { boundNames } from "../compiler/typer/pattern-definitions.ts";
import { asThrowable } from "../scala/runtime/caught.ts";
import * as helpers from "../scala/runtime/emitted.ts";
import { ExitSignal, host } from "../scala/runtime/host.ts";
import { echo } from "./echo.ts";
import { link, loadDeclarations } from "./library.ts";
import type { Failure, Outcome, SourceStatement } from "./outcome.ts";
import { consequence, exception, internalFault, rejection } from "./report.ts";
import { placesIn, type Script, scriptName } from "./stack-places.ts";

/** What `spark-shell` has in scope when it starts. */
const SHELL_IMPORTS = [
  "org.apache.spark.repl.Shell._",
  "spark.implicits._",
  "spark.sql",
  "org.apache.spark.sql.functions._",
];

/** Enough frames to get from inside the library back to the user's line. */
const STACK_FRAMES = 40;

function shellContext(): Context {
  const span = { start: 0, end: 0 };
  const given = host.settings.scriptArguments.length > 0 ? ["org.apache.spark.repl.ScriptArguments._"] : [];
  return [...SHELL_IMPORTS, ...given].reduce((context, text) => {
    const path = text.split(".");
    const selectors = [{ ...span, kind: "ImportSelector" as const, name: path.pop() as string }];
    return withImport(context, { ...span, kind: "Import", path, selectors });
  }, rootContext());
}

function definedNames(tree: Statement): string[] {
  if (tree.kind === "PatternDefinition") return boundNames(tree.pattern);
  if (tree.kind === "Import") return tree.selectors.map(({ name, rename }) => rename ?? name);
  return "modifiers" in tree ? [tree.name] : [];
}

export class Evaluator {
  private context: Context;
  /** The top-level definitions of each statement, by its number. */
  private readonly definitions: object[] = [{}];
  private readonly scripts = new Map<number, Script>();
  private readonly failedDefinitions = new Map<string, SourceStatement>();
  private readonly shownNotes = new Set<string>();
  private results = 0;

  constructor() {
    Error.stackTraceLimit = STACK_FRAMES;
    loadDeclarations();
    this.context = shellContext();
  }

  evaluate(statement: SourceStatement, options: { echo: boolean }): Outcome {
    const { statements, problems } = parse(statement.text);
    if (problems.length > 0)
      return rejection(
        statement,
        problems.slice(0, 1).map((problem) => ({ span: problem, message: problem.message })),
      );
    const names = statements.flatMap(definedNames);
    const outcome = this.attempt(statement, statements, options.echo);
    for (const name of names) {
      if (outcome.kind === "done") this.failedDefinitions.delete(name);
      else this.failedDefinitions.set(name, statement);
    }
    return outcome;
  }

  private attempt(statement: SourceStatement, trees: readonly Statement[], echoes: boolean): Outcome {
    const number = this.definitions.push({}) - 1;
    const resultName = hasResult(trees) ? `res${this.results++}` : "";
    let compiled: Compiled;
    try {
      compiled = compile(trees, statement.text, this.context, number, resultName);
    } catch (error) {
      return this.rejected(statement, error);
    }
    for (const note of compiled.notes) if (!this.shownNotes.has(note) && this.shownNotes.add(note)) host.note(note);
    try {
      this.scripts.set(number, { statement, code: compiled.code });
      const values = runInThisContext(compiled.code, scriptName(number))(helpers, link, this.definitions);
      this.context = compiled.context;
      return { kind: "done", echo: echoes ? echo(compiled.echo, values) : "" };
    } catch (error) {
      if (error instanceof ExitSignal) return { kind: "exited", code: error.code };
      const thrown = asThrowable(error);
      const places = placesIn((error as Error).stack ?? "", this.scripts, statement);
      return thrown ? exception(thrown, places) : internalFault(error, places[0]);
    }
  }

  private rejected(statement: SourceStatement, error: unknown): Failure {
    const span = { start: 0, end: statement.text.length };
    if (error instanceof RangeError)
      return rejection(statement, [{ span, message: "this statement is nested too deeply to compile" }]);
    if (!(error instanceof CompileError)) return internalFault(error, { statement, span });
    const own = error.diagnostics.filter(({ missingName = "" }) => !this.failedDefinitions.has(missingName));
    if (own.length > 0) return rejection(statement, own);
    const [{ span: use, missingName = "" }] = error.diagnostics;
    return consequence(
      { statement, span: use },
      missingName,
      this.failedDefinitions.get(missingName) as SourceStatement,
    );
  }
}
