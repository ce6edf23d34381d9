/** Becomes `dist/NAME.cjs`, which runs `NAME.bundle.js` with the compiled code that the build left in `NAME.cache`. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";

const stem = __filename.slice(0, -".cjs".length);
const [filename, cache] = [`${stem}.bundle.js`, `${stem}.cache`];

// V8 ignores a cache that another version of it wrote.
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
if (process.env.KINDLING_WRITE_CODE_CACHE) process.on("exit", () => writeFileSync(cache, script.createCachedData()));

const bundled = { exports: {} };
script.runInThisContext()(bundled, bundled.exports, require, __filename, __dirname);
