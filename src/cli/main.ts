/** Where `kindling` starts. A run waits longest for the evaluator's thread, so that starts before anything loads. */
import { startThreadAhead } from "../hosting/evaluator-thread.ts";

// A wrong guess, such as a folder named `run`, costs only an idle thread.
if (process.argv.includes("run")) startThreadAhead();
void import("./commands.ts");
