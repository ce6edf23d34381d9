/** Reads the manual's pages, and takes their Markdown apart into prose and code blocks. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/kindling.ts";

const CODE_BLOCK = /^```(\w*)\n([\s\S]*?)^```$/gm;

/** Paths from the project's root, with forward slashes. */
export const manualPages = readdirSync(join(root, "docs"), { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name.replaceAll("\\", "/")}`);

export const read = (page) => readFileSync(join(root, page), "utf8").replaceAll("\r\n", "\n");

export const proseOf = (page) => read(page).replace(CODE_BLOCK, "");

export const codeBlocksOf = (page) => [...read(page).matchAll(CODE_BLOCK)].map(([, label, text]) => ({ label, text }));
