// Kills real controllers with SIGKILL at seeded moments, most of them in the middle of saving, and checks each restart.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";

const LANES = 2;
const KILLS = 200;

const program = (version) => `name: v${version}
blocks:
  beat: {type: pulse-generator, en: hi, th: 10ms, tl: 10ms, retain: true}
  one: {type: counter, cnt: beat, on: 1, off: 1, retain: true}
  two: {type: counter, cnt: beat, on: 1, off: 1, retain: true}
outputs: {Q1: one, Q2: two}
`;

async function start(folder) {
  const child = spawn("./pilogic", ["run", "--http", "0", "--config", join(folder, "config.yaml")], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  process.on("exit", () => child.kill("SIGKILL")).setMaxListeners(0);
  for await (const line of createInterface(child.stdout)) {
    if (line.startsWith("Open ")) {
      const url = line.slice(5) + "api/";
      const headers = { "Content-Type": "application/json" };
      return {
        state: async () => (await fetch(url + "state")).json(),
        recordings: async () => (await (await fetch(url + "recordings")).json()).files,
        put: async (path, body) =>
          assert.equal((await fetch(url + path, { method: "PUT", headers, body })).status, 200),
        kill: () => child.kill("SIGKILL") && once(child, "exit"),
      };
    }
  }
  throw new Error("the controller did not start");
}

async function lane(seed) {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const folder = mkdtempSync(join(tmpdir(), "pilogic-kills-"));
  writeFileSync(join(folder, "config.yaml"), "program: program.yaml\nstate: state\ntrust-clock: true\n");
  writeFileSync(join(folder, "program.yaml"), program(0));
  const sure = { count: 0, version: 0, start: 0, mode: "RUN" };
  for (let round = 0; round <= KILLS / LANES; round++) {
    const controller = await start(folder);
    const { mode, program: name, blocks, alarms } = await controller.state();
    assert.deepEqual(alarms, []);
    assert.equal(mode, sure.mode);
    assert.equal(blocks.one.start, sure.start);
    assert.equal(blocks.one.cnt, blocks.two.cnt, "the state is from one scan");
    assert.ok(blocks.one.cnt >= sure.count, `the count fell from ${sure.count} to ${blocks.one.cnt}`);
    assert.ok([`v${sure.version}`, `v${sure.version + 1}`].includes(name), `${name} runs after v${sure.version}`);
    sure.version = Number(name.slice(1));

    let swapping;
    if (round % 10 === 3) {
      // Nothing asks for these to be saved: they have a second to get to the disk.
      await controller.put("blocks/one/start", String((sure.start = round)));
      sure.count = (await controller.state()).blocks.one.cnt;
      await sleep(1000);
      assert.deepEqual((await controller.state()).alarms, [], "the history has outlived the kills so far");
      if (round > 10) assert.ok((await controller.recordings()).some(({ name }) => name.startsWith("crash-")));
    } else if (round % 10 >= 8) {
      await controller.put("mode", JSON.stringify((sure.mode = mode === "RUN" ? "STOP" : "RUN")));
    } else {
      const swap = () => controller.put("program", program(sure.version + 1)).then(() => sure.version++);
      await swap();
      swapping = (async () => {
        for (;;) await swap();
      })().catch((ended) => assert.ok(!(ended instanceof assert.AssertionError), ended));
      await sleep(random() * 60);
    }
    await controller.kill();
    await swapping;
  }
  assert.ok(sure.count > 0);
  rmSync(folder, { recursive: true });
}

await Promise.all(Array.from({ length: LANES }, (_, number) => lane(20_000 + number)));
console.log(`${KILLS} kills lost nothing`);
