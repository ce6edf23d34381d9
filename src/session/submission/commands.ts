/** The colon commands and the magics, which work alike at the prompt, in a cell and in a file. */

import { CompileError } from "../../compiler/model/diagnostics.ts";
import { host } from "../../scala/runtime/host.ts";
import { internalFault, rejection } from "../errors/report.ts";
import type { SourceStatement } from "../interface/outcome.ts";
import type { Ending } from "../interface/session.ts";
import { COMMAND } from "../paste/command-lines.ts";
import * as actions from "./command-actions.ts";
import { CommandError, printLines } from "./command-actions.ts";
import type { SubmissionRun } from "./submit.ts";

interface Command {
  /** In brackets if it may be left out. */
  readonly argument?: string;
  readonly summary: string;
  /** `place` is where the argument stands. Returns an ending only to cut the submission short. */
  perform(run: SubmissionRun, argument: string, place: SourceStatement): Ending | undefined;
}

const COMMANDS: Record<string, Command> = {
  ":clear": {
    summary: "clear the screen, or the cell's output",
    perform: (run) => void run.state.send({ kind: "clear" }),
  },
  ":doc": {
    argument: "NAME",
    summary: "show the signature and the documentation of a name",
    perform(run, name) {
      const text = run.state.criticalSections.whileCompiling(() => run.state.evaluator.assistant().describe(name));
      if (text === undefined) throw new CommandError(`nothing named ${name} is in scope`);
      run.state.send({ kind: "page", text });
    },
  },
  ":fix": {
    summary: "correct what was rejected in the last input, and run it",
    perform(run) {
      const { evaluator, notRun } = run.state;
      if (notRun.some((statement) => evaluator.repair(statement).mended.length > 0))
        return run.statements(notRun.splice(0), true);
      host.note(notRun.length > 0 ? "no correction is known for the last input" : "the last input has nothing to fix");
      return undefined;
    },
  },
  ":help": {
    argument: "[COMMAND]",
    summary: "list the commands, or describe one",
    perform: (_, name) => printLines(summaries(name ? [fullName(name.replace(/^(?![:%])/, ":"))] : NAMES)),
  },
  ":history": { argument: "[N]", summary: "show the last N inputs, or 20", perform: actions.history },
  ":imports": {
    summary: "list the imports in force",
    perform: (run) => printLines(run.state.evaluator.imports.map((text, i) => `${String(i + 1).padStart(2)}) ${text}`)),
  },
  ":load": { argument: "FILE", summary: "run a file", perform: actions.load },
  ":paste": { argument: "[-raw]", summary: "in the terminal, take lines until Ctrl-D", perform: () => undefined },
  ":quit": { summary: "leave", perform: () => ({ kind: "exited", code: 0 }) },
  ":replay": { summary: "start afresh and run again every statement that succeeded", perform: actions.replay },
  ":reset": {
    summary: "forget every definition and import",
    perform(run) {
      actions.forgetDefinitions(run);
      run.state.record({ kind: "reset" });
      printLines(["Every definition and import is forgotten."]);
    },
  },
  ":save": { argument: "FILE", summary: "write the statements that succeeded to a file", perform: actions.save },
  ":silent": {
    summary: "turn the echo of results off, or on again",
    perform({ state }) {
      state.isSilent = !state.isSilent;
      host.note(`the echo of results is ${state.isSilent ? "off" : "on"}`);
    },
  },
  ":time": { argument: "CODE", summary: "run code and say how long it took", perform: actions.time },
  ":type": {
    argument: "EXPRESSION",
    summary: "show the type of an expression without running it",
    perform: (run, code) =>
      printLines([run.state.criticalSections.whileCompiling(() => run.state.evaluator.assistant().typeOf(code))]),
  },
  ":vars": { summary: "list the variables, with their types and values", perform: actions.variables },
  "%sql": { argument: "QUERY", summary: "run SQL and show its rows; %%sql takes a whole cell", perform: actions.sql },
  "%time": { argument: "CODE", summary: "as :time; %%time takes a whole cell", perform: actions.time },
};

const NAMES = Object.keys(COMMANDS);

const ALIASES: Record<string, string> = {
  ":h": ":help",
  ":t": ":type",
  "%%sql": "%sql",
  "%%time": "%time",
};

const ADDS_A_JAR = [":require", ":dep", ":cp"];

const usageOf = (name: string): string => `${name} ${COMMANDS[name].argument ?? ""}`.trimEnd();
const summaries = (names: string[]): string[] => names.map((n) => `${usageOf(n).padEnd(18)}${COMMANDS[n].summary}`);

function fullName(written: string): string {
  const name = ALIASES[written] ?? written;
  const matches = NAMES.filter((each) => (name.startsWith(":") ? each.startsWith(name) : each === name));
  if (matches.length === 1) return matches[0];
  if (matches.length > 1) throw new CommandError(`${written} could be ${matches.join(" or ")}`);
  throw new CommandError(`there is no command ${written}`, ["The commands are:", ...summaries(NAMES)].join("\n"));
}

function perform(run: SubmissionRun, written: string, argument: string, place: SourceStatement): Ending | undefined {
  if (ADDS_A_JAR.includes(written))
    return void host.note(`left out ${written}: Spark is built in, and no jar can be loaded`);
  const name = fullName(written);
  const wanted = COMMANDS[name].argument;
  if (argument && !wanted) throw new CommandError(`${name} takes no argument`);
  if (!argument && wanted && !wanted.startsWith("[")) throw new CommandError(`write it as ${usageOf(name)}`);
  return COMMANDS[name].perform(run, argument, place);
}

export const isCommand = ({ text }: SourceStatement): boolean => COMMAND.test(text);

export function performCommand(statement: SourceStatement, run: SubmissionRun): Ending | undefined {
  const [, written, rest] = COMMAND.exec(statement.text) as RegExpExecArray;
  // What `:fix` runs stands in its place, as if typed.
  if (/^:f(?:ix?)?$/.test(written)) return COMMANDS[":fix"].perform(run, "", statement);
  const before = statement.text.slice(0, statement.text.length - rest.trimStart().length);
  const place = { ...statement, text: rest.trim(), line: statement.line + before.split("\n").length - 1 };
  const start = statement.text.indexOf(written);
  const span = { start, end: start + written.length };
  run.announce(statement);
  try {
    return run.nested(() => perform(run, written, place.text, place)) ?? run.conclude({ kind: "done", echo: "" });
  } catch (error) {
    if (error instanceof CompileError) return run.conclude(rejection(place, error.diagnostics));
    if (!(error instanceof CommandError)) return run.conclude(internalFault(error, { statement, span }));
    return run.conclude(rejection(statement, [{ span, message: error.message, hint: error.hint }]));
  }
}
