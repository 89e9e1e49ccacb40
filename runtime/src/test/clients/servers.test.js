// Modbus and S7 clients, at the ports and addresses that they use with a LOGO!.
import assert from "node:assert/strict";
import { once } from "node:events";
import { connect } from "node:net";
import { test } from "node:test";
import { promisify } from "node:util";
import { load } from "../../../../tools/packages.js";
import { startController } from "./controller.js";
import { file, folder, run } from "./processes.js";

const stOne = load("@st-one-io/nodes7");
const NodeS7 = load("nodes7");

const program = file(
  "plant.yaml",
  `blocks:
  B1: {type: on-delay, trg: I2, t: 5s}
outputs: {Q1: I1, AQ1: AI1, Q3: NI1}
memory: {VW100: {signal: B1.t, unit: s}}
`,
);
const plc = await startController(program, "--modbus", "127.0.0.1", "--s7", "102");
await plc.set({ I1: 1, AI1: 640 });
await plc.logs(/S7 listens/);

const mbpoll = (port, table, number, ...rest) =>
  run("mbpoll", "-1", "-o", 10, "-p", port, "-t", table, "-r", number, "127.0.0.1", ...rest);

test("mbpoll reads and writes at Siemens' numbers", async () => {
  assert.match(await mbpoll(502, 1, 1), /\[1\]:\s+1/);
  assert.match(await mbpoll(502, 0, 8193), /\[8193\]:\s+1/);
  assert.match(await mbpoll(502, 3, 1), /\[1\]:\s+640/);
  assert.match(await mbpoll(502, 4, 513), /\[513\]:\s+640/);
  await mbpoll(502, 0, 8257, 1, 0, 1);
  await mbpoll(502, 4, 51, 90);
  await plc.has({ M1: 1, M2: 0, M3: 1, "B1.t": 90_000 });
  await assert.rejects(mbpoll(502, 4, 2000), /Illegal data address/);
});

test("pymodbus uses all eight functions", async () => {
  assert.deepEqual(JSON.parse(await run("/usr/bin/python3", "runtime/src/test/clients/pymodbus_client.py")), {
    inputs: [true, false],
    outputs: [true],
    analog: 640,
    memory: [0x0500, 1, 2],
    unmapped: 2,
  });
  await plc.has({ M5: 1, AM2: -1 });
});

test("nodes7 reads and writes across areas", async (t) => {
  const client = new NodeS7({ silent: true });
  t.after(() => new Promise((done) => client.dropConnection(done)));
  const call = (method, ...args) => promisify(client[method]).apply(client, args);
  await call("initiateConnection", {
    host: "127.0.0.1",
    port: 102,
    localTSAP: 0x0100,
    remoteTSAP: 0x0200,
    timeout: 20_000,
  });
  await call("writeItems", ["DB1,X1105.1", "DB1,B40", "DB1,INT1122", "DB1,REAL44"], [true, 7, -20, 1.5]);
  await plc.has({ M10: 1, AM3: -20 });
  const expected = {
    "DB1,X1064.0": true,
    "DB1,X942.0": true,
    QW0: 256,
    "I0.0": true,
    "DB1,INT1032": 640,
    "DB1,B40": 7,
    "DB1,REAL44": 1.5,
  };
  client.addItems([...Object.keys(expected), "DB1,B0.850"]);
  const { "DB1,B0.850": memory, ...values } = await call("readAllItems");
  assert.deepEqual(values, expected);
  assert.deepEqual([memory.length, memory[40]], [850, 7]);
});

test("@st-one-io/nodes7, which is behind Node-RED, reads, writes and identifies", async (t) => {
  const endpoint = new stOne.S7Endpoint({
    host: "127.0.0.1",
    rack: 0,
    slot: 2,
    autoReconnect: 0,
    s7ConnOpts: { timeout: 20_000 },
  });
  t.after(() => endpoint.disconnect());
  await endpoint.connect();
  const group = new stOne.S7ItemGroup(endpoint);
  await group.writeItems(["DB1,X1246.0", "DB1,B60", "M1.2", "DB1,INT1124"], [true, 9, true, 300]);
  await plc.has({ NI1: 1, Q3: 1, M11: 1, AM4: 300 });
  const expected = { "DB1,X1064.2": true, "Q0.0": true, "DB1,B60": 9, "DB1,WORD1072": 640, "DB1,X923.0": true };
  group.addItems(Object.keys(expected));
  assert.deepEqual(await group.readAllItems(), expected);
  assert.match((await endpoint.getModuleIdentification()).moduleOrderNumber, /^pilogic/);
  assert.equal((await endpoint.getComponentIdentification()).moduleName, "pilogic");
  assert.ok(Math.abs((await endpoint.getTime()) - Date.now()) < 15 * 3_600_000);
});

test("a configuration file makes a door read-only, or closes it to strangers", async () => {
  const config = file("guarded.yaml", "modbus: 503\nmodbus-read-only: yes\ns7: 103\ns7-allow: [127.0.0.2]\n");
  const guarded = await startController(program, "--config", config);
  await guarded.logs(/S7 listens/);
  assert.match(await mbpoll(503, 4, 51), /\[51\]:\s+5/);
  await assert.rejects(mbpoll(503, 4, 51, 90), /Illegal function/);
  await guarded.has({ "B1.t": 5000 });
  await once(connect(103, "127.0.0.1").resume(), "end");
  await guarded.logs(/S7 refuses 127.0.0.1/);
});

test("a port that is taken is a clear error", async () => {
  const options = ["--http", 8099, "--state", `${folder}/second`, "--modbus", 502];
  await assert.rejects(run("java", "-jar", "runtime/target/pilogic.jar", "run", program, ...options), (failure) => {
    assert.match(failure.stderr, /Modbus cannot listen on 127.0.0.1:502: Address already in use/);
    return failure.code === 2;
  });
});
