/** Holds the rule of which folder may import which. */
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { root } from "./support/kindling.ts";

const BELOW_DISPLAY = ["grammar", "compiler", "scala", "sql", "rdd", "ml"];
const MAY_IMPORT = {
  grammar: [],
  compiler: ["grammar"],
  platform: [],
  scala: [],
  sql: ["scala", "grammar"],
  rdd: ["scala", "sql"],
  ml: ["scala", "sql", "rdd"],
  display: BELOW_DISPLAY,
  connect: ["scala", "sql", "ml"],
  session: [...BELOW_DISPLAY, "display", "connect"],
  hosting: ["session", "scala", "sql", "ml"],
  repl: ["hosting", "scala", "session", "grammar"],
  kernel: ["hosting", "scala", "session", "grammar"],
  cli: ["hosting", "scala", "session", "repl", "kernel", "package.json"],
};
const IMPORT = /^(?:(?:import|export)\b[^;"=]*\bfrom|import) "([^"]+)"|\b(?:import|require)\("([^"]+)"\)/gm;

const layerOf = (path) => path.replace(/^src\//, "").split("/")[0];

const files = ["grammar", "src"]
  .flatMap((top) => readdirSync(join(root, top), { recursive: true }).map((name) => `${top}/${name}`))
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.replaceAll("\\", "/"));
const imports = files.flatMap((file) =>
  [...readFileSync(join(root, file), "utf8").matchAll(IMPORT)].map((found) => ({ file, name: found[1] ?? found[2] })),
);

const offenders = (isWrong) => imports.filter(isWrong).map(({ file, name }) => `${file} imports ${name}`);

test("the scan sees static and dynamic imports", () => {
  expect(imports).toContainEqual({ file: "src/cli/commands.ts", name: "commander" });
  expect(imports).toContainEqual({ file: "src/cli/commands.ts", name: "../repl/repl.ts" });
});

test("no import points upward", () => {
  const pointsUp = ({ file, name }) => {
    const [from, to] = [layerOf(file), layerOf(posix.join(posix.dirname(file), name))];
    return name.startsWith(".") && from !== to && to !== "platform" && !MAY_IMPORT[from]?.includes(to);
  };
  expect(offenders(pointsUp)).toEqual([]);
});

test("the grammar and the compiler do no I/O", () => {
  const isPure = (file) => ["grammar", "compiler"].includes(layerOf(file));
  expect(offenders(({ file, name }) => isPure(file) && /^node:|\/platform\//.test(name))).toEqual([]);
});

test("nothing uses the calls that Node gets wrong for accented paths on Windows", () => {
  const scripts = readdirSync(join(root, "scripts"), { recursive: true }).filter((name) => /\.(?:ts|mjs)$/.test(name));
  const uses = (file) => /\b(?:cp|rm)Sync\(/.test(readFileSync(join(root, file), "utf8"));
  expect([...files, ...scripts.map((name) => `scripts/${name}`)].filter(uses)).toEqual([]);
});

test("only the kernel knows Jupyter", () => {
  expect(offenders(({ file, name }) => /^(?:zeromq|@jupyter)/.test(name) && layerOf(file) !== "kernel")).toEqual([]);
});

test("no module exports a variable, since the build's parts copy what they import", () => {
  expect(files.filter((file) => /^export (?:let|var) /m.test(readFileSync(join(root, file), "utf8")))).toEqual([]);
});
