/**
 * Carries text and messages, in order, from the evaluator's thread to the main one. Text goes through shared memory,
 * so that printing is cheap and what was printed shows even while the evaluator is stuck in a loop. A record counts
 * only once WRITTEN has moved past it, so an interrupt cannot leave half of one.
 */

import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { PairJoiner } from "../scala/runtime/surrogates.ts";
import type { Stream } from "../session/interface/session.ts";

const [WRITTEN, FULL] = [0, 1];
const CONTROL_BYTES = 8;
const CAPACITY = 1 << 18;
/** A record is one byte for its tag, three for its length in bytes, then UTF-16. */
const HEADER = 4;
const LONGEST_PIECE = CAPACITY / 8;
const TAGS = { stdout: 0, stderr: 1, message: 2 } as const;

type Print = (stream: Stream, text: string) => void;

export function outboxMemory(): SharedArrayBuffer {
  return new SharedArrayBuffer(CONTROL_BYTES + CAPACITY);
}

abstract class OutboxEnd {
  protected readonly control: Int32Array;
  protected readonly records: Buffer;

  constructor(
    memory: SharedArrayBuffer,
    protected readonly port: MessagePort,
  ) {
    this.control = new Int32Array(memory, 0, 2);
    this.records = Buffer.from(memory, CONTROL_BYTES);
  }
}

export class OutboxWriter<Message> extends OutboxEnd {
  constructor(
    memory: SharedArrayBuffer,
    port: MessagePort,
    private readonly wakeReader: () => void,
  ) {
    super(memory, port);
  }

  print(stream: Stream, text: string): void {
    for (let start = 0; start < text.length; start += LONGEST_PIECE)
      this.append(TAGS[stream], text.slice(start, start + LONGEST_PIECE));
  }

  send(message: Message): void {
    this.port.postMessage(message);
    this.append(TAGS.message, "");
  }

  private append(tag: number, text: string): void {
    const { control, records } = this;
    const size = HEADER + 2 * text.length;
    if (Atomics.load(control, FULL) === 1 || Atomics.load(control, WRITTEN) + size > CAPACITY) {
      Atomics.store(control, FULL, 1);
      this.wakeReader();
      while (Atomics.load(control, FULL) === 1) Atomics.wait(control, FULL, 1);
    }
    const at = Atomics.load(control, WRITTEN);
    records.writeUInt32LE(((2 * text.length) << 8) | tag, at);
    if (text) records.write(text, at + HEADER, "utf16le");
    Atomics.store(control, WRITTEN, at + size);
  }
}

export class OutboxReader<Message> extends OutboxEnd {
  private position = 0;
  private readonly joiners = { stdout: new PairJoiner(), stderr: new PairJoiner() };

  /** Hands over all that has been written, joining neighbouring pieces of one stream. It never parts a surrogate pair. */
  drain(print: Print, receive: (message: Message) => void): void {
    const { control, records } = this;
    const isFull = Atomics.load(control, FULL) === 1;
    const written = Atomics.load(control, WRITTEN);
    while (this.position < written) {
      const tag = records[this.position];
      if (tag === TAGS.message) {
        this.position += HEADER;
        this.endText(print);
        receive(receiveMessageOnPort(this.port)?.message);
        continue;
      }
      const stream = tag === TAGS.stdout ? "stdout" : "stderr";
      const text = this.joiners[stream].join(this.readText(tag, written));
      if (text) print(stream, text);
    }
    if (!isFull) return;
    this.position = 0;
    Atomics.store(control, WRITTEN, 0);
    Atomics.store(control, FULL, 0);
    Atomics.notify(control, FULL);
  }

  /** After an interrupt and a drain: drops a message that was posted but never recorded, and half of a character. */
  dropUnrecorded(): void {
    while (receiveMessageOnPort(this.port));
    this.endText(() => {});
  }

  private endText(print: Print): void {
    for (const stream of ["stdout", "stderr"] as const) {
      const half = this.joiners[stream].end();
      if (half) print(stream, half);
    }
  }

  private readText(tag: number, written: number): string {
    let text = "";
    while (this.position < written && this.records[this.position] === tag) {
      const start = this.position + HEADER;
      this.position = start + (this.records.readUInt32LE(this.position) >>> 8);
      text += this.records.toString("utf16le", start, this.position);
    }
    return text;
  }
}
