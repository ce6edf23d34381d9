/** Reads lines and numbers from the session's input. */

import { EOFException } from "../core/io-exceptions.ts";
import { StringIndexOutOfBoundsException } from "../runtime/exceptions.ts";
import { host } from "../runtime/host.ts";
import { format } from "../text/format.ts";
import { parseByte, parseDouble, parseFloat, parseInt, parseLong, parseShort } from "../text/parse-number.ts";

function nextLine(): string {
  const line = host.readLine();
  if (line === null) throw new EOFException("Console has reached end of input");
  return line;
}

export const StdIn = {
  readLine: (): string | null => host.readLine(),
  ask(template: string, args: unknown[]): string | null {
    host.out(format(template, args));
    return host.readLine();
  },
  readBoolean: (): boolean => ["true", "t", "yes", "y"].includes(nextLine().toLowerCase()),
  readChar(): number {
    const line = nextLine();
    if (line === "") throw new StringIndexOutOfBoundsException("String index out of range: 0");
    return line.charCodeAt(0);
  },
  readByte: (): number => parseByte(nextLine()),
  readShort: (): number => parseShort(nextLine()),
  readInt: (): number => parseInt(nextLine(), 10),
  readLong: (): bigint => parseLong(nextLine()),
  readFloat: (): number => parseFloat(nextLine()),
  readDouble: (): number => parseDouble(nextLine()),
};
