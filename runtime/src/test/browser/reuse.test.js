// Building a program from copies and functions, without its text.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import test from "node:test";
import { startController } from "../clients/controller.js";
import { file } from "../clients/processes.js";
import { open, PHONE } from "./workbench.js";

const FUNCTION_FILE = "../shared/lsc/Sinclair81+Homebridge-Logo-Platform/Light.lma";

const controller = await startController(file("empty.yaml", "name: Empty\n"));

/** One blind: each figure's palette entry, column, row and form. */
const FIGURES = {
  I1: ["Input", 0, 0, { name: "Kitchen up" }],
  I2: ["Input", 0, 1, { name: "Kitchen down" }],
  B1: ["Off-delay", 1, 0, { t: "10m" }],
  B2: ["Off-delay", 1, 1, { t: "10m" }],
  Q1: ["Output", 2, 0, { name: "raise" }],
  Q2: ["Output", 2, 1, { name: "lower" }],
};
const WIRES = { B1: ["I1", "I2"], B2: ["I2", "I1"], Q1: ["B1"], Q2: ["B2"] };

test("two blinds are built from one copied function, without touching the text", async (t) => {
  const ui = await open(t, controller, "editor");
  const { keyboard } = ui.page;
  await ui.page.getByText("Add an input, a block and an output").waitFor();
  for (const [title, column, row, form] of Object.values(FIGURES)) {
    const targetPosition = { x: 110 + 240 * column, y: 70 + 190 * row };
    await ui.edit(() => ui.button(title).dragTo(ui.page.locator(".surface:visible"), { targetPosition }));
    for (const [name, value] of Object.entries(form)) await ui.type(name, value);
  }
  for (const [target, sources] of Object.entries(WIRES)) {
    for (const [index, source] of sources.entries()) {
      await ui.edit(() => ui.drag(ui.figure(source, ".outlet .grip"), ui.figure(target, ".inlet .grip").nth(index)));
    }
  }

  await keyboard.press("Control+a");
  await ui.button("Make a function of these…").click();
  await keyboard.type("blind\n");
  await ui.edit(() => ui.figure("U1").dblclick());
  await ui.page.getByText("Inside the function blind").waitFor();
  await ui.figure("B1").click();
  await ui.edit(() => ui.button("Let each use set t").click());
  await keyboard.press("Escape");
  await ui.type("parameter 1", "run");
  await ui.figure("B2").click();
  await ui.button("Take t from another block").click();
  await ui.type("t from", "run");
  for (const [pin, name] of [
    ["Kitchen_up", "up"],
    ["Kitchen_down", "down"],
  ]) {
    await ui.figure(pin).click();
    await ui.type("name", name);
  }
  await ui.screenshot("inside");
  await ui.edit(() => ui.button("Back to the program").click());

  for (const key of ["a", "c"]) await keyboard.press(`Control+${key}`);
  await ui.edit(() => keyboard.press("Control+v"));
  await ui.page.getByText("5 selected").waitFor();
  await ui.figure("U2").click();
  await ui.type("run", "300ms");
  await ui.page.getByText("No errors, no warnings.").waitFor();
  await ui.screenshot("blinds");
  await ui.apply();
  assert.equal(await ui.page.evaluate(() => "ace" in window), false);
  assert.equal((await controller.text()).match(/off-delay/g).length, 2);

  assert.match(await controller.text(), /I3: \{name: Kitchen_up_2, label: "?Kitchen up 2/);

  await controller.set({ I1: 1, I4: 1 });
  await controller.shows({ Q1: 1, Q2: 0, Q3: 0, Q4: 1 });
  await controller.set({ I1: 0, I4: 0 });
  await controller.shows({ Q1: 1, Q4: 0 });
  await controller.set({ I2: 1 });
  await controller.shows({ Q1: 0, Q2: 1, Q3: 0, Q4: 0 });
});

test("figures are cut in one tab and pasted in another, with their function", async (t) => {
  const ui = await open(t, controller, "editor");
  await ui.figure("U2").click();
  await ui.edit(() => ui.page.keyboard.press("Control+d"));
  await ui.drafts(/U3: \{type: blind, run: 300ms\}/);
  await ui.edit(() => ui.page.keyboard.press("Control+x"));
  assert.doesNotMatch(await ui.draft(), /U3/);

  const other = await ui.newTab();
  await other.figure("U2").waitFor();
  await other.edit(() => other.file("New program"));
  await other.button("Edit ▾").click();
  await other.edit(() => other.button("Paste").click());
  await other.drafts(/blind:[^]*U3: \{type: blind, run: 300ms\}/);
});

test("a phone copies by the menu", async (t) => {
  const ui = await open(t, controller, "editor", PHONE);
  await ui.figure("U2").waitFor();
  for (const item of ["Select all", "Copy", "Paste"]) {
    await ui.button("Edit ▾").tap();
    await ui.button(item).tap();
  }
  await ui.drafts(/U4: \{type: blind/);
  await ui.screenshot("phone-paste");
  assert.ok(await ui.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
});

test("a dropped .lma joins the draft", { skip: !existsSync(FUNCTION_FILE) && `no ${FUNCTION_FILE}` }, async (t) => {
  const ui = await open(t, controller, "bench");
  await ui.drop("Light.lma", readFileSync(FUNCTION_FILE));
  await ui.page.getByRole("dialog").getByText("Close").click();
  await ui.drafts(/U1: \{type: blind[^]*U3: \{type: light\}/);
  await ui.edit(() => ui.button("Open the function").click());
  await ui.figure("B27").waitFor({ state: "attached" });
});
