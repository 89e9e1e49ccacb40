// The Hardware view. A second controller's Modbus door stands for the plant, so that what is switched can be seen.
import assert from "node:assert/strict";
import { test } from "node:test";
import { startController } from "../clients/controller.js";
import { eventually, file } from "../clients/processes.js";
import { PHONE, open } from "./workbench.js";

const plant = await startController(file("plant.yaml", "name: Plant"), "--modbus", "1502");
const level = file("level", "-3.5");
const board = `extends: sim
chips:
  io: {type: modbus-tcp, host: 127.0.0.1, port: 1502, poll: 20ms}
pins:
  I1: {chip: io, discrete: 0}
  Q1..Q2: {chip: io, coil: 8192}
`;
const program = `names:
  I1: {name: float, label: Float switch}
  Q1: {name: pump, label: Pump}
  NAI1: {name: frost, unit: °C, decimals: 1}
outputs: {Q1: hi, AM1: frost}`;
const plc = await startController(file("pump.yaml", program), "--board", file("shed.yaml", board));
const rowOf = (bench, name) => bench.page.locator(`[data-row="${name}"]`);

test("a chip, a terminal and an interlock are added, applied in STOP, kept, and taken back", async (t) => {
  const bench = await open(t, plc, "hardware");
  await plant.shows({ Q1: 1 });
  await bench.shows(rowOf(bench, "Q1"), /Pump.*io coil 8192.*on.*in order/);
  await bench.page.getByText("nothing feeds NAI1").waitFor();
  await bench.page.getByText("Only the terminals listed here are real").waitFor();

  await bench.button("Add a chip").click();
  await bench.field("Name").fill("probe");
  await bench.field("Type").selectOption("file");
  await bench.field("path").fill(level);
  await bench.field("poll").fill("soon");
  await bench.shows(bench.page.locator(".verdicts"), /soon/);
  assert.ok(await bench.button("Accept").isDisabled());
  await bench.screenshot("hardware-form");
  await bench.field("poll").fill("50ms");
  await bench.button("Accept").click();

  await bench.button("Add a terminal").click();
  await bench.field("Terminal").selectOption("NAI1");
  await bench.button("Accept").click();
  await bench.button("Change Q1").click();
  await bench.field("coil").fill("8194");
  await bench.button("Accept").click();
  await bench.button("Add an interlock").click();
  for (const id of ["Q1", "Q2"]) await bench.field(id).check();
  await bench.button("Accept").click();
  await bench.shows(rowOf(bench, "NAI1"), /not applied/);
  await bench.screenshot("hardware-draft");
  await plant.has({ Q1: 1 });

  await bench.button("Apply…").click();
  await bench.button("Stop and apply").click();
  await bench.shows(rowOf(bench, "NAI1"), /-3\.5 °C.*in order/);
  assert.equal((await plc.state()).mode, "STOP");
  await plant.has({ Q1: 0, Q3: 0 });
  await plc.put("mode", "RUN");
  await plant.shows({ Q1: 0, Q3: 1 });

  bench.expected = /net::|Failed to load/;
  await plc.child.kill("SIGTERM");
  await plc.start();
  await plant.shows({ Q1: 0, Q3: 1 });
  await bench.page.reload();
  await bench.button("Go back…").click();
  await bench.button("Accept").click();
  await bench.button("Apply…").click();
  await bench.button("Stop and apply").click();
  await bench.shows(rowOf(bench, "Q1"), /coil 8192.*off.*in order/);
  await plant.has({ Q3: 0 });
  await plc.has({ NAI1: 0 });
});

test("the wire check pulses an output, follows an input, and lets go when the page is lost", async (t) => {
  await plc.put("mode", "RUN");
  const bench = await open(t, plc, "hardware", PHONE);
  await bench.button("Wire check…").click();
  await bench.page.getByText("Outputs will switch for real").waitFor();
  await bench.button("Stop and begin").click();
  await plant.shows({ Q1: 0 });

  await rowOf(bench, "Q2").getByRole("button", { name: "Pulse" }).click();
  await plant.shows({ Q1: 0, Q2: 1 });
  await plant.shows({ Q2: 0 });
  await plant.set({ I1: 1 });
  await bench.shows(rowOf(bench, "I1"), /on.*Changes: 1/);
  for (const id of ["Q2", "I1"]) await bench.field(`${id} is right`).check();
  await bench.page.getByText("2 of 3 ticked off").waitFor();
  await bench.screenshot("wire-check");

  await bench.field("Length of a pulse").selectOption("10s");
  await rowOf(bench, "Q1").getByRole("button").click();
  await plant.shows({ Q1: 1 });
  await eventually(async () => assert.ok(await rowOf(bench, "Q2").getByRole("button").isDisabled()));
  await bench.page.emulateMedia({ media: "print" });
  await bench.screenshot("wire-check-printed");
  assert.ok((await rowOf(bench, "Q1").boundingBox()).height < 100, "a row stays low on narrow paper");
  await bench.page.close();
  await plant.shows({ Q1: 0 }, 6);
});

test("a real board is rehearsed on a machine that is no Pi", async (t) => {
  const options = ["--board", "examples/garden/boards/garden.yaml", "--rehearse"];
  const garden = await startController("examples/garden.yaml", ...options);
  assert.match(garden.child.output, /REHEARSING BOARD garden/);
  await garden.set({ NAI1: 215 });
  const bench = await open(t, garden, "hardware");
  await bench.shows(rowOf(bench, "NAI1"), /21\.5 °C.*simulated/);
  await bench.shows(bench.page.locator('[data-pin="3"]'), /GPIO2.*air SDA/);
  await bench.screenshot("hardware");

  await garden.set({ NAI3: 100 });
  const home = await open(t, garden, "home", PHONE);
  await home.page.getByText("2500 L").waitFor();
  await home.button("Water now").click();
  await garden.shows({ Q1: 1, Q7: 1 });
  await home.screenshot("garden-home");
});
