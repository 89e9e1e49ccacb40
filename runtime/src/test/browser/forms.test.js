// The editor's forms, keys and files: each does what it shows.
import assert from "node:assert/strict";
import test from "node:test";
import { startController } from "../clients/controller.js";
import { file } from "../clients/processes.js";
import { open } from "./workbench.js";

const PROGRAM = `name: Fan
blocks:
  gate: {type: and}
  run: {type: off-delay, trg: I1, r: I2, t: 90s, comment: "one\\ntwo"}
  say: {type: message, en: gate, lines: ["Run "]}
  summer: {type: yearly-timer, on: 06-01, off: 09-01}
outputs: {Q1: run, Q2: summer, AQ1: AI1}
`;

const controller = await startController(file("fan.yaml", PROGRAM));

async function openEditor(t) {
  await controller.load(PROGRAM);
  const ui = await open(t, controller, "editor");
  await ui.figure("run").waitFor();
  return ui;
}

test("wires, negations and levels stay at their pins", async (t) => {
  const ui = await openEditor(t);
  const pin = (index) => ui.figure("gate", ".inlet .grip").nth(index);
  await ui.edit(() => ui.drag(ui.figure("I2", ".outlet .grip"), pin(1)));
  await ui.figure("gate").click();
  await ui.edit(() => ui.field("negate in 1").click());
  assert.ok(await ui.field("negate in 1").isChecked());
  await ui.edit(() => ui.drag(ui.figure("I1", ".outlet .grip"), pin(0)));
  await ui.button("High").click();
  await ui.edit(() => ui.figure("gate").click());
  await ui.edit(() => ui.button("Low").dragTo(ui.figure("run", ".inlet .grip").nth(1)));
  await ui.drafts(/in: \[not I1, I2, hi\][^]*r: lo/);
});

test("what is typed while a new id is on its way belongs to that block", async (t) => {
  const ui = await openEditor(t);
  await ui.figure("run").click();
  let resolve;
  const typed = new Promise((done) => (resolve = done));
  await ui.page.route("**/api/draft", (route) => typed.then(() => route.continue()));
  await ui.field("id").fill("lag");
  await ui.field("t").fill("7s");
  await ui.field("comment").press("Control+End");
  await ui.page.keyboard.type("\nthr");
  await ui.edit(resolve);
  await ui.page.keyboard.type("ee");
  await ui.page.keyboard.press("Tab");
  await ui.drafts(/lag: \{type: off-delay, trg: I1, r: I2, t: 7s, comment: "one\\ntwo\\nthree"\}/);
});

test("the palette knows other names, and Enter, Esc and Delete work wherever the focus is", async (t) => {
  const ui = await openEditor(t);
  const found = { RS: /^Latching relay$/, TON: /^On-delay$/, timer: /Off-delay.*/, selbsthalte: /^Latching relay$/ };
  const [filter, { keyboard }] = [ui.field("Find a type of block"), ui.page];
  for (const [word, pattern] of Object.entries(found)) {
    await filter.fill(word);
    const titles = await ui.page
      .locator(".palette-list button")
      .evaluateAll((all) => all.map((each) => each.lastChild.data));
    assert.match(titles.join(), pattern);
  }
  await ui.edit(() => filter.press("Enter"));
  await ui.field("label").fill("never");
  await keyboard.press("Escape");
  assert.equal(await ui.field("label").inputValue(), "");
  await keyboard.press("Escape");
  await ui.field("cycle").waitFor();
  await ui.edit(() => ui.button("Latching relay").click());
  await ui.edit(() => keyboard.press("Delete"));
  assert.deepEqual((await ui.draft()).match(/B\d: \{.*/g), ["B1: {type: latch}"]);

  await ui.figure("run").click();
  await keyboard.press("Enter");
  await keyboard.press("End");
  await keyboard.type("s\n");
  await ui.figure("runs").waitFor();
});

test("messages, dates and the program's tables have forms", async (t) => {
  const ui = await openEditor(t);
  await ui.figure("say").click();
  await ui.edit(() => ui.field("Insert a value into lines 1").selectOption("{run.t}"));
  await ui.shows(ui.page.locator(".message-preview .lcd"), /^Run 01:30m/);
  await ui.screenshot("message");
  await ui.figure("summer").click();
  await ui.edit(() => ui.field("on month").selectOption("Every month"));
  await ui.type("off year", "2031");
  await ui.drafts(/on: "\*\*-01", off: "?2031-09-01/);
  await ui.edit(() => ui.field("on month").selectOption("May"));
  await ui.type("on year", "2030");
  await ui.screenshot("dates");

  await ui.figure("AQ1").click();
  await ui.edit(() => ui.field("retain").click());
  await ui.type("on-stop", "250");
  await ui.page.keyboard.press("Escape");
  for (const title of ["Kept over", "Values in STOP", "Open to Home", "Variable memory"])
    await ui.page.getByText(title).click();
  for (const signal of ["run.t", "Q1"]) {
    await ui.type("add memory", signal);
    await ui.type("add expose", signal);
  }
  await ui.shows(ui.page.locator(".problems"), /tick 'only shown'/);
  await ui.edit(() => ui.field("expose 2 only shown").click());
  await ui.type("expose 1 max", "5m");
  await ui.edit(() => ui.field("memory 1 unit").selectOption("s"));
  await ui.screenshot("tables");
  await ui.apply();
  const text = await controller.text();
  assert.match(text, /retain: \[AQ1\]\non-stop:\n {2}AQ1: 250/);
  assert.match(text, /VW0: \{signal: run.t, unit: s\}\n {2}V2.0: Q1/);
  assert.match(text, /run.t: \{max: 5m\}\n {2}Q1: \{read-only: true\}/);
});

test("a form shows an operator's value, and Try leaves the draft alone", async (t) => {
  const ui = await openEditor(t);
  await ui.figure("run").click();
  await controller.set({ "run.t": "5s" });
  await ui.shows(ui.page.locator(".override"), /operator has set t to 5s/);
  await ui.screenshot("override");
  await ui.edit(() => ui.button("Take it into the draft").click());
  await ui.button("Try").click();
  await ui.button("Pause").click();
  for (const key of ["Control+z", "Delete"]) await ui.page.keyboard.press(key);
  await ui.button("Diagram").click();
  await ui.type("label", "after");
  assert.match(await ui.draft(), /t: 5s.*after/);
});

test("a guessed block is confirmed or replaced", async (t) => {
  const ui = await openEditor(t);
  const guess = "{type: off-delay, trg: I1, t: 5s, unconfirmed: true}";
  await ui.drop("guess.yaml", `blocks:\n  B1: ${guess}\n  B2: ${guess}\noutputs: {Q1: B1, Q2: B2}\n`);
  await ui.page.getByRole("button", { name: /B1 is unconfirmed/ }).click();
  await ui.screenshot("unconfirmed");
  await ui.edit(() => ui.button("Confirm").click());
  assert.ok(await ui.button("Apply…").isDisabled());
  await ui.figure("B2").click();
  await ui.edit(() => ui.field("Replace with…").selectOption("On-delay"));
  await ui.apply();
  assert.match(
    await controller.text(),
    /B1: \{type: off-delay, trg: I1, t: 5s\}\n {2}B2: \{type: on-delay, trg: I1, t: 5s\}/,
  );
});

test("a draft outlives its tab, and nothing replaces it unasked", async (t) => {
  const first = await openEditor(t);
  await first.type("name", "Mine");
  const beside = await first.newTab();
  await beside.figure("run").waitFor();
  assert.equal(await beside.draft(), PROGRAM);
  await first.page.close();

  const ui = await first.newTab();
  await ui.page.getByText("Your unapplied draft of").waitFor();
  await ui.file("New program");
  await ui.button("Cancel").click();
  await ui.go("Signals");
  await ui.drop("other.yaml", "outputs: {Q7: I1}\n");
  await ui.button("Replace it").waitFor();
  assert.match(await ui.draft(), /name: Mine/);
  await ui.button("Replace it").click();
  await ui.figure("Q7").waitFor();
});

test("a stored draft of format 1 goes on opening", async (t) => {
  const ui = await openEditor(t);
  await ui.page.evaluate(() => {
    localStorage["draft / 1"] =
      `{"format":1,"key":"draft / 1","time":1,"text":"outputs: {Q8: I1}","base":"a","isChanged":true}`;
  });
  await ui.page.reload();
  await ui.figure("Q8").waitFor();
});

test("keeping a stale draft says which comments and notes would go", async (t) => {
  const ui = await openEditor(t);
  await ui.type("name", "Mine");
  await controller.load(`# Checked in May\n${PROGRAM}layout: {notes: [{at: [0, 0], text: Mind the fuse}]}\n`);
  await ui.button("Compare, and keep mine…").click();
  await ui.shows(ui.page.locator(".remarks"), /- note: Mind the fuse.*- # Checked in May/);
  assert.doesNotMatch(await ui.page.getByRole("dialog").textContent(), /Nothing changes/);
  await ui.screenshot("compare");
});
