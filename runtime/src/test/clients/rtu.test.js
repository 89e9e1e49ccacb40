// Modbus RTU against pymodbus, over a pair of pseudo-terminals that stands for an RS-485 adapter.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { startController } from "./controller.js";
import { eventually, file, folder, run, start } from "./processes.js";

const [near, far] = ["adapter", "devices"].map((name) => join(folder, name));
const board = file(
  "rs485.yaml",
  `extends: [eastron-sdm120, modbus-relay-8, sim]
chips:
  meter: {port: ${near}, baud: 9600, poll: 100ms, timeout: 1s}
  relays: {port: ${near}, unit: 2}
  absent: {type: modbus-rtu, port: ${near}, unit: 9, on-fault: 0}
pins:
  NI1: {chip: absent, discrete: 0}
`,
);
const program = file(
  "metering.yaml",
  `names:
  NAI1: {name: mains, unit: V, decimals: 1}
  NAI3: {name: power, unit: kW, decimals: 2}
outputs: {Q1: I1, Q8: I1, M1: NI1, AM1: mains, AM2: power}
`,
);

async function plugIn() {
  const adapter = start("socat", `pty,raw,echo=0,link=${near}`, `pty,raw,echo=0,link=${far}`);
  await eventually(() => assert.ok(existsSync(near) && existsSync(far)));
  const devices = start("/usr/bin/python3", "runtime/src/test/clients/pymodbus_rtu.py", far);
  const relaysAre = (bits) => eventually(() => assert.equal(devices.output.trim().split("\n").at(-1), bits));
  await relaysAre("00000000");
  return { relaysAre, unplug: () => Promise.all([adapter.kill("SIGTERM"), devices.kill()]) };
}

test("a meter, a relay board and a dead unit share a line", async (t) => {
  let line = await plugIn();
  await t.test("doctor tells the units that answer from the one that does not", async () => {
    const doctor = run("java", "-jar", "runtime/target/pilogic.jar", "doctor", "--board", board);
    const { stdout } = await doctor.then(assert.fail, (failure) => failure);
    assert.match(stdout, /^ok +meter .*answers\nok +relays .*answers\nfail +absent .*no answer.*\n +fix: .*A and B/m);
  });

  const plc = await startController(program, "--board", board);
  const faults = async () => (await plc.state()).faults;
  await t.test("readings have their names' units", () => plc.shows({ NAI1: 2304, NAI3: -184 }));

  await t.test("the dead unit fails alone", async () => {
    await eventually(async () => assert.deepEqual(await faults(), ["NI1"]));
    for (const [level, bits] of Array(3)
      .fill([
        [1, "10000001"],
        [0, "00000000"],
      ])
      .flat()) {
      await plc.set({ I1: level });
      await line.relaysAre(bits);
      assert.deepEqual(await faults(), ["NI1"]);
    }
  });

  await t.test("an adapter that was unplugged is found again", async () => {
    await line.unplug();
    await eventually(async () => assert.match((await plc.state()).alarms.join(), /NAI1.*does not exist; plug/));
    line = await plugIn();
    await plc.set({ I1: 1 });
    await line.relaysAre("10000001");
    await eventually(async () => assert.deepEqual(await faults(), ["NI1"]));
  });

  await t.test("the relays drop when the controller is told to end", async () => {
    await plc.child.kill("SIGTERM");
    await line.relaysAre("00000000");
    assert.doesNotMatch(plc.child.output, /NOT made safe/);
  });
});
