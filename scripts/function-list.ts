/** Makes the text of docs/guide/functions.md from the registry. */
import { FAMILIES } from "../src/sql/functions/registry.ts";
import { UNSUPPORTED_FUNCTIONS } from "../src/sql/functions/unsupported.ts";

const titleOf = (family: string): string =>
  family[0].toUpperCase() + family.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

export function functionList(): string {
  const sections = Object.entries(FAMILIES).map(([family, functions]) => {
    const lines = Object.entries(functions).map(
      ([name, { doc, api }]) => `- \`${name}\`${api ? "" : " (SQL)"}: ${doc}`,
    );
    return `## ${titleOf(family)}\n\n${lines.join("\n")}`;
  });
  const introduction =
    "These work in SQL and, unless marked (SQL), as members of `org.apache.spark.sql.functions`.\n" +
    "`npm run docs:functions` writes this page from the registry.";
  const refused = `## Not supported\n\n${UNSUPPORTED_FUNCTIONS.map((name) => `\`${name}\``).join(", ")}`;
  return `${["# Functions", introduction, ...sections, refused].join("\n\n")}\n`;
}
