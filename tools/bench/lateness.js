// The row that times the scan thread's waking.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startController } from "./contenders.js";
import { comparison, interleaved, median, rounded } from "./figures.js";
import { keepBusy } from "./load.js";
import { readMixed, toYaml } from "./mixed.js";
import { newFile, newFolder, run } from "./processes.js";

const ROUNDS = 3;
const SECONDS = 30;
const PAUSE_MILLIS = 5;

export async function lateness() {
  const program = newFile(
    "retentive.yaml",
    toYaml(readMixed(), ({ type }) => /latch|counter|delay/.test(type)),
  );
  const pauses = [];
  const [idle, busy] = await interleaved(
    ROUNDS,
    () => watchController(program, () => sleep(SECONDS * 1000), []),
    () => watchController(program, (url) => keepBusy(url, SECONDS * 1000), pauses),
  );
  const againstC = (run, key, limit) => ({
    own: run(key),
    base: run(`${key}OfC`),
    unit: "µs",
    baseName: "cyclictest",
    limit,
  });
  const longest = Math.max(...pauses);
  return [
    comparison("Lateness at 1 ms, median", againstC(idle, "median", 1.25)),
    comparison("Lateness at 1 ms, p99", againstC(idle, "p99", 1.5)),
    comparison("Lateness when busy, median", againstC(busy, "median", 1.25)),
    comparison("Lateness when busy, p99", againstC(busy, "p99", 1.5)),
    {
      what: `Longest of ${rounded(pauses.length)} pauses for garbage when busy`,
      figure: `${rounded(longest)} ms`,
      result: `median ${rounded(median(pauses))} ms, ${pauses.filter((pause) => pause > PAUSE_MILLIS).length} over ${PAUSE_MILLIS} ms`,
      isMet: longest <= PAUSE_MILLIS,
    },
  ];
}

/** It is kept from tuning the system's power saving, since pilogic does not either. */
async function cyclictest() {
  const flags = ["--priority=50", "--interval=1000", `--loops=${SECONDS * 1000}`, "--default-system"];
  const samples = await run("cyclictest", ...flags, "--mlockall", "--nsecs", "--verbose");
  const micros = [...samples.matchAll(/^ +0: *\d+: *(\d+)$/gm)].map(([, nanos]) => nanos / 1000).sort((a, b) => a - b);
  return { medianOfC: median(micros), p99OfC: micros[Math.floor(micros.length * 0.99)] };
}

/**
 * A new controller's own figures, which count from its first scan, and those of cyclictest beside it.
 * @param {string} program
 * @param {(url: string) => Promise<unknown>} meanwhile
 * @param {number[]} pauses gets the milliseconds of each garbage collection
 */
async function watchController(program, meanwhile, pauses) {
  const gcLog = join(newFolder(), "gc.log");
  const { service, url } = await startController(program, { cycle: "1ms", gcLog });
  const [c] = await Promise.all([cyclictest(), meanwhile(url)]);
  const { scan, alarms } = await (await fetch(`${url}api/state`)).json();
  await service.stop();
  assert.deepEqual(alarms, []);
  pauses.push(...[...readFileSync(gcLog, "utf8").matchAll(/Pause.* ([\d.]+)ms$/gm)].map(([, ms]) => Number(ms)));
  return { ...c, median: scan.lateness.median * 1000, p99: scan.lateness.p99 * 1000 };
}
