// A first hour with the workbench, from an empty page to a power cut.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import test from "node:test";
import { startController } from "../clients/controller.js";
import { file, run } from "../clients/processes.js";
import { open } from "./workbench.js";

const MARKUP = `<img src=x onerror="alert(1)"><b>`;
const REAL_FILE = "../shared/lsc/Boreal126+automatismos-plc/arranque_motor.lsc";

const controller = await startController(file("empty.yaml", "name: Empty\n"));

/** The stairwell example: each figure's palette entry, column, row and form. */
const FIGURES = {
  I1: ["Input", 0, 0, { name: "button", label: MARKUP }],
  I2: ["Input", 0, 2, { name: "central_on" }],
  I3: ["Input", 0, 3, { name: "central_off" }],
  B1: ["Stairway light switch", 1, 0, { t: "6m", warn: "15s", "warn-for": "1s" }],
  B2: ["Latching relay", 2, 1, {}],
  B3: ["And", 3, 0, {}],
  B4: ["On-delay", 1, 1.4, { t: "2s" }],
  B5: ["And with edge", 1, 3, {}],
  B6: ["Or", 2, 2, {}],
  B7: ["Or", 2, 3, {}],
  B8: ["Latching relay", 3, 2, {}],
  B9: ["Or", 4, 0, {}],
  Q1: ["Output", 5, 0, { name: "light" }],
};
/** Each target's sources, in the order of its pins. */
const WIRES = {
  B1: ["I1"],
  B2: ["I1", "I3"],
  B3: ["B1", "B2"],
  B4: ["I1"],
  B5: ["I1"],
  B6: ["B4", "I2"],
  B7: ["B5", "I3"],
  B8: ["B6", "B7"],
  B9: ["B3", "B8"],
  Q1: ["B9"],
};

test("the stairwell is built by mouse, and passes the example's scenarios", async (t) => {
  const ui = await open(t, controller, "editor", { viewport: { width: 1700, height: 1000 } });
  await ui.page.getByText("Add an input, a block and an output").waitFor();
  await ui.type("name", MARKUP);
  for (const [id, [title, column, row, form]] of Object.entries(FIGURES)) {
    const targetPosition = { x: 70 + 200 * column, y: 70 + 190 * row };
    await ui.edit(() => ui.button(title).dragTo(ui.page.locator(".surface:visible"), { targetPosition }));
    await ui.page.locator(`.figure.selected[data-id="${id}"]`).waitFor();
    for (const [name, value] of Object.entries(form)) await ui.type(name, value);
  }
  for (const [target, sources] of Object.entries(WIRES)) {
    for (const [index, source] of sources.entries()) {
      await ui.edit(() => ui.drag(ui.figure(source, ".outlet .grip"), ui.figure(target, ".inlet .grip").nth(index)));
    }
  }
  await ui.page.getByText("No errors, no warnings.").waitFor();
  await ui.screenshot("built");
  await ui.apply();

  file("stairwell.yaml", await controller.text());
  const scenarios = file("stairwell.test.yaml", readFileSync("examples/stairwell.test.yaml"));
  assert.match(await run("java", "-jar", "runtime/target/pilogic.jar", "test", scenarios), /\d passed, 0 failed/);
});

test("it is operated on the bench, and tells why its light is on", async (t) => {
  const ui = await open(t, controller, "bench");
  await ui.lamp("Q1", "Off");
  await ui.button("Push I1").click();
  await ui.lamp("Q1", "On");
  await controller.shows({ I1: 0, Q1: 1 });

  await ui.go("Diagram");
  await ui.page.locator('.net.on[data-from="B9"]').waitFor({ state: "attached" });
  await ui.shows(ui.figure("B1", ".live"), /^[1-9]\d*\.\d\ds$/);
  await ui.figure("Q1").click();
  await ui.shows(ui.page.locator(".why"), /light \(Q1\) is on since.*button \(I1\) went on/);

  await ui.button("Switch I3 on").click();
  await ui.lamp("Q1", "Off");
  await ui.button("Switch I3 off").click();
  await controller.shows({ I3: 0, Q1: 0 });
});

test("markup in names stays text in every view", async (t) => {
  const ui = await open(t, controller, "diagram");
  for (const view of ["Diagram", "Editor", "Bench", "Recorder", "Signals"]) {
    await ui.go(view);
    await ui.shows(ui.page.locator("main"), /<img src=x/);
    assert.equal(await ui.page.locator("main img, .program-name *").count(), 0);
  }
  await ui.shows(ui.page.locator(".program-name"), /^<img/);
});

test("a time is changed from the front panel", async (t) => {
  const ui = await open(t, controller, "panel");
  const press = async (keys, shown) => {
    for (const key of keys) await ui.button(key).click();
    await ui.shows(ui.page.locator(".lcd"), shown);
  };
  await press(["ESC", "Down"], /Set Param/);
  await press(["OK"], /B1.*06:00m/);
  await press(["OK", "OK", "Right", "Up", "OK"], /07:00m/);
  await controller.shows({ "B1.t": 420_000 });
  await ui.go("Diagram");
  await ui.shows(ui.figure("B1", ".changed"), /^7m$/);
});

test("a lost connection is obvious, and the page comes back with the controller", async (t) => {
  const ui = await open(t, controller, "diagram");
  await ui.button("Push I1").click();
  await ui.lamp("Q1", "On");
  ui.expected = /net::ERR_/;
  const isLost = async () => {
    await ui.page.getByText("Nothing here is live").waitFor();
    assert.equal(await ui.page.getByText("On", { exact: true }).isVisible(), false);
    assert.equal(await ui.page.locator(".live:visible").count(), 0);
  };
  const isBack = () => ui.button("RUN").waitFor();

  // A controller that hangs closes no connection.
  controller.child.signal("SIGSTOP");
  await isLost();
  await ui.screenshot("lost");
  controller.child.signal("SIGCONT");
  await isBack();

  await controller.child.kill();
  await isLost();
  await controller.start();
  await isBack();
  await ui.lamp("Q1", "Off");
  await ui.shows(ui.figure("B1", ".changed"), /^7m$/);
  await ui.button("Push I1").click();
  await ui.lamp("Q1", "On");
});

test("a dropped LOGO!Soft Comfort file runs", { skip: !existsSync(REAL_FILE) && `no ${REAL_FILE}` }, async (t) => {
  const ui = await open(t, controller, "editor");
  await ui.figure("B9").waitFor();
  await ui.edit(() => ui.drop("arranque_motor.lsc", readFileSync(REAL_FILE)));
  await ui.screenshot("imported");
  if (await ui.page.getByRole("dialog").count()) await ui.button("Close").click();
  await ui.apply();
  assert.equal(await controller.text(), await run("java", "-jar", "runtime/target/pilogic.jar", "import", REAL_FILE));

  // A motor starter: with both break contacts closed, I3 starts it and it holds itself.
  await ui.go("Diagram");
  for (const name of ["Switch I1 on", "Switch I2 on", "Push I3"]) await ui.button(name).click();
  await controller.shows({ I3: 0, Q2: 1 });
  await ui.lamp("Q2", "On");
  await ui.button("Switch I2 off").click();
  await ui.lamp("Q2", "Off");
});
