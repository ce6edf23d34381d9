/** Where `kindling` starts. A run waits longest for the evaluator's thread, so that starts before anything loads. */

import { startThreadAhead } from "../hosting/evaluator-thread.ts";
import { nodePlatform } from "../platform/node/node-platform.ts";
import { hideNodeWarnings } from "../platform/node/warnings.ts";
import { installPlatform } from "../platform/platform.ts";

installPlatform(nodePlatform());
hideNodeWarnings();

// A wrong guess, such as a folder named `run`, costs only an idle thread.
if (process.argv.includes("run")) startThreadAhead();
void import("./commands.ts");
