import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { startController } from "../clients/controller.js";
import { eventually, file, run } from "../clients/processes.js";
import { DESKTOP, open, PHONE } from "./workbench.js";

const PROGRAM = `zone: Asia/Tokyo
names: {I1: button, Q1: pump, AI1: {name: water, unit: °C, decimals: 1}}
blocks:
  warm: {type: analog-trigger, ax: AI1, on: 200, off: 180}
  rest: {type: on-delay, trg: I2, t: 1h}
  any: {type: or, in: [I2, I3, I4, I5]}
  log: {type: data-log, en: I1, values: [AI1]}
outputs: {Q1: I1, Q2: warm, Q3: any, Q4: any, AQ1: AI2, AQ2: AI3}
`;
const controller = await startController(file("plant.yaml", PROGRAM));
const get = async (path) => (await fetch(`${controller.url}/api/${path}`)).json();

async function download(ui, name) {
  const [saved] = await Promise.all([ui.page.waitForEvent("download"), ui.page.getByRole("link", { name }).click()]);
  return readFileSync(await saved.path(), "utf8");
}

test("the history and a recording outlive kill -9", async (t) => {
  await controller.set({ AI1: 215, I1: 1 });
  await controller.set({ I1: 0 });
  await sleep(10_000);
  await controller.child.kill();
  await controller.start();

  const { chart } = await get("trend?signals=pump,water&last=365d&units=true");
  assert.deepEqual(
    chart.traces.map(({ values }) => values),
    [
      [0, 1, 0, null, 0],
      [0, 21.5, null, 0],
    ],
  );
  const small = await get("trend?signals=water&last=24h&step=900000");
  assert.ok(small.chart.traces[0].values.includes(215));

  const ui = await open(t, controller, "recorder");
  await ui.field("Time span").selectOption({ label: "365 days" });
  await ui.shows(ui.page.locator('[data-signal="AI1"] .lane-high'), /^21.5 °C$/);
  await ui.shows(ui.page.locator(".recorder-usage tbody tr").first(), /· 1×/);
  assert.match(await download(ui, "Export days"), /^time,pump run time \[s\],pump switchings/);
  assert.match(await download(ui, "Export CSV"), /water \[°C\][^]*\n\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3},.*,21\.5,/);
  assert.match(await download(ui, "log.csv"), /time,water \[°C\]\r\n[\d-]{10}T[\d:.]{12},21\.5\r\n/);

  const [{ name, modified }] = (await get("recordings")).files;
  assert.match(name, /^crash-/);
  const inTokyo = new Date(modified + 9 * 3600_000).toISOString().slice(0, 16).replace("T", " ");
  await ui.shows(ui.page.locator("tr", { hasText: name }), new RegExp(inTokyo));
  const recording = file(
    name,
    Buffer.from(await (await fetch(`${controller.url}/api/recordings/${name}`)).arrayBuffer()),
  );
  assert.match(
    await run("java", "-jar", "runtime/target/pilogic.jar", "replay", recording, "--csv", "AI1", "--units"),
    /,21\.5/,
  );
  await ui.page.locator(".recorder-usage").scrollIntoViewIfNeeded();
  await ui.screenshot("recorder-days");
});

test("why tells of a released force, in units", async (t) => {
  await controller.set({ AI1: 215 });
  await controller.put("forces/AI1", 100);
  await controller.shows({ Q2: 0 });
  await fetch(`${controller.url}/api/forces/AI1`, { method: "DELETE" });
  await controller.shows({ Q2: 1 });
  const ui = await open(t, controller, "recorder");
  await ui.button("Q2").click();
  await ui.shows(ui.page.locator(".why-events"), /went from 10.0 °C to 21.5 °Cits force was released.*on = 20.0 °C/);
});

for (const [device, options] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
  test(`the time axis stays in sight on a ${device}`, async (t) => {
    const ui = await open(t, controller, "recorder", options);
    await ui.page.locator(".plot-axis span").first().waitFor();
    const [axis, last] = await Promise.all(
      [".plot-axis", ".lane:last-child"].map((part) => ui.page.locator(part).boundingBox()),
    );
    assert.ok(last.y + last.height > options.viewport.height, "the lanes are longer than the window");
    assert.ok(axis.y + axis.height <= options.viewport.height);
    await ui.screenshot(`recorder-${device}`);
  });
}

test("a value that a new program lacks leaves the chart, and the rest goes on", async (t) => {
  const ui = await open(t, controller, "recorder");
  ui.expected = /status of 400/;
  await ui.field("Signal to add").fill("rest.ta");
  await ui.button("Add signal").click();
  await ui.page.locator('[data-signal="rest.ta"]').waitFor();
  await controller.load(PROGRAM.replace("type: on-delay, trg: I2, t: 1h", "type: not, in: I2"));
  await ui.page.getByText(/No longer charted.*rest\.ta/).waitFor();
  await controller.set({ I1: 1 });
  await ui.shows(ui.page.locator('[data-signal="Q1"] .lane-value'), /^on$/);
  await eventually(async () => assert.equal(await ui.page.locator('[data-signal="rest.ta"]').count(), 0));
});

test("a viewer is offered neither recordings nor why", async (t) => {
  const hashOf = async (password) =>
    (await run("sh", "-c", `echo '${password}' | java -jar runtime/target/pilogic.jar password`))
      .trim()
      .split(/\s/)
      .at(-1);
  const config = `admin-password: ${await hashOf("admin secret")}\nviewer-password: ${await hashOf("viewer secret")}\n`;
  const guarded = await startController(file("plant.yaml", PROGRAM), "--config", file("guarded.yaml", config));
  const extraHTTPHeaders = { Authorization: `Basic ${btoa("viewer:viewer secret")}` };
  const ui = await open(t, guarded, "recorder", { ...DESKTOP, extraHTTPHeaders });
  await ui.page.locator(".recorder-usage td").first().waitFor();
  await ui.page.getByText("A data-log block writes one").waitFor();
  assert.equal(await ui.page.getByText("Recordings").count(), 0);
  assert.equal(await ui.page.locator("button.lane-name").count(), 0);
});
