import assert from "node:assert/strict";
import test from "node:test";
import { startController } from "../clients/controller.js";
import { file } from "../clients/processes.js";
import { open } from "./workbench.js";

const PROGRAM = `# The cellar's pump.
name: Pump
blocks:
  wet: {type: and, in: [I1, I2]}   # both floats
  # The pipe must run empty.
  run: {type: off-delay, trg: wet, t: 90s}
  starts: {type: counter, cnt: run, on: 100, off: 100, retain: true}
  night: {type: weekly-timer, cams: [{days: daily, on: 22:00, off: 06:00}]}
outputs: {Q1: run, Q2: starts, Q3: night}
`;

const controller = await startController(file("pump.yaml", PROGRAM));

async function openEditor(t) {
  await controller.load(PROGRAM);
  const ui = await open(t, controller, "editor");
  await ui.figure("run").waitFor();
  return ui;
}

test("forms and pins patch the text, and undo and redo go through the changes", async (t) => {
  const ui = await openEditor(t);
  await ui.figure("run").click();
  await ui.type("t", "2m");
  const slower = PROGRAM.replace("90s", "2m");
  assert.equal(await ui.draft(), slower);

  await ui.edit(() => ui.figure("wet", ".inlet .grip").nth(1).dblclick());
  assert.ok((await ui.draft()).startsWith(slower.replace("I2]", "not I2]")));
  await ui.edit(() => ui.page.keyboard.press("Delete"));
  assert.match(await ui.draft(), /in: \[I1\]\} {3}# both floats/);

  for (let step = 0; step < 3; step++) await ui.edit(() => ui.page.keyboard.press("Control+z"));
  assert.equal(await ui.draft(), PROGRAM);
  await ui.edit(() => ui.button("Redo").click());
  await ui.button("Apply…").click();
  await ui.shows(ui.page.locator(".changes"), /run.*1m30s.*2m/);
  await ui.button("Cancel").click();
  assert.equal(await controller.text(), PROGRAM);
  await ui.apply();
  assert.equal(await controller.text(), slower);
});

test("typing on through a form loses nothing", async (t) => {
  const ui = await openEditor(t);
  await ui.figure("night").click();
  await ui.field("id").focus();
  await ui.page.keyboard.press("Control+a");
  await ui.page.keyboard.type("Night rate\n", { delay: 10 });
  for (const day of ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday"]) await ui.button(`cams 1 ${day}`).click();
  await ui.field("cams 1 on").focus();
  await ui.page.keyboard.type("0715A", { delay: 30 });
  await ui.field("cams 1 off").fill("09:45");
  await ui.page.keyboard.press("Enter");
  await ui.drafts(/Night_rate: .*\{days: \[sat, sun\], on: "?07:15"?, off: "?09:45"?\}.*label: "?Night rate/);
  await ui.screenshot("cams");

  await ui.figure("run").click();
  await ui.button("Take t from another block").click();
  await ui.type("t from", "starts");
  await ui.edit(() => ui.field("t unit").selectOption("s"));
  await ui.type("t max", "10m");
  await ui.type("id", "overrun");
  assert.match(await ui.draft(), /overrun: \{type: off-delay, trg: wet, t: \{from: starts, unit: s, max: 10m\}\}/);
  await ui.page.locator('.selected[data-id="overrun"]').waitFor();
  await ui.edit(() => ui.button("Take t from another block").click());
  assert.match(await ui.draft(), /trg: wet, t: 1s\}/);
});

test("the keyboard alone adds, wires and moves", async (t) => {
  const ui = await openEditor(t);
  await ui.edit(() => ui.button("Output").press("Enter"));
  await ui.page.locator('.selected[data-id="Q4"]').waitFor();
  await ui.type("source wire", "wet");
  const placeOf = async () => JSON.parse(/Q4: (\[.*\])/.exec(await ui.draft())[1]);
  const [x, y] = await placeOf();
  await ui.edit(() => ui.page.locator('.figure[data-id="Q4"]').press("ArrowRight"));
  assert.deepEqual(await placeOf(), [x + 5, y]);
  assert.match(await ui.draft(), /Q4: wet/);
});

test("figures are framed, moved together and deleted by mouse", async (t) => {
  const ui = await openEditor(t);
  const [first, last] = await Promise.all(["night", "Q3"].map((id) => ui.figure(id).boundingBox()));
  await ui.page.keyboard.down("Shift");
  await ui.drag({ x: first.x - 60, y: first.y - 10 }, { x: last.x + 20, y: last.y + 20 });
  await ui.page.keyboard.up("Shift");
  await ui.page.getByText("2 selected").waitFor();
  await ui.edit(() => ui.drag(ui.figure("night"), { x: first.x - 100, y: first.y + first.height / 2 }));
  const moved = await ui.figure("Q3").boundingBox();
  assert.ok(moved.x < last.x - 100 && Math.abs(moved.y - last.y) < 1);
  await ui.edit(() => ui.button("Delete").click());
  assert.doesNotMatch(await ui.draft(), /night|Q3/);
});

test("an error shows at its block, and the text view mends it", async (t) => {
  const ui = await openEditor(t);
  await ui.figure("run").click();
  await ui.type("t", "90");
  await ui.page.locator('.figure.invalid[data-id="run"]').waitFor();
  await ui.shows(ui.page.locator(".inspector .notice"), /unit/);
  assert.ok(await ui.button("Apply…").isDisabled());
  await ui.screenshot("error");

  await ui.button("Text").click();
  await ui.page.locator(".ace_gutter-cell.ace_error").waitFor();
  await ui.page.locator(".ace_comment").first().waitFor();
  await ui.screenshot("text");
  await ui.page.locator(".problems button").click();
  const { keyboard } = ui.page;
  await keyboard.press("Delete");
  await keyboard.press("Delete");
  await keyboard.insertText("5s, r: ni");
  await keyboard.press("Control+Space");
  await ui.shows(ui.page.locator(".ace_autocomplete"), /night\.q/);
  await ui.screenshot("completion");
  await keyboard.press("Enter");
  await ui.drafts(/t: 5s, r: night\}/);
  await keyboard.press("Control+End");
  await keyboard.type("retain: [Q", { delay: 20 });
  await ui.page.locator(".ace_autocomplete:visible").waitFor();
  await keyboard.press("Enter");
  await ui.drafts(/retain: \[Q\n/);
  await keyboard.press("Control+a");
  await keyboard.insertText(PROGRAM.replace("90s", "5s"));
  await ui.page.getByText("No errors, no warnings.").waitFor();
  await ui.page.reload();
  await ui.shows(ui.figure("run", "[data-parameter]"), /^5s$/);
});

test("a stale edit never overwrites a newer one", async (t) => {
  const ui = await openEditor(t);
  await ui.figure("run").click();
  await ui.type("t", "1s");
  await ui.button("Apply…").click();
  await ui.button("Apply now").waitFor();
  const newer = PROGRAM.replace("on: 100", "on: 200");
  await controller.load(newer);
  ui.expected = /412/;
  await ui.button("Apply now").click();
  await ui.page.getByText("so nothing was replaced").waitFor();
  assert.equal(await controller.text(), newer);
  await ui.page.getByText("program has changed since this edit began").waitFor();
  assert.ok(await ui.button("Apply…").isDisabled());

  await ui.button("Compare, and keep mine…").click();
  await ui.shows(ui.page.locator(".changes"), /200.*100/);
  await ui.button("Keep my draft").click();
  await ui.apply();
  assert.equal(await controller.text(), PROGRAM.replace("90s", "1s"));
});

test("the sandbox pauses, steps, skips, sets its clock and loses power, apart from the outputs", async (t) => {
  const ui = await openEditor(t);
  await ui.button("Try").click();
  await ui.button("Pause").click();
  await ui.button("Switch I1 on").click();
  await ui.button("Switch I2 on").click();
  await ui.page.locator('[aria-label="Switch I2 on"][aria-pressed="true"]').waitFor();
  await ui.lamp("Q1", "Off");
  await ui.button("One scan").click();
  await ui.lamp("Q1", "On");
  await controller.has({ I1: 0, Q1: 0 });

  await ui.button("Switch I1 off").click();
  await ui.field("Skip ahead").selectOption("1 min");
  await ui.shows(ui.figure("run", ".live"), /^59\.99s$/);
  await ui.screenshot("sandbox");
  await ui.button("Cut power").click();
  await ui.button("Cut").click();
  await ui.lamp("Q1", "Off");
  await ui.shows(ui.figure("starts", ".live"), /^1$/);

  await ui.button("Set clock").click();
  await ui.field("Date and time").fill("2027-01-04T21:00");
  await ui.button("Set").click();
  await ui.shows(ui.page.getByRole("timer"), /Mon 2027-01-04 21:00:00/);
  await ui.lamp("Q3", "Off");
  await ui.field("Speed").selectOption("3600×");
  await ui.button("Run").click();
  await ui.lamp("Q3", "On");
});

test("an example or a file opens, and a bad file says why not", async (t) => {
  const ui = await openEditor(t);
  await ui.file("Start from an example…");
  await ui.page.getByRole("button", { name: /^Heating/ }).click();
  await ui.figure("loop").waitFor();

  ui.expected = /400/;
  const picker = ui.page.locator('[type="file"]');
  await picker.setInputFiles(file("torn.lsc", Buffer.from([0xac, 0xed, 0, 5, 1])));
  await ui.page.locator(".toasts .danger").waitFor();
  await picker.setInputFiles(file("windows.yaml", Buffer.from("name: Küche\r\noutputs: {Q7: I1}\r\n", "latin1")));
  await ui.figure("Q7").waitFor();
  const [download] = await Promise.all([ui.page.waitForEvent("download"), ui.file("Download")]);
  assert.equal(download.suggestedFilename(), "küche.yaml");
});
test("another program starts fresh, and Apply says what is kept and dropped", async (t) => {
  const ui = await openEditor(t);
  await controller.set({ "starts.cnt": 7, "run.t": "5s" });
  const other = "blocks: {starts: {type: counter, cnt: I9, on: 5, off: 5, retain: true}}\noutputs: {Q9: starts}\n";
  await ui.page.locator('[type="file"]').setInputFiles(file("other.yaml", other));
  await ui.figure("Q9").waitFor();
  await ui.button("Apply…").click();
  await ui.shows(ui.page.locator(".carried"), /^Dropped: .*starts.cnt = 7.*run.t = 5s/);
  await ui.page.getByLabel("Stop first").click();
  await ui.shows(ui.page.locator(".carried"), /^Kept: .*starts.cnt = 7.*Dropped: run.t = 5s/);
  await ui.page.getByLabel("Start fresh").click();
  await ui.button("Apply now").click();
  await controller.shows({ "starts.cnt": 0, "starts.on": 5, Q9: 0 });
});
