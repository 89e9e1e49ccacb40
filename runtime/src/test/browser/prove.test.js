// Rules in forms, their proofs, and a counterexample in Try.
import assert from "node:assert/strict";
import test from "node:test";
import { startController } from "../clients/controller.js";
import { file } from "../clients/processes.js";
import { open, PHONE } from "./workbench.js";

const PROGRAM = `name: Two lamps
names: {I1: push_button, Q1: early_lamp, Q2: late_lamp}
blocks:
  first: {type: latch, s: push_button, r: I2, retain: true}
  second: {type: on-delay, trg: first, t: 2m}
  pressed: {type: latch, s: push_button}
outputs: {early_lamp: first, late_lamp: second}
rules:
  - {name: <b>in order</b>, never: {early_lamp: 0, late_lamp: 1}}
  - {when: {early_lamp: 1}, then: {pressed: 1}}
`;

const controller = await startController(file("lamps.yaml", PROGRAM));

test("a rule is made in a form and broken, its run plays in Try, and Apply warns of it", async (t) => {
  const ui = await open(t, controller, "editor");
  const { page } = ui;
  await ui.button("Prove").click();
  await ui.button("Add a rule…").click();
  await page.getByLabel("Signal 1", { exact: true }).fill("early_lamp");
  await ui.button("Add a signal").click();
  await page.keyboard.type("late_lamp");
  await ui.screenshot("rule-form");
  await ui.edit(() => ui.button("Save").click());
  await ui.button("Prove now").click();
  await page.locator(".verdict").nth(2).waitFor({ timeout: 60_000 });
  assert.deepEqual(await page.locator(".verdict").allTextContents(), ["Proved", "Broken", "Broken"]);
  await page.getByText("<b>in order</b>").waitFor();
  await ui.screenshot("verdicts");

  for (const [index, lateLamp] of [0, 1].entries()) {
    /** @type {any} */
    let state;
    page.on(
      "response",
      async (reply) =>
        /sandboxes\/./.test(reply.url()) && reply.request().method() === "POST" && (state = await reply.json()),
    );
    await ui.button("Play in Try").nth(index).click();
    await page.getByText("Paused at the end of the run.").waitFor();
    assert.deepEqual([state.signals.Q1, state.signals.Q2, state.elapsed], [1, lateLamp, lateLamp ? 120_000 : 20]);
    await ui.screenshot("playback");
    await ui.button("Prove").click();
  }

  await ui.button("Apply…").click();
  await page.getByText("Broken: never early_lamp = 1 and late_lamp = 1").waitFor();
  await ui.screenshot("apply");
  await ui.button("Cancel").click();

  await ui.edit(() => page.getByRole("button", { name: /^Remove When/ }).click());
  assert.equal(await page.locator(".verdict").count(), 0, "a verdict is of one text alone");
});

test("on a phone, a mistake in a rule is told and can be mended", async (t) => {
  const ui = await open(t, controller, "editor", PHONE);
  const { page } = ui;
  await ui.button("Prove").click();
  for (const name of ["erly_lamp", "early_lamp"]) {
    await page.locator(".rule-title").first().click();
    await page.getByLabel("Signal 1", { exact: true }).fill(name);
    await ui.screenshot("rule-form-phone");
    await ui.edit(() => ui.button("Save").click());
    await page.locator(".proofs .notice.danger").waitFor({ state: name === "erly_lamp" ? "visible" : "detached" });
  }
  await ui.button("Prove now").click();
  await page.locator(".verdict.broken").waitFor({ timeout: 60_000 });
  await ui.screenshot("verdicts-phone");
});
