/** The esbuild plugin that stores the declarations, lists the library's modules, and marks their classes. */
import { existsSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Plugin } from "esbuild";
import { exportName, objectExports } from "../../src/compiler/emit/naming.ts";
import { attempt, CompileError } from "../../src/compiler/model/diagnostics.ts";
import { readModule } from "../parts/split.ts";
import { allSymbols, classOf, type Library, readLibrary, sourceFolder } from "./read.ts";

const MODULE_TABLE = "kindling:library-modules";
const text = JSON.stringify;

/** For each module, the statements that mark its classes. */
function marksByModule(library: Library): Map<string, string[]> {
  const marks = new Map<string, string[]>();
  for (const declared of allSymbols(library)) {
    const symbol = classOf(declared);
    const module = symbol?.library?.module;
    if (!symbol || !module || symbol.annotation("unsupported") !== undefined) continue;
    const ancestors = attempt(() => symbol.linearization());
    if (ancestors instanceof CompileError)
      throw new Error(`src/${module}.d.scala: ${symbol.fullName}: ${ancestors.diagnostics[0].message}`);
    const keys = ancestors.map(({ key }) => key).filter((key) => key !== "scala.Any" && key !== "scala.AnyRef");
    const exports = symbol.form === "object" ? objectExports(symbol) : [exportName(symbol)];
    const exported = exports.map((name) => `$module[${text(name)}]`).join(" ?? ");
    const mark = `$mark(${exported}, ${text(symbol.runtimeName)}, ${text(keys)});`;
    marks.set(module, [...(marks.get(module) ?? []), mark]);
  }
  return marks;
}

export function libraryPlugin(outDir: string): Plugin {
  return {
    name: "library",
    setup(build) {
      const library = readLibrary();
      const contents = Buffer.from(text(library.contents));
      writeFileSync(
        join(outDir, "declarations.txt"),
        `${String(contents.length).padEnd(10)}${contents}${library.text}`,
      );
      const marks = marksByModule(library);
      const pathOf = (module: string): string => join(sourceFolder, `${module}.ts`);

      build.onResolve({ filter: new RegExp(`^${MODULE_TABLE}$`) }, ({ path }) => ({ path, namespace: "library" }));
      // In a part, `import()` gives the module itself and not a promise.
      build.onLoad({ filter: /./, namespace: "library" }, () => {
        const rows = library.modules
          .filter((module) => existsSync(pathOf(module)))
          .map((module) => `${text(module)}: () => import(${text(pathOf(module))})`);
        return { contents: `export const libraryModules = {\n${rows.join(",\n")}\n};`, resolveDir: sourceFolder };
      });
      build.onLoad({ filter: /\.ts$/, namespace: "file" }, ({ path }) => {
        const own = marks.get(relative(sourceFolder, path).replaceAll("\\", "/").slice(0, -".ts".length));
        if (!own) return undefined;
        const imports = `import * as $module from ${text(path)};\nimport { markExport as $mark } from ${text(pathOf("scala/runtime/classes"))};`;
        return { contents: `${readModule(path)}\n${imports}\n${own.join("\n")}`, loader: "ts" };
      });
    },
  };
}
