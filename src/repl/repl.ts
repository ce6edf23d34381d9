/** The interactive prompt: reads an input, runs it in the session, prints what happens. */

import { ChildSession } from "../hosting/child-session.ts";
import { CONTINUATION, Printer, printingHere } from "../session/interface/printer.ts";
import { withoutTokens } from "../session/interface/secrets.ts";
import type { Ending, Listener, Session, SessionSettings, Submission } from "../session/interface/session.ts";
import { harmless } from "./characters.ts";
import { colours } from "./colours.ts";
import { Editor, type Entry } from "./editor.ts";
import { paintReport } from "./highlight.ts";
import { History } from "./history.ts";
import { subjectOfQuestion } from "./input-completeness.ts";
import { Keyboard } from "./keyboard.ts";
import { key } from "./keys.ts";
import { Output } from "./output.ts";
import { AnsiScreen, PlainScreen } from "./screen.ts";

const FLOOD_NOTE =
  "\nnote: too much output; the code runs on, and its last lines follow when it ends or you interrupt it\n";

class Repl {
  private readonly canDraw = process.stdout.isTTY === true && process.env.TERM !== "dumb";
  private readonly keyboard = new Keyboard(this.canDraw);
  private readonly screen = this.canDraw ? new AnsiScreen() : new PlainScreen();
  private readonly history = new History((text) => console.error(`note: ${text}`));
  private readonly editor = new Editor(this.keyboard, this.screen, this.history, () => this.session);
  private readonly output = new Output(this.canDraw);
  private readonly printer = new Printer("prompt", (stream, text) => this.output.write(stream, text), paintReport);
  private started?: Session;

  constructor(private readonly settings: SessionSettings) {
    this.keyboard.onCancel = () => {
      this.editor.cancel();
      this.started?.interrupt();
    };
  }

  /** Returns the exit code. */
  async converse(): Promise<number> {
    // Starting a process takes a while, so that waits until the first prompt is on the screen.
    setImmediate(() => this.session);
    try {
      if (this.settings.startFiles) {
        const ending = await this.run({ text: "", origin: "<console>", echo: false, stopsAtFailure: false });
        if (ending.kind === "exited") return ending.code;
      }
      for (;;) {
        const entry = await this.readInput();
        if (entry.kind === "ended") return 0;
        const ending = entry.kind === "text" ? await this.answer(entry.text) : undefined;
        if (ending?.kind === "exited") return ending.code;
      }
    } finally {
      await this.started?.close();
    }
  }

  private get session(): Session {
    this.started ??= new ChildSession(printingHere(this.settings));
    return this.started;
  }

  private async readInput(): Promise<Entry> {
    const entry = await this.editor.read("statement");
    const command = entry.kind === "text" ? /^\s*:pa(?:ste?)?[ \t]*(?:\n|$)/.exec(entry.text) : null;
    if (entry.kind !== "text" || !command) return entry;
    console.log("// Entering paste mode (ctrl-D to finish)\n");
    this.keyboard.putBack(key("paste", entry.text.slice(command[0].length)));
    const pasted = await this.editor.read("paste", CONTINUATION);
    if (pasted.kind === "text") console.log("\n// Exiting paste mode, now interpreting.\n");
    return pasted;
  }

  private async answer(input: string): Promise<Ending | undefined> {
    if (input.trim() === "") return undefined;
    if (/^\s*:q(?:uit)?\s*$/.test(input)) return { kind: "exited", code: 0 };
    this.history.add(withoutTokens(input.trimEnd()));
    const subject = subjectOfQuestion(input);
    if (subject === undefined)
      return this.run({ text: input, origin: "<console>", echo: true, pictures: "charts", stopsAtFailure: false });
    console.log(`${harmless(await this.editor.describe(subject, subject.length))}\n`);
    return undefined;
  }

  private async run(submission: Submission): Promise<Ending> {
    const { output, printer, editor } = this;
    let reading: Promise<Entry> | undefined;
    let isFlooded = false;
    const listener: Listener = {
      on: (event) => {
        if (event.kind === "progress") output.showProgress(event);
        else if (event.kind === "progressEnd") output.hideProgress();
        else if (event.kind === "clear") this.screen.clear();
        else if (event.kind !== "overflow") printer.on(event);
        else if (!isFlooded) {
          isFlooded = true;
          output.write("stderr", FLOOD_NOTE);
        }
      },
      readLine: async () => {
        reading = editor.read("line", output.takeOpenLine());
        const entry = await reading;
        return entry.kind === "text" ? entry.text : null;
      },
    };
    // A Ctrl-C that came hard behind Enter found nothing to stop.
    const ending: Ending = this.keyboard.holdsCancel
      ? { kind: "interrupted" }
      : await this.session.run(submission, listener);
    editor.abandon();
    await reading;
    output.hideProgress();
    printer.endStatement();
    if (output.takeOpenLine() !== "") process.stdout.write("\n");
    this.keyboard.discardCancelled();
    if (ending.kind === "interrupted") console.error(colours.yellow("Interrupted. Your variables are kept.\n"));
    if (ending.kind === "crashed")
      console.error(colours.red(`error: ${ending.reason}; its variables are gone, and :replay makes them again\n`));
    return ending;
  }
}

export function startRepl(settings: SessionSettings, version: string): Promise<number> {
  const title = `Kindling ${version}: Spark 3.5 and Scala 2.12 without a JVM. 'spark' and 'sc' are ready.`;
  const keys = "Tab completes, F1 explains, Ctrl-C stops a statement, Ctrl-D leaves. :help says more.";
  process.stdout.write(`${title}\n${colours.dim(keys)}\n\n`);
  return new Repl(settings).converse();
}
