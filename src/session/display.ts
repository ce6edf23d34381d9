/** `display` and `displayHTML`. */
import { host, type MimeBundle } from "../scala/runtime/host.ts";
import { toText } from "../scala/runtime/text.ts";
import { echoText } from "./echo.ts";

/** A library value that has a richer form than its text. */
export interface Displayable {
  $display(): MimeBundle;
}

const isDisplayable = (value: unknown): value is Displayable =>
  typeof (value as Partial<Displayable> | null | undefined)?.$display === "function";

export const Display = {
  display(value: unknown): void {
    if (isDisplayable(value)) host.display(value.$display());
    else host.display({ "text/plain": typeof value === "string" ? value : echoText(value) });
  },

  displayHTML(html: string | null): void {
    host.display({ "text/plain": toText(html), "text/html": toText(html) });
  },
};
