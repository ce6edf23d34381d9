/** Compiles `assembly/` to WebAssembly, unless `.build/` already holds the result for the same source. */
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const compiler = join(root, "node_modules/assemblyscript");
// The warnings are of vectors in exports that stay inside the module, and of 64-bit memories.
const QUIET = ["--disableWarning", "112", "--disableWarning", "201"];
// In pages. Growing detaches a buffer, after which V8 checks every typed array of the thread for that.
const MEMORY = ["--initialMemory", "32"];
const FLAGS = ["-O3", "--noAssert", "--runtime", "stub", "--enable", "simd", "--use", "abort=", ...QUIET];

function compiled(entry: string, memory: readonly string[]): string {
  const flags = [...FLAGS, ...memory];
  const sources = readdirSync(join(root, "assembly")).map((name) => join(root, "assembly", name));
  const hash = createHash("sha256").update(flags.join());
  for (const file of [join(compiler, "package.json"), ...sources.sort()]) hash.update(readFileSync(file));
  const binary = join(root, `.build/${entry}-${hash.digest("hex").slice(0, 16)}.wasm`);
  if (!existsSync(binary)) {
    mkdirSync(join(root, ".build"), { recursive: true });
    const partial = `${binary}.${process.pid}`;
    const args = [join(compiler, "bin/asc.js"), `assembly/${entry}.ts`, "--outFile", partial, ...flags];
    execFileSync(process.execPath, args, { cwd: root, stdio: "inherit" });
    renameSync(partial, binary);
  }
  return JSON.stringify(readFileSync(binary, "base64"));
}

/** The modules in base 64, as the constants that the sources expect from their bundler. */
export const simdDefinitions = (): Record<string, string> => ({
  SIMD_BINARY: compiled("index", MEMORY),
  CSV_BINARY: compiled("csv", []),
  PARQUET_BINARY: compiled("parquet", ["--importMemory"]),
  SORT_BINARY: compiled("sort", ["--importMemory"]),
});
