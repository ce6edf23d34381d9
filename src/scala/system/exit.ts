/** `sys.error` and `sys.exit`, which end a program early. */
import { RuntimeException } from "../runtime/exceptions.ts";
import { ExitSignal } from "../runtime/host.ts";

export function error(message: string): never {
  throw new RuntimeException(message);
}
export function exit(status = 0): never {
  throw new ExitSignal(status);
}
