/** A chart as Scala code sees it: shown in the richest form that the front end has, or saved. */

import { replaceFile } from "../../platform/drafts.ts";
import { FileError } from "../../platform/files.ts";
import { extname } from "../../platform/paths.ts";
import { IOException } from "../../scala/core/io-exceptions.ts";
import { withoutFileScheme } from "../../scala/io/locate.ts";
import { host, type MimeBundle } from "../../scala/runtime/host.ts";
import { encodable } from "../../scala/runtime/surrogates.ts";
import type { Figure } from "./figure.ts";
import { labelText } from "./labels.ts";
import { specOf } from "./spec.ts";
import { renderSvg } from "./svg.ts";
import { textOf } from "./text.ts";
import { unfit } from "./variables.ts";

const LONGEST_TITLE = 120;
const WRITE_FAULTS: Record<string, string> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "its folder does not exist",
  EISDIR: "it is a folder",
  EACCES: "permission was denied",
  ENOSPC: "the disk is full",
};

function write(path: string, text: string): void {
  try {
    replaceFile(path, encodable(text));
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const { code, message } = error;
    throw new IOException(`Cannot write ${labelText(path, 300)}: ${WRITE_FAULTS[code] ?? message}`);
  }
}

export class Chart {
  constructor(private readonly figure: Figure) {}

  static $of(figure: Figure, title: string | null): Chart {
    return new Chart({ ...figure, title: title ? labelText(title, LONGEST_TITLE) : undefined });
  }

  withTitle(title: string | null): Chart {
    return Chart.$of(this.figure, title);
  }

  show(): void {
    host.display(this.$display());
  }

  save(path: string | null): void {
    const format = extname(path ?? "").toLowerCase();
    if (path === null || (format !== ".svg" && format !== ".json"))
      throw unfit(`A chart is saved as .svg or .json, not as "${labelText(String(path))}"`, 'Try save("chart.svg").');
    const spec = specOf(this.figure);
    write(withoutFileScheme(path), `${format === ".svg" ? renderSvg(spec) : JSON.stringify(spec, null, 2)}\n`);
  }

  $display(): MimeBundle {
    const text = { "text/plain": textOf(this.figure) };
    if (!host.showsImages) return text;
    const spec = specOf(this.figure);
    return { ...text, "application/vnd.vegalite.v5+json": spec, "image/svg+xml": renderSvg(spec) };
  }

  toString(): string {
    const { kind, title, x, y } = this.figure;
    return `Chart(${kind}: ${title ?? [y.title, x.title].filter(Boolean).join(" by ")})`;
  }
}
