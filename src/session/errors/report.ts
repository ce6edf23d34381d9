/** Words a failure for the user: where it is, the marked line, and what to do. */

import type { Span } from "../../../grammar/scala/syntax/tree.ts";
import type { Diagnostic } from "../../compiler/model/diagnostics.ts";
import { platform } from "../../platform/platform.ts";
import { ControlThrowable } from "../../scala/core/errors.ts";
import { classNameOf } from "../../scala/runtime/classes.ts";
import type { Throwable } from "../../scala/runtime/throwable.ts";
import type { Repair } from "../fixes/repair.ts";
import type { Failure, SourceStatement } from "../interface/outcome.ts";

export interface Place {
  readonly statement: SourceStatement;
  readonly span: Span;
}

const MAX_DIAGNOSTICS = 5;
const MAX_SHOWN_WIDTH = 160;

function locate({ statement, span }: Place): { line: number; column: number; text: string } {
  const start = Math.min(span.start, statement.text.trimEnd().length);
  const before = statement.text.slice(0, start).split("\n");
  const column = before[before.length - 1].length;
  return {
    line: statement.line + before.length - 1,
    column,
    text: statement.text.slice(start - column).split("\n", 1)[0],
  };
}

export function placeText(place: Place): string {
  const { line, column } = locate(place);
  return `${place.statement.origin}:${line}:${column + 1}`;
}

function markedLine(place: Place): string {
  const { column, text } = locate(place);
  const from =
    text.length > MAX_SHOWN_WIDTH ? Math.max(0, column - MAX_SHOWN_WIDTH / 2) : text.length - text.trimStart().length;
  const shown = text
    .slice(from, from + MAX_SHOWN_WIDTH)
    .replaceAll("\t", " ")
    .trimEnd();
  const indent = Math.max(0, column - from);
  const width = Math.max(1, Math.min(place.span.end - place.span.start, shown.length - indent));
  return `    ${shown}\n    ${" ".repeat(indent)}${"^".repeat(width)}`;
}

const hintLines = (hint: string | undefined): string[] => (hint ? [hint.replace(/^/gm, "  ")] : []);

interface Finding {
  readonly statement: SourceStatement;
  readonly diagnostic: Diagnostic;
}

function placeOf({ statement, diagnostic: { span } }: Finding): Place {
  return { statement, span: span.start === undefined ? { start: 0, end: 0 } : span };
}

/** A name that is missing is reported at its first use only. */
function rejectionOf(all: readonly Finding[], closing: readonly string[]): Failure {
  const firstUse = (name: string): number => all.findIndex(({ diagnostic }) => diagnostic.missingName === name);
  const findings = all.filter(({ diagnostic: { missingName } }, i) => !missingName || firstUse(missingName) === i);
  const reports = findings.slice(0, MAX_DIAGNOSTICS).map((finding) => {
    const { message, hint } = finding.diagnostic;
    const place = placeOf(finding);
    return [`${placeText(place)}: error: ${message}`, markedLine(place), ...hintLines(hint)].join("\n");
  });
  if (findings.length > MAX_DIAGNOSTICS) reports.push(`... and ${findings.length - MAX_DIAGNOSTICS} more`);
  const report = [...reports, ...closing].join("\n");
  return { kind: "rejected", name: "CompileError", message: all[0].diagnostic.message, report };
}

export function rejection(statement: SourceStatement, diagnostics: readonly Diagnostic[]): Failure {
  return rejectionOf(
    diagnostics.map((diagnostic) => ({ statement, diagnostic })),
    [],
  );
}

/** What a repair changes, each with its line of the user's file. */
export function corrections(statement: SourceStatement, { text, imports }: Repair): { line: number; text: string }[] {
  const before = statement.text.split("\n");
  return [
    ...imports.map((path) => ({ line: statement.line, text: `import ${path}` })),
    ...text
      .split("\n")
      .flatMap((now, i) => (now === before[i] ? [] : [{ line: statement.line + i, text: now.trim() }])),
  ];
}

/** The mistakes as the user wrote them, any that no edit mends, and then the corrected lines. */
export function correctable(statement: SourceStatement, repair: Repair): Failure {
  const written = statement.text.split("\n");
  const mended = repair.mended
    .map(({ diagnostic, text }) => ({ statement: { ...statement, text }, diagnostic }))
    .map((finding) => ({ ...finding, ...locate(placeOf(finding)) }))
    .filter(({ line, text }) => text === written[line - statement.line])
    .toSorted((a, b) => a.line - b.line);
  const remaining = repair.remaining.map((diagnostic) => ({
    statement: { ...statement, text: repair.text },
    diagnostic,
  }));
  const how = statement.origin.startsWith("<") ? ":fix" : "run --fix";
  const lines = corrections(statement, repair).map(({ text }) => `    ${text}`);
  return rejectionOf([...mended, ...remaining], [`  Correction (${how} applies it):`, ...lines]);
}

/** A statement that fails only because an earlier one did needs no more than a line. */
export function consequence(place: Place, name: string, cause: SourceStatement): Failure {
  const where =
    cause.origin === place.statement.origin && cause.line !== place.statement.line ? ` on line ${cause.line}` : "";
  const message = `${name} is not defined, because its definition${where} failed`;
  return { kind: "rejected", name: "CompileError", message, report: `${placeText(place)}: error: ${message}` };
}

/** `places` are the user's lines on the way to the exception, the innermost first. */
export function exception(thrown: Throwable, places: readonly Place[]): Failure {
  const failure = { kind: "thrown", name: classNameOf(thrown), message: thrown.getMessage() ?? "" } as const;
  // A `break` outside `breakable` has no stack in Scala either.
  if (thrown instanceof ControlThrowable) return { ...failure, report: thrown.toString() };
  const causes: Throwable[] = [];
  for (let cause = thrown.getCause(); cause && cause !== thrown && !causes.includes(cause); cause = cause.getCause())
    causes.push(cause);
  const lines = [
    thrown.toString().trimEnd(),
    ...places.map((place, i) => `  ${i === 0 ? "at" : "called from"} ${placeText(place)}\n${markedLine(place)}`),
    ...causes.map((cause) => `  Caused by: ${cause}`),
    ...hintLines([thrown, ...causes].find((each) => each.$hint)?.$hint),
  ];
  return { ...failure, report: lines.join("\n") };
}

export function internalFault(error: unknown, place: Place): Failure {
  const detail =
    error instanceof Error
      ? platform().system.variable("KINDLING_DEBUG")
        ? error.stack
        : error.message
      : "a return was used after its method had ended";
  const message = `internal fault in Kindling: ${detail}`;
  const report = `${placeText(place)}: error: ${message}\n${markedLine(place)}\n  This is not a mistake of yours. Your variables are unchanged.`;
  return { kind: "thrown", name: "InternalError", message, report };
}
