/** Installs the kernel in a scratch folder, and starts a real JupyterLab server there on a free loopback port. */
import { execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { join } from "node:path";
import { ServerConnection } from "@jupyterlab/services";
import { vi } from "vitest";
import { freePorts } from "../support/kernel-client.ts";
import { bin, environment, removeFolder, scratchFolder } from "../support/kindling.ts";

const FOLDERS = { JUPYTER_DATA_DIR: "data", JUPYTER_CONFIG_DIR: "config", JUPYTER_RUNTIME_DIR: "runtime" };
/** Without these, JupyterLab looks for news, updates and extensions on the internet. */
const OFFLINE = [
  "--LabApp.news_url=None",
  "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
  "--LabApp.extension_manager=readonly",
];

/** The folder and the environment of a Jupyter that has the kernel and none of the user's settings. */
export function jupyterHome(files) {
  const cwd = scratchFolder(files);
  const env = { ...environment, IPYTHONDIR: join(cwd, ".jupyter", "ipython") };
  for (const [name, folder] of Object.entries(FOLDERS)) env[name] = join(cwd, ".jupyter", folder);
  execFileSync(process.execPath, [bin, "install", "--master", "local[2]"], { env });
  return { cwd, env };
}

export async function startJupyter(python, files) {
  const { cwd, env } = jupyterHome(files);
  const [[port], token] = [await freePorts(1), randomUUID()];
  const flags = ["--ip=127.0.0.1", `--port=${port}`, "--port-retries=0", "--allow-root", "--no-browser", ...OFFLINE];
  const server = spawn(python, ["-m", "jupyterlab", ...flags], {
    cwd,
    env: { ...env, JUPYTER_TOKEN: token },
    stdio: ["ignore", "ignore", "pipe"],
  });
  const exited = once(server, "exit");
  await new Promise((resolve, reject) => {
    let log = "";
    server.stderr.on("data", (chunk) => {
      log += chunk;
      if (log.includes("is running at")) resolve();
    });
    exited.then(() => reject(new Error(`Jupyter did not start:\n${log}`)));
  });
  const baseUrl = `http://127.0.0.1:${port}/`;
  const wsUrl = baseUrl.replace("http", "ws");
  // The server announces itself just before it listens.
  await vi.waitFor(() => fetch(`${baseUrl}api`), { timeout: 60_000, interval: 50 });
  const stop = async () => {
    server.kill();
    await exited;
    removeFolder(cwd);
  };
  return { serverSettings: ServerConnection.makeSettings({ baseUrl, wsUrl, token, appendToken: true }), stop };
}
