/** Paths by the rules of the platform's system. None of these looks at the disk. */
import { platform } from "./platform.ts";

export const separator = (): string => platform().paths.separator;

/** What stands between the paths of a list, such as `PATH`. */
export const listSeparator = (): string => (separator() === "/" ? ":" : ";");

export const join = (...parts: string[]): string => platform().paths.join(...parts);

/** An absolute path: each part starts where the one before it ends, and the first in the working folder. */
export const resolve = (...parts: string[]): string => platform().paths.resolve(...parts);

/** Without `.`, `..` and repeated separators, as far as they can go. */
export const normalize = (path: string): string => platform().paths.normalize(path);

export const relative = (from: string, to: string): string => platform().paths.relative(from, to);

export const isAbsolute = (path: string): boolean => platform().paths.isAbsolute(path);

/** Such as `/` or `C:\`. It is empty for a relative path. */
export const rootOf = (path: string): string => platform().paths.rootOf(path);

export const dirname = (path: string): string => platform().paths.dirname(path);

export const basename = (path: string): string => platform().paths.basename(path);

/** With its dot. */
export const extname = (path: string): string => platform().paths.extname(path);

export const fileUrl = (path: string): URL => platform().paths.fileUrl(path);
