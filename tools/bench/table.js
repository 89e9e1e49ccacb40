#!/usr/bin/env node
// Prints the table of docs/performance.md, or the rows named: tools/bench/table.js scan start
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { classroom } from "./classroom.js";
import { clients } from "./clients.js";
import { pilogic } from "./contenders.js";
import { growth, scan } from "./engine.js";
import { memory, processor, start } from "./footprint.js";
import { history } from "./history.js";
import { lateness } from "./lateness.js";
import { pass, year } from "./virtual.js";

/** @type {Record<string, () => Promise<import("./figures.js").Line[]>>} */
const ROWS = { scan, growth, year, pass, lateness, clients, classroom, start, processor, memory, history };

const named = process.argv.slice(2);
if (!named.every((name) => Object.hasOwn(ROWS, name))) {
  console.error(`usage: tools/bench/table.js [${Object.keys(ROWS).join("] [")}]`);
  process.exit(2);
}

process.chdir(fileURLToPath(new URL("../..", import.meta.url)));
const version = (await pilogic("--version")).trim();
console.log(`${version} on ${cpus().length} cores of ${cpus()[0].model} (${process.arch})\n`);
console.log("| What | pilogic | Baseline | Ratio (target) | Met |\n|---|---|---|---|---|");
for (const name of named.length > 0 ? named : Object.keys(ROWS)) {
  for (const { what, figure, baseline = "", result = "", isMet } of await ROWS[name]()) {
    console.log(`| ${what} | ${figure} | ${baseline} | ${result} | ${isMet == null ? "" : isMet ? "yes" : "**no**"} |`);
    if (isMet === false) process.exitCode = 1;
  }
}
