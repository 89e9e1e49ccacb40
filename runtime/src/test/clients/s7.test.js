// The s7 chip against Snap7's server, and Node-RED against the S7 door.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { startController } from "./controller.js";
import { eventually, file, folder, start } from "./processes.js";

// The clients suite installs them there.
const peers = createRequire(resolve("runtime/target/s7-peers/package.json"));
const snap7 = peers("node-snap7");

test("an s7 chip reads and writes the memory of Snap7's server", async (t) => {
  const server = new snap7.S7Server();
  const memory = Buffer.alloc(1470);
  memory.writeInt16BE(-215, 2);
  memory.writeFloatBE(21.5, 4);
  memory[10] = 0b1000_0001;
  memory[1064] = 0b10;
  server.RegisterArea(server.srvAreaDB, 1, memory);
  server.RegisterArea(server.srvAreaMK, Buffer.from([0, 200]));
  assert.ok(server.StartTo("127.0.0.1"));
  t.after(() => server.Stop());
  const now = () => server.GetArea(server.srvAreaDB, 1);
  // Snap7 cannot listen again for a minute after it stops, so it is the cable that is pulled.
  const plugIn = () => start("socat", "tcp-listen:2102,bind=127.0.0.1,reuseaddr", "tcp:127.0.0.1:102");
  const cable = plugIn();

  const board = file(
    "beside.yaml",
    `extends: sim
chips:
  logo: {type: s7, host: 127.0.0.1, port: 2102, on-fault: 0}
pins:
  NI1..NI3: {chip: logo, address: [Q1, Q2, DB9.DBX0.0]}
  NAI1..NAI2: {chip: logo, address: [VW2, MB1]}
  NAI3: {chip: logo, address: VD4, as: float32}
  NQ1: {chip: logo, address: V10.3}
  NAQ1: {chip: logo, address: VW12}
  NAQ2: {chip: logo, address: DB1.DBD16, as: float32, decimals: 1}
`,
  );
  const program = `names: {NAI3: {name: air, unit: °C, decimals: 1}}
outputs: {NQ1: NI2, NAQ1: NAI1, NAQ2: air, M1: NI1, M2: NI3, AM1: NAI2}`;
  const plc = await startController(file("beside-program.yaml", program), "--board", board);
  await plc.shows({ NI1: 0, NI2: 1, NAI1: -215, NAI2: 200, NAI3: 215 });
  await eventually(() =>
    assert.deepEqual([now()[10], now().readInt16BE(12), now().readFloatBE(16)], [0b1000_1001, -215, 21.5]),
  );
  await eventually(async () => assert.deepEqual((await plc.state()).faults, ["NI3"]));

  await cable.kill();
  await plc.shows({ NI2: 0, NAI1: 0 });
  plugIn();
  await plc.shows({ NI2: 1, NAI1: -215 });
  await plc.child.kill("SIGTERM");
  assert.equal(now()[10], 0b1000_0001);
});

test("Node-RED reads an analog input, and writes it back doubled", async () => {
  const plc = await startController(file("flows.yaml", "outputs: {AM1: AI1, AM2: VW0}"), "--s7", "1102");
  const vartable = [
    { addr: "DB1,INT1032", name: "AI1" },
    { addr: "DB200,INT0", name: "VW0" },
  ];
  const endpoint = { transport: "iso-on-tcp", address: "127.0.0.1", port: "1102", connmode: "rack-slot" };
  const flows = [
    { id: "tab", type: "tab" },
    { id: "pi", type: "s7 endpoint", ...endpoint, rack: "0", slot: "2", cycletime: "100", timeout: "5000", vartable },
    { id: "in", z: "tab", type: "s7 in", endpoint: "pi", mode: "single", variable: "AI1", wires: [["twice"]] },
    { id: "twice", z: "tab", type: "function", func: "return { payload: 2 * msg.payload };", wires: [["out"]] },
    { id: "out", z: "tab", type: "s7 out", endpoint: "pi", variable: "VW0", wires: [] },
  ];
  const options = [
    "--userDir",
    join(folder, "node-red"),
    "--no-telemetry",
    "-D",
    "httpAdminRoot=false",
    "-D",
    "uiHost=127.0.0.1",
  ];
  const red = start("node", peers.resolve("node-red/red.js"), ...options, file("flows.json", JSON.stringify(flows)));
  await plc.set({ AI1: 321 });
  await plc.shows({ AM2: 642 }, 90).catch(() => assert.fail(red.output));
});
