// A controller and a real browser on its page.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { after } from "node:test";
import { load } from "../../../../tools/packages.js";
import { eventually } from "../clients/processes.js";

const { chromium } = load("playwright-core");

export const DESKTOP = { viewport: { width: 1366, height: 800 } };
export const PHONE = { viewport: { width: 375, height: 740 }, isMobile: true, hasTouch: true };

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
  args: ["--disable-gpu", "--disable-quic"],
});
after(() => browser.close());

/** Opens a view. When the test ends, the page must have logged no error but those that it was told to expect. */
export async function open(test, controller, view, options = DESKTOP) {
  const context = await browser.newContext(options);
  const errors = [];
  test.after(async () => {
    await context.close();
    assert.deepEqual(errors, []);
  });
  return openTab(context, `${controller.url}/#${view}`, errors);
}

async function openTab(context, url, errors) {
  const page = await context.newPage();
  const bench = new Workbench(page);
  /** Opens the same view in another tab of this browser. */
  bench.newTab = () => openTab(context, url, errors);
  page.on("pageerror", (error) => errors.push(error.stack));
  page.on("console", (message) => {
    if (message.type() === "error" && !bench.expected?.test(message.text())) errors.push(message.text());
  });
  page.on("dialog", (dialog) => {
    if (dialog.type() !== "beforeunload") errors.push(`a script showed ${dialog.message()}`);
    dialog.accept();
  });
  await page.goto(url);
  await page.locator(".view > *").first().waitFor();
  return bench;
}

class Workbench {
  /** Console errors that the test is about to provoke. */
  expected;

  constructor(page) {
    this.page = page;
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(name) {
    return this.page.getByLabel(name, { exact: true });
  }

  /** A part of a figure in the drawing that shows. */
  figure(id, part = ".body") {
    return this.page.locator(`.figure[data-id="${id}"]:visible ${part}`);
  }

  async go(view) {
    await this.page.getByRole("link", { name: view, exact: true }).click();
    await this.page.locator(`.${view.toLowerCase()}-view > *`).first().waitFor();
  }

  async file(item) {
    await this.button("File ▾").click();
    await this.button(item).click();
  }

  /** Does something that changes the draft, and waits until that shows. */
  async edit(action) {
    const drawing = await this.page.locator(".board-room .drawing:not(.ladder)").elementHandle();
    await action();
    await this.page.waitForFunction((old) => !old.isConnected, drawing);
  }

  async type(name, text) {
    await this.field(name).fill(text);
    await this.edit(() => this.field(name).press("Enter"));
  }

  async drag(from, to) {
    const [start, end] = await Promise.all([from, to].map(middleOf));
    await this.page.mouse.move(start.x, start.y);
    await this.page.mouse.down();
    await this.page.mouse.move(end.x, end.y, { steps: 3 });
    await this.page.mouse.up();
  }

  async apply() {
    await this.button("Apply…").click();
    await this.button("Apply now").click();
    await this.page.getByText("is now the controller's program").last().click();
  }

  draft() {
    return this.page.evaluate(() => JSON.parse(sessionStorage.draft).text);
  }

  drafts(pattern) {
    return eventually(async () => assert.match(await this.draft(), pattern));
  }

  /** Drops a file on the page. */
  async drop(name, bytes) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], name));
        return transfer;
      },
      [name, [...Buffer.from(bytes)]],
    );
    await this.page.dispatchEvent("main", "drop", { dataTransfer });
  }

  shows(locator, pattern) {
    return eventually(async () => assert.match(await locator.textContent(), pattern));
  }

  lamp(id, text) {
    return this.shows(this.page.locator(`[data-lamp="${id}"]:visible`), new RegExp(text));
  }

  /** For looking at, in runtime/target/screenshots. */
  screenshot(name) {
    return this.page.screenshot({ path: join("runtime/target/screenshots", `${name}.png`) });
  }
}

async function middleOf(place) {
  if ("x" in place) return place;
  const { x, y, width, height } = await place.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}
