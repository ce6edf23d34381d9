/** A file of numbered pieces, each of which can be read alone. It starts with their count and the offset of each. */
import { existsSync, openSync, readSync, unlinkSync, writeFileSync } from "node:fs";

export function writePack(path: string, pieces: readonly Buffer[]): void {
  const header = new Uint32Array(pieces.length + 2);
  header.set([pieces.length, header.byteLength]);
  for (const [i, piece] of pieces.entries()) header[i + 2] = header[i + 1] + piece.length;
  // A session that is running keeps the file that it opened.
  if (existsSync(path)) unlinkSync(path);
  writeFileSync(path, Buffer.concat([Buffer.from(header.buffer), ...pieces]));
}

export class Pack {
  private readonly file: number;
  private readonly offsets: Uint32Array;
  private scratch = Buffer.allocUnsafeSlow(1 << 18);

  constructor(path: string) {
    this.file = openSync(path, "r");
    const count = new Uint32Array(1);
    readSync(this.file, count, 0, 4, 0);
    this.offsets = new Uint32Array(count[0] + 1);
    readSync(this.file, this.offsets, 0, this.offsets.byteLength, 4);
  }

  get count(): number {
    return this.offsets.length - 1;
  }

  /** The bytes last until the next call. */
  read(index: number): Buffer {
    const length = this.offsets[index + 1] - this.offsets[index];
    if (length > this.scratch.length) this.scratch = Buffer.allocUnsafeSlow(length);
    readSync(this.file, this.scratch, 0, length, this.offsets[index]);
    return this.scratch.subarray(0, length);
  }
}
