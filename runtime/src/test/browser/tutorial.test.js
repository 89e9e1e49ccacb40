// The steps of docs/tutorial.md, rehearsed. Its pictures are this test's screenshots.
import { test } from "node:test";
import { startController } from "../clients/controller.js";
import { open } from "./workbench.js";

const plc = await startController("--board=bare-pi", "--rehearse");

async function addTerminal(ui, id, keys) {
  await ui.button("Add a terminal").click();
  await ui.field("Terminal").selectOption(id);
  for (const [key, value] of Object.entries(keys)) await ui.field(key).fill(value);
  // This waits until the form has been checked.
  await ui.button("Accept").click({ trial: true });
  await ui.screenshot(`tutorial-${id}`);
  await ui.button("Accept").click();
}

test("a bare Pi gets a relay, a button and a timer", async (t) => {
  const ui = await open(t, plc, "hardware", { viewport: { width: 1280, height: 640 } });
  await addTerminal(ui, "Q1", { gpio: "17", active: "high" });
  await addTerminal(ui, "I1", { gpio: "27", pull: "up", active: "low", debounce: "20ms" });
  await ui.screenshot("tutorial-wiring");
  await ui.button("Apply…").click();
  await ui.button("Stop and apply").click();
  await ui.page.getByText("The new wiring is in use.").click();

  await ui.button("STOP").waitFor();
  await ui.button("Wire check…").click();
  await ui.button("Begin").click();
  await ui.page.locator('[data-row="Q1"]').getByRole("button", { name: "Pulse" }).click();
  await plc.shows({ Q1: 1 });
  await plc.shows({ Q1: 0 });
  await plc.set({ I1: 1 });
  await ui.page.getByText("Changes: 1").waitFor();
  for (const id of ["Q1", "I1"]) await ui.field(`${id} is right`).check();
  await ui.screenshot("tutorial-check");
  await plc.set({ I1: 0 });
  await ui.button("End the check").click();

  await ui.go("Editor");
  await ui.page.getByText("Add an input, a block and an output").waitFor();
  const sheet = ui.page.locator(".surface:visible");
  for (const [type, x] of Object.entries({ Input: 120, "Off-delay": 320, Output: 520 })) {
    await ui.field("Find a type of block").fill(type);
    await ui.edit(() => ui.button(type).dragTo(sheet, { targetPosition: { x, y: 160 } }));
  }
  await ui.edit(() => ui.drag(ui.figure("I1", ".outlet .grip"), ui.figure("B1", ".inlet .grip").first()));
  await ui.edit(() => ui.drag(ui.figure("B1", ".outlet .grip"), ui.figure("Q1", ".inlet .grip")));
  await ui.figure("B1").click();
  await ui.type("t", "5s");
  await ui.screenshot("tutorial-editor");
  await ui.apply();

  await ui.button("STOP").click();
  await ui.button("Start").click();
  await ui.button("RUN").waitFor();
  await ui.go("Diagram");
  await ui.figure("B1").waitFor();
  await plc.set({ I1: 1 });
  await ui.lamp("Q1", "On");
  await plc.set({ I1: 0 });
  await plc.has({ I1: 0, Q1: 1 });
  await ui.screenshot("tutorial-running");
  await plc.shows({ Q1: 0 });
});
