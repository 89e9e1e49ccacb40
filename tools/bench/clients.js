// Whether clients can delay a scan: the longest gap between two scans, and the slowest STOP, under a mix of requests.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startController } from "./contenders.js";
import { rounded } from "./figures.js";
import { grown, readMixed, toYaml } from "./mixed.js";
import { newFile, newFolder } from "./processes.js";

const SECONDS = Number(process.env.SECONDS_OF_LOAD ?? 60);
const CYCLE_MILLIS = 10;
const JSON_BODY = { "Content-Type": "application/json" };

const uses = (type) => Array.from({ length: 95 }, (_, i) => `u${i}: {type: ${type}}`).join(", ");
const PADDED = "blocks: {B1: {type: not, in: I1}}\n" + `#${"x".repeat(98)}\n`.repeat(79_000);
const MULTIPLIED = `functions:
  f: {blocks: {m: {type: math, en: hi, formula: ${"AI1+".repeat(490)}1}}, outputs: {q: m}}
  g: {blocks: {${uses("f")}}, outputs: {q: u0}}
blocks: {${uses("g")}}`;

/** Each row is so many clients that repeat one request. */
const mix = (program) => [
  [12, "GET", "api/history/1"],
  [2, "GET", "api/history"],
  [2, "GET", "api/program"],
  [2, "GET", "api/backup"],
  [10, "POST", "api/sandboxes", PADDED],
  [2, "POST", "api/draft", JSON.stringify({ text: MULTIPLIED })],
  [2, "POST", "api/program/diff", program],
  [2, "PUT", "api/program", program + "\nnonsense: 1"],
  [2, "GET", "api/diagram"],
  [2, "GET", "api/trend"],
  [2, "GET", "api/why/Q1"],
  [2, "GET", "api/recording"],
  [8, "GET", "api/state"],
  [8, "GET", "api/events"],
  [2, "GET", "api/signals"],
  [2, "GET", "api/panel"],
  [2, "GET", "metrics"],
  [4, "PUT", "api/signals/I1", "1"],
  [4, "PUT", "api/signals/I1", "0"],
];

export async function clients() {
  const lines = [];
  for (const [blocks, pushes] of [
    [130, true],
    [10_000, false],
    [10_000, true],
  ]) {
    const program = toYaml(grown(readMixed(), blocks));
    const gcLog = join(newFolder(), "gc.log");
    const { service, url } = await startController(newFile("besieged.yaml", program), { gcLog });
    const pauses = () => [...readFileSync(gcLog, "utf8").matchAll(/Pause.* ([\d.]+)ms$/gm)].map(([, ms]) => Number(ms));
    const timing = async () => (await (await fetch(url + "api/state")).json()).scan;
    await sleep(3000);
    const [pausesBefore, before] = [pauses().length, await timing()];
    const { slowestStop, statuses } = await besiege(url, program, pushes);
    const after = await timing();
    await service.stop();

    // The controller's own highest figures count from its start, so they tell only if they have grown.
    const grew = ["lateness", "duration"].map((key) => (after[key].max > before[key].max ? after[key].max : 0));
    const gap = CYCLE_MILLIS + Math.max(...grew, ...pauses().slice(pausesBefore));
    const what = `${rounded(blocks)} blocks under siege${pushes ? ", with pushes" : ""}`;
    const answered = `${rounded(statuses[200] ?? 0)} requests answered`;
    lines.push(
      {
        what: `Longest gap between scans, ${what}`,
        figure: `${rounded(gap)} ms`,
        baseline: answered,
        result: "(≤ 50 ms)",
        isMet: gap <= 50 && after.faults === 0,
      },
      {
        what: `Slowest STOP, ${what}`,
        figure: `${rounded(slowestStop)} ms`,
        result: "(≤ 1 s)",
        isMet: slowestStop <= 1000,
      },
    );
  }
  return lines;
}

/** Gives the slowest STOP in ms, and how many requests got which status. */
async function besiege(url, program, pushes) {
  const end = AbortSignal.timeout(SECONDS * 1000);
  const statuses = {};
  const repeat = async (method, path, body) => {
    while (!end.aborted) {
      try {
        const reply = await fetch(url + path, { method, body, headers: JSON_BODY, signal: AbortSignal.any([end]) });
        for await (const piece of reply.body) void piece;
        statuses[reply.status] = (statuses[reply.status] ?? 0) + 1;
        if (reply.status === 503) await sleep(200);
      } catch {
        await sleep(200);
      }
    }
  };
  const idle = Array.from({ length: 520 }, () => connect(new URL(url).port, "127.0.0.1").on("error", () => {}));
  await Promise.all(idle.map((socket) => once(socket, "connect")));
  const rows = [...mix(program), ...(pushes ? [[1, "PUT", "api/program", program]] : [])];
  const clients = rows.flatMap(([count, ...request]) => Array.from({ length: count }, () => repeat(...request)));

  let slowestStop = 0;
  for (await sleep(3000); !end.aborted; await sleep(3000)) {
    const began = performance.now();
    const reply = await fetch(url + "api/mode", { method: "PUT", body: '"STOP"', headers: JSON_BODY });
    slowestStop = Math.max(slowestStop, reply.ok ? performance.now() - began : Infinity);
    await fetch(url + "api/mode", { method: "PUT", body: '"RUN"', headers: JSON_BODY });
  }
  await Promise.all(clients);
  idle.forEach((socket) => socket.destroy());
  return { slowestStop, statuses };
}
