/** Installs the kernel in a scratch folder, and starts a real Jupyter server there on a free loopback port. */
import { execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { ServerConnection } from "@jupyterlab/services";
import { vi } from "vitest";
import { bin, environment, removeFolder, scratchFolder } from "../support/kindling.ts";

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

export async function startJupyter(python, files) {
  const cwd = scratchFolder(files);
  const folders = { JUPYTER_DATA_DIR: "data", JUPYTER_CONFIG_DIR: "config", JUPYTER_RUNTIME_DIR: "runtime" };
  const [port, token] = [await freePort(), randomUUID()];
  const env = { ...environment, JUPYTER_TOKEN: token };
  for (const [name, folder] of Object.entries(folders)) env[name] = join(cwd, ".jupyter", folder);
  execFileSync(process.execPath, [bin, "install"], { env });

  const flags = ["--ip=127.0.0.1", `--port=${port}`, "--port-retries=0", "--allow-root", "--no-browser"];
  const server = spawn(python, ["-m", "jupyter_server", ...flags], { cwd, env, stdio: ["ignore", "ignore", "pipe"] });
  const exited = once(server, "exit");
  let log = "";
  server.stderr.on("data", (chunk) => {
    log += chunk;
  });
  const stop = async () => {
    server.kill();
    await exited;
    removeFolder(cwd);
  };
  const baseUrl = `http://127.0.0.1:${port}/`;
  const isUp = () => {
    if (!log.includes("is running at")) throw new Error(`Jupyter did not start:\n${log}`);
    return fetch(`${baseUrl}api`);
  };
  await vi.waitFor(isUp, { timeout: 60_000, interval: 100 }).catch(async (error) => {
    await stop();
    throw error;
  });
  const wsUrl = baseUrl.replace("http", "ws");
  return {
    serverSettings: ServerConnection.makeSettings({ baseUrl, wsUrl, token, appendToken: true }),
    stop,
    log: () => log,
  };
}
