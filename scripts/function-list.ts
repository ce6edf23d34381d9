/** Makes the text of docs/guide/functions.md from the registry. */

import { UNSUPPORTED_FUNCTIONS } from "../src/sql/functions/unsupported.ts";
import { FAMILIES } from "../src/sql/registry/registry.ts";

const INTRODUCTION = `# Functions

You can call a function in Scala or in SQL text:

\`\`\`scala
Seq("Ana", "Luis").toDF("name").select(upper($"name"), expr("length(name)")).show()
\`\`\`

In Scala, the functions are members of \`org.apache.spark.sql.functions\`. A function marked (SQL) exists only in SQL text.
\`npm run docs:functions\` writes this page from the source code.`;

const titleOf = (family: string): string =>
  family[0].toUpperCase() + family.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

export function functionList(): string {
  const sections = Object.entries(FAMILIES).map(([family, functions]) => {
    const lines = Object.entries(functions).map(
      ([name, { doc, api }]) => `- \`${name}\`${api ? "" : " (SQL)"}: ${doc}`,
    );
    return `## ${titleOf(family)}\n\n${lines.join("\n")}`;
  });
  const refused = `## Not supported\n\n${UNSUPPORTED_FUNCTIONS.map((name) => `\`${name}\``).join(", ")}`;
  return `${[INTRODUCTION, ...sections, refused].join("\n\n")}\n`;
}
