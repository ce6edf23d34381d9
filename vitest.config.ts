/** The quick tests; `vitest.e2e.config.ts` has the slow ones. Both drive the build in `dist/`. */
import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { simdDefinitions } from "./scripts/simd.ts";

export default defineConfig({
  define: simdDefinitions(),
  test: {
    setupFiles: ["test/support/set-up.ts"],
    include: ["test/**/*.test.ts"],
    exclude: ["test/e2e/**"],
    testTimeout: 60_000,
    maxConcurrency: 4,
    // By default one core stays idle, which on two cores doubles the time.
    maxWorkers: availableParallelism(),
  },
});
