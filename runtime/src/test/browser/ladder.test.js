import assert from "node:assert/strict";
import test from "node:test";
import { startController } from "../clients/controller.js";
import { eventually, file } from "../clients/processes.js";
import { open, PHONE } from "./workbench.js";

const PUMP = `name: Pump
names: {I1: {name: start, label: Green button}}
blocks:
  hold: {type: or, in: [start, Q1]}
  run: {type: and, in: [hold, not I2, not limit]}
  limit: {type: on-delay, trg: Q1, t: 1h}
outputs: {Q1: run}
layout: {rungs: [Q1, limit]}
`;

const controller = await startController(file("pump.yaml", PUMP));

const place = (ui, id) => ui.page.locator(`.ladder [data-id="${id}"]:visible > .body`);

/** The contacts and ends of the ladder that shows, in the order in which they are drawn. */
function draws(ui, expected) {
  const drawn = ui.page.locator(".ladder .figure:visible");
  const names = (figures) => figures.map(({ dataset }) => dataset.source ?? `(${dataset.id})`).join(", ");
  return eventually(async () => assert.equal(await drawn.evaluateAll(names), expected));
}

async function insert(ui, tool, word) {
  await ui.page.locator(".ladder-editor").getByRole("button", { name: tool, exact: true }).click();
  await ui.edit(() => ui.page.locator(`.chooser button[value="${word}"]`).click());
}

async function openEditor(t, options) {
  await controller.load(PUMP);
  const ui = await open(t, controller, "editor", options);
  await draws(ui, "I1, Q1, not I2, not limit, (Q1), Q1, (limit)");
  return ui;
}

test("a star-delta starter is drawn as ladder from an empty page, and runs", async (t) => {
  const ui = await openEditor(t);
  await ui.file("New program");
  await ui.button("Ladder").click();
  await ui.page.getByText("Begin with Rung").waitFor();

  // The main contactor and its timer, by mouse.
  await insert(ui, "Rung", "Q1");
  await insert(ui, "Contact", "I1");
  await insert(ui, "Branch", "Q1");
  await place(ui, "Q1").click();
  await insert(ui, "Contact", "I2");
  await ui.edit(() => ui.button("Negate").click());
  await ui.edit(() => ui.button("On-delay").click());
  await ui.type("t", "2s");

  // Star and delta by keyboard, without waiting for the controller.
  await place(ui, "B1").click();
  await ui.page.keyboard.type("rQ2\ncQ1\ncB1\nncnot Q3\nrQ3\ncB1\ncQ2\nn");
  const starter = "I1, Q1, not I2, (Q1), (B1), Q1, not B1, not Q3, (Q2), B1, not Q2, (Q3)";
  await draws(ui, starter);
  await ui.screenshot("ladder-editor");
  await ui.apply();

  await ui.go("Diagram");
  await draws(ui, starter);
  const fed = (coil) => ui.page.locator(`.net.on[data-from="${coil}"]`).count();
  await controller.set({ I1: 1 });
  await controller.shows({ Q1: 1, Q2: 1, Q3: 0 });
  await controller.set({ I1: 0 });
  await controller.shows({ Q1: 1, Q2: 0, Q3: 1 });
  // Power passes Q1's contact in the rung of Q2, and stops at the timer's.
  await eventually(async () => assert.deepEqual([await fed("Q2"), await fed("Q3")], [1, 2]));
  await place(ui, "Q2").click();
  await ui.shows(ui.page.locator(".sheet"), /B1.*its time has run out/s);
  await ui.screenshot("ladder-live");
  await controller.set({ I2: 1 });
  await controller.shows({ Q1: 0, Q2: 0, Q3: 0 });
  await controller.set({ I2: 0 });
  await ui.button("Blocks").click();
  await ui.figure("Q1_or").waitFor();
  assert.match(await controller.text(), /B1: \{type: on-delay, t: 2s, trg: Q1_and\}/);
});

test("arrows, a stretch and Delete edit a rung, and undo takes it back", async (t) => {
  const ui = await openEditor(t);
  await place(ui, "Q1/0/1").click();
  await ui.page.keyboard.press("Shift+ArrowRight");
  await ui.page.keyboard.type("bI3\n");
  await draws(ui, "I1, Q1, not I2, not limit, I3, (Q1), Q1, (limit)");
  for (const key of ["ArrowUp", "Delete"]) await ui.page.keyboard.press(key);
  await draws(ui, "I1, Q1, not limit, I3, (Q1), Q1, (limit)");
  await place(ui, "limit").click();
  await ui.page.keyboard.press("Alt+ArrowUp");
  await draws(ui, "Q1, (limit), I1, Q1, not limit, I3, (Q1)");
  for (let step = 0; step < 3; step++) await ui.edit(() => ui.page.keyboard.press("Control+z"));
  await draws(ui, "I1, Q1, not I2, not limit, (Q1), Q1, (limit)");
  assert.ok(await ui.button("Undo").isDisabled());
});

test("the form's bin leaves a box's contacts as errors, and a wrong name changes nothing", async (t) => {
  const ui = await openEditor(t);
  ui.expected = /400/;
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await ui.page.route("**/api/draft", (route) => held.then(() => route.continue()));
  await place(ui, "Q1/0/1").click();
  // The negation is meant for the new contact, and must not reach the Stop contact.
  await ui.page.keyboard.type("cstrat\nn");
  release();
  await ui.page.getByText("there is no 'strat' to read").waitFor();
  await place(ui, "limit").click();
  await ui.page.locator(".inspector").getByRole("button", { name: "Delete", exact: true }).click();
  await draws(ui, "I1, Q1, not I2, not limit, (Q1)");
  await ui.page.locator('.contact.invalid[data-source="not limit"]').waitFor();
  assert.ok(await ui.button("Apply…").isDisabled());
});

test("a phone edits the ladder and tries it", async (t) => {
  const ui = await openEditor(t, PHONE);
  await place(ui, "Q1/0/1").tap();
  await ui.button("Contact").tap();
  await ui.screenshot("ladder-phone-chooser");
  await ui.page.locator('.chooser button[value="I3"]').tap();
  await draws(ui, "I1, Q1, not I2, I3, not limit, (Q1), Q1, (limit)");
  await ui.screenshot("ladder-phone");
  await ui.button("Try").tap();
  await ui.page.locator('.trial .contact.on[data-source="not I2"]').waitFor();
});
