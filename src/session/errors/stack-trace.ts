/** Finds the user's own lines in a JavaScript stack. */
import { markedOffset } from "../../compiler/emit/output.ts";
import type { SourceStatement } from "../interface/outcome.ts";
import type { Place } from "./report.ts";

export interface Script {
  readonly statement: SourceStatement;
  readonly code: string;
}

export const scriptName = (number: number): string => `kindling-statement-${number}`;

function placeAt({ statement, code }: Script, line: number, column: number): Place {
  let index = 0;
  for (let passed = 1; passed < line; passed++) index = code.indexOf("\n", index) + 1;
  const start = markedOffset(code, index + column - 1) ?? statement.text.search(/\S/);
  const word = /^(?:[\p{L}\d_]+|[^\s\w()[\]{}"']+)/u.exec(statement.text.slice(start, start + 80));
  return { statement, span: { start, end: start + (word?.[0].length ?? 1) } };
}

/** Where the error was raised and, if that is in an earlier statement, where the running one called it. */
export function placesIn(stack: string, scripts: ReadonlyMap<number, Script>, running: SourceStatement): Place[] {
  const places = [...stack.matchAll(/kindling-statement-(\d+):(\d+):(\d+)/g)].flatMap(([, number, line, column]) => {
    const script = scripts.get(Number(number));
    return script ? [placeAt(script, Number(line), Number(column))] : [];
  });
  const start = Math.max(0, running.text.search(/\S/));
  const own = places.find(({ statement }) => statement === running) ?? {
    statement: running,
    span: { start, end: running.text.length },
  };
  return places.length === 0 || places[0] === own ? [own] : [places[0], own];
}
