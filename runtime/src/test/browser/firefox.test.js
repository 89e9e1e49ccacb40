// The main path in Firefox ESR. Playwright drives only a Firefox of its own making.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import test from "node:test";
import { load } from "../../../../tools/packages.js";
import { startController } from "../clients/controller.js";
import { eventually } from "../clients/processes.js";
import { ADMIN, passwords } from "./roles.js";

const puppeteer = load("puppeteer-core");

const controller = await startController("examples/heating.yaml", ...passwords());
controller.password = ADMIN;

test("Firefox signs in, uses Home, and opens every view", async (t) => {
  const executablePath = process.env.FIREFOX ?? execFileSync("which", ["firefox-esr"], { encoding: "utf8" }).trim();
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 120_000 });
  t.after(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  const shows = (selector, pattern) =>
    eventually(async () => assert.match(await page.$eval(selector, (found) => found.textContent), pattern));
  const click = (selector) => page.locator(selector).click();

  await page.setViewport({ width: 500, height: 900 });
  await page.goto(controller.url);
  await page.locator('[type="password"]').fill(ADMIN);
  await page.keyboard.press("Enter");
  await click('[role="switch"]');
  await click('[aria-label="Raise Wanted temperature"]');
  await click(".home-setting .primary");
  await controller.shows({ "is_on.q": 1, "loop.sp": 215 });
  await controller.set({ AI3: 495 });
  await shows('[data-card="loop.pv"]', /19\.5 °C/);
  await page.screenshot({ path: "runtime/target/screenshots/firefox-home.png" });

  await page.setViewport({ width: 1366, height: 800 });
  const signs = {
    diagram: ".figure",
    editor: ".figure",
    panel: ".lcd",
    recorder: ".lane",
    signals: "td",
    bench: ".tile",
  };
  for (const [view, sign] of Object.entries(signs)) {
    await click(`nav [href="#${view}"]`);
    await page.waitForSelector(`.${view}-view ${sign}`);
  }
  await click('[aria-label="Switch I1 on"]');
  await controller.shows({ I1: 1 });
  await click("button.mode");
  await click("dialog .primary");
  await shows(".mode", /STOP/);
  assert.deepEqual(errors, []);
});
