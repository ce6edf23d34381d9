/** Ends the process when its output cannot be written, so that lost output is never taken for success. */
import { fstatSync, writeFileSync } from "node:fs";

const UNWRITABLE = 2;
const BROKEN_PIPE = 141;
/** The reader has gone, as `head` does, which is no fault. */
const CLOSED = ["EPIPE", "EOF", "ECONNRESET"];
const PROBLEMS: Record<string, string> = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is too large",
};

type Output = typeof process.stdout | typeof process.stderr;

/** Node drops what is left of a write that fills the disk part way, and reports nothing. */
function writeWhole(stream: Output): void {
  stream._write = (chunk: Uint8Array, _encoding, done) => {
    let failure: Error | undefined;
    try {
      writeFileSync(stream.fd, chunk);
    } catch (error) {
      failure = error as Error;
    }
    done(failure);
  };
}

export function exitIfUnwritable(stream: Output): void {
  if (fstatSync(stream.fd).isFile()) writeWhole(stream);
  stream.on("error", ({ code = "", message }: NodeJS.ErrnoException) => {
    if (CLOSED.includes(code)) process.exit(BROKEN_PIPE);
    console.error(`error: cannot write the output: ${PROBLEMS[code] ?? message}`);
    process.exit(UNWRITABLE);
  });
}

/** Standard input may still be open, writes to a pipe may still be queued, and a failed write is told a tick later. */
export function exitWhenWritten(): void {
  const queued = [process.stdout, process.stderr].find((stream) => stream.writableLength > 0);
  if (queued) queued.write("", () => setImmediate(exitWhenWritten));
  else setImmediate(() => process.exit());
}
