/** Runs files, or piped input, from start to end in a session that this process hosts. */
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { WorkerSession } from "../hosting/worker-session.ts";
import { Printer, printingHere } from "../session/interface/printer.ts";
import type { Listener, SessionSettings, Submission } from "../session/interface/session.ts";
import { decodeSource } from "../session/paste/encoding.ts";
import { codeCells, isNotebook } from "../session/paste/notebook.ts";
import { exitIfUnwritable } from "./output.ts";

type Source = Pick<Submission, "text" | "origin" | "folder" | "fixes" | "callsMain">;

const CRASHED = 3;
const INTERRUPTED = 130;
const READ_PROBLEMS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

function textOf(bytes: Buffer, origin: string): string {
  const { text, guessedEncoding } = decodeSource(bytes);
  if (guessedEncoding) console.error(`note: ${origin}: it is not UTF-8, and is read as ${guessedEncoding}`);
  const cells = isNotebook(origin) ? codeCells(text) : [];
  if (typeof cells === "string") throw new Error(cells);
  return text;
}

/** A later file may call the `main` of an earlier one, so only that of the last is called for the user. */
function readSource(file: string, index: number, files: string[]): Source {
  try {
    const callsMain = index === files.length - 1;
    return { text: textOf(readFileSync(file), file), origin: file, folder: dirname(resolve(file)), callsMain };
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new Error(`cannot read ${file}: ${READ_PROBLEMS[code] ?? message}`);
  }
}

/** Standard input is left alone until the code asks for a line. */
function inputLines(): Listener["readLine"] {
  let lines: AsyncIterator<string> | undefined;
  return async () => {
    const { createInterface } = await import("node:readline");
    lines ??= createInterface({ input: process.stdin, crlfDelay: Infinity })[Symbol.asyncIterator]();
    return (await lines.next()).value ?? null;
  };
}

/** Returns the exit code. */
async function runSources(
  sources: Source[],
  settings: SessionSettings,
  echo: boolean,
  readLine: Listener["readLine"],
): Promise<number> {
  const session = new WorkerSession(printingHere(settings), () => process.stdout.writableNeedDrain);
  exitIfUnwritable(process.stderr);
  const printer = new Printer(echo ? "transcript" : "output", (stream, text) => process[stream].write(text));
  const listener: Listener = { on: (event) => printer.on(event), readLine };
  let code = 0;
  let isInterrupted = false;
  // The session is closed first, so that a server's job stops too. A second Ctrl-C ends the process at once.
  process.once("SIGINT", () => {
    isInterrupted = true;
    session.interrupt();
  });
  try {
    for (const source of sources) {
      const ending = await session.run({ ...source, echo, stopsAtFailure: false }, listener);
      if (isInterrupted) return INTERRUPTED;
      if (ending.kind === "exited") return ending.code;
      if (ending.kind === "crashed") {
        console.error(`error: ${ending.reason}`);
        return CRASHED;
      }
      if (ending.kind === "interrupted" || ending.failures > 0) code = 1;
    }
    return code;
  } finally {
    await session.close();
    // A shell stops its own script only if the command ends by the signal.
    if (isInterrupted && process.platform !== "win32") process.kill(process.pid, "SIGINT");
  }
}

export function runFiles(files: string[], settings: SessionSettings, echo: boolean, fixes: boolean): Promise<number> {
  const sources = files.map(readSource).map((source) => ({ ...source, fixes }));
  return runSources(sources, settings, echo, inputLines());
}

export async function runPipedInput(settings: SessionSettings): Promise<number> {
  const { buffer } = await import("node:stream/consumers");
  return runSources(
    [{ text: textOf(await buffer(process.stdin), "<console>"), origin: "<console>" }],
    settings,
    true,
    async () => null,
  );
}
