/** Takes a session's statements one at a time: parses, compiles, runs and echoes each. One that fails defines nothing. */

import { reserved } from "../../../grammar/scala/lexer/tokens.ts";
import { parse } from "../../../grammar/scala/parse.ts";
import { opensWithSelection } from "../../../grammar/scala/split.ts";
import type { Statement, SyntaxProblem } from "../../../grammar/scala/syntax/tree.ts";
import { type Compiled, compile, hasResult } from "../../compiler/compile.ts";
import { uniqueName } from "../../compiler/emit/naming.ts";
import { bareKind } from "../../compiler/emit/representation.ts";
import { CompileError, type Diagnostic } from "../../compiler/model/diagnostics.ts";
import type { ValueSymbol } from "../../compiler/model/symbols.ts";
import { importText, withImport } from "../../compiler/typer/imports.ts";
import { rootContext } from "../../compiler/typer/library.ts";
import { boundNames } from "../../compiler/typer/pattern-definitions.ts";
import type { Context } from "../../compiler/typer/scope.ts";
import { platform } from "../../platform/platform.ts";
import * as helpers from "../../scala/emitted.ts";
import { Box, type BoxKind, boxDouble } from "../../scala/runtime/boxes.ts";
import { asThrowable } from "../../scala/runtime/caught.ts";
import { ExitSignal, host } from "../../scala/runtime/host.ts";
import { Assistant } from "../assist/assistant.ts";
import { consequence, correctable, exception, internalFault, rejection } from "../errors/report.ts";
import { placesIn, type Script, scriptName } from "../errors/stack-trace.ts";
import { FailedDefinitions } from "../fixes/failed-definitions.ts";
import { type Draft, type Repair, repair } from "../fixes/repair.ts";
import type { Failure, Outcome, SourceStatement } from "../interface/outcome.ts";
import type { Pictures } from "../interface/session.ts";
import type { CriticalSections } from "./critical-sections.ts";
import { resultPicture } from "./display.ts";
import { echo } from "./echo.ts";
import type { Library } from "./library.ts";
import { resultOnly, ShadowedValues } from "./shadowed-values.ts";
import { ValueScope } from "./value-scope.ts";

/** What `spark-shell` has in scope when it starts. */
const SHELL_IMPORTS = [
  "org.apache.spark.repl.Shell._",
  "org.apache.spark.repl.Display._",
  "org.apache.spark.repl.Comparing._",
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

/** The values that a statement defines or assigns, as code. */
function termsOf(tree: Statement, source: string): string[] {
  if (tree.kind === "Assign") return [source.slice(tree.target.start, tree.target.end)];
  if (tree.kind === "Import" || tree.kind === "TypeDefinition") return [];
  return definedNames(tree).map((name) => (/^[a-z]\w*$/i.test(name) && !reserved.has(name) ? name : `\`${name}\``));
}

const syntaxError = ({ start, end, message }: SyntaxProblem): Diagnostic => ({
  span: { start, end },
  message,
  isSyntax: true,
});

const draftTrees = ({ text, imports }: Draft): Statement[] => [
  ...imports.flatMap((path) => parse(`import ${path}`).statements),
  ...parse(text).statements,
];

/** A compiled statement. It gives the values that the statement defines. */
type EmittedCode = (runtime: object, link: Library["link"], definitions: object[]) => unknown[];

interface Showing {
  readonly echo: boolean;
  readonly pictures?: Pictures;
}

export class Evaluator {
  /** As `:imports` lists them. */
  readonly imports = SHELL_IMPORTS.map((path) => `import ${path}`);
  private context: Context;
  private readonly shadowedValues = new ShadowedValues();
  private readonly valueScope = new ValueScope();
  /** The top-level definitions of each statement, by its number. */
  private readonly definitions: object[] = [{}];
  private readonly scripts = new Map<number, Script>();
  private readonly failedDefinitions = new FailedDefinitions();
  private readonly shownNotes = new Set<string>();
  private results = 0;
  /** The code that stands for what was last computed, defined or assigned. */
  private lastResult = "";

  constructor(
    private readonly library: Library,
    private readonly sections: CriticalSections,
  ) {
    Error.stackTraceLimit = STACK_FRAMES;
    this.context = this.sections.whileLoading(shellContext);
  }

  evaluate(statement: SourceStatement, options: Showing): Outcome {
    const { statements, problems } = this.sections.whileCompiling(() => parse(statement.text));
    if (problems.length > 0) return this.rejected(statement, new CompileError([syntaxError(problems[0])]));
    return this.attempt(statement, statements, options);
  }

  /** As in the shell, text that opens with a dot goes on from the last result. */
  withReceiver(text: string): string {
    return opensWithSelection(text) ? this.lastResult + text : text;
  }

  assistant(): Assistant {
    const read = (symbol: ValueSymbol): unknown => {
      const bare = (this.definitions[symbol.statement ?? 0] as Record<string, unknown>)[uniqueName(symbol)];
      const kind = bareKind(symbol.type());
      if (!kind) return bare;
      return kind === "Double" ? boxDouble(bare as number) : new Box(kind as BoxKind, bare as number);
    };
    return new Assistant({ context: this.context, read });
  }

  /** The statement with every sure correction made. Runs nothing, and leaves a valid statement as it is. */
  repair({ text }: SourceStatement): Repair {
    return repair(text, (draft) => {
      const [problem] = parse(draft.text).problems;
      if (problem) return [syntaxError(problem)];
      const result = this.rehearse(draft);
      if (!(result instanceof CompileError)) return [];
      return result.diagnostics.filter(({ missingName }) => !this.failedDefinitions.causeOf(missingName));
    });
  }

  /** Compiles as if no earlier definition had failed, and throws the code away. */
  private rehearse(draft: Draft): Context | CompileError {
    const context = this.failedDefinitions.assumedIn(this.context);
    try {
      return this.sections.whileCompiling(() =>
        compile(draftTrees(draft), draft.text, context, this.definitions.length, `res${this.results}`),
      ).context;
    } catch (error) {
      if (error instanceof CompileError) return error;
      // The real compilation meets the same fault, and reports it.
      return new CompileError([{ span: { start: 0, end: draft.text.length }, message: "this cannot be compiled" }]);
    }
  }

  /** Whether this text would get as far as running. It defines nothing. */
  compiles(text: string): boolean {
    const { statements, problems } = parse(text);
    if (problems.length > 0) return false;
    try {
      compile(statements, text, this.context, this.definitions.length, hasResult(statements) ? "res" : "");
      return true;
    } catch {
      return false;
    }
  }

  /** The offsets at which the text uses something that Kindling lacks, or a name whose definition failed. */
  lacksIn(text: string): number[] {
    const result = this.rehearse({ text, imports: [] });
    if (!(result instanceof CompileError)) return [];
    return result.diagnostics
      .filter(({ isRefusal, missingName }) => isRefusal || this.failedDefinitions.causeOf(missingName))
      .map(({ span }) => span.start);
  }

  private attempt(statement: SourceStatement, trees: readonly Statement[], showing: Showing): Outcome {
    const number = this.definitions.push({}) - 1;
    const resultName = hasResult(trees) ? `res${this.results++}` : "";
    let compiled: Compiled;
    try {
      compiled = this.sections.whileCompiling(() => compile(trees, statement.text, this.context, number, resultName));
    } catch (error) {
      return this.rejected(statement, error);
    }
    for (const note of compiled.notes) if (!this.shownNotes.has(note) && this.shownNotes.add(note)) host.note(note);
    try {
      this.scripts.set(number, { statement, code: compiled.code });
      const values = (platform().code.evaluate(compiled.code, scriptName(number)) as EmittedCode)(
        helpers,
        this.library.link,
        this.definitions,
      );
      this.context = this.valueScope.after(this.context, compiled.context, trees);
      this.noteSuccess(number, statement, trees);
      this.lastResult =
        resultName || (trees.flatMap((tree) => termsOf(tree, statement.text)).at(-1) ?? this.lastResult);
      const done = { kind: "done", echo: showing.echo ? echo(compiled.echo, values) : "" } as const;
      const endsInResult = compiled.echo.at(-1)?.text.startsWith(`${resultName}:`);
      const picture = endsInResult && showing.pictures && resultPicture(values.at(-1), showing.pictures);
      return picture ? { ...done, picture } : done;
    } catch (error) {
      if (error instanceof ExitSignal) return { kind: "exited", code: error.code };
      this.failedDefinitions.add(trees.flatMap(definedNames), statement, compiled.context);
      const thrown = asThrowable(error);
      const places = placesIn((error as Error).stack ?? "", this.scripts, statement);
      return thrown ? exception(thrown, places) : internalFault(error, places[0]);
    }
  }

  private noteSuccess(number: number, { text }: SourceStatement, trees: readonly Statement[]): void {
    const names = trees.flatMap(definedNames);
    this.failedDefinitions.forget(names);
    for (const tree of trees)
      if (tree.kind === "Import" && !this.imports.includes(importText(tree))) this.imports.push(importText(tree));
    // Code that uses the old values holds them itself.
    for (const unreachable of this.shadowedValues.after(number, text, trees, names))
      this.definitions[unreachable] = resultOnly(this.definitions[unreachable]);
  }

  private rejected(statement: SourceStatement, error: unknown): Failure {
    const span = { start: 0, end: statement.text.length };
    if (!(error instanceof CompileError)) {
      this.failedDefinitions.add(parse(statement.text).statements.flatMap(definedNames), statement, undefined);
      return error instanceof RangeError
        ? rejection(statement, [{ span, message: "this statement is nested too deeply to compile" }])
        : internalFault(error, { statement, span });
    }
    const repaired = this.repair(statement);
    const failure = this.explain(statement, error.diagnostics, repaired);
    const meant = repaired.remaining.length === 0 ? this.rehearse(repaired) : undefined;
    const names = parse(repaired.text).statements.flatMap(definedNames);
    this.failedDefinitions.add(names, statement, meant instanceof CompileError ? undefined : meant);
    return failure;
  }

  private explain(statement: SourceStatement, diagnostics: readonly Diagnostic[], repaired: Repair): Failure {
    if (repaired.mended.length > 0) return correctable(statement, repaired);
    if (repaired.remaining.length > 0) return rejection(statement, repaired.remaining);
    for (const { span, missingName = "" } of diagnostics) {
      const cause = this.failedDefinitions.causeOf(missingName);
      if (cause) return consequence({ statement, span }, missingName, cause);
    }
    return rejection(statement, diagnostics);
  }
}
