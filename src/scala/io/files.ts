/** `java.nio.file.Files`. */

import * as fs from "node:fs";
import { creatable, makeFolders } from "../../platform/disk.ts";
import {
  FileAlreadyExistsException,
  MalformedInputException,
  UnmappableCharacterException,
} from "../core/io-exceptions.ts";
import { ArrayList } from "../java-collections/lists.ts";
import { toText } from "../runtime/text.ts";
import { Charset, Codec, charsetOf } from "../text/charset.ts";
import { Path, remove, statusOf, temporaryName } from "./file.ts";
import { readLocated } from "./locate.ts";
import { BufferedReader, StringReader } from "./readers.ts";
import { atPath } from "./system-errors.ts";
import { BufferedWriter, FileOutputStream, OutputStreamWriter } from "./writers.ts";

const { O_APPEND, O_CREAT, O_EXCL, O_TRUNC, O_WRONLY } = fs.constants;

export class StandardOpenOption {
  static readonly CREATE = new StandardOpenOption("CREATE", O_CREAT);
  static readonly CREATE_NEW = new StandardOpenOption("CREATE_NEW", O_CREAT | O_EXCL);
  static readonly APPEND = new StandardOpenOption("APPEND", O_APPEND);
  static readonly TRUNCATE_EXISTING = new StandardOpenOption("TRUNCATE_EXISTING", O_TRUNC);
  static readonly WRITE = new StandardOpenOption("WRITE", O_WRONLY);

  private constructor(
    private readonly name: string,
    readonly flags: number,
  ) {}

  toString(): string {
    return this.name;
  }
}

export class StandardCopyOption {
  static readonly REPLACE_EXISTING = new StandardCopyOption();

  toString(): string {
    return "REPLACE_EXISTING";
  }
}

const at = <T>({ $path }: Path, action: (path: string) => T): T => atPath($path, () => action($path));
const bytesAt = (path: Path): Buffer => readLocated(path.$path, (found) => at(path, () => fs.readFileSync(found)));
const readString = (path: Path, charset?: Charset): string => Codec.apply(charset).decode(bytesAt(path));
const exists = (path: Path): boolean => fs.existsSync(path.$path);

function write(path: Path, data: Int8Array | string, options: StandardOpenOption[]): Path {
  const flags = options.reduce((all, option) => all | option.flags, options.length ? 0 : O_CREAT | O_TRUNC);
  const descriptor = at(path, (name) => fs.openSync(creatable(name), flags | O_WRONLY));
  try {
    at(path, () => fs.writeFileSync(descriptor, data));
  } finally {
    fs.closeSync(descriptor);
  }
  return path;
}

/** Unlike the writers of `java.io`, those here fail on half of a surrogate pair. */
function whole(text: string, Failure: typeof MalformedInputException): string {
  if (text.isWellFormed()) return text;
  throw new Failure("Input length = 1").$withHint("The text holds half of a character, such as an emoji cut in two.");
}

function strict(charset: Charset): Charset {
  const encode = (text: string): Buffer => charset.encode(whole(text, MalformedInputException));
  return new Charset(charset.name(), charset.aliases, charset.decode, encode, charset.mark);
}

const createFile = (path: Path): Path => write(path, "", [StandardOpenOption.CREATE_NEW]);

function createFolder(path: Path, recursive: boolean): Path {
  at(path, (name) => (recursive ? makeFolders(name) : fs.mkdirSync(creatable(name))));
  return path;
}

const transfer =
  (action: (from: string, to: string) => void) =>
  (source: Path, target: Path, options: StandardCopyOption[]): Path => {
    if (options.length === 0 && exists(target)) throw new FileAlreadyExistsException(target.$path);
    at(exists(source) ? target : source, () => action(source.$path, creatable(target.$path)));
    return target;
  };

export const Files = {
  exists,
  notExists: (path: Path): boolean => !exists(path),
  isDirectory: (path: Path): boolean => statusOf(path.$path)?.isDirectory() ?? false,
  isRegularFile: (path: Path): boolean => statusOf(path.$path)?.isFile() ?? false,
  size: (path: Path): bigint => at(path, (name) => BigInt(fs.statSync(name).size)),
  readAllBytes: (path: Path): Int8Array => new Int8Array(bytesAt(path)),
  readString,
  readAllLines(path: Path, charset?: Charset): ArrayList<string> {
    const [reader, lines] = [new StringReader(readString(path, charset)), new ArrayList<string>()];
    while (reader.ready()) lines.add(reader.readLine() as string);
    return lines;
  },
  newBufferedReader: (path: Path, charset?: Charset): BufferedReader =>
    new BufferedReader(new StringReader(readString(path, charset))),
  newBufferedWriter: (path: Path, charset?: Charset): BufferedWriter =>
    new BufferedWriter(
      new OutputStreamWriter(new FileOutputStream(write(path, "", []).$path), strict(charsetOf(charset))),
    ),
  write,
  writeString: (path: Path, text: unknown, options: StandardOpenOption[]): Path =>
    write(path, whole(toText(text), UnmappableCharacterException), options),
  createFile,
  createDirectory: (path: Path): Path => createFolder(path, false),
  createDirectories: (path: Path): Path => createFolder(path, true),
  createTempFile: (prefix: string | null, suffix: string | null): Path =>
    createFile(Path.of(temporaryName(prefix, suffix ?? ".tmp"))),
  createTempDirectory: (prefix: string | null): Path => createFolder(Path.of(temporaryName(prefix, "")), false),
  copy: transfer(fs.copyFileSync),
  move: transfer(fs.renameSync),
  delete: (path: Path): void => at(path, remove),
  deleteIfExists(path: Path): boolean {
    if (!exists(path)) return false;
    at(path, remove);
    return true;
  },
};
