/** Finds the Scala in Jupyter notebooks, Databricks exports and cells that open with a magic. */

import { lineList, type Note } from "./guess.ts";
import { showingQueries } from "./sql-magic.ts";

interface Notebook {
  readonly cells?: ({ cell_type?: string; source?: string | string[] } | null)[];
  readonly metadata?: { kernelspec?: { language?: string }; language_info?: { name?: string } };
}

export interface Cell {
  /** From 1, among all the cells. */
  readonly number: number;
  readonly text: string;
}

const CELL_MAGIC = /^\s*(?:%%(\w+)|%(scala|spark|sql|md|python|pyspark|r|sh|fs|run|pip)\b)/;
const EXPORT_HEADER = /^(\/\/|#|--) Databricks notebook source/;

export const isNotebook = (origin: string): boolean => /\.ipynb$/i.test(origin);

/** The code cells of an `.ipynb` file, or why it cannot be run. */
export function codeCells(json: string): Cell[] | string {
  let notebook: Notebook | null;
  try {
    notebook = JSON.parse(json);
  } catch {
    return "it is not valid JSON, as a notebook must be";
  }
  if (!Array.isArray(notebook?.cells)) return "it has no list of cells, as a notebook of format 4 has";
  const cells = notebook.cells.flatMap((cell, index) =>
    cell?.cell_type === "code" ? [{ number: index + 1, text: [cell.source ?? ""].flat().join("") }] : [],
  );
  const language = String(notebook.metadata?.kernelspec?.language ?? notebook.metadata?.language_info?.name ?? "scala");
  if (/scala/i.test(language)) return cells;
  const marked = cells.filter(({ text }) => /^\s*%%?(?:scala|spark)\b/.test(text));
  return marked.length > 0 ? marked : `its language is ${language}, not Scala`;
}

/** A cell's lines as Scala. `offset` is the index of its first line in the file. */
export function cellCode(lines: string[], note: Note, offset = 0): string[] {
  const first = lines.findIndex((line) => line.trim() !== "");
  const [magic, long, short] = CELL_MAGIC.exec(lines[first] ?? "") ?? [];
  if (magic === undefined || long === "time") return lines;
  const language = (long ?? short).toLowerCase();
  const say = (what: string): void => note(`${lineList([offset + first])}: ${what}`);
  const body = lines.map((line, index) => (index === first ? line.slice(magic.length) : line));
  if (language === "scala" || language === "spark") {
    say(`ran the ${magic.trim()} cell as Scala`);
    return body;
  }
  if (language === "sql") {
    say(`ran the ${magic.trim()} cell with spark.sql, and showed its result`);
    return lines.map((_, index) => (index === first ? showingQueries(body.join("\n")) : ""));
  }
  if (language !== "md") say(`left out the ${magic.trim()} cell, which is not Scala`);
  return lines.map(() => "");
}

export const isDatabricksExport = (lines: string[]): boolean => EXPORT_HEADER.test(lines[0]);

/** An export keeps the cells of other languages in comments that start with MAGIC. */
export function exportedCode(lines: string[], note: Note): string[] {
  const comment = EXPORT_HEADER.exec(lines[0])?.[1];
  const magic = new RegExp(`^${comment} MAGIC ?`);
  const starts = lines.flatMap((line, index) => (index === 0 || line.startsWith(`${comment} COMMAND --`) ? index : []));
  if (comment !== "//") note("this Databricks notebook is not in Scala, so only its %scala and %sql cells are run");
  return starts.flatMap((start, at) => {
    const cell = lines.slice(start, starts[at + 1]);
    const unmasked = cell.map((line) => (magic.test(line) ? line.replace(magic, "") : ""));
    if (CELL_MAGIC.test(unmasked.join("\n"))) return cellCode(unmasked, note, start);
    return comment === "//" ? cell : cell.map(() => "");
  });
}
