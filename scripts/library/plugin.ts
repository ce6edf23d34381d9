/** The esbuild plugin that stores the declarations, lists the library's modules, and marks their classes. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Plugin } from "esbuild";
import { attempt, CompileError } from "../../src/compiler/diagnostics.ts";
import { exportName, objectExports } from "../../src/compiler/emit/naming.ts";
import type { ClassMark } from "../../src/scala/runtime/classes.ts";
import { allSymbols, classOf, type Library, readLibrary, sourceFolder } from "./read.ts";

const MODULE_TABLE = "kindling:library-modules";
const text = JSON.stringify;

function marksByModule(library: Library): Map<string, ClassMark[]> {
  const marks = new Map<string, ClassMark[]>();
  for (const declared of allSymbols(library)) {
    const symbol = classOf(declared);
    const module = symbol?.library?.module;
    if (!symbol || !module || symbol.annotation("unsupported") !== undefined) continue;
    const ancestors = attempt(() => symbol.linearization());
    if (ancestors instanceof CompileError)
      throw new Error(`src/${module}.d.scala: ${symbol.fullName}: ${ancestors.diagnostics[0].message}`);
    const keys = ancestors.map(({ key }) => key).filter((key) => key !== "scala.Any" && key !== "scala.AnyRef");
    const exports = symbol.form === "object" ? objectExports(symbol) : [exportName(symbol)];
    marks.set(module, [...(marks.get(module) ?? []), [exports, symbol.runtimeName, keys]]);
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
      // `require` makes esbuild run a module when it is first asked for.
      build.onLoad({ filter: /./, namespace: "library" }, () => {
        const rows = library.modules
          .filter((module) => existsSync(pathOf(module)))
          .map((module) => `${text(module)}: () => require(${text(pathOf(module))})`);
        return { contents: `export const libraryModules = {\n${rows.join(",\n")}\n};`, resolveDir: sourceFolder };
      });
      build.onLoad({ filter: /\.ts$/, namespace: "file" }, ({ path }) => {
        const own = marks.get(relative(sourceFolder, path).replaceAll("\\", "/").slice(0, -".ts".length));
        if (!own) return undefined;
        const imports = `import * as $module from ${text(path)};\nimport { markExports as $mark } from ${text(pathOf("scala/runtime/classes"))};`;
        return { contents: `${readFileSync(path, "utf8")}\n${imports}\n$mark($module, ${text(own)});`, loader: "ts" };
      });
    },
  };
}
