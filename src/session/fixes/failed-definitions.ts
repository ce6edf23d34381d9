/** Remembers the names whose definitions failed, so that the statements after one are judged on their own mistakes. */
import { type Context, lookUpTerm, lookUpType, withNames } from "../../compiler/typer/scope.ts";
import type { SourceStatement } from "../interface/outcome.ts";

export class FailedDefinitions {
  private readonly failures = new Map<string, { statement: SourceStatement; meant: Context | undefined }>();

  /** `meant` is the scope that the statement would have left, if that is known. */
  add(names: readonly string[], statement: SourceStatement, meant: Context | undefined): void {
    for (const name of names) this.failures.set(name, { statement, meant });
  }

  forget(names: readonly string[]): void {
    for (const name of names) this.failures.delete(name);
  }

  causeOf(name: string | undefined): SourceStatement | undefined {
    return name === undefined ? undefined : this.failures.get(name)?.statement;
  }

  /** `context` as if the definitions had succeeded. Code compiled against it must never run. */
  assumedIn(context: Context): Context {
    // A copy, since a scope made from this one may itself be remembered, and must not then find itself.
    const failures = new Map(this.failures);
    const from =
      <T>(lookUp: (context: Context, name: string) => T | undefined) =>
      (name: string): T | undefined => {
        const meant = failures.get(name)?.meant;
        return meant && !lookUp(context, name) ? lookUp(meant, name) : undefined;
      };
    return withNames(context, {
      term: from(lookUpTerm),
      type: from(lookUpType),
      all: () => [...failures.keys()],
      implicitNames: () => [],
    });
  }
}
