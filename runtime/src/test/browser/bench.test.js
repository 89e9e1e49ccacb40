// Simulated machines, exercises, scenarios on the page, and the classroom.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { startController } from "../clients/controller.js";
import { eventually, file } from "../clients/processes.js";
import { ADMIN, passwords, signIn } from "./roles.js";
import { open, PHONE } from "./workbench.js";

const read = (path) => readFileSync(`examples/${path}.yaml`, "utf8");
const controller = await startController("examples/machines/tank.yaml", "--plant", "tank");

const harm = (ui) => ui.page.locator(".machine .notice:visible");
const verdict = (ui) => ui.page.locator(".check-results");
const pick = (ui, title) => ui.page.getByRole("button", { name: title }).click();

async function moves(part) {
  const place = () => part.evaluate((element) => element.style.translate);
  const first = await place();
  await eventually(async () => assert.notEqual(await place(), first));
}

async function write(ui, text) {
  await ui.button("Text").click();
  await ui.page.locator(".ace_content").getByText("name").first().click({ force: true });
  await ui.page.keyboard.press("Control+A");
  await ui.page.keyboard.insertText(text);
}

test("a machine moves on Home and on the Bench, takes faults and reports harm", async (t) => {
  const ui = await open(t, controller, "home");
  await moves(ui.page.locator("[data-move]"));
  await ui.screenshot("machine-home");
  await ui.go("Bench");
  await ui.lamp("I3", "On|Off");
  await ui.button("The tank leaks").click();
  await ui.button("The pump is broken").click();
  await ui.shows(harm(ui), /run empty/);
  await ui.screenshot("machine-harmed");

  await ui.page.reload();
  await ui.shows(ui.page.locator('.machine-fault[aria-pressed="true"]').first(), /leaks/);
  await ui.button("Start anew").click();
  await eventually(async () => assert.equal(await harm(ui).count(), 0));
  await ui.field("Simulated machine").selectOption("");
  await ui.button("Switch I3 on").click();
  await controller.shows({ I3: 1 });
});

test("each shipped machine is drawn", async (t) => {
  const ui = await open(t, controller, "bench");
  const names = await ui
    .field("Simulated machine")
    .locator("option")
    .evaluateAll((all) => all.map((o) => o.value));
  const shipped = names.filter((name) => /^\w/.test(name));
  assert.equal(shipped.length, 7);
  for (const name of shipped) {
    const title = await ui.page.locator(`option[value="${name}"]`).textContent();
    await controller.load(read(name === "gate" ? "industrial-gate" : `machines/${name}`));
    await ui.field("Simulated machine").selectOption(name);
    await ui.shows(ui.page.locator(".machine h2"), new RegExp(title));
    await ui.page.locator(".machine-picture > svg").waitFor();
    await ui.screenshot(`machine-${name}`);
  }
});

test("a user's own machine follows its signals, and its picture only draws", async (t) => {
  const ui = await open(t, controller, "bench", PHONE);
  const plant = file(
    "cart.yaml",
    "name: <b>Cart</b>\nblocks: {way: {type: integrator, up: hi, rise: 20}}\noutputs: {AI1: way}\npicture: cart.svg\n",
  );
  const drawing = file(
    "cart.svg",
    `<svg viewBox="0 0 99 20" onload="alert(1)">\n<script>alert(2)</script><foreignObject><p/></foreignObject>
     <style>button { display: none }</style><rect width="9" height="9" data-move="way 90 0"/></svg>`,
  );
  ui.expected = /The action has been blocked/;
  const picker = ui.page.locator("input[type=file]");
  await picker.setInputFiles(plant);
  await ui.page.getByText("with it the SVG file").click();
  await picker.setInputFiles([plant, drawing]);
  await ui.shows(ui.page.locator(".machine h2"), /<b>Cart<\/b>/);
  await moves(ui.page.locator("[data-move]"));
  assert.equal(await ui.page.locator(".machine").locator("script, foreignObject, [onload]").count(), 0);
  await ui.field("Simulated machine").selectOption("lift");
  await ui.shows(ui.page.locator(".machine h2"), /Lift/);
  await ui.screenshot("machine-phone");
});

test("Try runs a machine, and anyone's scenarios run on the draft", async (t) => {
  await controller.load(read("machines/wrong/tank"));
  const ui = await open(t, controller, "editor");
  await ui.button("Try").click();
  await ui.field("Simulated machine").selectOption("tank");
  await ui.button("The upper float is stuck").click();
  await ui.field("Skip ahead").selectOption("10 min");
  await ui.shows(harm(ui), /overflowed/);
  await ui.screenshot("machine-try");

  await ui.button("Check").click();
  await ui.field("Your own scenarios").fill(read("machines/tank.test"));
  await ui.button("Run them").click();
  await ui.shows(verdict(ui), /harm to the plant/);
  await ui.screenshot("own-scenarios");
  ui.expected = /400/;
  await ui.field("Your own scenarios").fill("steps:\n  - {at: 1s, expect: {pumpp: 1}}");
  await ui.button("Run them").click();
  await ui.shows(verdict(ui), /Line 2.*pumpp/);
});

test("a visitor solves an exercise, and never meets the controller's program", async (t) => {
  const school = await startController(file("secret.yaml", "name: Secret plant\n"), "--classroom", ...passwords());
  school.password = ADMIN;
  const ui = await open(t, school, "");
  assert.deepEqual(await ui.page.locator("nav a:visible").allTextContents(), ["Editor", "Exercises"]);
  assert.equal(await ui.page.locator(".exercise-list button").count(), 9);
  await ui.screenshot("exercises");

  await pick(ui, "Cutter");
  await ui.button("Check").click();
  await ui.shows(verdict(ui), /0 of 3 scenarios passed/);
  assert.equal(await verdict(ui).locator("figure svg").count(), await verdict(ui).locator("figcaption").count());
  await ui.screenshot("exercise-failed");
  assert.equal(await ui.page.getByRole("button", { name: "Prove", exact: true }).count(), 0);
  await ui.button("Diagram").click();
  await ui.screenshot("exercise-blank");
  await write(ui, read("cutter"));
  await ui.button("Check").click();
  await ui.shows(verdict(ui), /Solved! 3 of 3/);

  await ui.page.reload();
  await ui.button("Try").click();
  await ui.button("Switch I6 on").click();
  await ui.button("Switch I1 on").click();
  await moves(ui.page.locator("[data-move]").first());
  await ui.screenshot("exercise-try");
  const [download] = await Promise.all([ui.page.waitForEvent("download"), ui.button("Download my solution").click()]);
  assert.equal(readFileSync(await download.path(), "utf8"), read("cutter"));
  await ui.button("All exercises").click();
  await pick(ui, "School bell");
  await ui.button("Check").click();
  await ui.shows(verdict(ui), /0 of 2/);
  await ui.drop("mine.yaml", read("school-bell"));
  await ui.figure("Q1").waitFor();
  await ui.button("Check").click();
  await ui.shows(verdict(ui), /Solved! 2 of 2/);

  await ui.page.goto(`${school.url}/#diagram`);
  await signIn(ui, "admin");
  await ui.go("Editor");
  await ui.drafts(/Secret plant/);
  await ui.page.getByTitle("Account and language").click();
  await ui.button("Sign out").click();
  await ui.button("Apply…").waitFor({ state: "hidden" });
  await ui.button("Text").click();
  await ui.shows(ui.page.locator(".ace_content"), /New program/);
  assert.doesNotMatch(await ui.page.content(), /Secret plant/);

  const phone = await open(t, school, "exercises", PHONE);
  await pick(phone, "Greenhouse");
  await phone.button("Check").click();
  await phone.shows(verdict(phone), /scenarios passed/);
  await phone.screenshot("exercise-phone");
});
