// The rows that time the engine alone.
import assert from "node:assert/strict";
import { join } from "node:path";
import { pilogic } from "./contenders.js";
import { comparison, interleaved, rounded } from "./figures.js";
import { grown, MIXED, readMixed, toYaml } from "./mixed.js";
import { newFile, newFolder, run } from "./processes.js";
import { toC } from "./straight-c.js";

const CHECKED_SCANS = 100_000;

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
    comparison("One scan", { own: engine("nsPerScan"), base: c("nsPerScan"), unit: "ns", baseName: "C", limit: 2.5 }),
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
