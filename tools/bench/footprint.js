// The rows that measure what a whole controller takes from its machine.
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startController, startNodeRed } from "./contenders.js";
import { comparison, interleaved, median, rounded } from "./figures.js";
import { MIXED } from "./mixed.js";
import { openPage } from "./page.js";
import { newFile, newFolder, run, Service } from "./processes.js";

const MINUTE = 60_000;
const SAMPLE_MILLIS = 5000;

/** What it costs on this machine just to be woken every 10 ms. */
const SLEEPER = "#include <unistd.h>\nint main(void) { for (;;) usleep(10000); }\n";

/** Flat means that the last ten minutes' highest reading is no further than this above the ten minutes' before. */
const FLAT = 1.02;

export async function start() {
  /** @param {() => Promise<any>} launch */
  const timing = (launch) => async () => {
    const started = await launch();
    await started.service.stop();
    return started;
  };
  const [own, nodeRed] = await interleaved(
    11,
    timing(() => startController(MIXED)),
    timing(startNodeRed),
  );
  const against = { base: nodeRed("startMillis"), unit: "ms", baseName: "Node-RED" };
  return [
    comparison("Launch to first scan", { own: own("firstScanMillis"), ...against, limit: 0.5 }),
    comparison("Launch to open HTTP port", { own: own("openMillis"), ...against }),
  ];
}

export async function processor() {
  const compiled = join(newFolder(), "sleeper");
  await run("gcc", "-O2", "-o", compiled, newFile("sleeper.c", SLEEPER));
  const sleeper = new Service([compiled]);
  const { service } = await startController(MIXED);
  const early = await percentOfACore(service, 1);
  await sleep(2 * MINUTE);
  const [settled, floor] = await Promise.all([service, sleeper].map((each) => percentOfACore(each, 2)));
  await Promise.all([service.stop(), sleeper.stop()]);
  return [
    comparison("Processor use at 10 ms, minutes 4 and 5", {
      own: settled,
      base: floor,
      unit: "%",
      baseName: "C that only sleeps",
      limit: 2,
    }),
    { what: "Processor use in minute 1, with the JIT at work", figure: `${early.toFixed(2)} %` },
  ];
}

/**
 * @param {Service} service
 * @param {number} minutes
 */
async function percentOfACore(service, minutes) {
  const before = service.processorSeconds();
  await sleep(minutes * MINUTE);
  return (100 * (service.processorSeconds() - before)) / (60 * minutes);
}

export async function memory() {
  const nodeRed = (await startNodeRed()).service;
  await sleep(SAMPLE_MILLIS);
  const fresh = nodeRed.residentMegabytes();
  const { service, url } = await startController(MIXED);
  const browser = await openPage(url);

  const minutes = [];
  while (minutes.length < 30) {
    const [own, base] = await Promise.all([service, nodeRed].map(residentForAMinute));
    minutes.push({ own, base });
    console.error(`minute ${minutes.length}: ${rounded(own)} MB, Node-RED ${rounded(base)} MB`);
  }
  await Promise.all([browser.close(), service.stop(), nodeRed.stop()]);

  const { own, base } = minutes[9];
  const highest = (/** @type {number} */ from) => Math.max(...minutes.slice(from, from + 10).map(({ own }) => own));
  const late = { own: highest(20), base: highest(10), unit: "MB", baseName: "minutes 11 to 20", limit: FLAT };
  return [
    // Node-RED gives much of its memory back within its first minutes, so it makes two baselines.
    comparison("Memory in minute 10", { own, base: fresh, unit: "MB", baseName: "Node-RED, just started", limit: 0.6 }),
    comparison("Memory in minute 10", { own, base, unit: "MB", baseName: "Node-RED in minute 10" }),
    comparison("Memory, highest of minutes 21 to 30", late),
  ];
}

/** @param {Service} service */
async function residentForAMinute(service) {
  const samples = [];
  while (samples.length < MINUTE / SAMPLE_MILLIS) {
    await sleep(SAMPLE_MILLIS);
    samples.push(service.residentMegabytes());
  }
  return median(samples);
}
