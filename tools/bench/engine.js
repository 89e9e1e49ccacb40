// The rows that time the engine alone.
import assert from "node:assert/strict";
import { join, resolve } from "node:path";
import { pilogic } from "./contenders.js";
import { comparison, interleaved, rounded } from "./figures.js";
import { grown, MIXED, readMixed, toYaml } from "./mixed.js";
import { newFile, newFolder, run } from "./processes.js";
import { toC } from "./straight-c.js";

const CHECKED_SCANS = 100_000;
const WEEK_MILLIS = 7 * 24 * 3600 * 1000;

/** @param {...(string | number)} args */
const timeEngine = async (...args) => JSON.parse(await pilogic("bench", ...args, "--json", "--engine-only"));

export async function scan() {
  const compiled = join(newFolder(), "mixed");
  await run("gcc", "-O2", "-o", compiled, newFile("mixed.c", toC(readMixed())), "tools/bench/harness.c");
  const timeC = async () => JSON.parse(await run(compiled, CHECKED_SCANS));
  const [engine, c] = await interleaved(7, () => timeEngine(MIXED, "--checksum", CHECKED_SCANS), timeC);
  assert.equal(c("checksum"), engine("checksum"), "the C and the engine disagree");
  const bytes = engine("bytesPerScan");
  return [
    comparison("One scan", { own: engine("nsPerScan"), base: c("nsPerScan"), unit: "ns", baseName: "C", limit: 4 }),
    { what: "Allocated in a scan", figure: `${bytes} bytes`, isMet: bytes === 0 },
  ];
}

export async function growth() {
  const sizes = [130, 1300, 10_000];
  const files = sizes.map((size) => newFile("grown.yaml", toYaml(grown(readMixed(), size))));
  const results = await interleaved(3, ...files.map((file) => () => timeEngine(file)));
  const scanning = sizes.map((size, i) => results[i]("nsPerScan") / size);
  const loading = results.map((result) => result("loadMillis"));
  // What a JVM takes to load any program at all would hide a faster than linear growth.
  const further = (/** @type {number} */ i) => (1000 * (loading[i] - loading[0])) / (sizes[i] - sizes[0]);
  return [
    ...[1, 2].map((i) =>
      comparison(`Scan time per block, at ${rounded(sizes[i])}`, {
        own: scanning[i],
        base: scanning[0],
        unit: "ns",
        baseName: "at 130",
        limit: 1.5,
      }),
    ),
    comparison(`Loading time per further block, at 10,000 (${rounded(loading[2] / 1000)} s in all)`, {
      own: further(2),
      base: further(1),
      unit: "µs",
      baseName: "at 1,300",
      limit: 1.5,
    }),
  ];
}

export async function week() {
  const steps = ["0s, expect: {bell: 0}, for: 8h", "4d15h30m, expect: {bell: 1}, for: 2s", "7d, expect: {bell: 0}"];
  const scenario = newFile(
    "week.yaml",
    `program: ${resolve("examples/school-bell.yaml")}\ncycle: 10ms\nsteps: [${steps.map((step) => `{at: ${step}}`)}]\n`,
  );
  const [taken] = await interleaved(3, async () => {
    const began = performance.now();
    await pilogic("test", scenario);
    return { millis: performance.now() - began };
  });
  const speed = WEEK_MILLIS / taken("millis");
  return [
    {
      what: "A simulated week of `school-bell` at 10 ms",
      figure: `${rounded(taken("millis") / 1000)} s`,
      baseline: "real time",
      result: `${rounded(speed)}× (≥ 100,000×)`,
      isMet: speed >= 100_000,
    },
  ];
}
