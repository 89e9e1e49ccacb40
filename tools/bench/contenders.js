// pilogic, through its launcher and so with the flags that ship, and Node-RED.
import { existsSync } from "node:fs";
import { freePort, newFile, newFolder, run, Service } from "./processes.js";

const NODE_RED_FOLDER = "target/bench/node-red";
const NODE_RED = `${NODE_RED_FOLDER}/node_modules/node-red/red.js`;

/** @param {...(string | number)} args */
export const pilogic = (...args) => run("./pilogic", ...args);

/**
 * Runs a program on the simulated board, with a state folder and the package's real-time priority.
 * @param {string} program
 * @param {{ cycle?: string, gcLog?: string }} options
 */
export async function startController(program, { cycle = "10ms", gcLog } = {}) {
  const flags = ["--http", "127.0.0.1:0", "--state", newFolder(), "--cycle", cycle, "--priority", 50];
  const environment = gcLog ? { _JAVA_OPTIONS: `-Xlog:gc:file=${gcLog}` } : {};
  const service = new Service(["./pilogic", "run", program, ...flags], environment);
  const firstScanMillis = (await service.says(/^Running /m)).millis;
  const { match, millis } = await service.says(/^Open (\S+)\n/m);
  return { service, url: match[1], firstScanMillis, openMillis: millis };
}

/** With no flows, on loopback, and asking nobody for anything. */
export async function startNodeRed() {
  if (!existsSync(NODE_RED)) await run("npm", "install", "--prefix", NODE_RED_FOLDER, "--no-audit", "node-red@4");
  const settings = {
    uiHost: "127.0.0.1",
    uiPort: await freePort(),
    flowFile: "flows.json",
    telemetry: { enabled: false, updateNotification: false },
  };
  const file = newFile("settings.cjs", `module.exports = ${JSON.stringify(settings)};`);
  const service = new Service([process.execPath, NODE_RED, "--settings", file, "--userDir", newFolder()]);
  return { service, startMillis: (await service.says(/Started flows/)).millis };
}
