/** Printing, and the terminal's colour codes. */

import { host } from "../runtime/host.ts";
import { toText } from "../runtime/text.ts";
import { format } from "../text/format.ts";
import { StdIn } from "./standard-input.ts";

export class PrintStream {
  constructor(private readonly write: (text: string) => void) {}

  print(value: unknown): void {
    this.write(toText(value));
  }
  newLine(): void {
    this.write("\n");
  }
  println(value: unknown): void {
    this.write(`${toText(value)}\n`);
  }
  printf(template: string, args: unknown[]): void {
    this.write(format(template, args));
  }
  flush(): void {
    host.flush();
  }
}

export const standardOut = new PrintStream((text) => host.out(text));
export const standardErr = new PrintStream((text) => host.err(text));

export const printing = {
  print: (value: unknown): void => standardOut.print(value),
  newLine: (): void => standardOut.newLine(),
  println: (value: unknown): void => standardOut.println(value),
  printf: (template: string, args: unknown[]): void => standardOut.printf(template, args),
};

const COLORS = ["BLACK", "RED", "GREEN", "YELLOW", "BLUE", "MAGENTA", "CYAN", "WHITE"];
const STYLES: [string, number][] = [
  ["RESET", 0],
  ["BOLD", 1],
  ["UNDERLINED", 4],
  ["REVERSED", 7],
  ...COLORS.flatMap((color, i): [string, number][] => [
    [color, 30 + i],
    [`${color}_B`, 40 + i],
  ]),
];

export const Console = {
  ...printing,
  ...StdIn,
  ...Object.fromEntries(STYLES.map(([name, code]) => [name, `\x1b[${code}m`])),
  out: standardOut,
  err: standardErr,
  flush: (): void => host.flush(),
};
