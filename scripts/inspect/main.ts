/** `npm run inspect -- 'CODE'` or `-- FILE`: prints each statement's typed tree and its JavaScript. Nothing is run. */
import { existsSync, readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { CompileError } from "../../src/compiler/model/diagnostics.ts";
import { readLibrary } from "../library/read.ts";
import { compileScript } from "./compile-script.ts";
import { typedTreeText } from "./typed-tree-text.ts";

const SPARK_SHELL_IMPORT =
  "import org.apache.spark.repl.Shell._, spark.implicits._, spark.sql, org.apache.spark.sql.functions._";

const [input, ...others] = process.argv.slice(2);
if (!input || others.length > 0) {
  console.error("usage: npm run inspect -- 'CODE' | FILE");
  process.exit(2);
}
readLibrary();
const script = existsSync(input) ? readFileSync(input, "utf8") : input;
const [, ...statements] = compileScript(`${SPARK_SHELL_IMPORT}\n\n${script}`);
for (const { source, result } of statements) {
  console.log(`scala> ${source.trim()}\n`);
  if (result instanceof CompileError) {
    for (const { message, hint } of result.diagnostics) console.log(`error: ${message}\n${hint ? `${hint}\n` : ""}`);
    process.exitCode = 1;
  } else {
    // The emitter does not indent, so esbuild does. The comments that mark source positions are left out.
    const { code } = transformSync(result.code.replace(/\/\*@\d+\*\//g, ""));
    console.log(`Typed tree:\n${typedTreeText(result.typed)}\n\nJavaScript:\n${code}`);
  }
}
