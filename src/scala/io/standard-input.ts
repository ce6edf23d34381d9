/** Reads lines and numbers from the session's input. */
import { printing } from "../console.ts";
import { Exception, StringIndexOutOfBoundsException } from "../lang/exceptions.ts";
import { parseByte, parseDouble, parseFloat, parseInt, parseLong, parseShort } from "../lang/parse-number.ts";
import { host } from "../runtime/host.ts";

export class IOException extends Exception {}
export class EOFException extends IOException {}

function nextLine(): string {
  const line = host.readLine();
  if (line === null) throw new EOFException("Console has reached end of input");
  return line;
}

export const StdIn = {
  readLine: (): string | null => host.readLine(),
  ask(template: string, args: unknown[]): string | null {
    printing.printf(template, args);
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
