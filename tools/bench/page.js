import assert from "node:assert/strict";
import { run } from "./processes.js";

/**
 * Shows a controller's live diagram in Chromium. Closing fails if the page is no longer live.
 * @param {string} url
 */
export async function openPage(url) {
  const { chromium } = await import("playwright-core");
  const browser = await chromium.launch({ executablePath: (await run("which", "chromium")).trim() });
  const page = await browser.newPage();
  await page.goto(`${url}#diagram`);
  await page.locator(".figure").first().waitFor();
  return {
    async close() {
      const isOffline = await page.locator(".banner.offline").isVisible();
      await browser.close();
      assert.ok(!isOffline, "the page lost its event stream");
    },
  };
}
