// Whether a class at work disturbs the scan.
import assert from "node:assert/strict";
import { pbkdf2Sync } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { comparison, interleaved, median, rounded } from "./figures.js";
import { MIXED } from "./mixed.js";
import { newFolder, Service } from "./processes.js";

const STUDENTS = 24;
const SECONDS = Number(process.env.SECONDS_OF_LOAD ?? 30);
const ROUNDS = 3;
const TICK_MILLIS = 200;
const PASSWORD = "for the teacher";

export async function classroom() {
  const waits = { step: [], check: [] };
  const [empty, full] = await interleaved(
    ROUNDS,
    () => watch(() => sleep(SECONDS * 1000)),
    () => watch((url) => teach(url, waits)),
  );
  const against = (key) => ({ own: full(key), base: empty(key), unit: "µs", baseName: "empty room" });
  const spread = (all) => `${rounded(median(all))} ms, at worst ${rounded(Math.max(...all))} ms`;
  return [
    comparison(`Lateness at 10 ms with ${STUDENTS} students, median`, { ...against("median"), limit: 1.25 }),
    comparison("The same, p99", against("p99")),
    comparison("The same, worst", against("max")),
    {
      what: "Scans that overran",
      figure: `${full("overruns")}`,
      baseline: `empty room: ${empty("overruns")}`,
      isMet: full("overruns") <= empty("overruns"),
    },
    {
      what: "Collections of garbage",
      figure: `${full("pauses")} of ${rounded(full("pause"))} ms`,
      baseline: `empty room: ${empty("pauses")}`,
    },
    { what: `A step of a sandbox, median of ${rounded(waits.step.length)}`, figure: spread(waits.step) },
    { what: `A check, median of ${rounded(waits.check.length)}`, figure: spread(waits.check) },
  ];
}

/** @param {(url: string) => Promise<unknown>} meanwhile */
async function watch(meanwhile) {
  const salt = Buffer.alloc(16);
  const hash = `pbkdf2.1000.${salt.toString("hex")}.${pbkdf2Sync(PASSWORD, salt, 1000, 32, "sha256").toString("hex")}`;
  const flags = ["--http", "127.0.0.1:0", "--state", newFolder(), "--cycle", "10ms", "--priority", 50];
  const gcLog = join(newFolder(), "gc.log");
  const command = ["./pilogic", "run", MIXED, ...flags, "--classroom", "--admin-password", hash];
  const service = new Service(command, { _JAVA_OPTIONS: `-Xlog:gc:file=${gcLog}` });
  const url = (await service.says(/^Open (\S+)\n/m)).match[1];
  await meanwhile(url);
  const headers = { Authorization: `Basic ${btoa(`:${PASSWORD}`)}` };
  const { lateness, overruns } = (await (await fetch(`${url}api/state`, { headers })).json()).scan;
  await service.stop();
  const pauses = [...readFileSync(gcLog, "utf8").matchAll(/Pause.* ([\d.]+)ms$/gm)].map(([, ms]) => Number(ms));
  return {
    pauses: pauses.length,
    pause: median(pauses),
    median: lateness.median * 1000,
    p99: lateness.p99 * 1000,
    max: lateness.max * 1000,
    overruns,
  };
}

/**
 * Each student runs an exercise's machine in Try, a third of them at top speed, and edits and checks every 10 s.
 * @param {string} url
 * @param {Record<string, number[]>} waits
 */
async function teach(url, waits) {
  async function ask(method, path, body, times = []) {
    const began = performance.now();
    const headers = { "Content-Type": "application/json" };
    const text = typeof body === "object" ? JSON.stringify(body) : body;
    const reply = await fetch(`${url}api/${path}`, { method, headers, body: text });
    const answer = await reply.json();
    assert.ok(reply.ok, answer.error);
    times.push(performance.now() - began);
    return answer;
  }
  const exercises = Object.entries(await ask("GET", "exercises"));
  const end = performance.now() + SECONDS * 1000;
  const student = async (_, number) => {
    const [name, { text: scenarios }] = exercises[number % exercises.length];
    const text = readFileSync(`examples/${name}.yaml`, "utf8");
    const path = `sandboxes/${(await ask("POST", "sandboxes", text)).id}`;
    await ask("PUT", `${path}/plant?exercise=true`, scenarios);
    for (let checkAt = performance.now() + 400 * number; performance.now() < end; await sleep(TICK_MILLIS)) {
      await ask("POST", path, { scans: number % 3 ? 20 : 72_000 }, waits.step);
      if (performance.now() < checkAt) continue;
      checkAt += 10_000;
      await ask("POST", "draft", { text });
      const { results } = await ask("POST", "draft/test", { text, scenarios }, waits.check);
      assert.ok(results.every(({ passed }) => passed));
    }
  };
  await Promise.all(Array.from({ length: STUDENTS }, student));
}
