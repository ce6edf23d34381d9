/** The `args` of a script. */
import { host } from "../runtime/host.ts";

export const ScriptArguments = { args: (): string[] => host.settings.scriptArguments };
