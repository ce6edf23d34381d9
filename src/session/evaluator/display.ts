/** `display` and `displayHTML`, and the automatic picture of a statement's result. */

import { drawsItself, pictureOf } from "../../display/picture.ts";
import { host, type MimeBundle } from "../../scala/runtime/host.ts";
import { terminalSafe } from "../../scala/runtime/terminal-text.ts";
import { toText } from "../../scala/runtime/text.ts";
import type { Pictures } from "../interface/session.ts";
import { echoText } from "./echo.ts";

/** The statement has succeeded, so a picture that fails is only left out. `display` shows why. */
export function resultPicture(value: unknown, pictures: Pictures): MimeBundle | undefined {
  try {
    return pictures === "all" || drawsItself(value) ? pictureOf(value, false) : undefined;
  } catch {
    host.note("this value could not be drawn; display(...) of it gives the reason");
    return undefined;
  }
}

export const Display = {
  display(value: unknown): void {
    host.display(
      pictureOf(value, true) ?? { "text/plain": terminalSafe(typeof value === "string" ? value : echoText(value)) },
    );
  },

  displayHTML(html: string | null): void {
    host.display({ "text/plain": terminalSafe(toText(html)), "text/html": toText(html) });
  },
};
