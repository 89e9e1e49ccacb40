// Starts the programs that a test needs, and ends them when its file is done.
import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { networkInterfaces, tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";

assert.deepEqual(Object.keys(networkInterfaces()), ["lo"], "run these tests through .ci/suites/clients");

export const folder = mkdtempSync(join(tmpdir(), "pilogic-clients-"));
const children = new Set();

after(() => Promise.all([...children].map((child) => child.kill())));
process.on("exit", () => {
  children.forEach((child) => child.kill());
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
});

export function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** Runs a program to its end, and gives what it printed. */
export async function run(program, ...args) {
  return (await promisify(execFile)(program, args.map(String), { timeout: 120_000 })).stdout;
}

/** Starts a program that keeps running. */
export function start(program, ...args) {
  const process = spawn(program, args.map(String), { stdio: ["ignore", "pipe", "pipe"] });
  const ended = once(process, "close");
  const child = {
    output: "",
    pid: process.pid,
    signal: (signal) => process.kill(signal),
    kill(signal = "SIGKILL") {
      children.delete(child);
      process.kill(signal);
      return ended;
    },
  };
  [process.stdout, process.stderr].forEach((stream) =>
    stream.setEncoding("utf8").on("data", (text) => (child.output += text)),
  );
  children.add(child);
  return child;
}

/** Repeats a check until it no longer throws. */
export async function eventually(check, seconds = 30) {
  const deadline = Date.now() + seconds * 1000;
  for (;;) {
    try {
      return await check();
    } catch (failure) {
      if (Date.now() > deadline) throw failure;
      await sleep(50);
    }
  }
}
