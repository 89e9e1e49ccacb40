import { HEADERS, signedOut, urlOf } from "./api.js";

/** @import { State } from "./feed.js" */

/** The controller sends at least one state a second, so a longer silence is a lost connection. */
const SILENCE_MS = 3000;
const TAKEOVER_MS = 1500;
const RETRY_MS = 1000;

/**
 * The controller's states. A browser has only six connections to a host, so the oldest tab reads the stream for all.
 * Shared workers and locks would do it too, but a phone lacks the one, and plain HTTP the other.
 */
export class Stream {
  #tabs = new BroadcastChannel(`states ${location.pathname}`);
  #rank = Date.now() + Math.random();
  #onState;
  #onLoss;
  #isWanted = false;
  #watchdog = 0;
  #opener = 0;

  /** @type {AbortController | undefined} */
  #reading;

  /**
   * @param {(state: State) => void} onState
   * @param {() => void} onLoss
   */
  constructor(onState, onLoss) {
    this.#onState = onState;
    this.#onLoss = onLoss;
    this.#tabs.onmessage = ({ data }) => this.#isWanted && this.#hear(data);
    addEventListener("pagehide", () => this.#handOver());
    document.addEventListener("freeze", () => this.#handOver());
  }

  start() {
    this.stop();
    this.#isWanted = true;
    this.#expect(2 * SILENCE_MS);
    this.#read();
  }

  stop() {
    this.#isWanted = false;
    this.#close();
    [this.#watchdog, this.#opener].forEach(clearTimeout);
  }

  /** @param {{rank: number, state?: string}} message without a state, its tab reads no more */
  #hear({ rank, state }) {
    if (state === undefined) return this.#readIn(100 * Math.random());
    if (rank < this.#rank) this.#close();
    if (!this.#reading) this.#take(state);
  }

  /** @param {string} state */
  #take(state) {
    this.#expect(SILENCE_MS);
    this.#readIn(TAKEOVER_MS);
    this.#onState(JSON.parse(state));
  }

  async #read() {
    if (this.#reading) return;
    const reading = (this.#reading = new AbortController());
    let hasLed = false;
    try {
      for await (const state of events(reading.signal)) {
        hasLed = true;
        this.#tabs.postMessage({ rank: this.#rank, state });
        this.#take(state);
      }
    } catch {
      // However it has ended, what follows is the same.
    }
    if (this.#reading !== reading) return;
    if (hasLed) this.#handOver();
    this.#lose();
  }

  #handOver() {
    if (this.#reading) this.#tabs.postMessage({ rank: this.#rank });
    this.#close();
  }

  #close() {
    this.#reading?.abort();
    this.#reading = undefined;
  }

  #lose() {
    this.#close();
    this.#expect(2 * SILENCE_MS);
    this.#readIn(RETRY_MS);
    this.#onLoss();
  }

  /** @param {number} within */
  #expect(within) {
    clearTimeout(this.#watchdog);
    this.#watchdog = setTimeout(() => this.#lose(), within);
  }

  /** @param {number} delay */
  #readIn(delay) {
    clearTimeout(this.#opener);
    this.#opener = setTimeout(() => this.#read(), delay);
  }
}

/**
 * Of the events that arrive together, the latest. EventSource cannot send headers.
 * @param {AbortSignal} signal
 */
async function* events(signal) {
  const response = await fetch(urlOf("/api/events"), { headers: HEADERS, cache: "no-store", signal });
  if (response.status === 401) signedOut.publish(true);
  if (!response.ok || !response.body) return;
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const whole = (rest + piece.value).split("\n\n");
    rest = whole.pop() ?? "";
    const latest = whole.at(-1);
    if (latest && !signal.aborted) yield latest.slice(latest.indexOf("data: ") + "data: ".length);
  }
}
