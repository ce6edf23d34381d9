/** What every platform must do. Node's own modules are the judge of paths, encodings, digests and compressed data. */
import { checkPrimeSync, createHash } from "node:crypto";
import nodePath from "node:path";
import { pathToFileURL } from "node:url";
import { deflateSync, gunzipSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { concatBytes, decode, encode, indexOfBytes, isUtf8, utf8Length } from "../../src/platform/bytes.ts";
import { crc32 } from "../../src/platform/crc32.ts";
import { FileError } from "../../src/platform/files.ts";
import { memoryPlatform } from "../../src/platform/memory/memory-platform.ts";
import { nodePlatform } from "../../src/platform/node/node-platform.ts";
import { installPlatform, TimeLimitError } from "../../src/platform/platform.ts";

function always(...inputsAndCheck) {
  const check = inputsAndCheck.pop();
  fc.assert(
    fc.property(...inputsAndCheck, (...inputs) => void check(...inputs)),
    { seed: 1, numRuns: 300 },
  );
}

const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 12 });
const plain = (buffer) => new Uint8Array(buffer);

function codeOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(FileError);
    return error.code;
  }
}

describe.each([
  ["Node", nodePlatform()],
  ["memory", memoryPlatform()],
])("the %s platform", (_, platform) => {
  const { files, paths, clock, crypto, compression, system, memory, code } = platform;
  beforeEach(() => installPlatform(platform));

  describe("files", () => {
    let scratch;
    const at = (path) => paths.join(scratch, path);
    const read = (path) => decode(files.read(at(path)));
    beforeEach(() => {
      scratch = paths.join(system.temporaryFolder(), `kindling-contract-${crypto.randomUuid()}`);
      files.makeFolders(at("folder/inner"));
      files.write(at("año.txt"), "año");
    });
    afterEach(() => files.removeTree(scratch));

    test("hold what was written and appended", () => {
      files.append(at("año.txt"), Uint8Array.of(33));
      files.append(at("new"), "a");
      files.write(at("signed"), Int8Array.of(0, -1, 2).subarray(1));
      expect([read("año.txt"), read("new")]).toEqual(["año!", "a"]);
      expect(files.read(at("signed"))).toStrictEqual(Uint8Array.of(255, 2));
      files.write(at("año.txt"), "x");
      expect(read("año.txt")).toBe("x");
    });

    test("share no memory with the caller", () => {
      const bytes = Uint8Array.of(65);
      files.write(at("a"), bytes);
      bytes.fill(0);
      files.read(at("a")).fill(0);
      expect(read("a")).toBe("A");
    });

    test("are read from a position", () => {
      files.write(at("a"), "0123456789");
      const target = new Uint8Array(4);
      const from = (position) => decode(target, "utf8", 0, files.readInto(at("a"), target, position));
      expect([0, 3, 8, 10, 99].map(from)).toEqual(["0123", "3456", "89", "", ""]);
    });

    test("are written in each mode", () => {
      files.write(at("a"), "abc", { create: true, exclusive: true });
      files.write(at("a"), "X", {});
      files.write(at("a"), "d", { append: true });
      expect(read("a")).toBe("Xbcd");
      expect(codeOf(() => files.write(at("a"), "", { create: true, exclusive: true }))).toBe("EEXIST");
      expect(codeOf(() => files.write(at("b"), "", { append: true }))).toBe("ENOENT");
    });

    test("are described and listed", () => {
      expect(files.status(at("año.txt"))).toMatchObject({ isFile: true, isFolder: false, size: 4 });
      expect(Math.abs(files.status(at("año.txt")).modified - clock.now())).toBeLessThan(60_000);
      expect(files.status(at("folder"))).toMatchObject({ isFile: false, isFolder: true });
      expect(files.list(scratch)).toEqual(["año.txt", "folder"]);
      expect(files.entries(scratch).map(({ isFolder }) => isFolder)).toEqual([false, true]);
      for (const ask of [files.exists, files.isTaken, (path) => files.allows(path, "write")])
        expect([at("año.txt"), at("folder"), at("absent"), at("año.txt/below"), ""].map(ask)).toEqual([
          true,
          true,
          false,
          false,
          false,
        ]);
    });

    test("have one identity and one real path, however they are spelled", () => {
      const roundabout = `${at("folder/inner")}/../.`;
      expect(files.identity(roundabout)).toBe(files.identity(at("folder")));
      expect(files.identity(at("folder"))).not.toBe(files.identity(scratch));
      expect(files.identity(at("absent"))).toBeUndefined();
      expect(files.realPath(roundabout)).toBe(paths.join(files.realPath(scratch), "folder"));
    });

    test("are copied, renamed and removed", () => {
      files.copy(at("año.txt"), at("folder/inner/copy"));
      files.write(at("año.txt"), "changed");
      files.renameWhenFree(at("folder"), at("moved"));
      expect(read("moved/inner/copy")).toBe("año");
      files.rename(at("año.txt"), at("moved/inner/copy"));
      expect(read("moved/inner/copy")).toBe("changed");
      files.remove(at("moved/inner/copy"));
      files.remove(at("moved/inner"));
      files.makeFolders(at("moved"));
      expect([files.list(scratch), files.list(at("moved"))]).toEqual([["moved"], []]);
      files.removeTree(scratch);
      expect(files.exists(scratch)).toBe(false);
    });

    test.skipIf(system.isWindows).each([
      ["read", ["absent"], "ENOENT"],
      ["read", ["folder"], "EISDIR"],
      ["status", ["año.txt/below"], "ENOTDIR"],
      ["realPath", ["absent"], "ENOENT"],
      ["list", ["año.txt"], "ENOTDIR"],
      ["write", ["absent/a", "data"], "ENOENT"],
      ["write", ["folder", "data"], "EISDIR"],
      ["copy", ["absent", "a"], "ENOENT"],
      ["makeFolder", ["folder"], "EEXIST"],
      ["makeFolder", ["absent/a"], "ENOENT"],
      ["makeFolders", ["año.txt"], "EEXIST"],
      ["makeFolders", ["año.txt/a/b"], "ENOTDIR"],
      ["rename", ["absent", "a"], "ENOENT"],
      ["rename", ["año.txt", "folder"], "EISDIR"],
      ["rename", ["folder", "año.txt"], "ENOTDIR"],
      ["rename", ["folder", "folder/inner/a"], "EINVAL"],
      ["rename", ["folder/inner", "folder"], "ENOTEMPTY"],
      ["remove", ["folder"], "ENOTEMPTY"],
      ["remove", ["absent"], "ENOENT"],
    ])("%s of %j fails with %s, and changes nothing", (call, names, expected) => {
      expect(codeOf(() => files[call](...names.map(at)))).toBe(expected);
      expect([files.list(scratch), files.list(at("folder"))]).toEqual([["año.txt", "folder"], ["inner"]]);
    });
  });

  test.skipIf(process.platform === "win32")("paths follow POSIX", () => {
    const path = textOf("/", "/", ".", "..", "a", "b.c");
    const absolute = (...parts) => nodePath.resolve(system.workingFolder(), ...parts);
    always(path, path, (a, b) => {
      for (const name of ["normalize", "isAbsolute", "dirname", "basename", "extname"])
        expect(paths[name](a), name).toBe(nodePath[name](a));
      expect(paths.rootOf(a)).toBe(nodePath.parse(a).root);
      expect(paths.join(a, b)).toBe(nodePath.join(a, b));
      expect(paths.resolve(a, b)).toBe(absolute(a, b));
      expect(paths.relative(a, b)).toBe(nodePath.relative(absolute(a), absolute(b)));
    });
    always(textOf(..."/añ %#?\\\n="), (name) =>
      expect(paths.fileUrl(`/a${name}`).href).toBe(pathToFileURL(`/a${name}`).href),
    );
  });

  test.each([
    ["utf8", textOf("a", "ñ", "€", "😀", "\ud83d", "\ufeff")],
    ["latin1", textOf("a", "\x80", "ñ", "€")],
    ["utf16le", textOf("a", "€", "😀", "\ud83d")],
    ["hex", textOf(..."09afAFx")],
    ["base64", fc.tuple(textOf(..."AZaz09+/-_ \n*"), fc.constantFrom("", "=", "==")).map((parts) => parts.join(""))],
  ])("%s is written and read", (encoding, texts) => {
    always(texts, (text) => expect(encode(text, encoding)).toStrictEqual(plain(Buffer.from(text, encoding))));
    always(fc.uint8Array(), fc.nat(12), fc.nat(12), (bytes, start, end) =>
      expect(decode(bytes, encoding, start, end)).toBe(Buffer.from(bytes).toString(encoding, start, end)),
    );
  });

  test("UTF-8 is measured and checked, and keeps its mark", () => {
    expect(utf8Length("añ€😀\ud83d")).toBe(13);
    expect(decode(encode("\ufeffa"))).toBe("\ufeffa");
    expect(["", "c3b1", "c3", "f1", "eda080", "c080"].map((hex) => isUtf8(encode(hex, "hex")))).toEqual([
      true,
      true,
      false,
      false,
      false,
      false,
    ]);
  });

  test("bytes are found", () =>
    always(textOf("a", "b"), textOf("a", "b"), fc.nat(14), (text, sought, from) => {
      expect(indexOfBytes(encode(text), encode(sought.slice(0, 3)), from)).toBe(text.indexOf(sought.slice(0, 3), from));
      expect(indexOfBytes(encode(text), 98, from)).toBe(text.indexOf("b", from));
    }));

  describe.each([
    ["gzip", gzipSync],
    ["zlib", deflateSync],
  ])("%s data", (format, compress) => {
    const text = Array.from({ length: 20_000 }, (_, row) => row * row).join();
    const compressed = plain(compress(text));

    test("is read whole, or as far as it goes", () => {
      expect(decode(compression.decompress(format, compressed))).toBe(text);
      expect(compression.decompress(format, plain(compress("")))).toHaveLength(0);
      const start = compression.decompressStart(format, compressed.subarray(0, 2000));
      expect(decode(start, "utf8", 0, 1000)).toBe(text.slice(0, 1000));
    });

    test("is refused when it is cut or damaged", () => {
      const flipped = (at) => compressed.with(at, compressed.at(at) ^ 1);
      for (const bad of [
        compressed.subarray(0, 2000),
        compressed.subarray(0, -2),
        flipped(5000),
        flipped(-1),
        encode("plain text"),
      ])
        expect(() => compression.decompress(format, bad)).toThrow();
    });
  });

  test("gzipped pieces laid end to end are one file", () => {
    const joined = concatBytes(["one ", "", "two"].map((text) => compression.gzip(encode(text))));
    expect(gunzipSync(joined).toString()).toBe("one two");
    expect(decode(compression.decompress("gzip", joined))).toBe("one two");
  });

  test.each(["md5", "sha1", "sha224", "sha256", "sha384", "sha512"])("%s digests", (name) => {
    const bytes = Int8Array.of(1, -2, 3).subarray(1);
    expect(crypto.digest(name, bytes)).toStrictEqual(plain(createHash(name).update(bytes).digest()));
  });

  test("primes are told from composite numbers", () => {
    const small = Array.from({ length: 200 }, (_, number) => BigInt(number));
    const numbers = [...small, 561n, 3215031751n, 2n ** 127n - 1n, 2n ** 128n + 1n];
    expect(numbers.filter((number) => crypto.isPrime(number))).toEqual(
      numbers.filter((number) => checkPrimeSync(number)),
    );
  });

  test("random values differ", () => {
    expect(crypto.randomBytes(16)).toHaveLength(16);
    expect(crypto.randomBytes(16)).not.toEqual(crypto.randomBytes(16));
    expect(crypto.randomUuid()).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
  });

  test("the system's facts agree with each other", () => {
    expect(files.status(system.workingFolder()).isFolder).toBe(true);
    expect(paths.resolve()).toBe(system.workingFolder());
    expect(system.isRunning(system.processId)).toBe(true);
    expect(system.variable("toString")).toBeUndefined();
    expect(system.cores()).toBeGreaterThan(0);
    expect(memory.residentBytes()).toBeLessThan(memory.machineBytes());
    expect(memory.heap().used).toBeLessThan(memory.heap().limit);
  });

  test("code runs in the global scope, and stack traces name it", () => {
    expect(code.evaluate("(x) => typeof code + x", "a.js")("!")).toBe("undefined!");
    expect(code.evaluate("() =>\n  new Error().stack", "statement-1")()).toContain("statement-1:2:3");
  });

  test("a time limit passes on a result or an error, and refuses slow work", () => {
    expect(code.withTimeLimit(30_000, () => 7)).toBe(7);
    expect(() => code.withTimeLimit(30_000, () => BigInt("x"))).toThrow(SyntaxError);
    const start = clock.nanoTime();
    const slow = () => {
      for (const end = clock.elapsedMs() + 200; clock.elapsedMs() < end; );
    };
    expect(() => code.withTimeLimit(10, slow)).toThrow(TimeLimitError);
    expect(clock.nanoTime()).toBeGreaterThan(start);
  });
});

test("CRC-32 gives the standard's check value", () => expect(crc32(encode("123456789"))).toBe(0xcbf43926));
