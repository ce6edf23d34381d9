/**
 * Cuts programs into parts, so that a run reads only the code that it uses. A part is one of esbuild's chunks, made
 * into a function: it takes its imports as constants, and returns its exports. So no module may `export let`.
 */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";

export interface Parts {
  readonly sources: Buffer[];
  /** The number of the part with which each program starts. */
  readonly firstParts: Map<string, number>;
  /** The files that they were made from. */
  readonly inputs: string[];
}

const IMPORT = /^import (?:(\{[^}]*\}|\* as \S+|\S+) from )?"([^"]+)";$/gm;
const EXPORT = /^export (\{[^}]*\});$/m;
const LATE_IMPORT = /\bimport\("([^"]+)"\)/g;
/** Node takes milliseconds to load each of these on a thread, and most runs call nothing in them. */
const SLOW_BUILTINS = ["node:child_process", "node:crypto", "node:url", "node:v8", "node:zlib"];

/** esbuild cuts only at `import()`, so a `require` of our own code becomes one. In a part, both load at once. */
export const readModule = (path: string): string =>
  readFileSync(path, "utf8").replace(/(?<![\w$.])require(?=\("\.[^"]*\.ts"\))/g, "import");

const readingModules: Plugin = {
  name: "reading-modules",
  setup: (build) => build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({ contents: readModule(path), loader: "ts" })),
};

/** `{ a, b as c }` gives `[a, a]` and `[b, c]`. */
function namesIn(clause: string): [from: string, to: string][] {
  const names = clause.slice(1, -1).split(",");
  return names
    .filter((name) => name.trim())
    .map((name) => {
      const [from, to = from] = name.trim().split(" as ");
      return [from, to];
    });
}

function importing(clause: string | undefined, path: string, module: string): string {
  if (!clause) return `${module};`;
  if (!clause.startsWith("{")) return `const ${clause.replace("* as ", "")} = ${module};`;
  const names = namesIn(clause);
  const isFunction = ([name]: [string, string]): boolean =>
    /^[a-z]/.test(name) && typeof createRequire(import.meta.url)(path)[name] === "function";
  if (SLOW_BUILTINS.includes(path) && names.every(isFunction))
    return names.map(([from, to]) => `const ${to} = (...args) => ${module}.${from}(...args);`).join("");
  return `const {${names.map(([from, to]) => `${from}: ${to}`)}} = ${module};`;
}

/** esbuild leaves comments and regular expressions unescaped, and pure ASCII loads without decoding. */
function toAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function asFunction(chunk: string, moduleAt: (path: string) => string): string {
  let imports = "";
  const exports = namesIn(EXPORT.exec(chunk)?.[1] ?? "{}").map(([from, to]) => `${to}: ${from}`);
  const body = chunk
    .replace(EXPORT, "")
    .replace(IMPORT, (_, clause: string | undefined, path: string) => {
      imports += importing(clause, path, moduleAt(path));
      return "";
    })
    .replace(LATE_IMPORT, (_, path: string) => moduleAt(path));
  return `(function ($load, require, __dirname) {"use strict";${imports}\n${body}\nreturn {${exports}};})`;
}

/** `programs` gives the entry file of each by its name. They share the parts that they have in common. */
export async function splitIntoParts(programs: Record<string, string>, options: BuildOptions): Promise<Parts> {
  const { outputFiles = [], metafile } = await build({
    ...options,
    entryPoints: programs,
    format: "esm",
    splitting: true,
    outdir: "parts",
    metafile: true,
    plugins: [...(options.plugins ?? []), readingModules],
  });
  const numbers = new Map(outputFiles.map(({ path }, number) => [basename(path), number]));
  const moduleAt = (path: string): string =>
    path.startsWith("./") ? `$load(${numbers.get(basename(path))})` : `require("${path}")`;
  return {
    sources: outputFiles.map(({ text }) => Buffer.from(toAscii(asFunction(text, moduleAt)))),
    firstParts: new Map(Object.keys(programs).map((name) => [name, numbers.get(`${name}.js`) as number])),
    inputs: Object.keys(metafile?.inputs ?? {}),
  };
}
