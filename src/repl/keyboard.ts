/** Owns standard input: queues keys, also those typed ahead of a running statement, and reports Ctrl-C at once. */
import { decode, type Key, key } from "./keys.ts";

/** Input that follows Enter, Tab or Escape this closely belongs to the same burst. */
const BURST_GAP_MS = 20;
const [MARK_PASTES, UNMARK_PASTES] = ["\x1b[?2004h", "\x1b[?2004l"];

export class Keyboard {
  onCancel: () => void = () => {};
  private queue: Key[] = [];
  private undecoded = "";
  private timer?: NodeJS.Timeout;
  private hasEnded = false;
  private wake?: () => void;

  /** Unless `isRaw`, the terminal itself edits and echoes each line. */
  constructor(private readonly isRaw: boolean) {
    this.claim(true);
    process.stdin.setEncoding("utf8").on("data", (chunk: string) => this.receive(chunk));
    const end = (): void => {
      this.hasEnded = true;
      this.flush();
    };
    process.stdin.on("end", end).on("error", end);
    process.on("SIGINT", () => this.receive("\x03"));
    process.on("exit", () => this.claim(false));
    process.on("SIGTERM", () => process.exit(143));
  }

  get hasKeys(): boolean {
    return this.queue.length > 0;
  }

  /** The key is named "closed" once the input has ended. */
  async next(): Promise<Key> {
    while (!this.hasKeys && !this.hasEnded) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    return this.queue.shift() ?? key("closed");
  }

  putBack(...keys: Key[]): void {
    this.queue.unshift(...keys);
  }

  get holdsCancel(): boolean {
    return this.queue.some(({ name }) => name === "ctrl-c");
  }

  /** Ctrl-C during a statement also takes back what was typed ahead of it. */
  discardCancelled(): void {
    this.queue = this.queue.slice(this.queue.map(({ name }) => name).lastIndexOf("ctrl-c") + 1);
  }

  /** Stops the whole job, as the terminal would outside raw mode, and returns when the shell resumes it. */
  suspend(): void {
    if (process.platform === "win32") return;
    this.claim(false);
    process.kill(0, "SIGTSTP");
    this.claim(true);
  }

  private claim(isOurs: boolean): void {
    if (!this.isRaw || this.hasEnded) return;
    process.stdin.setRawMode(isOurs);
    process.stdout.write(isOurs ? MARK_PASTES : UNMARK_PASTES);
  }

  private receive(chunk: string): void {
    this.undecoded += chunk;
    clearTimeout(this.timer);
    const mayGoOn = /[\t\n\r]/.test(this.undecoded) || chunk.endsWith("\x1b");
    if (!mayGoOn || chunk.includes("\x03")) {
      this.flush();
      return;
    }
    // On a busy machine the timer can fire with more input waiting, which is read before an immediate runs.
    const seen = this.undecoded.length;
    const flushIfQuiet = (): void => {
      if (this.undecoded.length === seen) this.flush();
    };
    this.timer = setTimeout(() => setImmediate(flushIfQuiet), BURST_GAP_MS);
  }

  private flush(): void {
    const { keys, rest } = decode(this.undecoded);
    this.undecoded = rest;
    for (const each of keys) {
      this.queue.push(each);
      if (each.name === "ctrl-c") this.onCancel();
    }
    this.wake?.();
  }
}
