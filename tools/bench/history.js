// The rows of the history: what a day writes, what a year keeps, and how long its chart takes.
import assert from "node:assert/strict";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { median, rounded } from "./figures.js";
import { newFile, newFolder, run, Service } from "./processes.js";

/** @param {string} kind @param {number} count */
const names = (kind, count) => Array.from({ length: count }, (_, i) => `${kind}${i + 1}`);
const SIGNALS = [...names("I", 24), ...names("AI", 8)];
const NOISE = Number(process.env.NOISE ?? 3);

export async function history() {
  const program = newFile(
    "plant.yaml",
    `names: {${SIGNALS.map((id) => `${id}: signal_${id}`).join(", ")}}\nblocks: {}\n`,
  );
  /** @param {string} period @param {string} state */
  const simulate = (period, state) =>
    run("java", "-cp", "runtime/target/pilogic.jar", "tools/bench/Years.java", period, state, program, NOISE);
  const state = newFolder();
  const [written] = await Promise.all([simulate("day", newFolder()), simulate("year", state)]);
  assert.ok(Number(written) > 0, "the temporary folder is not on a disk: set TMPDIR");
  const folder = join(state, "history");
  const kept = readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
  const [first, ...later] = await chartMillis(program, state);
  return [
    atMost("History: written in a day", Number(written) / 1e6, 150, "MB"),
    atMost("History: kept for a year", kept / 1e6, 500, "MB"),
    atMost("History: a year's chart of 32 signals", median(later), 1000, "ms"),
    { what: "The same, when it has to start the worker", figure: `${rounded(first)} ms` },
  ];
}

/** @param {string} program @param {string} state */
async function chartMillis(program, state) {
  const service = new Service(["./pilogic", "run", program, "--http", "127.0.0.1:0", "--state", state]);
  const url = (await service.says(/^Open (\S+)\n/m)).match[1];
  const millis = [];
  while (millis.length < 6) {
    const began = performance.now();
    const { chart } = await (await fetch(`${url}api/trend?signals=${SIGNALS}&last=365d`)).json();
    millis.push(performance.now() - began);
    assert.ok(chart.traces.every(({ times }) => times.length >= 800 && chart.to - times[0] > 364 * 86_400_000));
  }
  await service.stop();
  return millis;
}

/** @param {string} what @param {number} value @param {number} limit @param {string} unit */
function atMost(what, value, limit, unit) {
  return { what, figure: `${rounded(value)} ${unit}`, result: `(≤ ${limit} ${unit})`, isMet: value <= limit };
}
