import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { startController } from "../clients/controller.js";
import { eventually, file, run } from "../clients/processes.js";
import { passwords, signIn } from "./roles.js";
import { DESKTOP, open, PHONE } from "./workbench.js";

const JAR = ["-jar", "runtime/target/pilogic.jar"];
const example = (name) => readFileSync(`examples/${name}.yaml`, "utf8");
const controller = await startController("examples/heating.yaml");

/** What sticks out of the window, other than inside a drawing or something that scrolls sideways. */
function overflowing(page) {
  return page.$$eval("header > *, main *:not(svg *, .margin *, option)", (elements) =>
    elements
      .filter((element) => !element.matches(".drawing") && element.getBoundingClientRect().right > innerWidth + 1)
      .map((element) => element.outerHTML.slice(0, 80)),
  );
}

for (const [device, options] of Object.entries({ desktop: DESKTOP, phone: { ...PHONE, colorScheme: "dark" } })) {
  test(`every example and every view fits a ${device}`, async (t) => {
    const ui = await open(t, controller, "diagram", options);
    for (const name of readFileSync("examples/index.txt", "utf8").trim().split("\n")) {
      await controller.load(example(name));
      await ui.page.locator(`.drawing[aria-label="${(await controller.state()).program}"]`).waitFor();
      assert.deepEqual(await overflowing(ui.page), [], name);
      await ui.screenshot(`${device}-${name}`);
    }
    await controller.load(example("heating"));
    const signs = { Editor: ".figure", Bench: ".tile", Panel: ".lcd", Recorder: ".card svg", Signals: "td" };
    for (const [view, sign] of Object.entries(signs)) {
      await ui.go(view);
      await ui.page.locator(`main ${sign}`).first().waitFor();
      assert.deepEqual(await overflowing(ui.page), [], view);
      await ui.screenshot(`${device}-view-${view.toLowerCase()}`);
    }
  });
}

test("a large diagram pans, zooms, is searched and prints", async (t) => {
  const blocks = Array.from({ length: 400 }, (_, i) => {
    const source = i % 20 ? `B${i}` : `I${i / 20 + 1}`;
    return `  B${i + 1}: {type: on-delay, trg: ${source}, t: 0s}\n`;
  });
  await controller.load(`blocks:\n${blocks.join("")}outputs: {Q1: B400}\n`);
  const ui = await open(t, controller, "diagram");
  await ui.figure("B400").waitFor();
  await ui.field("Find").fill("b399");
  await ui.shows(ui.page.locator(".search"), /1 of 1/);
  const found = await ui.figure("B399").boundingBox();
  assert.ok(found.x > 0 && found.x < 1366 && found.y > 0 && found.y < 800);

  await ui.drag({ x: found.x, y: found.y - 30 }, { x: found.x - 200, y: found.y - 30 });
  assert.equal(Math.round((await ui.figure("B399").boundingBox()).x), Math.round(found.x - 200));
  await ui.page.mouse.wheel(0, -120);
  await eventually(async () => assert.ok((await ui.figure("B399").boundingBox()).width > found.width));

  await controller.set({ I20: 1 });
  await eventually(async () => assert.equal(await ui.page.locator(".figure.on").count(), 22));
  await ui.page.emulateMedia({ media: "print" });
  assert.ok((await ui.page.locator(".drawing").boundingBox()).width <= 1366);
  assert.equal(await ui.page.locator(".dock").isVisible(), false);
});

test("the inside of a function is live", async (t) => {
  await controller.load(`
functions: {lag: {inputs: [go], blocks: {wait: {type: off-delay, trg: go, t: 1h}}, outputs: {done: wait}}}
blocks: {U1: {type: lag, go: I5}}
outputs: {Q1: U1}`);
  const ui = await open(t, controller, "diagram");
  await ui.figure("U1").click();
  await ui.button("Push I5").click();
  await ui.page.locator('.figure.on[data-id="wait"]').waitFor();
  await ui.figure("wait").click();
  await ui.page.getByRole("textbox", { name: "t", exact: true }).fill("0s");
  await ui.button("Set now").click();
  await ui.lamp("Q1", "Off");
});

test("a bench run with a potentiometer is saved as a scenario that passes", async (t) => {
  await controller.load(example("heating"));
  const ui = await open(t, controller, "bench");
  await ui.button("Record a scenario").click();
  await ui.page.getByText("has started anew").waitFor();
  await ui.field("Turn AI1").fill("900");
  await ui.lamp("Q1", "On");
  await ui.field("Value of AI2").fill("890");
  await ui.field("Value of AI2").press("Enter");
  await ui.lamp("Q1", "Off");
  const [download] = await Promise.all([ui.page.waitForEvent("download"), ui.page.getByText("Stop and save").click()]);
  const scenario = await download.path();
  assert.match(readFileSync(scenario, "utf8"), /set: \{supply: 900\}[^]*expect: \{burner: 1\}/);
  assert.match(await run("java", ...JAR, "test", scenario), /1 passed, 0 failed/);
});

test("forcing asks first, and a force shows in every view", async (t) => {
  await controller.load(example("stairwell"));
  const ui = await open(t, controller, "bench");
  await ui.field("Forcing").click();
  await ui.button("Cancel").click();
  assert.equal(await ui.button("Force Q1 to 1").count(), 0);
  await ui.field("Forcing").click();
  await ui.button("Allow forcing").click();
  await ui.button("Force Q1 to 1").click();
  await ui.lamp("Q1", "On");
  await ui.screenshot("forced");
  await ui.go("Signals");
  await ui.page.getByText("Forced: Q1 = 1").waitFor();
  await ui.button("Release all").click();
  await controller.shows({ Q1: 0 });
  await ui.button("Switch I2 on").click();
  await ui.lamp("Q1", "On");
});

test("a button that is let go while the network is down is released all the same", async (t) => {
  const ui = await open(t, controller, "bench");
  await ui.button("Push I1").hover();
  await ui.page.mouse.down();
  await controller.shows({ I1: 1 });
  ui.expected = /net::ERR_/;
  await ui.page.route("**/api/signals/I1", (route) => route.abort(), { times: 2 });
  await ui.page.mouse.up();
  await controller.shows({ I1: 0 });
});

test("real terminals show their pins, have no switch, and warn before forcing", async (t) => {
  const device = await startController("examples/stairwell.yaml", "--modbus", "127.0.0.1:5020");
  const board = `
name: cellar
chips: {box: {type: modbus-tcp, host: 127.0.0.1, port: 5020}}
pins:
  I1: {chip: box, discrete: 4, on-fault: hold}
  Q1: {chip: box, coil: 8199}`;
  const real = await startController("examples/stairwell.yaml", "--board", file("cellar.yaml", board));
  const ui = await open(t, real, "bench");
  await ui.shows(ui.page.locator('[data-tile="I1"] small'), /^box /);
  assert.equal(await ui.button("Push I1").count(), 0);
  await device.set({ I5: 1 });
  await ui.lamp("I1", "On");
  await device.child.kill();
  await ui.page.getByText("Failing: I1").waitFor();
  await ui.field("Forcing").click();
  await ui.page.getByText("This switches real equipment.").waitFor();
  await ui.screenshot("real");
});

test("an operator gets the bench, and not the program", async (t) => {
  const guarded = await startController("examples/stairwell.yaml", ...passwords());
  const ui = await open(t, guarded, "bench");
  await signIn(ui, "operator");
  await ui.button("Push I1").click();
  await ui.lamp("Q1", "On");
  assert.equal(await ui.field("Forcing").count(), 0);
  assert.equal(await ui.page.getByRole("link", { name: "Diagram" }).count(), 0);
  await ui.page.goto(`${guarded.url}/#diagram`);
  await ui.page.getByText("This view takes the admin password.").waitFor();
});
