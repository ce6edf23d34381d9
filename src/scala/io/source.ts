/** `scala.io.Source`: a reader seen as an iterator. */
import { exhausted, iteratorWith, ScalaIterator } from "../collection/generic/iterator.ts";
import { type Box, boxChar } from "../runtime/boxes.ts";
import { Codec } from "../text/charset.ts";
import type { File } from "./file.ts";
import {
  BufferedReader,
  decoded,
  FileInputStream,
  type InputStream,
  Reader,
  StringReader,
  systemInput,
} from "./readers.ts";

export class Source extends ScalaIterator<Box> {
  protected readonly $reader: Reader;

  constructor(private readonly $open: () => Reader) {
    super();
    this.$reader = $open();
  }

  hasNext(): boolean {
    return this.$reader.ready();
  }
  next(): Box {
    return this.hasNext() ? boxChar(this.$reader.read()) : exhausted();
  }
  getLines(): ScalaIterator<string> {
    return iteratorWith(
      () => this.hasNext(),
      () => this.$reader.readLine() ?? exhausted(),
    );
  }
  reset(): Source {
    return new BufferedSource(this.$open);
  }
  close(): void {
    this.$reader.close();
  }
}

export class BufferedSource extends Source {
  bufferedReader(): BufferedReader {
    return new BufferedReader(this.$reader);
  }
}

const reading = (open: () => InputStream, codec: Codec | string): BufferedSource =>
  new BufferedSource(() => new Reader(decoded(open(), typeof codec === "string" ? Codec.apply(codec) : codec)));

export const SourceCompanion = {
  fromFile: (file: File | string, codec: Codec | string): BufferedSource =>
    reading(() => new FileInputStream(file), codec),
  fromInputStream: (stream: InputStream, codec: Codec | string): BufferedSource => reading(() => stream, codec),
  fromString: (text: string): Source => new Source(() => new StringReader(text)),
  stdin: (): BufferedSource => reading(systemInput.in, "UTF-8"),
};
