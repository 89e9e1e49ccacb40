// Clients that keep a controller busy for a set time.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";

const STREAMS = 20;
const POLLERS = 16;
const POLL_MILLIS = 50;
const CHANGE_MILLIS = 10;
const RECORDING_MILLIS = 1000;

/**
 * Event streams and polling clients; changing inputs, which give the retention and the recorder work; and someone who
 * downloads the record. Any refusal fails the run.
 * @param {string} url
 * @param {number} millis
 */
export async function keepBusy(url, millis) {
  const signal = AbortSignal.timeout(millis);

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

  const follow = () => ask("events", { signal }).catch((failure) => assert.ok(signal.aborted, failure));

  function changeInput() {
    const draw = (/** @type {number} */ bound) => Math.floor(Math.random() * bound);
    const [input, value] = draw(2) ? [`I${1 + draw(24)}`, draw(2)] : [`AI${1 + draw(8)}`, draw(1001)];
    const headers = { "Content-Type": "application/json" };
    return ask(`signals/${input}`, { method: "PUT", headers, body: String(value) });
  }

  await Promise.all([
    ...Array.from({ length: STREAMS }, follow),
    ...Array.from({ length: POLLERS }, () => repeat(POLL_MILLIS, () => ask("state"))),
    repeat(CHANGE_MILLIS, changeInput),
    repeat(RECORDING_MILLIS, () => ask("recording")),
  ]);
}
