/** `java.nio.file.Files`. */

import { requireCreatable } from "../../platform/file-names.ts";
import type { WriteMode } from "../../platform/files.ts";
import { platform } from "../../platform/platform.ts";
import {
  FileAlreadyExistsException,
  MalformedInputException,
  UnmappableCharacterException,
} from "../core/io-exceptions.ts";
import { ArrayList } from "../java-collections/lists.ts";
import { toText } from "../runtime/text.ts";
import { Charset, Codec, charsetOf } from "../text/charset.ts";
import { Path, statusOf, temporaryName } from "./file.ts";
import { readLocated } from "./locate.ts";
import { BufferedReader, StringReader } from "./readers.ts";
import { atPath } from "./system-errors.ts";
import { BufferedWriter, FileOutputStream, OutputStreamWriter } from "./writers.ts";

export class StandardOpenOption {
  static readonly CREATE = new StandardOpenOption("CREATE", { create: true });
  static readonly CREATE_NEW = new StandardOpenOption("CREATE_NEW", { create: true, exclusive: true });
  static readonly APPEND = new StandardOpenOption("APPEND", { append: true });
  static readonly TRUNCATE_EXISTING = new StandardOpenOption("TRUNCATE_EXISTING", { truncate: true });
  static readonly WRITE = new StandardOpenOption("WRITE", {});

  private constructor(
    private readonly name: string,
    readonly mode: WriteMode,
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
const bytesAt = (path: Path): Uint8Array =>
  readLocated(path.$path, (found) => at(path, () => platform().files.read(found)));
const readString = (path: Path, charset?: Charset): string => Codec.apply(charset).decode(bytesAt(path));
const exists = (path: Path): boolean => platform().files.exists(path.$path);
const remove = (path: Path): void => at(path, (name) => platform().files.remove(name));

function write(path: Path, data: Int8Array | string, options: StandardOpenOption[]): Path {
  const mode = options.length === 0 ? undefined : Object.assign({}, ...options.map((option) => option.mode));
  at(path, (name) => platform().files.write(requireCreatable(name), data, mode));
  return path;
}

/** Unlike the writers of `java.io`, those here fail on half of a surrogate pair. */
function whole(text: string, Failure: typeof MalformedInputException): string {
  if (text.isWellFormed()) return text;
  throw new Failure("Input length = 1").$withHint("The text holds half of a character, such as an emoji cut in two.");
}

function strict(charset: Charset): Charset {
  const encode = (text: string): Uint8Array => charset.encode(whole(text, MalformedInputException));
  return new Charset(charset.name(), charset.aliases, charset.decode, encode, charset.mark);
}

const createFile = (path: Path): Path => write(path, "", [StandardOpenOption.CREATE_NEW]);

function createFolder(path: Path, recursive: boolean): Path {
  at(path, (name) =>
    recursive ? platform().files.makeFolders(name) : platform().files.makeFolder(requireCreatable(name)),
  );
  return path;
}

const transfer =
  (action: "copy" | "rename") =>
  (source: Path, target: Path, options: StandardCopyOption[]): Path => {
    if (options.length === 0 && exists(target)) throw new FileAlreadyExistsException(target.$path);
    at(exists(source) ? target : source, () => platform().files[action](source.$path, requireCreatable(target.$path)));
    return target;
  };

export const Files = {
  exists,
  notExists: (path: Path): boolean => !exists(path),
  isDirectory: (path: Path): boolean => statusOf(path.$path)?.isFolder ?? false,
  isRegularFile: (path: Path): boolean => statusOf(path.$path)?.isFile ?? false,
  size: (path: Path): bigint => at(path, (name) => BigInt(platform().files.status(name).size)),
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
  copy: transfer("copy"),
  move: transfer("rename"),
  delete: remove,
  deleteIfExists(path: Path): boolean {
    if (!exists(path)) return false;
    remove(path);
    return true;
  },
};
