/** The command line. Each command loads only what it needs. */
import { join } from "node:path";
import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import type { InstallPlace } from "../kernel/kernelspec.ts";
import { addSessionOptions, remoteOf, type SessionOptions, sessionFlags, settingsFrom } from "./options.ts";
import { exitIfUnwritable, exitWhenWritten } from "./output.ts";
import { runFiles, runPipedInput } from "./run.ts";

const USAGE_ERROR = 2;

const MORE_HELP = `
To begin, with no data of your own:
  kindling samples
  kindling run sample-data/random-forest.scala

kindling COMMAND --help lists a command's own options, such as --echo and --fix
of run. In the REPL, :help lists the commands. Piped input prints a transcript.

Environment:
  SPARK_REMOTE        stands for --remote
  SPARK_CONNECT_AUTHENTICATE_TOKEN
                      the token for that server
  KINDLING_HISTORY    the REPL's history file (default: ~/.kindling_history)
  KINDLING_THREADS    the threads that reads and fits use (default: the cores)
  KINDLING_MEMORY_MB  the memory to work within (default: the machine's)
  KINDLING_DEBUG      shows the JavaScript stack when a session is lost
  NO_COLOR            turns colours off

Exit codes: 0 all ran, 1 a statement failed, 2 a wrong command, an unreadable
file or unwritable output, 3 the session was lost.`;

const given = process.argv.slice(2);
const dashes = given.includes("--") ? given.indexOf("--") : given.length;
const scriptArguments = given.slice(dashes + 1);

const program = new Command("kindling")
  .description("Runs Spark-Scala code with no JVM. With no command, starts the REPL.")
  .version(version)
  .configureHelp({ showGlobalOptions: true })
  .addHelpText("after", MORE_HELP)
  .exitOverride();
addSessionOptions(program);

const options = (): SessionOptions => program.opts<SessionOptions>();
const settings = (): ReturnType<typeof settingsFrom> => settingsFrom(options(), scriptArguments);

function placeCommand(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .option("--user", "for this user (the default)")
    .option("--sys-prefix", "in the active Python virtual environment or conda environment")
    .option("--prefix <dir>", "under DIR/share/jupyter");
}

program
  .command("run")
  .description("run Scala files, notebooks, Markdown write-ups or transcripts in one session")
  .usage("[options] <files...> [-- arguments]")
  .argument("<files...>")
  .option("--echo", "also show each statement and its echo, as a transcript")
  .option("--fix", "apply the sure corrections, list them and run; the files are not changed")
  .action(async (files: string[], { echo, fix }: { echo?: boolean; fix?: boolean }) => {
    process.exitCode = await runFiles(files, settings(), echo === true, fix === true);
  });

program
  .command("samples")
  .description("write sample data, and scripts and notebooks that read it")
  .argument("[folder]", "where to write them", "sample-data")
  .action(async (folder: string) => {
    const { writeSamples } = await import("./samples.ts");
    const written = writeSamples(folder);
    console.log(written.length > 0 ? `Wrote ${written.join(", ")} to ${folder}` : `${folder} already has the samples`);
    const script = join(folder, "random-forest.scala");
    console.log(`Try: kindling run ${/\s/.test(script) ? `"${script}"` : script}`);
  });

placeCommand("install", "add the kernel to Jupyter").action(async (place: InstallPlace) => {
  const { install } = await import("../kernel/kernelspec.ts");
  console.log(`Installed the Kindling kernel in ${install(place, sessionFlags(options()), remoteOf(options()))}`);
});

placeCommand("uninstall", "remove the kernel from Jupyter").action(async (place: InstallPlace) => {
  const { uninstall } = await import("../kernel/kernelspec.ts");
  console.log(`Removed the Kindling kernel from ${uninstall(place)}`);
});

program
  .command("kernel")
  .description("the kernel itself, which Jupyter starts")
  .requiredOption("-f, --connection-file <file>", "the connection file that Jupyter wrote")
  // Some clients add arguments of their own.
  .allowUnknownOption()
  .allowExcessArguments()
  .action(async ({ connectionFile }: { connectionFile: string }) => {
    const { serve } = await import("../kernel/kernel.ts");
    await serve(connectionFile, settings(), version);
  });

program.allowExcessArguments().action(async () => {
  const [word] = program.args;
  if (word !== undefined) throw new Error(`there is no command '${word}'; to run a file, use: kindling run ${word}`);
  if (process.stdin.isTTY) {
    const { startRepl } = await import("../repl/repl.ts");
    process.exitCode = await startRepl(settings(), version);
  } else process.exitCode = await runPipedInput(settings());
});

exitIfUnwritable(process.stdout);
program.parseAsync(given.slice(0, dashes), { from: "user" }).then(
  () => exitWhenWritten(),
  (error: Error) => {
    if (!(error instanceof CommanderError)) console.error(`error: ${error.message}`);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : USAGE_ERROR;
    exitWhenWritten();
  },
);
