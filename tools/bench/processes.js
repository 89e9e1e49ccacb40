// Starts what is measured, and reads what it uses from /proc.
import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

/** Linux counts processor time in hundredths of a second. */
const TICKS_PER_SECOND = 100;

const scratch = mkdtempSync(join(tmpdir(), "pilogic-bench-"));
const children = new Set();

process.on("exit", () => {
  children.forEach((child) => child.kill("SIGKILL"));
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
});
["SIGINT", "SIGTERM"].forEach((signal) => process.on(signal, () => process.exit(1)));

export const newFolder = () => mkdtempSync(join(scratch, "run-"));

/**
 * @param {string} name
 * @param {string} content
 */
export function newFile(name, content) {
  const path = join(newFolder(), name);
  writeFileSync(path, content);
  return path;
}

/**
 * Runs a program to its end, and gives what it printed.
 * @param {string} program
 * @param {...(string | number)} args
 */
export async function run(program, ...args) {
  return (await promisify(execFile)(program, args.map(String), { maxBuffer: Infinity })).stdout;
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** A program that keeps running. */
export class Service {
  #child;
  #ended;
  #output = "";
  #began = performance.now();

  /**
   * @param {(string | number)[]} command
   * @param {Record<string, string>} environment
   */
  constructor([program, ...args], environment = {}) {
    this.#child = spawn(program, args.map(String), { env: { ...process.env, ...environment } });
    this.#ended = once(this.#child, "close").then(() => children.delete(this.#child));
    children.add(this.#child);
    [this.#child.stdout, this.#child.stderr].forEach((stream) => stream.on("data", (text) => (this.#output += text)));
  }

  /**
   * Waits for a line of output. Gives the match, and the milliseconds since the launch.
   * @param {RegExp} pattern
   */
  async says(pattern) {
    const died = this.#ended.then(() => Promise.reject(new Error(`it ended, and said:\n${this.#output}`)));
    died.catch(() => {});
    while (!pattern.test(this.#output)) await Promise.race([once(this.#child.stdout, "data"), died]);
    return { match: this.#output.match(pattern), millis: performance.now() - this.#began };
  }

  /** With the processes that it has started. */
  residentMegabytes() {
    const family = execFileSync("ps", ["-o", "rss=", "--pid", `${this.#child.pid}`, "--ppid", `${this.#child.pid}`]);
    return `${family}`.match(/\d+/g).reduce((sum, kilobytes) => sum + kilobytes / 1024, 0);
  }

  /** Of all its threads, in user and kernel mode. */
  processorSeconds() {
    const [user, kernel] = this.#proc("stat").split(") ")[1].split(" ").slice(11, 13);
    return (Number(user) + Number(kernel)) / TICKS_PER_SECOND;
  }

  async stop() {
    this.#child.kill();
    await this.#ended;
  }

  /** @param {string} file */
  #proc(file) {
    return readFileSync(`/proc/${this.#child.pid}/${file}`, "utf8");
  }
}
