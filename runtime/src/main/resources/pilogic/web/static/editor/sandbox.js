import { HEADERS, urlOf } from "../api.js";
import { Feed } from "../feed.js";

/** @import { App } from "../app.js" */
/** @import { Description } from "../bench/machine.js" */
/** @import { Signal, State } from "../feed.js" */

const TICK_MS = 100;
/** Each request leaves garbage in the controller, and a class makes many. */
const VISITOR_TICK_MS = 200;
/** After a longer pause, as in a hidden tab, time does not try to catch up. */
const MAX_TICK_MS = 1000;
/** A paused sandbox is called this often, so that its place in a classroom is kept. */
const CALL_MS = 60_000;

/** A draft in virtual time, on the controller but apart from its outputs. Time passes only as this asks for scans. */
export class Sandbox {
  /** @type {Feed<State>} */
  state = new Feed();
  /** @type {Feed<Signal[]>} */
  signals = new Feed();
  /** Whether it has ended without being asked to. @type {Feed<boolean>} */
  ended = new Feed();
  isPaused = false;
  speed = 1;

  #app;
  #path = "";
  /** Virtual milliseconds that are due but have not been run. */
  #owed = 0;
  /** The same, of a jump ahead. */
  #skipped = 0;
  #timer = 0;
  #calledAt = performance.now();
  /** @type {Description | null} */
  #plant = null;
  #connection = { text: "", isExercise: false };
  #leave = () => this.#path && fetch(urlOf(this.#path), { method: "DELETE", headers: HEADERS, keepalive: true });
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();

  /** @param {App} app */
  constructor(app) {
    this.#app = app;
  }

  /**
   * @param {string} text
   * @param {boolean} [isBare] whether the rules of the controller's board are left out
   */
  async open(text, isBare = false) {
    const path = isBare ? "/api/sandboxes?bare=true" : "/api/sandboxes";
    const { id, signals, state } = await this.#app.request("POST", path, new Blob([text]));
    this.#path = `/api/sandboxes/${id}`;
    addEventListener("pagehide", this.#leave);
    this.signals.publish(signals);
    this.state.publish(state);
    this.#tick(performance.now());
  }

  close() {
    clearTimeout(this.#timer);
    removeEventListener("pagehide", this.#leave);
    const path = this.#path;
    this.#path = "";
    if (path) this.#queue.then(() => this.#app.request("DELETE", path)).catch(() => {});
  }

  /**
   * @param {string} name
   * @param {string | number} value
   */
  set(name, value) {
    return this.act({ set: { [name]: value } });
  }

  /** @param {string} name */
  press(name) {
    return this.set(name, 1);
  }

  /** @param {string} name */
  letGo(name) {
    return this.set(name, 0);
  }

  async describePlant() {
    return this.#plant;
  }

  /**
   * Starts the program anew, with this plant.
   * @param {string} text
   * @param {boolean} [isExercise] whether the text is an exercise, whose plant is meant
   */
  connectPlant(text, isExercise = false) {
    const connected = this.#queue.then(async () => {
      if (!this.#path) return;
      const path = `${this.#path}/plant?exercise=${isExercise}`;
      const { plant, state } = await this.#app.request("PUT", path, new Blob([text]));
      [this.#plant, this.#connection, this.#skipped] = [plant, { text, isExercise }, 0];
      this.state.publish(state);
    });
    this.#queue = connected.catch(() => {});
    return connected;
  }

  get plantText() {
    return this.#connection.text;
  }

  restartPlant() {
    return this.connectPlant(this.#connection.text, this.#connection.isExercise);
  }

  /**
   * @param {string} name
   * @param {boolean} isOn
   */
  setFault(name, isOn) {
    return this.act({ faults: { [name]: isOn } });
  }

  /**
   * While time runs, a scan follows each action, so that the shortest press is seen.
   * @param {Record<string, unknown>} step
   */
  act(step) {
    const stepped = this.#queue.then(async () => {
      if (!this.#path) return;
      try {
        this.state.publish(await this.#app.request("POST", this.#path, { scans: this.isPaused ? 0 : 1, ...step }));
      } catch (failure) {
        const { message, status } = /** @type {import("../api.js").ApiError} */ (failure);
        this.#app.toast(message, "danger");
        if (status !== 400) this.ended.publish(true);
      }
    });
    return (this.#queue = stepped);
  }

  /** @param {number} millis to run as fast as the controller can; 0 ends a jump */
  skip(millis) {
    this.#skipped = millis && this.#skipped + millis;
  }

  /** @param {number} since */
  async #tick(since) {
    const now = performance.now();
    const { cycle, count } = this.state.value?.scan ?? {};
    this.#owed = this.isPaused ? 0 : this.#owed + Math.min(now - since, MAX_TICK_MS) * this.speed;
    const scans = Math.floor((this.#owed + this.#skipped) / cycle);
    if (scans > 0 || now - this.#calledAt > CALL_MS) {
      this.#calledAt = now;
      await this.act({ scans });
      this.#owed %= cycle;
      this.#skipped = Math.max(0, this.#skipped - Math.max(0, this.state.value?.scan.count - count) * cycle);
    }
    const pause = this.#app.may("admin") ? TICK_MS : VISITOR_TICK_MS;
    if (this.#path) this.#timer = setTimeout(() => this.#tick(now), this.#skipped >= cycle ? 0 : pause);
  }
}
