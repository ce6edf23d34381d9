/** The colon commands, which work alike at the prompt, in a cell and in a file. */
import { host } from "../scala/runtime/host.ts";
import type { SourceStatement } from "./outcome.ts";
import { rejection } from "./report.ts";
import type { Ending } from "./session.ts";
import type { Run } from "./submit.ts";

interface Command {
  readonly summary: string;
  /** Returns an ending only to cut the submission short. */
  perform(run: Run, argument: string): Ending | undefined;
}

const COMMANDS: Record<string, Command> = {
  fix: {
    summary: "correct what was rejected in the last input, and run it",
    perform(run) {
      const { evaluator, notRun } = run.state;
      if (notRun.some((statement) => evaluator.repair(statement).mended.length > 0))
        return run.statements(notRun.splice(0), true);
      host.note(notRun.length > 0 ? "no correction is known for the last input" : "the last input has nothing to fix");
      return undefined;
    },
  },
  clear: { summary: "clear the screen, or the cell's output", perform: (run) => void run.emit({ kind: "clear" }) },
  quit: { summary: "leave", perform: () => ({ kind: "exited", code: 0 }) },
};

/** No Scala statement starts with a colon and a letter. */
const COMMAND = /^\s*:([a-zA-Z]+)(.*)$/s;

export const isCommand = ({ text }: SourceStatement): boolean => COMMAND.test(text);

export function performCommand(statement: SourceStatement, run: Run): Ending | undefined {
  const [, name, argument] = COMMAND.exec(statement.text) as RegExpExecArray;
  if (Object.hasOwn(COMMANDS, name)) return COMMANDS[name].perform(run, argument.trim());
  const start = statement.text.indexOf(":");
  const known = Object.entries(COMMANDS).map(([each, { summary }]) => `  :${each}  ${summary}`);
  const hint = ["The commands are:", ...known].join("\n");
  const span = { start, end: start + name.length + 1 };
  run.emit({ kind: "statement", text: statement.text });
  return run.conclude(rejection(statement, [{ span, message: `there is no command :${name}`, hint }]));
}
