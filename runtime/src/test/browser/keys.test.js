import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import test from "node:test";
import { startController } from "../clients/controller.js";
import { eventually, file } from "../clients/processes.js";
import { open } from "./workbench.js";

const PROGRAM = "name: Hall\nblocks:\n  secret: {type: or, in: [I1, I2]}\noutputs:\n  Q1: secret\n";
const KEYS = { up: "ArrowUp", down: "ArrowDown", left: "ArrowLeft", right: "ArrowRight", ok: "Enter", esc: "Escape" };
const TO_PROGRAM = "esc down down down down ok";

/** @param {string} password @param {string[]} options */
const hash = (password, ...options) =>
  execFileSync("java", ["-jar", "runtime/target/pilogic.jar", "password", ...options], {
    input: password,
    encoding: "utf8",
    stdio: "pipe",
  }).trim();

test("a program is entered on the page's panel, and runs", async (t) => {
  const controller = await startController(file("empty.yaml", "name: Empty\n"));
  await controller.put("mode", "STOP");
  const bench = await open(t, controller, "panel");
  const lcd = bench.page.locator(".lcd");
  async function press(keys, expected) {
    for (const key of keys.split(" ")) await bench.page.keyboard.press(KEYS[key]);
    await eventually(async () => assert.match(await lcd.getAttribute("aria-label"), expected));
  }
  await press("right left", /STOP/);
  await press(`${TO_PROGRAM} ok ok`, /x → Q1/);
  await press("left ok down ok down down down down ok ok ok ok ok ok down ok", /B1 OR[^]*in2 ← I2\n>in3 ← \?/);
  await bench.screenshot("panel-editing");
  await press("ok ok up up up ok ok ok up up up ok esc", /^Saved/);
  assert.equal(await controller.text(), "name: Empty\nblocks:\n  B1: {type: or, in: [I1, I2]}\noutputs:\n  Q1: B1\n");
  await press("esc ok down ok", /RUN/);
  await controller.set({ I2: 1 });
  await press("right right", /Q: 0\. +1/);
});

test("a key that is pressed while the page still connects is not lost", async (t) => {
  const controller = await startController(file("early.yaml", PROGRAM));
  const { page } = await open(t, controller, "panel");
  let connect;
  const pressed = new Promise((resolve) => (connect = resolve));
  await page.route("**/api/events*", (route) => pressed.then(() => route.continue()));
  await page.reload();
  await page.locator(".front").press("Escape");
  connect();
  await eventually(async () => assert.match(await page.locator(".lcd").getAttribute("aria-label"), /Set Param/));
});

test("behind a password, the program shows only to the one who entered it", async () => {
  const roles = ["admin", "operator", "viewer"].flatMap((role) => [`--${role}-password`, hash(`${role}-word`)]);
  const config = file("panel-config.yaml", `panel-password: ${hash("AAAAAAAB", "--panel")}\n`);
  const locked = await startController(file("hall.yaml", PROGRAM), ...roles);
  const guarded = await startController(file("hall.yaml", PROGRAM), ...roles, "--config", config);

  async function ask(controller, role, method, path, body) {
    const headers = { "Content-Type": "application/json", Authorization: `Basic ${btoa(`:${role}-word`)}` };
    const reply = await fetch(`${controller.url}/api/${path}`, { method, headers, body: JSON.stringify(body) });
    assert.ok(reply.ok, `${path}: ${reply.status}`);
    return reply.text();
  }
  async function press(controller, role, keys) {
    let screen = "";
    for (const key of keys.split(" ")) screen = await ask(controller, role, "POST", "panel/keys", key);
    return screen;
  }
  for (const controller of [locked, guarded]) await ask(controller, "admin", "PUT", "mode", "STOP");

  assert.match(await press(locked, "admin", TO_PROGRAM), /Locked/);
  assert.match(await press(guarded, "operator", TO_PROGRAM), /Password\?/);
  assert.match(await press(guarded, "operator", "down ok"), /Wrong password/);
  assert.match(
    await press(guarded, "operator", `ok down down down down ok ${"down right ".repeat(7)}down down`),
    /\*B/,
  );
  assert.doesNotMatch(await ask(guarded, "viewer", "GET", "panel"), /\*|Password/);
  assert.match(await press(guarded, "operator", "ok ok ok"), /secret → Q1/);
  assert.match(await ask(guarded, "viewer", "GET", "panel"), /STOP/);
  assert.match(await press(guarded, "operator", "left ok down ok esc"), /Saved/);
  assert.match(await ask(guarded, "admin", "GET", "program"), /Q1: not secret/);
});

test("a panel password that the keys cannot enter is refused", () => {
  assert.throws(() => hash("contraseña", "--panel"), /keys cannot enter/);
});
