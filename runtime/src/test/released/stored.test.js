// What the released jar stores, opened by today's.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { eventually, file, folder, run, start } from "../clients/processes.js";

const [RELEASED, TODAY] = [process.env.RELEASED_JAR, "runtime/target/pilogic.jar"];
const PROGRAM = `name: Küche
blocks:
  count: {type: counter, cnt: I1, on: 2, off: 2, retain: true}
  delay: {type: on-delay, trg: I1, t: 5s}
outputs: {Q1: count, Q2: delay}
retain: [M1, VW2]
`;
const KEPT = { "count.cnt": "2", "delay.t": "7s", M1: "1", VW2: "-5" };
const [state, backup, recording] = ["state", "old.backup", "old.plrec"].map((name) => join(folder, name));

async function controller(jar, ...options) {
  const child = start("java", "-jar", jar, "run", "--http", 0, ...options);
  const url = await eventually(() => /^Open (.*)/m.exec(child.output)[1], 120);
  const command = (...words) => run("java", "-jar", jar, ...words, "--http", url);
  const values = async () => (await command("get", ...Object.keys(KEPT))).trim().split("\n");
  return { child, command, values };
}

test("the released jar writes a state folder, a backup and a recording", async () => {
  const { child, command, values } = await controller(RELEASED, file("first.yaml", "name: First\n"), "--state", state);
  await command("push", file("kitchen.yaml", PROGRAM));
  for (const change of ["I1=1", "I1=0", "I1=1", "delay.t=7s", "M1=1", "VW2=-5"]) await command("set", change);
  await command("backup", backup);
  await command("record", recording);
  await command("stop");
  assert.deepEqual(await values(), Object.values(KEPT));
  await child.kill();
});

test("its state folder opens whole", async () => {
  const { child, command, values } = await controller(TODAY, "--state", state);
  const status = JSON.parse(await command("status", "--json"));
  assert.deepEqual([status.mode, status.program, status.alarms], ["STOP", "Küche", []]);
  await command("start");
  assert.deepEqual(await values(), Object.values(KEPT));
  assert.equal(await command("pull"), PROGRAM);
  assert.equal(await command("pull", 1), "name: First\n");
  await child.kill();
});

test("its backup restores", async () => {
  const { child, command, values } = await controller(TODAY);
  await command("restore", backup);
  assert.deepEqual(await values(), Object.values(KEPT));
  await child.kill();
});

test("its recording replays", async () => {
  assert.match(await run("java", "-jar", TODAY, "replay", recording), /^\d+ scans/);
  assert.match(await run("java", "-jar", TODAY, "why", "Q1", "--recording", recording), /Q1 is on since/);
});

test("its examples still pass their scenarios", async () => {
  const examples = join(RELEASED, "../../../examples");
  const scenarios = readdirSync(examples).filter((name) => name.endsWith(".test.yaml"));
  assert.equal(scenarios.length, readFileSync(join(examples, "index.txt"), "utf8").trim().split("\n").length);
  const report = await run("java", "-jar", TODAY, "test", ...scenarios.map((name) => join(examples, name)));
  assert.match(report, /\d+ passed, 0 failed/);
});
