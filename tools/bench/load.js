// Clients that keep a controller busy for a set time.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { MIXED } from "./mixed.js";
import { openPage } from "./page.js";

const CHANGE_MILLIS = 10;
const DRAFT_MILLIS = 100;

/**
 * An open page; changing inputs, which give the retention and the history work; and drafts for the worker. Any refusal
 * fails the run.
 * @param {string} url
 * @param {number} millis
 */
export async function keepBusy(url, millis) {
  const signal = AbortSignal.timeout(millis);
  const headers = { "Content-Type": "application/json" };
  const draft = JSON.stringify({ text: readFileSync(MIXED, "utf8") });

  /**
   * @param {string} route
   * @param {RequestInit} [options]
   */
  async function ask(route, options) {
    const reply = await fetch(`${url}api/${route}`, options);
    assert.ok(reply.ok, `${route}: ${reply.status}`);
    await reply.body?.pipeTo(new WritableStream());
  }

  /**
   * @param {number} pause
   * @param {() => Promise<void>} request
   */
  async function repeat(pause, request) {
    while (!signal.aborted) await Promise.all([request(), sleep(pause)]);
  }

  function changeInput() {
    const draw = (/** @type {number} */ bound) => Math.floor(Math.random() * bound);
    const [input, value] = draw(2) ? [`I${1 + draw(24)}`, draw(2)] : [`AI${1 + draw(8)}`, draw(1001)];
    return ask(`signals/${input}`, { method: "PUT", headers, body: String(value) });
  }

  const page = await openPage(url);
  await Promise.all([
    repeat(CHANGE_MILLIS, changeInput),
    repeat(DRAFT_MILLIS, () => ask("draft", { method: "POST", headers, body: draft })),
  ]);
  await page.close();
}
