import assert from "node:assert/strict";
import test from "node:test";
import { startController } from "../clients/controller.js";
import { eventually, file } from "../clients/processes.js";
import { startHook } from "../clients/receivers.js";
import { open, PHONE } from "./workbench.js";

const program = `name: Cellar
zone: Asia/Tokyo
names: {NI1: {name: float, label: Sump float}}
blocks:
  wet: {type: message, en: I1, notify: true, lines: ["<b>Water</b> on the floor"]}
outputs: {Q1: float}
`;
const board = `extends: sim
chips: {link: {type: mqtt, url: "mqtt://127.0.0.1", timeout: 100ms}}
pins: {NI1: {chip: link, topic: float}}
`;
const [hook, refusing] = await Promise.all([200, 401].map(startHook));
const urls = [`http://${hook.host}/a`, `http://plc:hunter2@${refusing.host}/hunter2`, "http://127.0.0.1:9/hunter2"];
const receivers = urls.flatMap((url) => ["--notify", url]);
const controller = await startController(file("cellar.yaml", program), "--board", file("b.yaml", board), ...receivers);

test("a phone lists alarms in the controller's zone, and acknowledges them", async (t) => {
  const ui = await open(t, controller, "alarms", { ...PHONE, timezoneId: "America/Lima" });
  await controller.set({ I1: 1 });
  const wet = ui.page.locator(".alarm", { hasText: "<b>Water</b> on the floor" });
  const float = ui.page.locator(".alarm", { hasText: "Sump float" });
  await ui.shows(wet, /Began/);
  await ui.shows(float, /NI1/);
  const { alarms } = await (await fetch(`${controller.url}/api/alarms`)).json();
  const { came } = alarms.find(({ kind }) => kind === "message");
  await ui.shows(wet, new RegExp(new Date(came + 9 * 3_600_000).toISOString().slice(11, 19)));

  await wet.getByRole("button").tap();
  await ui.shows(wet, /Acknowledged/);
  assert.doesNotMatch(await float.textContent(), /Acknowledged/);
  await controller.set({ I1: 0 });
  await ui.shows(wet, /Ended/);
  await ui.screenshot("phone-alarms");
  assert.ok(await ui.page.$eval(".alarms-view", (view) => view.scrollWidth <= view.clientWidth));

  ui.expected = /ERR_|Failed to load/;
  await controller.child.kill();
  await controller.start();
  await ui.page.reload();
  await ui.shows(wet, /Ended.*Acknowledged/);
  await ui.button("Acknowledge all").tap();
  await eventually(async () => assert.equal(await ui.page.locator("[data-unseen]").count(), 0));
  await ui.shows(ui.page.locator(".alarm.restart"), /unclean end/);
});

test("the test button tells what each receiver answered", async (t) => {
  const ui = await open(t, controller, "alarms", { ...PHONE, colorScheme: "dark" });
  await ui.button("Send a test").tap();
  const answers = ui.page.locator(".answers");
  await ui.shows(answers, /took the test: HTTP 200.*failed: HTTP 401.*:9 failed: Connection refused/);
  await hook.gets(/^This is a test/);
  assert.doesNotMatch(await ui.page.content(), /hunter2/);
  await answers.scrollIntoViewIfNeeded();
  await ui.screenshot("phone-alarms-test");
});
