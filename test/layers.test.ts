/** Checks the rules of which folder may import which, and of who may use Node. */
import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { root } from "./support/kindling.ts";

/** A layer may also import whatever the layers that it names may. */
const BUILT_ON = {
  grammar: [],
  platform: [],
  compiler: ["grammar"],
  scala: ["platform"],
  sql: ["scala", "grammar"],
  rdd: ["sql"],
  ml: ["rdd"],
  display: ["ml"],
  connect: ["ml"],
  session: ["compiler", "display", "connect"],
  hosting: ["session"],
  repl: ["hosting"],
  kernel: ["hosting"],
  cli: ["repl", "kernel", "package.json"],
};
const NODE_ONLY = /^src\/(?:platform\/node|hosting|repl|kernel|cli)\//;
const IMPORT = /^(?:(?:import|export)\b[^;"=]*\bfrom|import) "([^"]+)"|\b(?:import|require)\("([^"]+)"\)/gm;

const layerOf = (path) => path.replace(/^src\//, "").split("/")[0];
const layersBelow = (layer) => (BUILT_ON[layer] ?? []).flatMap((lower) => [lower, ...layersBelow(lower)]);
const textOf = (file) => readFileSync(join(root, file), "utf8");
const filesUnder = (top) =>
  readdirSync(join(root, top), { recursive: true })
    .map((name) => `${top}/${name}`.replaceAll("\\", "/"))
    .filter((file) => /\.(?:ts|mjs)$/.test(file));

const files = ["grammar", "src"].flatMap(filesUnder);
const imports = files.flatMap((file) =>
  [...textOf(file).matchAll(IMPORT)].map((found) => {
    const name = found[1] ?? found[2];
    return { file, name, target: name.startsWith(".") ? posix.join(posix.dirname(file), name) : undefined };
  }),
);

const offenders = (isWrong) => imports.filter(isWrong).map(({ file, name }) => `${file} imports ${name}`);

/** The two folders at which the paths part. A folder's own files count as one more folder within it. */
function partingOf(file, target) {
  const [from, to] = [file, target].map((path) => [...path.split("/").slice(0, -1), "*.ts"]);
  const depth = from.findIndex((part, i) => part !== to[i]);
  return depth < 0 ? undefined : [from, to].map((parts) => parts.slice(0, depth + 1).join("/"));
}

/** The imports from a folder to a sibling that leads back to it. */
function importsInCycles(all) {
  const edges = all.flatMap((entry) => {
    const folders = entry.target && partingOf(entry.file, entry.target);
    return folders ? [{ ...entry, from: folders[0], to: folders[1] }] : [];
  });
  const next = new Map();
  for (const { from, to } of edges) next.set(from, (next.get(from) ?? new Set()).add(to));
  const leadsTo = (start, goal) => {
    const reached = new Set([start]);
    for (const folder of reached) for (const further of next.get(folder) ?? []) reached.add(further);
    return reached.has(goal);
  };
  return edges.filter(({ from, to }) => leadsTo(to, from)).map(({ file, target }) => `${file} imports ${target}`);
}

test("the scan sees static and dynamic imports", () => {
  const names = imports.filter(({ file }) => file === "src/cli/commands.ts").map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(["commander", "../repl/repl.ts"]));
});

test("no import points upward", () => {
  const pointsUp = ({ file, target }) =>
    target && layerOf(file) !== layerOf(target) && !layersBelow(layerOf(file)).includes(layerOf(target));
  expect(offenders(pointsUp)).toEqual([]);
});

test("the search for cycles finds one", () => {
  const ring = [
    { file: "src/x/a/1.ts", target: "src/x/b/deep/1.ts" },
    { file: "src/x/b/2.ts", target: "src/x/loose.ts" },
    { file: "src/x/other.ts", target: "src/x/a/2.ts" },
  ];
  expect(importsInCycles(ring)).toHaveLength(3);
  expect(importsInCycles(ring.slice(1))).toEqual([]);
});

test("no folders import each other in a cycle", () => {
  expect(importsInCycles(imports)).toEqual([]);
});

test("the algorithms of ML know nothing of its APIs or of DataFrames", () => {
  const reachesOut = ({ file, target = "" }) =>
    file.startsWith("src/ml/algorithms/") && /^src\/(?:ml\/(?:api|mllib)|sql\/(?:api|plan))\//.test(target);
  expect(offenders(reachesOut)).toEqual([]);
});

const HOST_GLOBAL =
  /\bprocess\.\w|\bperformance\.|\bDate\.now\b|\b__dirname\b|\bNodeJS\.|\bBuffer\.|(?::|\bas) Buffer\b(?!<)/;
const usesHost = (code) => HOST_GLOBAL.test(code.replace(/"(?:[^"\\\n]|\\.)*"|\/\*[\s\S]*?\*\/|\/\/.*/g, ""));

test("the search for the host's globals finds them in code alone", () => {
  const uses = ["globalThis.process.env", "Buffer.from(text)", "bytes as Buffer", "Date.now()", "performance.now()"];
  expect(uses.filter(usesHost)).toEqual(uses);
  expect(["/** Of this process.x */", '"process.env"', "list: Buffer<T>"].filter(usesHost)).toEqual([]);
});

test("only the Node platform and the Node front ends use Node", () => {
  const portable = (file) => !NODE_ONLY.test(file);
  const importsNode = ({ name, target = "" }) => isBuiltin(name) || NODE_ONLY.test(target);
  expect(offenders((entry) => portable(entry.file) && importsNode(entry))).toEqual([]);
  const implementsClock = (file) => file.startsWith("src/platform/memory/");
  expect(files.filter((file) => portable(file) && !implementsClock(file) && usesHost(textOf(file)))).toEqual([]);
});

test("no module assigns to what it imports as it loads", () => {
  const patchesImport = (file) => {
    const text = textOf(file);
    const imported =
      text
        .match(/^import [^;]*;/gm)
        ?.join()
        .match(/\w+/g) ?? [];
    const assigned = text.matchAll(/^(?:Object\.(?:assign|defineProperty)\((\w+)|(\w+)(?:\.\w+)+ \??\??= )/gm);
    return [...assigned].some(([, given, owner]) => imported.includes(given ?? owner));
  };
  expect(files.filter(patchesImport)).toEqual([]);
});

test("nothing uses the calls that Node gets wrong for accented paths on Windows", () => {
  expect([...files, ...filesUnder("scripts")].filter((file) => /\b(?:cp|rm)Sync\(/.test(textOf(file)))).toEqual([]);
});

test("only the kernel knows Jupyter", () => {
  expect(offenders(({ file, name }) => /^(?:zeromq|@jupyter)/.test(name) && layerOf(file) !== "kernel")).toEqual([]);
});

test("no module exports a variable, since the build's parts copy what they import", () => {
  expect(files.filter((file) => /^export (?:let|var) /m.test(textOf(file)))).toEqual([]);
});
