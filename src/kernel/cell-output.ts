/** Publishes what a cell prints, merging small writes, since Jupyter's server drops a flood of messages. */
import type { Stream } from "../session/interface/session.ts";

const MERGE_MS = 40;

export type Publish = (type: string, content: object) => void;

export class CellOutput {
  private stream: Stream = "stdout";
  private text = "";
  private timer?: NodeJS.Timeout;

  constructor(private readonly send: Publish) {}

  print(stream: Stream, text: string): void {
    if (stream !== this.stream) this.flush();
    this.stream = stream;
    this.text += text;
    this.timer ??= setTimeout(() => this.flush(), MERGE_MS);
  }

  /** Any other message goes out after the text before it. */
  publish(type: string, content: object): void {
    this.flush();
    this.send(type, content);
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.text) this.send("stream", { name: this.stream, text: this.text });
    this.text = "";
  }
}
