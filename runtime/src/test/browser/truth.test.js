// The page never claims what didn't happen, and never does what nobody asked for.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { startController } from "../clients/controller.js";
import { eventually, file } from "../clients/processes.js";
import { open, PHONE } from "./workbench.js";

const PROGRAM = `names:
  AI1: {name: room, unit: °C, decimals: 1}
blocks:
  cold: {type: analog-trigger, ax: room, on: 21.0 °C, off: 190}
  wait: {type: on-delay, trg: I1, t: 5s}
  a_very_long_identifier: {type: or, in: [I2, I3, I4, I5, I6, I7, I8, I9]}
outputs: {Q1: cold, Q2: wait, Q3: a_very_long_identifier}
`;
const controller = await startController(file("truth.yaml", PROGRAM));
const mode = async () => (await controller.state()).mode;

async function stop(page) {
  await page.getByRole("button", { name: "RUN", exact: true }).click();
  await page.getByRole("button", { name: "Stop", exact: true }).click();
}

test("eight tabs share a stream, and Stop acts at once in the last", async (t) => {
  const ui = await open(t, controller, "bench");
  const context = await ui.page.context().browser().newContext();
  t.after(() => context.close());
  const tabs = [];
  while (tabs.length < 8) {
    tabs.push(await context.newPage());
    await tabs.at(-1).goto(`${controller.url}/#bench`);
    await tabs.at(-1).getByRole("button", { name: "RUN", exact: true }).waitFor();
  }
  await stop(tabs[7]);
  await eventually(async () => assert.equal(await mode(), "STOP"));
  await tabs.shift().close();
  await controller.put("mode", "RUN");
  for (const tab of tabs) await tab.getByRole("button", { name: "RUN", exact: true }).waitFor();
});

test("a command that is stuck shows as pending, fails visibly, and never acts late", async (t) => {
  const ui = await open(t, controller, "bench");
  ui.expected = /409/;
  await ui.page.route("**/api/mode", (route) => sleep(3500).then(() => route.continue()));
  await stop(ui.page);
  await ui.page.getByText("Sending…").waitFor();
  await ui.page.getByText("arrived too late, and was not carried out").waitFor();
  assert.equal(await mode(), "RUN");
});

test("a parameter sheet follows other clients, and takes degrees", async (t) => {
  const ui = await open(t, controller, "diagram");
  await ui.shows(ui.figure("cold", '[data-parameter="cold.off"]'), /^19\.0 °C$/);
  await ui.figure("cold").click();
  const on = ui.page.getByRole("textbox", { name: "on", exact: true });
  await eventually(async () => assert.equal(await on.inputValue(), "21.0 °C"));
  await controller.set({ "cold.on": 250 });
  await eventually(async () => assert.equal(await on.inputValue(), "25.0 °C"));
  await on.fill("22");
  await controller.set({ "cold.on": 260 });
  await ui.button("Set now").click();
  await controller.shows({ "cold.on": 220, "cold.off": 190 });
  await ui.button("Back to the program's 21.0 °C").click();
  await controller.shows({ "cold.on": 210 });

  await ui.go("Editor");
  await ui.figure("cold").click();
  assert.equal(await ui.field("off").inputValue(), "19.0 °C");
  await ui.type("off", "18");
  assert.match(await ui.draft(), /off: 180\b/);
});

test("a button is held for as long as its page lives, and no longer", async (t) => {
  const ui = await open(t, controller, "signals");
  await ui.button("Push I1").hover();
  await ui.page.mouse.down();
  await controller.shows({ I1: 1 });
  await sleep(2500);
  await controller.has({ I1: 1 });
  ui.expected = /net::ERR_/;
  await ui.page.route("**/api/{signals,leases}/I1", (route) => route.abort());
  await ui.page.reload();
  await controller.shows({ I1: 0 });
});

test("on a phone a scroll operates nothing, and a value out of range is refused", async (t) => {
  const ui = await open(t, controller, "bench", PHONE);
  const browser = await ui.page.context().newCDPSession(ui.page);
  const sent = [];
  ui.page.on("request", (request) => request.method() === "PUT" && sent.push(request.url()));
  async function swipe(name, right, down) {
    await ui.field(name).scrollIntoViewIfNeeded();
    const { x, y, width, height } = await ui.field(name).boundingBox();
    const at = (share) => [{ x: x + width / 3 + right * share, y: y + height / 2 + down * share }];
    const steps = [["touchStart", at(0)], ...[0.3, 0.6, 1].map((share) => ["touchMove", at(share)]), ["touchEnd", []]];
    await Promise.all(
      steps.map(([type, touchPoints]) => browser.send("Input.dispatchTouchEvent", { type, touchPoints })),
    );
  }
  for (const name of ["Push I1", "Switch I2 on", "Turn AI1"]) await swipe(name, 3, -80);
  await ui.field("Value of AI1").fill("5000");
  await ui.field("Value of AI1").press("Enter");
  await ui.page.getByText("AI1 takes 0.0 °C to 100.0 °C.").click();
  assert.deepEqual(sent, []);

  await swipe("Turn AI1", 120, 0);
  await controller.shows({ AI1: 1000 });
  await ui.button("Push I3").tap();
  await eventually(() => assert.equal(sent.filter((url) => url.includes("/I3")).length, 2));
  await ui.go("Signals");
  assert.ok((await ui.button("a_very_long_identifier").boundingBox()).height < 30);
});

test("recording a scenario asks before it starts the plant, and outlasts a lost connection", async (t) => {
  await controller.put("mode", "STOP");
  const ui = await open(t, controller, "bench");
  await ui.button("STOP").waitFor();
  await ui.button("Record a scenario").click();
  await ui.button("Cancel").click();
  assert.equal(await mode(), "STOP");
  await ui.button("Record a scenario").click();
  await ui.button("Start").click();
  await ui.page.getByText("has started anew").waitFor();
  await ui.button("Switch I4 on").click();
  await ui.lamp("Q3", "On");

  ui.expected = /net::ERR_/;
  await ui.page.route("**/api/**", (route) => route.abort());
  await ui.page.evaluate(() => dispatchEvent(new Event("pagehide")));
  await ui.page.getByText("Nothing here is live").waitFor();
  await ui.page.unroute("**/api/**");
  const [download] = await Promise.all([ui.page.waitForEvent("download"), ui.page.getByText("Stop and save").click()]);
  assert.match(readFileSync(await download.path(), "utf8"), /set: \{I4: 1\}/);
});

test("tags and readers are followed, Find reaches everything, and a wide program prints readably", async (t) => {
  const chain = Array.from(
    { length: 24 },
    (_, i) => `  B${i + 1}: {type: on-delay, trg: ${i ? `B${i}` : "go"}, t: 1s}\n`,
  );
  await controller.load(`name: Wide
names: {I1: go}
functions: {lag: {inputs: [a], blocks: {hidden: {type: off-delay, trg: a, t: 1h}}, outputs: {q: hidden}}}
blocks:
${chain.join("")}  last: {type: and, in: [B24, go]}
  U1: {type: lag, a: last}
outputs: {Q1: U1}`);
  const ui = await open(t, controller, "diagram");
  const found = (selector) => ui.page.locator(`.found${selector}`).waitFor();
  await ui.figure("B18").waitFor();
  await ui.field("Find").fill("B018");
  await found('[data-id="B18"]');
  await ui.field("Find").fill("hidden");
  await found('[data-id="hidden"]');
  await ui.button("Program").click();
  await ui.figure("last").waitFor();
  await ui.field("Find").fill("go");
  await ui.field("Find").press("Enter");
  await ui.page.locator(".wire.found text").click();
  await found('[data-id="I1"]');
  await ui.shows(ui.page.locator(".readers"), /^Read byB1last$/);
  await ui.page.locator(".readers").getByText("last").click();
  await found('[data-id="last"]');

  await ui.page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await ui.page.emulateMedia({ media: "print" });
  await ui.shows(ui.page.locator(".printout"), /^Wide · .*Page 1 of [3-9].*TerminalName.*I1go.*B24on-delayt = 1s/s);
  assert.ok((await ui.page.locator('.printout [data-id="B18"] .body').first().boundingBox()).width > 40);
  await ui.page.emulateMedia({ media: null });
  await ui.page.pdf({ path: "runtime/target/screenshots/wide.pdf", preferCSSPageSize: true });
});
