/** What the longer commands do. */

import { replaceFile } from "../../platform/drafts.ts";
import type { FileError } from "../../platform/files.ts";
import { dirname, resolve } from "../../platform/paths.ts";
import { platform } from "../../platform/platform.ts";
import { locate } from "../../scala/io/locate.ts";
import { host } from "../../scala/runtime/host.ts";
import { encodable } from "../../scala/runtime/surrogates.ts";
import { terminalSafe } from "../../scala/runtime/terminal-text.ts";
import { echoText } from "../evaluator/echo.ts";
import type { SourceStatement } from "../interface/outcome.ts";
import { withoutTokens } from "../interface/secrets.ts";
import type { Ending } from "../interface/session.ts";
import { decodeSource } from "../paste/encoding.ts";
import { showingQueries } from "../paste/sql-magic.ts";
import type { SubmissionRun } from "./submit.ts";

/** A command cannot do what was asked. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

const DEEPEST_LOAD = 32;
const SHOWN_VALUE_LENGTH = 60;
const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export const printLines = (lines: readonly string[]): undefined =>
  void host.out(lines.map((l) => `${terminalSafe(l)}\n`).join(""));

function withFile<T>(verb: string, written: string, use: (path: string) => T): T {
  try {
    return use(written.replace(/^(["'])(.*)\1$/, "$2").replace(/^~(?=[/\\])/, platform().system.homeFolder()));
  } catch (error) {
    const { code = "", message } = error as FileError;
    throw new CommandError(`cannot ${verb} ${written}: ${FILE_PROBLEMS[code] ?? message}`);
  }
}

export function load(run: SubmissionRun, file: string): Ending | undefined {
  if (run.depth > DEEPEST_LOAD) throw new CommandError(`files load each other more than ${DEEPEST_LOAD} deep`);
  const path = withFile("read", file, (name) => locate(name) ?? name);
  const { text, guessedEncoding } = withFile("read", file, () => decodeSource(platform().files.read(path)));
  if (guessedEncoding) host.note(`${file}: read as ${guessedEncoding}`);
  if (run.echoes) printLines([`Loading ${file}...`]);
  const { scriptFolder } = host.settings;
  host.settings.scriptFolder = dirname(resolve(path));
  const ending = run.source(text, path);
  host.settings.scriptFolder = scriptFolder;
  return ending;
}

/** An older file of that name is replaced only once the new one is whole. */
export function save(run: SubmissionRun, file: string): undefined {
  const texts = run.state.journal.succeeded.map(({ statement }) => `${statement.text}\n`);
  withFile("write", file, (path) => replaceFile(path, encodable(withoutTokens(texts.join("")))));
  host.note(`saved ${texts.length} statement${texts.length === 1 ? "" : "s"} to ${file}`);
}

export function forgetDefinitions({ state }: SubmissionRun): void {
  state.evaluator = state.newEvaluator();
  state.notRun = [];
}

/** The journal stays as it is, so a replay that was interrupted can be made again. */
export function replay(run: SubmissionRun): Ending | undefined {
  const { succeeded } = run.state.journal;
  if (succeeded.length === 0) return printLines(["Nothing to replay."]);
  const { scriptFolder } = host.settings;
  forgetDefinitions(run);
  run.isReplaying = true;
  let ending: Ending | undefined;
  for (const { statement, folder } of succeeded) {
    printLines([`Replaying: ${statement.text}`]);
    host.settings.scriptFolder = folder;
    ending = run.statements([statement], false);
    if (ending) break;
  }
  run.isReplaying = false;
  host.settings.scriptFolder = scriptFolder;
  return ending;
}

export function history(run: SubmissionRun, count: string): undefined {
  if (!/^\d*$/.test(count)) throw new CommandError(`${count} is not a number of lines`);
  const lines = run.state.journal.typed.map(
    (text, i) => `${String(i + 1).padStart(4)}  ${text.replaceAll("\n", "\n      ")}`,
  );
  printLines(lines.slice(Math.max(0, lines.length - Number(count || 20))));
}

function briefly(value: unknown): string {
  try {
    const text = echoText(value).replace(/\s*\n\s*/g, " ");
    return text.length > SHOWN_VALUE_LENGTH ? `${text.slice(0, SHOWN_VALUE_LENGTH - 3)}...` : text;
  } catch {
    return "<its toString failed>";
  }
}

export function variables(run: SubmissionRun): undefined {
  const all = run.state.evaluator.assistant().variables();
  const lines = all
    .filter(({ name, type }) => type !== "Unit" || !/^res\d+$/.test(name))
    .map(({ name, type, value }) => `${name}: ${type} = ${value ? briefly(value.boxed) : "<lazy>"}`);
  printLines(lines.length > 0 ? lines : ["There are no variables yet."]);
}

export function time(run: SubmissionRun, code: string, { origin, line }: SourceStatement): Ending | undefined {
  const start = platform().clock.elapsedMs();
  const ending = run.source(code, origin, line);
  const ms = platform().clock.elapsedMs() - start;
  printLines([`Time: ${ms < 1000 ? `${ms.toFixed(1)} ms` : `${(ms / 1000).toFixed(2)} s`}`]);
  return ending;
}

export const sql = (run: SubmissionRun, text: string, place: SourceStatement): Ending | undefined =>
  run.statements([{ ...place, text: showingQueries(text) }], false);
