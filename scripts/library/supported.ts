/** `npm run supported`: writes docs/guide/supported.md from the declarations. With `--check` it only compares. */
import { readFileSync, writeFileSync } from "node:fs";
import type { ClassSymbol } from "../../src/compiler/model/symbols.ts";
import { allSymbols, classOf, readLibrary } from "./read.ts";

const PAGE = "docs/guide/supported.md";
const PREFIX = "org.apache.spark.";

const INTRODUCTION = `# Supported machine learning

To import a class, put \`org.apache.spark.\` before the name of its package:

\`\`\`scala
import org.apache.spark.ml.clustering.KMeans
val kmeans = new KMeans().setK(3)
\`\`\`

The table lists the classes and objects of \`spark.ml\` and \`spark.mllib\` that Kindling has. You can import any other class,
but using it gives an error that names it. \`npm run supported\` writes this page from the source code.

| Package | Estimators | Transformers and models | Others |
| --- | --- | --- | --- |`;

const descendsFrom = (symbol: ClassSymbol, name: string): boolean =>
  symbol.linearization().some(({ fullName }) => fullName === `${PREFIX}ml.${name}`);

function columnOf(symbol: ClassSymbol): number {
  if (symbol.form !== "class" || symbol.is("abstract")) return 2;
  return descendsFrom(symbol, "Estimator") ? 0 : descendsFrom(symbol, "Transformer") ? 1 : 2;
}

const packages = new Map<string, Set<string>[]>();
for (const declared of allSymbols(readLibrary())) {
  const symbol = classOf(declared);
  const packageName = declared.owner?.kind === "package" ? declared.owner.fullName.slice(PREFIX.length) : "";
  if (!symbol || !declared.fullName.startsWith(`${PREFIX}ml`) || packageName === "") continue;
  // A companion is listed with its class, and no user names the class behind a summary's trait.
  if ((symbol.form === "object" && symbol.companion) || declared.name.endsWith("Impl")) continue;
  if (symbol.annotation("unsupported") !== undefined) continue;
  const columns = packages.get(packageName) ?? [new Set(), new Set(), new Set()];
  packages.set(packageName, columns);
  columns[columnOf(symbol)].add(declared.name);
}

const rows = [...packages]
  .sort(([a], [b]) => (a < b ? -1 : 1))
  .map(([name, columns]) => `| \`${name}\` | ${columns.map((names) => [...names].sort().join(", ")).join(" | ")} |`);
const page = `${INTRODUCTION}\n${rows.join("\n")}\n`;

if (!process.argv.includes("--check")) writeFileSync(PAGE, page);
else if (readFileSync(PAGE, "utf8").replaceAll("\r\n", "\n") !== page) {
  console.error(`${PAGE} is out of date: run npm run supported`);
  process.exitCode = 1;
}
