/** The interactive prompt: reads an input, runs it in the session, prints what happens. */
import { Chalk } from "chalk";
import { ChildSession } from "../session/hosting/child-session.ts";
import { Printer } from "../session/printer.ts";
import type { Listener, Session, SessionSettings } from "../session/session.ts";
import { Editor } from "./editor.ts";
import { History } from "./history.ts";

const colours = new Chalk(process.env.NO_COLOR ? { level: 0 } : {});

/** Returns the exit code. */
async function converse(session: Session, editor: Editor, history: History): Promise<number> {
  let openLine = "";
  const printer = new Printer(
    "prompt",
    (stream, text) => {
      process[stream].write(text);
      openLine = (text.includes("\n") ? "" : openLine) + text.slice(text.lastIndexOf("\n") + 1);
    },
    (report) => report.replace(/.*/, (headline) => colours.red(headline)),
  );
  const listener: Listener = {
    on: (event) => printer.on(event),
    readLine: () => {
      const prompt = openLine;
      openLine = "";
      return editor.readLine(prompt);
    },
  };
  for (let text = await editor.readInput(); text !== null; text = await editor.readInput()) {
    if (/^\s*:q(?:uit)?\s*$/.test(text)) return 0;
    history.add(text);
    const ending = await session.run({ text, origin: "<console>", echo: true, stopsAtFailure: false }, listener);
    printer.endStatement();
    if (ending.kind === "exited") return ending.code;
    if (ending.kind === "interrupted") console.error(colours.yellow("Interrupted. Your variables are kept.\n"));
    if (ending.kind === "crashed") console.error(colours.red(`error: ${ending.reason}; its variables are gone\n`));
  }
  process.stdout.write("\n");
  return 0;
}

export async function startRepl(settings: SessionSettings, version: string): Promise<number> {
  const session = new ChildSession(settings);
  console.log(`Kindling ${version}: Spark 3.5 and Scala 2.12 without a JVM. 'spark' and 'sc' are ready.`);
  console.log(colours.dim("Ctrl-C stops a statement; Ctrl-D or :quit leaves.\n"));
  const history = new History((text) => console.error(`note: ${text}`));
  const editor = new Editor(history.load(), () => session.interrupt());
  try {
    return await converse(session, editor, history);
  } finally {
    editor.close();
    await session.close();
  }
}
