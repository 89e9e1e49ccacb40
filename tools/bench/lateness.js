// The row that times the scan thread's waking.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startController } from "./contenders.js";
import { comparison, interleaved, rounded } from "./figures.js";
import { keepBusy } from "./load.js";
import { readMixed, toYaml } from "./mixed.js";
import { newFile, newFolder, run } from "./processes.js";

const ROUNDS = 5;
const SECONDS = 20;

export async function lateness() {
  const program = newFile(
    "retentive.yaml",
    toYaml(readMixed(), ({ type }) => /latch|counter|delay/.test(type)),
  );
  const pauses = [];
  const [c, idle, busy] = await interleaved(
    ROUNDS,
    cyclictest,
    () => watchController(program, () => sleep(SECONDS * 1000), []),
    () => watchController(program, (url) => keepBusy(url, SECONDS * 1000), pauses),
  );
  const againstC = (key, limit) => ({ own: idle(key), base: c(key), unit: "µs", baseName: "cyclictest", limit });
  const againstIdle = (key, limit) => ({ own: busy(key), base: idle(key), unit: "µs", baseName: "idle", limit });
  return [
    comparison("Lateness at 1 ms, median", againstC("median", 1.25)),
    comparison("Lateness at 1 ms, p99", againstC("p99", 2)),
    comparison("Lateness when busy, median", againstIdle("median", 1.25)),
    comparison("Lateness when busy, p99", againstIdle("p99")),
    { what: `Longest of ${rounded(pauses.length)} GC pauses when busy`, figure: `${rounded(Math.max(...pauses))} ms` },
  ];
}

/** It is kept from tuning the system's power saving, since pilogic does not either. */
async function cyclictest() {
  const flags = ["--priority=50", "--interval=1000", `--loops=${SECONDS * 1000}`, "--default-system"];
  const samples = await run("cyclictest", ...flags, "--mlockall", "--nsecs", "--verbose");
  const micros = [...samples.matchAll(/^ +0: *\d+: *(\d+)$/gm)].map(([, nanos]) => nanos / 1000).sort((a, b) => a - b);
  return { median: micros[micros.length >> 1], p99: micros[Math.floor(micros.length * 0.99)] };
}

/**
 * A new controller's own figures, which count from its first scan.
 * @param {string} program
 * @param {(url: string) => Promise<unknown>} meanwhile
 * @param {number[]} pauses gets the milliseconds of each garbage collection
 */
async function watchController(program, meanwhile, pauses) {
  const gcLog = join(newFolder(), "gc.log");
  const { service, url } = await startController(program, { cycle: "1ms", gcLog });
  await meanwhile(url);
  const { scan, alarms } = await (await fetch(`${url}api/state`)).json();
  await service.stop();
  assert.deepEqual(alarms, []);
  pauses.push(...[...readFileSync(gcLog, "utf8").matchAll(/Pause.* ([\d.]+)ms$/gm)].map(([, ms]) => Number(ms)));
  return { median: scan.lateness.median * 1000, p99: scan.lateness.p99 * 1000 };
}
